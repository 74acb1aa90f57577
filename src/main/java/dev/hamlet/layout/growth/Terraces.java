package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Chooses the heights along a street: long level stretches that a row can share, joined by flights of steps. */
final class Terraces {
    /** The course with the height at which one stands at each point, and what its earthworks and steps cost. */
    record Profile(Course course, List<Pos> way, double cost) {
        Profile upTo(int last) {
            return new Profile(course.upTo(last), way.subList(0, last + 1), cost);
        }

        int endLevel() {
            return way.get(way.size() - 1).y();
        }
    }

    /** How far a street may lie below or above the land. */
    static final int MOST_OFFSET = 3;

    private static final int LEVELS = 2 * MOST_OFFSET + 1;
    private static final double FLIGHT = 16;
    private static final double STEP = 3;
    private static final double WATER = 9;

    /** The houses' floors follow the street, so the land this far to each side has a say. */
    private static final int HOUSE_MIDDLE = 5;

    private static final double HOUSE_WEIGHT = 0.3;

    private final GrowthMap map;
    private final Course course;
    private final int[] lowest;

    /** By point, then by level above its lowest and by the rise, from -1 to 1, with which it was reached. */
    private final double[][] costs;

    private final int[][] before;

    private Terraces(GrowthMap map, Course course) {
        this.map = map;
        this.course = course;
        this.lowest = new int[course.line().size()];
        this.costs = new double[lowest.length][3 * LEVELS];
        this.before = new int[lowest.length][3 * LEVELS];
    }

    /** Nothing if the land is too steep. The course lies in the map, and starts on a road at that level. */
    static Optional<Profile> of(GrowthMap map, Course course, int startLevel, OptionalInt endLevel) {
        return new Terraces(map, course).solve(startLevel, endLevel);
    }

    private Optional<Profile> solve(int startLevel, OptionalInt endLevel) {
        Arrays.fill(costs[0], Double.POSITIVE_INFINITY);
        lowest[0] = startLevel;
        costs[0][1] = 0;
        for (int i = 1; i <= course.last(); i++) {
            if (!advance(i, i == course.last() ? endLevel : OptionalInt.empty())) {
                return Optional.empty();
            }
        }
        double[] ends = costs[course.last()];
        int state = 0;
        for (int other = 1; other < ends.length; other++) {
            state = ends[other] < ends[state] ? other : state;
        }
        double cost = ends[state];
        List<Pos> way = new ArrayList<>();
        for (int i = course.last(); i >= 0; state = before[i--][state]) {
            way.add(course.line().get(i).at(lowest[i] + state / 3));
        }
        Collections.reverse(way);
        return Optional.of(new Profile(course, way, cost));
    }

    private boolean advance(int i, OptionalInt fixed) {
        Area span = course.span(i);
        int low = fixed.orElse(Integer.MIN_VALUE);
        int high = fixed.orElse(Integer.MAX_VALUE);
        if (fixed.isEmpty()) {
            for (Point p : span) {
                low = Math.max(low, map.lowestStreet(p));
                high = Math.min(high, map.natural[map.area.index(p)] + MOST_OFFSET);
            }
        }
        lowest[i] = low;
        Arrays.fill(costs[i], Double.POSITIVE_INFINITY);
        int steepest = course.isLanding(i - 1) || course.isLanding(i) ? 0 : 1;
        boolean reached = false;
        for (int level = low; level <= high; level++) {
            double ground = groundCost(i, span, level);
            for (int rise = -steepest; rise <= steepest; rise++) {
                int from = level - rise - lowest[i - 1];
                int state = 3 * (level - low) + rise + 1;
                for (int last = -1; last <= 1 && from >= 0 && from < LEVELS; last++) {
                    double climb = rise == 0 ? 0 : rise == last ? STEP : FLIGHT;
                    double total = costs[i - 1][3 * from + last + 1] + ground + climb;
                    // One tread cannot lead both up and down.
                    if (rise * last >= 0 && total < costs[i][state]) {
                        costs[i][state] = total;
                        before[i][state] = 3 * from + last + 1;
                        reached = true;
                    }
                }
            }
        }
        return reached;
    }

    private double groundCost(int i, Area span, int level) {
        double cost = map.relief.misfit(span, level - 1) + WATER * map.relief.wetShare(span);
        Side across = course.heading(i).right();
        for (int side = -1; side <= 1; side += 2) {
            Point house = course.line().get(i).step(across, side * (course.width() / 2 + HOUSE_MIDDLE));
            if (map.area.contains(house)) {
                int offset = Math.min(6, Math.abs(map.natural[map.area.index(house)] - level));
                cost += HOUSE_WEIGHT * offset * offset;
            }
        }
        return cost;
    }
}
