package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The roads by which one arrives: from the edge of the land to the ends of the main streets. */
final class Approaches {
    /** Trees at the very edge must stay. */
    private static final int FROM_EDGE = 4;

    private static final int BUDGET_PER_BLOCK = 45;
    private static final int APART = 24;
    private static final int TRIES = 2;

    /** A road may end on the street anywhere this near to its end. */
    private static final int MOUTH = 3;

    private Approaches() {}

    /** To so many of the ends, those with the most land before them, and to any side that is left without a road.  */
    static void lay(GrowthMap map, List<Point> ends, int most, int traffic) {
        Area rim = map.area.grown(-FROM_EDGE);
        if (rim.isEmpty()) {
            return;
        }
        RoadCosts roadCosts = new RoadCosts(map, BUDGET_PER_BLOCK * 2 * map.radius).upToDate();
        List<Point> edge = Side.ALL.stream()
                .flatMap(side -> rim.edge(side).points())
                .filter(p -> roadCosts.cost(p) != RoadCosts.UNREACHED && map.walkable.has(p))
                .toList();
        List<Point> starts = new ArrayList<>();
        ToDoubleFunction<Point> toEdge =
                end -> edge.stream().mapToDouble(end::distance).min().orElse(0);
        for (Point end : Ranking.cheapestFirst(ends, one -> -toEdge.applyAsDouble(one))) {
            List<Point> tried = new ArrayList<>(starts);
            for (Point start : Ranking.cheapestFirst(edge, p -> roadCosts.cost(p) + 12 * p.distance(end))) {
                if (starts.size() == most || tried.size() == starts.size() + TRIES) {
                    break;
                }
                boolean isOutward = start.distance(end) < start.distance(map.centre) - 0.5 * end.distance(map.centre);
                if (isOutward && tried.stream().allMatch(other -> other.distance(start) > APART)) {
                    tried.add(start);
                    // Where the street's end is shut in, any road will do.
                    boolean isLastTry = tried.size() == starts.size() + TRIES;
                    if (join(map, start, end, road -> isLastTry || road.manhattan(end) <= MOUTH, traffic)) {
                        starts.add(start);
                        break;
                    }
                }
            }
        }
        Ranking.cheapestFirst(edge, roadCosts::cost).stream()
                .filter(start -> starts.stream().allMatch(other -> isAcross(map.centre, start, other)))
                .findFirst()
                .ifPresent(start -> join(map, start, map.centre, road -> true, traffic));
    }

    /** Whether the ways from the centre to two places part by more than about 110 degrees. */
    private static boolean isAcross(Point centre, Point one, Point other) {
        double along =
                (one.x() - centre.x()) * (other.x() - centre.x()) + (one.z() - centre.z()) * (other.z() - centre.z());
        return along < -0.35 * one.distance(centre) * other.distance(centre);
    }

    private static boolean join(GrowthMap map, Point start, Point end, Predicate<Point> joins, int traffic) {
        Optional<List<Pos>> way = map.roads.findWay(
                start.at(map.roads.levels().natural(start)),
                start.toward(end),
                BUDGET_PER_BLOCK * (MOUTH + (int) start.distance(end)),
                joins);
        way.ifPresent(found -> {
            map.lay(found, Rank.LANE, 2);
            map.roads.use(start, traffic);
        });
        return way.isPresent();
    }
}
