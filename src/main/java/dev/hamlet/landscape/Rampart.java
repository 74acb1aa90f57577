package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A stone wall or a palisade that follows the ground, with turrets, and a gate wherever a road passes. */
final class Rampart {
    private static final int HEIGHT = 4;
    private static final int GATE_HEIGHT = 4;
    private static final int WIDEST_GATE = 10;
    private static final int TURRET_SPACING = 30;

    private final GradedLand grounds;
    private final Palette palette;
    private final boolean stone;

    private Rampart(GradedLand grounds) {
        this.grounds = grounds;
        this.palette = grounds.palette;
        this.stone = palette.form().defence() == Form.Defence.WALL;
    }

    static void draw(GradedLand grounds, Rng rng) {
        Rampart rampart = new Rampart(grounds);
        List<Point> line = grounds.plan.wall();
        Set<Point> gates = new HashSet<>();
        line.stream().filter(grounds.roads::containsKey).forEach(gates::add);
        List<Point> turrets = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Point p = line.get(i);
            int index = i;
            int top = IntStream.rangeClosed(-2, 2)
                            .mapToObj(step -> line.get(Math.floorMod(index + step, line.size())))
                            .filter(near -> near.manhattan(p) <= 2)
                            .mapToInt(rampart::base)
                            .max()
                            .orElse(0)
                    + HEIGHT;
            boolean byGate = Area.around(p, 3).any(gates::contains);
            if (!gates.contains(p)) {
                rampart.stretch(p, byGate ? top + 2 : top, rng);
            } else if (i > 0 && !gates.contains(line.get(i - 1))) {
                rampart.gate(line.subList(i - 1, Math.min(line.size(), i + WIDEST_GATE + 1)));
            }
            boolean flanksGate = !byGate && Area.around(p, 5).any(gates::contains);
            int spacing = flanksGate ? 5 : TURRET_SPACING / 2;
            if ((flanksGate || i % TURRET_SPACING == 0)
                    && turrets.stream().allMatch(other -> other.distance(p) > spacing)
                    && rampart.hasRoomForTurret(p)) {
                turrets.add(p);
            }
        }
        turrets.forEach(rampart::turret);
    }

    private int base(Point p) {
        RoadCell road = grounds.roads.get(p);
        return road != null
                ? road.level() - 1
                : Math.max(grounds.heights.get(p), grounds.survey.isWet(p) ? grounds.survey.top(p) : Survey.NO_GROUND);
    }

    private void stretch(Point p, int top, Rng rng) {
        raise(p, grounds.heights.get(p) + 1, stone ? top : top - rng.nextInt(2));
    }

    /** Spans the road that the line crosses after its first column, if there is wall on the far side to carry the arch. */
    private void gate(List<Point> line) {
        int span = (int)
                line.stream().skip(1).takeWhile(grounds.roads::containsKey).count();
        if (span + 1 == line.size() || line.get(0).manhattan(line.get(span + 1)) > span + 1) {
            return;
        }
        int lintel =
                line.subList(0, span + 2).stream().mapToInt(this::base).max().orElse(0) + GATE_HEIGHT + 1;
        for (Point p : line.subList(0, span + 2)) {
            raise(p, grounds.roads.containsKey(p) ? lintel : grounds.heights.get(p) + 1, lintel + 1);
        }
        grounds.edit.set(line.get(1 + span / 2).at(lintel - 1), BlockState.of("lantern[hanging=true]"));
    }

    private void raise(Point p, int bottom, int top) {
        grounds.column(p, bottom, top, pos -> stone ? grounds.stone(Role.MASONRY, pos) : palette.plain(Role.FRAME));
        boolean merlon = ((p.x() + p.z()) & 1) == 0;
        if (!grounds.edit.get(p.at(top + 1)).isCube() || !grounds.edit.isChanged(p.at(top + 1))) {
            grounds.edit.set(
                    p.at(top + 1),
                    !stone ? palette.fence() : merlon ? palette.plain(Role.STEPS) : palette.slab(Role.STEPS));
        }
    }

    private boolean hasRoomForTurret(Point middle) {
        Area room = Area.around(middle, 5);
        return room.all(grounds.survey::isOpen)
                && grounds.plan.plots().stream().map(Plot::bounds).noneMatch(room::overlaps)
                && grounds.plan.parcels().stream().map(Parcel::bounds).noneMatch(room::overlaps)
                && !Area.around(middle, 3).any(grounds.roads::containsKey);
    }

    private void turret(Point middle) {
        Area shaft = Area.around(middle, 3);
        int top = Area.around(middle, 5).points().mapToInt(this::base).max().orElse(0) + HEIGHT + 2;
        for (Point p : shaft) {
            grounds.column(
                    p,
                    grounds.heights.get(p) + 1,
                    top,
                    pos -> stone
                            ? grounds.stone(Role.MASONRY, pos)
                            : palette.plain(shaft.isCorner(p) ? Role.FRAME : Role.JOINERY));
            grounds.column(p, top + 1, top + 2, pos -> shaft.isCorner(p) ? palette.fence() : BlockState.AIR);
            grounds.edit.set(p.at(top + 3), palette.plain(Role.ROOF));
            grounds.taken.set(p, true);
        }
        shaft.grown(1)
                .points()
                .filter(p -> !shaft.contains(p))
                .forEach(p -> grounds.edit.set(p.at(top + 3), palette.slab(Role.TRIM)));
        for (Side side : Side.ALL) {
            Pos bracket = middle.step(side, 2).at(base(middle.step(side, 2)) + HEIGHT);
            if (grounds.isClear(bracket)
                    && grounds.edit.get(bracket.step(side, -1)).isCube()) {
                grounds.edit.set(bracket, BlockState.of("wall_torch").facing(side));
            }
        }
        grounds.edit.set(middle.at(top + 4), palette.slab(Role.ROOF));
        grounds.edit.set(middle.at(top + 2), BlockState.of("lantern[hanging=true]"));
    }
}
