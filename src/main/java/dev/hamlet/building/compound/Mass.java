package dev.hamlet.building.compound;

import dev.hamlet.catalogue.CompoundPart;
import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A part as it stands on its lot. Two are the same only if they are one. */
final class Mass {
    private static final int GROUND_STOREY = 5;
    private static final int UPPER_STOREY = 4;

    final CompoundPart part;
    final Area walls;
    /** The height of the top course of its walls. */
    final int eave;

    Mass(CompoundPart part, Area walls, int eave) {
        this.part = part;
        this.walls = walls;
        this.eave = eave;
    }

    /** The height at which one stands in a storey. */
    static int level(int storey) {
        return storey == 0 ? 0 : GROUND_STOREY + UPPER_STOREY * (storey - 1);
    }

    boolean is(Sort sort) {
        return part.sort() == sort;
    }

    boolean has(Trait trait) {
        return part.traits().contains(trait);
    }

    /** Whether it is one room from floor to roof. */
    boolean isLofty() {
        return is(Sort.HALL) || is(Sort.AISLE);
    }

    boolean isOpenAt(int y) {
        return is(Sort.COURT) || y < level(part.open()) - 1 || part.open() == part.storeys();
    }

    int span() {
        return Math.min(walls.width(), walls.depth());
    }

    /** How many columns are cut off the corner between two sides: a round hall is so at the back only. */
    int chamfer(Side side, Side other) {
        if (!has(Trait.ROUND) || (is(Sort.HALL) && side != Side.SOUTH && other != Side.SOUTH)) {
            return 0;
        }
        return walls.width() >= 9 && !is(Sort.TOWER) ? 2 : 1;
    }

    boolean covers(Point p) {
        if (!walls.contains(p)) {
            return false;
        }
        return !has(Trait.ROUND)
                || Side.ALL.stream()
                        .allMatch(side ->
                                walls.stepsTo(side, p) + walls.stepsTo(side.right(), p) >= chamfer(side, side.right()));
    }

    boolean isInside(Point p) {
        return covers(p)
                && covers(p.plus(1, 0))
                && covers(p.plus(-1, 0))
                && covers(p.plus(0, 1))
                && covers(p.plus(0, -1));
    }

    List<Point> columns() {
        return walls.points().filter(this::covers).toList();
    }

    Set<Point> inside() {
        return walls.points().filter(this::isInside).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The columns just outside its walls, each with the way to the wall. */
    Map<Point, Side> rim() {
        Map<Point, Side> rim = new LinkedHashMap<>();
        for (Point p : walls.grown(1)) {
            if (!covers(p) && Area.around(p, 3).any(this::covers)) {
                rim.put(
                        p,
                        Side.ALL.stream()
                                .filter(side -> covers(p.step(side)))
                                .findFirst()
                                .orElse(p.toward(walls.centre())));
            }
        }
        return rim;
    }

    /** The side whose wall it shares with another along three blocks or more. */
    Optional<Side> sideToward(Mass other) {
        Area shared = walls.intersection(other.walls);
        return Side.ALL.stream()
                .filter(side -> shared.size() >= 3
                        && shared.extent(side) == 1
                        && walls.edge(side).contains(shared)
                        && other.walls.edge(side.opposite()).contains(shared))
                .findFirst();
    }
}
