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
import dev.hamlet.style.Role;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The wall of a plan that left only a thin line for it, or whose ring the changed land has broken. */
record Rampart(GradedLand land) {
    private static final int HEIGHT = 4;
    private static final int GATE_HEIGHT = 4;
    private static final int WIDEST_GATE = 10;
    private static final int TURRET_SPACING = 30;

    private boolean isStone() {
        return land.palette.form().defence() == Form.Defence.WALL;
    }

    void draw(Rng rng) {
        List<Point> line = land.plan.wall();
        Set<Point> gates = new HashSet<>();
        line.stream().filter(land.roads::containsKey).forEach(gates::add);
        List<Point> turrets = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Point p = line.get(i);
            int top = highestBase(neighbours(line, i)) + HEIGHT;
            boolean byGate = Area.around(p, 3).any(gates::contains);
            if (!gates.contains(p)) {
                stretch(p, byGate ? top + 2 : top, rng);
            } else if (i > 0 && !gates.contains(line.get(i - 1))) {
                gate(line.subList(i - 1, Math.min(line.size(), i + WIDEST_GATE + 1)));
            }
            boolean flanksGate = !byGate && Area.around(p, 5).any(gates::contains);
            int spacing = flanksGate ? 5 : TURRET_SPACING / 2;
            if ((flanksGate || i % TURRET_SPACING == 0)
                    && turrets.stream().allMatch(other -> other.distance(p) > spacing)
                    && hasRoomForTurret(p)) {
                turrets.add(p);
            }
        }
        turrets.forEach(this::turret);
    }

    /** The columns up to two along the line from one, short of any gap. */
    private static Stream<Point> neighbours(List<Point> line, int index) {
        return IntStream.rangeClosed(-2, 2)
                .mapToObj(step -> line.get(Math.floorMod(index + step, line.size())))
                .filter(near -> near.manhattan(line.get(index)) <= 2);
    }

    private int highestBase(Stream<Point> columns) {
        return columns.mapToInt(this::base).max().orElse(0);
    }

    private int base(Point p) {
        RoadCell road = land.roads.get(p);
        return road != null
                ? road.level() - 1
                : Math.max(land.heights.get(p), land.survey.isWet(p) ? land.survey.top(p) : Survey.NO_GROUND);
    }

    private void stretch(Point p, int top, Rng rng) {
        raise(p, land.heights.get(p) + 1, isStone() ? top : top - rng.nextInt(2));
    }

    /** Spans the road that the line crosses after its first column, if there is wall on the far side to carry the arch. */
    private void gate(List<Point> line) {
        int span =
                (int) line.stream().skip(1).takeWhile(land.roads::containsKey).count();
        if (span + 1 == line.size() || line.get(0).manhattan(line.get(span + 1)) > span + 1) {
            return;
        }
        int lintel = highestBase(line.stream().limit(span + 2)) + GATE_HEIGHT + 1;
        for (Point p : line.subList(0, span + 2)) {
            raise(p, land.roads.containsKey(p) ? lintel : land.heights.get(p) + 1, lintel + 1);
        }
        land.edit.set(line.get(1 + span / 2).at(lintel - 1), BlockState.of("lantern[hanging=true]"));
    }

    private void raise(Point p, int bottom, int top) {
        land.column(p, bottom, top, pos -> isStone() ? land.stone(Role.MASONRY, pos) : land.palette.plain(Role.FRAME));
        boolean merlon = ((p.x() + p.z()) & 1) == 0;
        if (!land.isCube(p.at(top + 1)) || !land.edit.isChanged(p.at(top + 1))) {
            BlockState battlement = merlon ? land.palette.plain(Role.STEPS) : land.palette.slab(Role.STEPS);
            land.edit.set(p.at(top + 1), isStone() ? battlement : land.palette.fence());
        }
    }

    private boolean hasRoomForTurret(Point middle) {
        Area room = Area.around(middle, 5);
        return room.all(land.survey::isOpen)
                && land.plan.plots().stream().map(Plot::bounds).noneMatch(room::overlaps)
                && land.plan.parcels().stream().map(Parcel::bounds).noneMatch(room::overlaps)
                && !Area.around(middle, 3).any(land.roads::containsKey);
    }

    private void turret(Point middle) {
        Area shaft = Area.around(middle, 3);
        int top = highestBase(Area.around(middle, 5).points()) + HEIGHT + 2;
        for (Point p : shaft) {
            BlockState timber = land.palette.plain(shaft.isCorner(p) ? Role.FRAME : Role.JOINERY);
            land.column(p, land.heights.get(p) + 1, top, pos -> isStone() ? land.stone(Role.MASONRY, pos) : timber);
            land.column(p, top + 1, top + 2, pos -> shaft.isCorner(p) ? land.palette.fence() : BlockState.AIR);
            land.edit.set(p.at(top + 3), land.palette.plain(Role.ROOF));
            land.taken.set(p, true);
        }
        shaft.grown(1)
                .points()
                .filter(p -> !shaft.contains(p))
                .forEach(p -> land.edit.set(p.at(top + 3), land.palette.slab(Role.TRIM)));
        for (Side side : Side.ALL) {
            Pos bracket = middle.step(side, 2).at(base(middle.step(side, 2)) + HEIGHT);
            if (land.isClear(bracket) && land.isCube(bracket.step(side, -1))) {
                land.edit.set(bracket, BlockState.of("wall_torch").facing(side));
            }
        }
        land.edit.set(middle.at(top + 4), land.palette.slab(Role.ROOF));
        land.edit.set(middle.at(top + 2), BlockState.of("lantern[hanging=true]"));
    }
}
