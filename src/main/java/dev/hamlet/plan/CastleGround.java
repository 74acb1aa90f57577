package dev.hamlet.plan;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.terrain.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a castle sits on the land of its plot, which layout and builder must agree on. It levels its own wards, and its
 * walls go down to the ground as they find it.
 *
 * @param streetY the height at which one stands before its gate
 */
public record CastleGround(Surface land, Area bounds, Side facing, int streetY) {
    /** Of the square plots that it is laid out for, largest first. */
    public static final List<Integer> SIDES = List.of(77, 71, 65, 59);

    /** The most steps in the gateway, and between the two wards. */
    public static final int GATE_STEPS = 4;

    public static final int WARD_STEPS = 7;

    private static final int LEAST_SIDE = 59;
    private static final int LEAST_RISE = 4;

    /** From the edge of the plot to the buildings. */
    private static final int MARGIN = 9;

    private static final int DEEPEST_CUT = 7;
    private static final int HIGHEST_FILL = 24;
    private static final double MOST_WATER = 0.15;

    /** The share of the upper ward whose ground lies no higher than its floor. */
    private static final double FILLED = 0.7;

    /** Nothing if the plot's kind has no curtain wall, or the plot is too small for one. */
    public static Optional<CastleGround> of(Surface land, Plot plot) {
        Area bounds = plot.bounds();
        Side right = plot.facing().right();
        int half = Math.min(bounds.stepsTo(right, plot.gate()), bounds.stepsTo(right.opposite(), plot.gate()));
        boolean fits = 2 * half + 1 >= LEAST_SIDE && bounds.extent(plot.facing()) >= LEAST_SIDE;
        return fits && isCastle(plot.kind()) && !plot.ruined()
                ? Optional.of(new CastleGround(land, bounds, plot.facing(), plot.streetY()))
                : Optional.empty();
    }

    public static boolean isCastle(BuildingKind kind) {
        return kind.exterior().has(Exterior.Detail.CURTAIN_WALL);
    }

    /** How far the upper ward lies above the street. */
    public int rise() {
        List<Point> samples = samples(upperWard());
        int[] tops = new int[samples.size()];
        Arrays.setAll(tops, i -> land.top(samples.get(i)));
        Arrays.sort(tops);
        int level = tops[(int) (FILLED * tops.length)] + 1;
        return Math.max(LEAST_RISE, Math.min(GATE_STEPS + WARD_STEPS, level - streetY));
    }

    /** How far the lower ward does. */
    public static int lowerRise(int rise) {
        return Math.max(rise - WARD_STEPS, Math.min(GATE_STEPS, (rise - 1) / 2));
    }

    /** The mean depth of what is dug and, at a third, of what is filled; nothing if either would go too far. */
    public OptionalDouble earthworks() {
        int rise = rise();
        List<Point> samples = samples(bounds.grown(-MARGIN).grown(facing, MARGIN / 2));
        Area upper = upperWard();
        double moved = 0;
        int wet = 0;
        for (Point p : samples) {
            int above = land.top(p) + 1 - streetY - (upper.contains(p) ? rise : lowerRise(rise));
            if (above > DEEPEST_CUT || -above > HIGHEST_FILL) {
                return OptionalDouble.empty();
            }
            moved += above > 0 ? above : -above / 3.0;
            wet += land.isWet(p) ? 1 : 0;
        }
        boolean isDry = wet <= MOST_WATER * samples.size();
        return isDry && apron().all(this::meetsStreet)
                ? OptionalDouble.of(moved / samples.size())
                : OptionalDouble.empty();
    }

    private Area apron() {
        return Area.around(bounds.edge(facing).centre(), 5).intersection(bounds);
    }

    private boolean meetsStreet(Point p) {
        return land.top(p) - streetY < (land.isWet(p) ? -1 : 2);
    }

    private Area upperWard() {
        return bounds.grown(-MARGIN).grown(facing, MARGIN - bounds.extent(facing) / 3);
    }

    /** Every third column, less the corners, which lie outside the wall. */
    private List<Point> samples(Area part) {
        double reach = 0.44 * Math.max(bounds.width(), bounds.depth());
        Point middle = bounds.centre();
        List<Point> samples = new ArrayList<>();
        for (int z = part.minZ(); z <= part.maxZ(); z += 3) {
            for (int x = part.minX(); x <= part.maxX(); x += 3) {
                Point p = new Point(x, z);
                if (p.distance(middle) <= reach) {
                    samples.add(p);
                }
            }
        }
        return samples;
    }
}
