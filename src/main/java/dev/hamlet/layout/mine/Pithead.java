package dev.hamlet.layout.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Feature;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ground plan of a mine's mouth: a yard cut into the hill, and over its back wall a terrace for the headframe.
 *
 * @param frame has the portal at its origin, the hill toward +z, and the tip toward -x
 * @param lift of the terrace above the yard
 */
public record Pithead(Transform frame, int lift) {
    static final Area YARD = new Area(-9, -12, 14, -1);
    static final Area TERRACE = new Area(-9, 0, 14, 11);
    static final int LEAST_LIFT = 7;
    static final int MOST_LIFT = 8;

    private static final Point SHAFT = new Point(-4, 6);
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
        return frame.apply(YARD.union(TERRACE));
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
                        frame.apply(TERRACE),
                        frame.apply(Side.EAST),
                        level() + lift,
                        List.of(frame.apply(SHAFT.at(0)))),
                new Feature(Feature.Sort.FLIGHT, frame.apply(flight), frame.apply(Side.WEST), level()));
    }

    /** The floors that a quarry beside the yard could have, largest first. */
    public List<Feature> quarries() {
        int x = YARD.maxX() + 1;
        return Stream.of(
                        new Area(x, -8, x + 16, 6),
                        new Area(x, -10, x + 14, 2),
                        new Area(x, -12, x + 12, -2),
                        new Area(x, -8, x + 9, 1),
                        new Area(x, -12, x + 8, -4))
                .map(floor -> new Feature(Feature.Sort.QUARRY, frame.apply(floor), out(), level()))
                .toList();
    }
}
