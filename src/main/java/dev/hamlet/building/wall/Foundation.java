package dev.hamlet.building.wall;

import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.Set;

/** Carries a building down to the ground: on a plinth, or on posts over water and steep drops. */
public final class Foundation {
    private static final int POST_SPACING = 4;

    private Foundation() {}

    public static void draw(MassedDraft draft) {
        Set<Point> footprint = draft.massing.footprint(0);
        for (Point p : footprint) {
            boolean outer = !draft.massing.interior(0).contains(p);
            if (!draft.onPosts) {
                plinth(draft, p, outer ? -1 : -2);
            } else if (outer) {
                boolean runsSouth = footprint.contains(p.plus(0, 1)) && footprint.contains(p.plus(0, -1));
                draft.canvas.set(p.at(-1), draft.palette.plain(Role.BEAM).along(runsSouth ? Side.SOUTH : Side.EAST));
            }
        }
        if (draft.onPosts) {
            draft.massing.volumes().stream()
                    .filter(volume -> volume.storeys() > 0)
                    .forEach(volume -> posts(draft, volume.wallsOf(0)));
        }
    }

    /** From a height down into the ground. */
    public static void plinth(Draft draft, Point p, int top) {
        plinth(draft.canvas, draft.lot, draft.palette, p, top);
    }

    public static void plinth(Canvas canvas, Lot lot, Palette palette, Point p, int top) {
        canvas.column(p, Math.min(top, lot.ground(p) + 1), top, palette.plain(Role.BASE));
    }

    public static void post(Draft draft, Point p, int top) {
        draft.canvas.column(p, Math.min(top, draft.lot.ground(p) + 1), top, draft.palette.plain(Role.FRAME));
    }

    private static void posts(MassedDraft draft, Area walls) {
        for (Side side : Side.ALL) {
            List<Point> edge = walls.edge(side).points().toList();
            int spans = Math.max(1, Math.round((edge.size() - 1f) / POST_SPACING));
            for (int i = 0; i <= spans; i++) {
                Point p = edge.get(i * (edge.size() - 1) / spans);
                post(draft, p, -1);
                for (Side along : List.of(side.left(), side.right())) {
                    if (walls.contains(p.step(along))
                            && draft.lot.isAboveLand(p.step(along).at(-3))) {
                        draft.ornament(p.step(along).at(-2), draft.palette.corbel(Role.JOINERY, along.opposite()));
                    }
                }
            }
        }
    }
}
