package dev.hamlet.building.wall;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.shape.Roof;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A hearth in an outer wall, its breast outside, and a smoking stack above the roof. */
public final class Chimney {
    /** A fire any nearer to the door would cut the room in two. */
    private static final int SHORTEST_VIEW = 7;

    private Chimney() {}

    public static void draw(MassedDraft draft, List<Wall> walls) {
        record Place(Wall wall, Point at) {}
        List<Place> places = new ArrayList<>();
        for (Wall wall : walls) {
            if (wall.storey() == 0
                    && wall.out() != Side.NORTH
                    && wall.volume().roof().type() != Roof.Type.LEAN_TO) {
                wall.cells().subList(2, Math.max(2, wall.cells().size() - 2)).stream()
                        .filter(p -> fits(draft, wall, p))
                        .forEach(p -> places.add(new Place(wall, p)));
            }
        }
        // The higher the roof at that place, the less of the stack stands free. A fire is best seen from the door.
        draft.rng.shuffled(places).stream()
                .max(Comparator.comparingInt(place -> draft.massing.roofTop(place.at())
                        + (endsView(draft, place.at()) ? 3 : 0)
                        + (place.wall().volume().part() == Volume.Part.MAIN ? 2 : 0)))
                .ifPresent(place -> build(draft, place.at(), place.wall().out()));
    }

    private static boolean endsView(MassedDraft draft, Point p) {
        return p.x() == 0 && p.z() - draft.door().z() >= SHORTEST_VIEW;
    }

    private static boolean fits(MassedDraft draft, Wall wall, Point p) {
        Point inside = p.step(wall.out(), -1);
        Point breast = p.step(wall.out());
        return draft.canvas.isAir(inside.at(0))
                && draft.villager.isBare(inside.at(0))
                && draft.lot.ground(breast) > -5
                && draft.massing.volumes().stream()
                        .noneMatch(volume -> volume.part() == Volume.Part.DORMER
                                && volume.cover().contains(p))
                && IntStream.range(0, 3 * Volume.STOREY)
                        .noneMatch(y -> draft.blind.contains(p.at(y)) || draft.massing.holds(breast.at(y)));
    }

    private static void build(MassedDraft draft, Point at, Side out) {
        Canvas canvas = draft.canvas;
        Palette palette = draft.palette;
        Point breast = at.step(out);
        IntStream roofTops = Area.around(at, 3).points().mapToInt(draft.massing::roofTop);
        int top = roofTops.max().orElse(0) + 1;
        for (int y = 0; y <= top; y++) {
            canvas.set(at.at(y), palette.weathered(Role.CHIMNEY, at.at(y)));
            draft.blind.add(at.at(y));
        }
        int shoulder = 2;
        while (!canvas.isDrawn(breast.at(shoulder + 2)) && shoulder < top - 3) {
            shoulder++;
        }
        pier(draft, breast, shoulder, out.opposite());
        for (Side side : List.of(out.left(), out.right())) {
            pier(draft, breast.step(side), 1, side.opposite());
            for (int y = 0; y <= 2; y++) {
                if (canvas.get(at.step(side).at(y)).isCube()) {
                    canvas.set(at.step(side).at(y), palette.plain(Role.CHIMNEY));
                    draft.blind.add(at.step(side).at(y));
                }
            }
        }
        canvas.set(at.at(0), BlockState.of("campfire").facing(out));
        canvas.set(at.at(1), palette.corbel(Role.CHIMNEY, out));
        Pos hearth = at.step(out, -1).at(0);
        draft.kept.add(hearth);
        draft.fireside.addAll(List.of(hearth.step(out.left()), hearth.step(out.right()), hearth.step(out, -1)));
        canvas.set(at.at(top + 1), BlockState.of("campfire"));
        BlockState pot = BlockState.of("spruce_trapdoor[open=true]");
        Side.ALL.forEach(side -> draft.ornament(at.step(side).at(top + 1), pot.facing(side)));
    }

    private static void pier(MassedDraft draft, Point at, int top, Side leaning) {
        for (int y = Math.min(0, draft.lot.ground(at) + 1); y < top; y++) {
            draft.canvas.set(at.at(y), draft.palette.weathered(Role.CHIMNEY, at.at(y)));
        }
        draft.ornament(at.at(top), draft.palette.stairs(Role.CHIMNEY, leaning));
    }
}
