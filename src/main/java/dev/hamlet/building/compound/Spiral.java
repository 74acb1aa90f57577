package dev.hamlet.building.compound;

import dev.hamlet.block.BlockState;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The stairs that wind up the inside of a tower's walls, with a landing at each corner, and the floors that they pass. */
record Spiral(CompoundDraft draft, Mass tower) {
    private static final int HEADROOM = 3;
    /** No floor hides the great door or the arch behind it. */
    private static final int LOWEST_FLOOR = 8;

    /** One cell of the way up, on which one stands at a height. */
    private record Tread(Point at, int y, Side up, boolean step) {}

    void draw() {
        Area well = tower.walls.grown(-1);
        List<Integer> floors = new ArrayList<>(TowerFronts.stages(tower));
        floors.subList(1, floors.size()).removeIf(y -> y < LOWEST_FLOOR || tower.span() < 7);
        if (tower.has(Trait.BATTLEMENTS)) {
            floors.add(0, tower.eave + 1);
        }
        List<Tread> way = well.points()
                .filter(well::isEdge)
                .flatMap(start -> Stream.of(wind(well, start, 1, floors.get(0)), wind(well, start, -1, floors.get(0))))
                .min(Comparator.comparingInt(this::obstruction))
                .orElseThrow();
        for (int floor : floors) {
            well.forEach(p -> draft.canvas.set(
                    p.at(floor - 1), draft.palette.plain(floor > tower.eave ? Role.DRESSING : Role.FLOOR)));
        }
        if (well.size() == 9) {
            draft.canvas.column(well.centre(), 0, floors.get(floors.size() - 1) - 2, draft.palette.plain(Role.FRAME));
        }
        for (Tread tread : way) {
            for (int y = tread.y(); y < tread.y() + HEADROOM; y++) {
                draft.canvas.set(tread.at().at(y), BlockState.AIR);
                draft.headroom.add(tread.at().at(y));
            }
            draft.kept.add(tread.at().at(tread.y()));
        }
        way.stream().filter(tread -> tread.y() > 0).forEach(tread -> lay(tread, well));
    }

    private void lay(Tread tread, Area well) {
        Pos block = tread.at().at(tread.y() - 1);
        draft.canvas.set(
                block,
                tread.step() ? draft.palette.stairs(Role.JOINERY, tread.up()) : draft.palette.plain(Role.JOINERY));
        Pos under = block.below();
        if (tread.step()
                && draft.canvas.isAir(under)
                && !draft.headroom.contains(under)
                && under.y() >= 0
                && (under.y() > HEADROOM || !draft.kept.contains(tread.at().at(0)))
                && well.size() > 9) {
            draft.canvas.set(
                    under, draft.palette.corbel(Role.JOINERY, tread.up().opposite()));
        }
    }

    private static List<Tread> wind(Area well, Point start, int turn, int top) {
        Side up = Side.ALL.stream()
                .filter(side -> well.stepsTo(side.turned(-turn), start) == 0 && well.contains(start.step(side)))
                .findFirst()
                .orElseThrow();
        List<Tread> way = new ArrayList<>(List.of(new Tread(start, 0, up, false)));
        Point at = start;
        for (int y = 0; y < top; ) {
            up = well.contains(at.step(up)) ? up : up.turned(turn);
            at = at.step(up);
            y += well.isCorner(at) ? 0 : 1;
            way.add(new Tread(at, y, up, !well.isCorner(at)));
        }
        return way;
    }

    /** How badly it stands before doors and arches, and whether its foot can be come at. */
    private int obstruction(List<Tread> way) {
        int cost = 0;
        for (Tread tread : way) {
            if (tread.y() > 0 && draft.kept.contains(tread.at().at(0))) {
                boolean inView = tread.at().z() == tower.walls.maxZ() - 1;
                cost += tread.y() <= HEADROOM ? 100 : inView ? Math.max(0, LOWEST_FLOOR + 2 - tread.y()) : 0;
            }
        }
        Point start = way.get(0).at();
        return cost + (draft.kept.contains(start.at(0)) || tower.span() > 5 ? 0 : 50);
    }
}
