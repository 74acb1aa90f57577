package dev.hamlet.building.compound;

import dev.hamlet.catalogue.CompoundPart.Sort;
import dev.hamlet.catalogue.CompoundPart.Trait;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The shape of the roof over one mass.
 *
 * @param along the direction of the ridge; for a lean-to, that of its high side
 * @param pitch in half blocks for each block of run; 0 for a flat deck
 * @param hips the ends that slope
 * @param hosts at either end, the mass into whose roof or wall it runs
 */
record Covering(Mass mass, boolean leans, Side along, int pitch, List<Side> hips, Map<Side, Mass> hosts) {
    static final int LOW = 1;

    /** The roof over one column; its run counts from the edge of the overhang. */
    record Slope(int run, Side uphill, boolean ridge, int bottom, int top) {}

    static Covering of(Mass mass, List<Mass> others, Manner manner) {
        if (manner == Manner.DOMED || mass.is(Sort.TOWER) || mass.is(Sort.LANTERN) || mass.has(Trait.BATTLEMENTS)) {
            return new Covering(mass, false, ridge(mass), 0, List.of(), Map.of());
        }
        if (mass.is(Sort.AISLE) || mass.is(Sort.GALLERY)) {
            int pitch = manner == Manner.STAVE && mass.is(Sort.AISLE) ? 2 : LOW;
            return new Covering(mass, true, highSide(mass, others), pitch, List.of(), Map.of());
        }
        Side along = ridge(mass);
        Map<Side, Mass> hosts = new EnumMap<>(Side.class);
        List<Side> hips = new ArrayList<>();
        for (Side end : List.of(along, along.opposite())) {
            others.stream()
                    .filter(other -> !other.is(Sort.LANTERN)
                            && other.eave >= mass.eave - 1
                            && other.walls.edge(end.opposite()).contains(mass.walls.edge(end)))
                    .findFirst()
                    .ifPresent(host -> hosts.put(end, host));
            boolean hipped = mass.is(Sort.HALL)
                    ? mass.has(Trait.ROUND) && end == Side.SOUTH
                    : manner.hipsRanges() && !mass.has(Trait.STEPPED);
            if (hipped && !hosts.containsKey(end)) {
                hips.add(end);
            }
        }
        boolean steep = mass.is(Sort.HALL) && (mass.eave >= 9 || manner == Manner.GOTHIC);
        return new Covering(mass, false, along, steep ? manner.hallPitch : manner.rangePitch, hips, hosts);
    }

    private static Side ridge(Mass mass) {
        return switch (mass.part.ridge()) {
            case ACROSS -> Side.EAST;
            case BACK -> Side.SOUTH;
            case LENGTHWISE -> mass.walls.width() > mass.walls.depth() ? Side.EAST : Side.SOUTH;
        };
    }

    private static Side highSide(Mass mass, List<Mass> others) {
        return others.stream()
                .filter(other ->
                        other.eave > mass.eave && mass.sideToward(other).isPresent())
                .max(Comparator.comparingInt(
                        other -> mass.walls.intersection(other.walls).size()))
                .flatMap(mass::sideToward)
                .orElse(ridge(mass).left());
    }

    boolean isFlat() {
        return pitch == 0;
    }

    boolean isGable(Side side) {
        return !isFlat() && !leans && side.axis().equals(along.axis()) && !hips.contains(side);
    }

    Slope at(Point p) {
        if (isFlat()) {
            return new Slope(0, along, false, mass.eave, mass.eave);
        }
        Area walls = mass.walls;
        Side lowest = leans ? along.opposite() : along.left();
        if (leans) {
            return slope(walls.stepsTo(lowest, p) + 1, along, false);
        }
        lowest = walls.stepsTo(along.right(), p) < walls.stepsTo(lowest, p) ? along.right() : lowest;
        Side flank = lowest;
        int steps = walls.stepsTo(flank, p);
        for (Side hip : hips) {
            int chamfer = mass.chamfer(hip, flank);
            int corner = chamfer == 0 ? steps : walls.stepsTo(hip, p) + walls.stepsTo(flank, p) - chamfer;
            lowest = walls.stepsTo(hip, p) < steps ? hip : lowest;
            steps = Math.min(Math.min(steps, walls.stepsTo(hip, p)), corner);
        }
        return slope(steps + 1, lowest.opposite(), steps == walls.stepsTo(lowest.opposite(), p));
    }

    Slope slope(int run, Side uphill, boolean ridge) {
        if (pitch == LOW) {
            int y = (2 * mass.eave + 1 + run) / 2;
            return new Slope(run, uphill, ridge, y, y);
        }
        int bottom = run <= 0 ? mass.eave : mass.eave + (run - 1) * pitch / 2 + 1;
        return new Slope(run, uphill, ridge, bottom, ridge ? bottom : mass.eave + run * pitch / 2);
    }

    int ridgeHeight() {
        return at(mass.walls.centre()).top();
    }
}
