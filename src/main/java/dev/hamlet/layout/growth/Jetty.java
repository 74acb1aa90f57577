package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs a jetty out from the nearest low shore. */
final class Jetty {
    static final int LENGTH = 6;

    private static final int BRIDGE_DISTANCE = 14;
    private static final int ROAD_BUDGET = 700;

    private Jetty() {}

    /** The end of the jetty, or nothing if there is no open water near. */
    static Optional<Point> lay(GrowthMap map) {
        RoadCosts roadCosts = map.roadCosts(SearchEffort.FAR);
        for (Point shore : roadCosts.reached(p -> roadCosts.cost(p) <= ROAD_BUDGET && isShore(map, p))) {
            for (Side out : Side.ALL) {
                Area basin = Area.between(
                        shore.step(out, 2).step(out.left(), 2),
                        shore.step(out, LENGTH + 4).step(out.right(), 2));
                Point end = shore.step(out, LENGTH);
                if (map.survey.isWet(shore.step(out))
                        && map.area.contains(basin)
                        && map.relief.wetShare(basin) == 1
                        && map.survey.column(end).liquidDepth() >= 2
                        && !map.blocked.hasAny(basin.grown(1))
                        && basin.grown(BRIDGE_DISTANCE).points().noneMatch(p -> map.roads.has(p) && map.survey.isWet(p))
                        && runOut(map, shore, out)) {
                    return Optional.of(end);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isShore(GrowthMap map, Point p) {
        int cell = map.area.index(p);
        int row = map.area.width();
        return map.walkable.at(cell)
                && (map.wet[cell - 1] || map.wet[cell + 1] || map.wet[cell - row] || map.wet[cell + row])
                && !map.reserved.has(p);
    }

    private static boolean runOut(GrowthMap map, Point shore, Side out) {
        int level = map.roads.levels().natural(shore.step(out, LENGTH));
        List<Pos> deck = IntStream.rangeClosed(0, LENGTH)
                .mapToObj(i -> shore.step(out, LENGTH - i).at(level))
                .toList();
        if (!deck.stream().allMatch(pos -> map.roads.levels().allows(pos.column(), level))) {
            return false;
        }
        Optional<List<Pos>> way = map.roads
                .findWay(shore.at(level), out.opposite(), 2 * ROAD_BUDGET)
                .filter(found -> found.size() > 1
                        && found.get(1).y() <= level
                        && !map.survey.isWet(found.get(1).column()));
        way.ifPresent(found -> {
            map.lay(found, Rank.LANE, 1);
            map.lay(deck, Rank.LANE, 2);
            map.roads.use(deck.get(0).column(), 1);
        });
        return way.isPresent();
    }
}
