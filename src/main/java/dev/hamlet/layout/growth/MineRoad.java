package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.layout.mine.Pithead;
import dev.hamlet.paths.Roadway;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The road from the square to a mine, and on through its yard.
 *
 * @param end its cell nearest to the portal
 * @param length as far as the yard
 */
record MineRoad(Point end, int length) {
    private static final int BUDGET = 3000;
    private static final int STARTS_TRIED = 4;

    /** Takes the ground of the workings too. Nothing, and no change, if that is in use or there is no way round it. */
    static Optional<MineRoad> lay(GrowthMap map, Pithead pithead, Set<Point> ground, List<Area> inYard) {
        if (!ground.stream().allMatch(p -> map.area.contains(p) && !map.roads.has(p) && !map.occupied.has(p))) {
            return Optional.empty();
        }
        return find(map, pithead, ground).map(way -> {
            map.lay(way, Rank.STREET, 1);
            Point end = Collections.min(
                    pave(map, pithead, way.get(0).column(), inYard),
                    Comparator.comparingDouble(pithead.portal().column()::distance)
                            .thenComparingInt(Point::x)
                            .thenComparingInt(Point::z));
            map.roads.use(end, Roadway.STREET_TRAFFIC);
            ground.stream().filter(p -> !map.roads.has(p)).forEach(p -> map.occupy(Area.around(p, 1)));
            return new MineRoad(end, way.size());
        });
    }

    private static Optional<List<Pos>> find(GrowthMap map, Pithead pithead, Set<Point> ground) {
        List<Point> closed = ground.stream().filter(p -> !map.blocked.has(p)).toList();
        closed.forEach(p -> map.blocked.set(p, true));
        Area starts = pithead.roadway().edge(pithead.out()).shifted(pithead.out(), 1);
        Optional<List<Pos>> way = Ranking.cheapestFirst(starts.points().toList(), pithead.gate()::distance).stream()
                .filter(p -> map.roads.levels().allows(p, pithead.level()) && !map.blocked.has(p))
                .limit(STARTS_TRIED)
                .flatMap(p -> map.roads.findWay(p.at(pithead.level()), pithead.out(), BUDGET).stream())
                // Its first cell must be level with the yard.
                .filter(found -> found.size() > 1 && found.get(1).y() <= pithead.level())
                .findFirst();
        closed.forEach(p -> map.blocked.set(p, false));
        return way;
    }

    private static Collection<Point> pave(GrowthMap map, Pithead pithead, Point start, List<Area> inYard) {
        return Flood.from(start, (from, to) -> {
            boolean paves = !map.roads.has(to) && inYard.stream().anyMatch(part -> part.contains(to));
            if (paves) {
                map.pave(new RoadCell(to, pithead.level(), RoadCell.Tread.FLAT, pithead.out(), Rank.LANE, false), from);
            }
            return paves;
        });
    }
}
