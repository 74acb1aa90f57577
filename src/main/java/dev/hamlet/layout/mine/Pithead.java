package dev.hamlet.layout.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Feature;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ground plan of a mine's mouth: a yard cut into the hill, and over its back wall a terrace for the headframe.
 *
 * @param frame has the portal at its origin, the hill toward +z, and the tip toward -x
 * @param lift of the terrace above the yard
 * @param dips whether the hill is so low that the adit goes down at once, under a deeper terrace
 */
public record Pithead(Transform frame, int lift, boolean dips) {
    static final Area YARD = new Area(-9, -12, 14, -1);
    static final Area TERRACE = new Area(-9, 0, 14, 11);
    static final int LEAST_LIFT = 7;
    static final int MOST_LIFT = 8;

    private static final int SHAFT_X = -4;
    private static final int SHAFT_Z = 6;
    private static final int DEEPER = 5;
    private static final int DIP = 6;
    private static final int PIT = 6;
    private static final int LANDING = 4;

    /** The height at which one stands in the yard. */
    public int level() {
        return frame.origin().y();
    }

    public Side out() {
        return frame.apply(Side.NORTH);
    }

    public Pos portal() {
        return frame.origin();
    }

    public Area ground() {
        return frame.apply(YARD.union(terrace()));
    }

    Area terrace() {
        return TERRACE.grown(Side.SOUTH, dips ? DEEPER : 0);
    }

    private Pos localShaft() {
        return new Pos(SHAFT_X, dips ? -DIP : 0, SHAFT_Z + (dips ? DEEPER : 0));
    }

    /** The foot of the shaft. */
    Pos shaft() {
        return frame.apply(localShaft());
    }

    /** The adit as far as it runs straight under the terrace, past the shaft. */
    List<Pos> mouth() {
        Pos shaft = localShaft();
        return IntStream.rangeClosed(0, shaft.z() + 3)
                .mapToObj(z -> frame.apply(new Pos(0, Math.max(shaft.y(), Math.min(0, 3 - z)), z)))
                .toList();
    }

    /** The part of the yard that is a road. It keeps to one side of the rails, which villagers do not cross. */
    public Area roadway() {
        return frame.apply(new Area(2, YARD.minZ(), YARD.maxX(), YARD.minZ() + 2).grown(Side.SOUTH, 1));
    }

    /** The way from there to the portal. */
    public Area footway() {
        return frame.apply(new Area(1, YARD.minZ(), 2, -3));
    }

    /** Where the road leaves the yard, at best. */
    public Point gate() {
        return frame.apply(new Point(7, YARD.minZ() - 1));
    }

    public List<Feature> features() {
        Area flight = new Area(LANDING, -2, LANDING + lift + 1, -1);
        return List.of(
                new Feature(Feature.Sort.PIT_YARD, frame.apply(YARD), out(), level()),
                new Feature(
                        Feature.Sort.HEADFRAME,
                        frame.apply(terrace()),
                        frame.apply(Side.EAST),
                        level() + lift,
                        List.of(shaft())),
                new Feature(Feature.Sort.FLIGHT, frame.apply(flight), frame.apply(Side.WEST), level()));
    }

    /** In place of all else, for a settlement that only wants stone. */
    public Feature loneQuarry() {
        return new Feature(
                Feature.Sort.QUARRY, frame.apply(YARD.grown(Side.SOUTH, 4).grown(Side.WEST, -6)), out(), level());
    }

    /** The floors that a quarry in the hill beside the yard could have, largest first. */
    List<Feature> quarries() {
        int x = YARD.maxX() + 1;
        return Stream.of(
                        new Area(x, -8, x + 17, 8),
                        new Area(x, -8, x + 15, 4),
                        new Area(x, -12, x + 13, -1),
                        new Area(x, -8, x + 9, 1))
                .map(floor -> new Feature(Feature.Sort.QUARRY, frame.apply(floor), out(), level()))
                .toList();
    }

    /** The same, beside the terrace. */
    List<Feature> upperQuarries() {
        int x = TERRACE.maxX() + 1;
        return Stream.of(new Area(x, 4, x + 15, 18), new Area(x, 2, x + 11, 12))
                .map(floor -> new Feature(Feature.Sort.QUARRY, frame.apply(floor), out(), level() + lift))
                .toList();
    }

    /** Where there is no hill to cut, a quarry is sunk. Each is its floor, and the steps up from it to the yard. */
    List<List<Feature>> pits() {
        int x = YARD.maxX() + 1;
        Feature steps = new Feature(
                Feature.Sort.FLIGHT,
                frame.apply(new Area(x, -6, x + PIT + 1, -5)),
                frame.apply(Side.WEST),
                level() - PIT);
        return Stream.of(
                        new Area(x + PIT, -7, x + PIT + 14, 7),
                        new Area(x + PIT, -17, x + PIT + 12, -4),
                        new Area(x + PIT, -7, x + PIT + 10, 3),
                        new Area(x + PIT, -12, x + PIT + 9, -3))
                .map(floor ->
                        List.of(new Feature(Feature.Sort.QUARRY, frame.apply(floor), out(), level() - PIT), steps))
                .toList();
    }
}
