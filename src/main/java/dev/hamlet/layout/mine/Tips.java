package dev.hamlet.layout.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where the waste goes: a heap beside the yard, and the tramway that climbs out to its top. */
public final class Tips {
    private record Tip(Feature tramway, Feature heap, double cost) {}

    private static final int TURN = -6;
    private static final int LARGEST = 13;
    private static final int SMALLEST = 7;
    private static final int OLD = 9;

    private Tips() {}

    /** The tramway and its heap; nothing if there is no room. */
    static List<Feature> from(Pithead pithead, Survey survey) {
        List<Tip> tips = new ArrayList<>();
        for (int radius = LARGEST; radius >= SMALLEST && tips.isEmpty(); radius -= 2) {
            for (int gap : new int[] {1, 5}) {
                int aside = Pithead.YARD.minX() - gap - radius;
                int ahead = Pithead.YARD.minZ() - gap - radius;
                for (Point top : List.of(
                        new Point(aside, TURN),
                        new Point(aside, TURN - radius),
                        new Point(Pithead.YARD.minX() + 1, ahead),
                        new Point(aside + radius / 2, ahead + radius / 2))) {
                    tip(pithead, survey, top, radius).ifPresent(tips::add);
                }
            }
        }
        return tips.stream()
                .min(Comparator.comparingDouble(Tip::cost))
                .map(tip -> List.of(tip.tramway(), tip.heap()))
                .orElse(List.of());
    }

    /** A heap that is no longer tipped on, on free land as near to a place as there is room. */
    public static Optional<Feature> old(Point near, Side facing, Survey survey, Predicate<Point> free, Rng rng) {
        int radius = OLD - rng.nextInt(3);
        List<Point> places = Area.around(near, 6 * OLD)
                .points()
                .filter(p -> (p.x() & 1) == 0 && (p.z() & 1) == 0)
                .toList();
        return Ranking.cheapestFirst(places, p -> p.distance(near) + 8 * rng.at(p.x(), 0, p.z())).stream()
                .filter(middle -> free.test(middle)
                        && Area.around(middle, 2 * radius + 1)
                                .all(p -> p.distance(middle) > radius
                                        || (free.test(p)
                                                && Math.abs(survey.ground(p) - survey.ground(middle)) < radius - 2)))
                .findFirst()
                .map(middle -> new Feature(
                        Feature.Sort.SPOIL,
                        Area.around(middle, 2 * radius + 1),
                        facing,
                        survey.ground(middle) + radius + 1));
    }

    private static Optional<Tip> tip(Pithead pithead, Survey survey, Point top, int radius) {
        Point middle = pithead.frame().apply(top);
        Area bounds = Area.around(middle, 2 * radius + 1);
        List<Point> course = course(top);
        int apex = survey.ground(middle) + radius + 1;
        int[] climb = climb(course, apex + 1 - pithead.level());
        List<Pos> line = IntStream.range(0, course.size())
                .mapToObj(i -> pithead.frame().apply(course.get(i).at(climb[i])))
                .toList();
        int end = line.get(line.size() - 1).y();
        boolean fits = end > apex - 4
                && end < apex + 8
                && bounds.all(p -> p.distance(middle) > radius || (survey.isOpenLand(p) && survey.ground(p) < apex))
                && line.stream()
                        .allMatch(pos -> pithead.ground().contains(pos.column())
                                || Area.around(pos.column(), 3)
                                        .all(p -> pithead.ground().contains(p)
                                                || (survey.isOpenLand(p) && survey.ground(p) < pos.y())));
        if (!fits) {
            return Optional.empty();
        }
        // Straight before the yard it would hide the portal, and take the land of the houses.
        double cost = line.size() + 3 * Math.abs(end - pithead.level() - 5) + (top.x() >= Pithead.YARD.minX() ? 25 : 0);
        return Optional.of(new Tip(
                new Feature(
                        Feature.Sort.TRAMWAY, Area.holding(line, Pos::column), pithead.out(), pithead.level(), line),
                new Feature(Feature.Sort.SPOIL, bounds, pithead.out(), Math.min(apex, end - 1)),
                cost));
    }

    private static List<Point> course(Point top) {
        List<Point> course = new ArrayList<>(List.of(new Point(0, 0)));
        for (Point corner : List.of(new Point(0, TURN), new Point(top.x(), TURN), top)) {
            for (Point p = course.get(course.size() - 1); !p.equals(corner); course.add(p)) {
                p = p.step(p.toward(corner));
            }
        }
        return course;
    }

    /** It rises from near the edge of the yard. A rail that slopes cannot bend. */
    private static int[] climb(List<Point> course, int wanted) {
        int[] climb = new int[course.size()];
        for (int i = 2; i < climb.length; i++) {
            Point foot = course.get(i - 1);
            boolean rises = climb[i - 1] < wanted
                    && (climb[i - 1] == climb[i - 2] || i % 3 != 0)
                    && i < climb.length - 1
                    && foot.x() <= Pithead.YARD.minX() + 3
                    && course.get(i - 2).toward(foot) == foot.toward(course.get(i));
            climb[i] = climb[i - 1] + (rises ? 1 : 0);
        }
        return climb;
    }
}
