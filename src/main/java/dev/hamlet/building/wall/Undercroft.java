package dev.hamlet.building.wall;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.Adjoining;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.List;

/** Dresses a plinth that stands high above the ground: a string course, blind arches, and barred vents where those do not fit. */
public final class Undercroft {
    private static final int STRING_COURSE = -1;
    private static final int CROWN = -2;
    private static final int LOWEST_SILL = -7;

    private final Draft draft;
    private final Adjoining adjoining;
    private final BlockState stone;

    public Undercroft(Draft draft, Adjoining adjoining) {
        this.adjoining = adjoining;
        this.draft = draft;
        this.stone = draft.palette.plain(Role.BASE);
    }

    /** It comes after all that stands against the plinth. */
    public void draw() {
        List<Pos> course = new ArrayList<>();
        boolean high = false;
        for (Point p : draft.canvas.area()) {
            for (Side out : Side.ALL) {
                if (shows(p.at(STRING_COURSE), out)) {
                    course.add(p.at(STRING_COURSE));
                    high |= foot(p, out) < CROWN;
                }
            }
        }
        if (high) {
            Side.ALL.forEach(out -> draft.canvas.area().forEach(p -> arch(p, out)));
            Side.ALL.forEach(out -> draft.canvas.area().forEach(p -> vent(p, out)));
            course.forEach(pos -> draft.canvas.set(pos, draft.palette.band(Role.BASE)));
        }
    }

    private boolean shows(Pos pos, Side out) {
        Pos before = pos.step(out);
        return isStone(pos)
                && !draft.canvas.isDrawn(before)
                && draft.lot.isAboveLand(pos)
                && draft.lot.isAboveLand(before)
                && !adjoining.hides(before);
    }

    private boolean isStone(Pos pos) {
        return draft.canvas.get(pos).equals(stone);
    }

    /** The lowest height down to which a column shows without a break. */
    private int foot(Point p, Side out) {
        int y = STRING_COURSE + 1;
        while (y > LOWEST_SILL && shows(p.at(y - 1), out)) {
            y--;
        }
        return y;
    }

    /** Two wide. Its sill slopes, so that nothing spawns in its shade. */
    private void arch(Point first, Side out) {
        Side along = out.dx() == 0 ? Side.EAST : Side.SOUTH;
        List<Point> bay = List.of(first, first.step(along));
        int sill = Math.max(foot(first, out), foot(first.step(along), out));
        if (sill < CROWN - 1 && hollow(bay, along, out, sill)) {
            for (Point p : bay) {
                draft.canvas.set(p.at(sill), draft.palette.stairs(Role.BASE, out.opposite()));
                draft.canvas.set(
                        p.at(CROWN), draft.palette.corbel(Role.BASE, p.equals(first) ? along.opposite() : along));
            }
        }
    }

    private void vent(Point p, Side out) {
        Side along = out.right();
        if (foot(p, out) < CROWN
                && isStone(p.step(along, 2).at(CROWN))
                && isStone(p.step(along, -2).at(CROWN))
                && hollow(List.of(p), along, out, CROWN)) {
            draft.canvas.set(p.at(CROWN), BlockState.of("iron_bars"));
        }
    }

    /** Cuts a recess one deep and lines its back, if it has a pier on either side and neither room nor air behind. */
    private boolean hollow(List<Point> bay, Side along, Side out, int bottom) {
        List<Point> piers =
                List.of(bay.get(0).step(along, -1), bay.get(bay.size() - 1).step(along));
        for (int y = bottom; y <= CROWN; y++) {
            int height = y;
            if (!piers.stream().allMatch(p -> isStone(p.at(height)))
                    || !bay.stream().allMatch(p -> isFill(p.step(out, -1).at(height)))) {
                return false;
            }
        }
        for (Point p : bay) {
            draft.canvas.column(p, bottom, CROWN, BlockState.AIR);
            draft.canvas.column(p.step(out, -1), bottom, CROWN, stone);
        }
        return true;
    }

    private boolean isFill(Pos pos) {
        return draft.lot.area().contains(pos.column())
                && (draft.canvas.isDrawn(pos)
                        ? isStone(pos) || draft.canvas.get(pos).name().equals("dirt")
                        : pos.y() <= draft.lot.ground(pos.column()));
    }
}
