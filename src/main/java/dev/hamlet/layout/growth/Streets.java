package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.SumTable;
import dev.hamlet.paths.Roadway;
import dev.hamlet.paths.Trip;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The roads that no single house asks for: the main streets, and those to places that the user named. */
final class Streets {
    private static final int SPOKES = 4;

    private final GrowthMap map;
    private final Trails trails;
    private final Rng rng;
    private final SumTable levelLand;
    private final Set<Point> paved = new HashSet<>();

    Streets(GrowthMap map, Trails trails, Rng rng) {
        this.map = map;
        this.trails = trails;
        this.rng = rng;
        this.levelLand = new SumTable(map.area, (x, z) -> isLevel(x, z) ? 1 : 0);
    }

    private boolean isLevel(int x, int z) {
        int cell = map.area.index(x, z);
        return map.walkable.at(cell)
                && !map.closed[cell]
                && Math.abs(map.natural[cell - 1] - map.natural[cell + 1]) <= 1
                && Math.abs(map.natural[cell - map.area.width()] - map.natural[cell + map.area.width()]) <= 1;
    }

    /** The founders walk to the best land in each quarter, and their trails become the main streets. Returns their far ends. */
    List<Point> layMainStreets() {
        RoadCosts roadCosts = new RoadCosts(map, 30 * map.radius).upToDate();
        double start = rng.nextDouble() * 2 * Math.PI;
        List<Trip> outings = new ArrayList<>();
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            double angle = start + 2 * Math.PI * spoke / SPOKES;
            Point aim = map.centre.plus(
                    (int) (map.radius * StrictMath.cos(angle)), (int) (map.radius * StrictMath.sin(angle)));
            bestLandNear(aim, roadCosts).ifPresent(end -> outings.add(new Trip(end, map.centre)));
        }
        List<List<Point>> worn = trails.tread(outings);
        List<Point> ends = new ArrayList<>();
        for (Trip outing : outings) {
            if (layAlong(outing.from(), worn) || layFrom(outing.from(), 50 * map.radius)) {
                ends.add(outing.from());
            }
        }
        return ends;
    }

    private Optional<Point> bestLandNear(Point aim, RoadCosts roadCosts) {
        Area near = Area.around(aim, map.radius).intersection(map.area);
        ToDoubleFunction<Point> score =
                p -> levelLand.over(Area.around(p, 31)) / 12.0 - p.distance(aim) - roadCosts.cost(p) / 90.0;
        return near.points()
                .filter(p -> (p.x() - near.minX()) % 2 == 0 && (p.z() - near.minZ()) % 2 == 0)
                .filter(p -> roadCosts.cost(p) != RoadCosts.UNREACHED && map.walkable.has(p) && !map.reserved.has(p))
                .max(Comparator.comparingDouble(score));
    }

    private boolean layAlong(Point end, List<List<Point>> worn) {
        Optional<List<Pos>> way = worn.stream()
                .filter(trail -> trail.get(0).equals(end) && trails.pheromone(trail) > 0)
                .findFirst()
                .flatMap(trail -> trails.follow(trail, end.at(map.roads.levels().natural(end)), any -> true));
        way.ifPresent(found -> map.lay(found, Rank.STREET, 2));
        return way.isPresent();
    }

    private boolean layFrom(Point end, int budget) {
        Optional<List<Pos>> way =
                map.roads.findWay(end.at(map.roads.levels().natural(end)), end.toward(map.centre), budget);
        way.ifPresent(found -> map.lay(found, Rank.STREET, 2));
        return way.isPresent();
    }

    /** A road to a place that the user named. */
    void leadTo(Point destination) {
        if (map.area.contains(destination) && layFrom(destination, 60 * destination.manhattan(map.centre))) {
            map.roads.use(destination, Roadway.LANE_TRAFFIC);
        }
    }

    /** A house before which the road has come to carry a street's traffic, away from those already told of. */
    Optional<Plot> newlyPaved(List<Plot> plots) {
        for (Plot plot : plots) {
            if (map.roads.traffic(plot.doorstep().step(plot.facing(), 2)) >= Roadway.STREET_TRAFFIC
                    && paved.stream().allMatch(told -> told.distance(plot.gate()) > map.radius / 2.0)) {
                paved.add(plot.gate());
                return Optional.of(plot);
            }
        }
        return Optional.empty();
    }
}
