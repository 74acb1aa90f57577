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
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The roads that no single house asks for: the main streets, the short cuts, and at the end ranks and widths. */
final class Streets {
    private static final int SPOKES = 4;

    private static final int LONGEST_SHORT_CUT = 30;

    private static final int ERRANDS = 10;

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
        trails.tread(outings);
        List<Point> ends = new ArrayList<>();
        for (Trip outing : outings) {
            if (layFrom(outing.from(), 50 * map.radius)) {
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

    /** A cycle of daily errands, to the square and to other houses. Later roads follow the trails that they wear. */
    void wearIn(List<Plot> plots, int cycle) {
        List<Trip> errands = new ArrayList<>();
        for (Plot from : rng.shuffled(plots).subList(0, Math.min(plots.size(), ERRANDS))) {
            Point to = rng.chance(1.0 / cycle) ? map.centre : rng.pick(plots).doorstep();
            if (!to.equals(from.doorstep())) {
                errands.add(new Trip(from.doorstep(), to));
            }
        }
        trails.tread(errands);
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

    /** Joins roads that pass close to each other but are a long walk apart. */
    void layShortCuts(int most) {
        int laid = 0;
        List<RoadCell> starts = rng.shuffled(map.roads.cells().stream()
                .filter(cell -> cell.tread() == RoadCell.Tread.FLAT
                        && cell.rank() != Rank.SQUARE
                        && !map.roads.isSettled(cell.at())
                        && !cell.overWater())
                .toList());
        // Where feet already leave the road, first.
        starts.sort(Comparator.comparing(
                cell -> !Area.around(cell.at(), 3).any(p -> trails.isTrodden(p) && !map.roads.has(p))));
        List<Point> ends = new ArrayList<>();
        Map<Point, List<Point>> waysHome = new HashMap<>();
        for (RoadCell start : starts.subList(0, Math.min(starts.size(), 25 * most))) {
            if (laid == most || ends.stream().anyMatch(end -> end.distance(start.at()) < LONGEST_SHORT_CUT)) {
                continue;
            }
            List<Point> home = map.roads.wayToRoot(start.at());

            Optional<List<Pos>> way = map.roads.findWay(
                    start.at().at(start.level()),
                    start.uphill(),
                    16 * LONGEST_SHORT_CUT,
                    end -> walk(home, waysHome.computeIfAbsent(end, map.roads::wayToRoot))
                            > 30 + 3 * end.manhattan(start.at()));
            if (way.isPresent() && way.get().size() > 2 && way.get().get(1).y() == start.level()) {
                map.lay(way.get(), Rank.LANE, 1);
                map.roads.use(way.get().get(1).column(), 1);
                ends.add(start.at());
                ends.add(way.get().get(way.get().size() - 1).column());
                laid++;
            }
        }
    }

    /** The length of the walk between the starts of two ways to the square. */
    private static int walk(List<Point> one, List<Point> other) {
        // Once they meet they never part, so the shared stretch is found by halving.
        int shared = 0;
        int most = Math.min(one.size(), other.size());
        while (shared < most) {
            int middle = (shared + most + 1) / 2;
            if (one.get(one.size() - middle).equals(other.get(other.size() - middle))) {
                shared = middle;
            } else {
                most = middle - 1;
            }
        }
        int betweenRoots = shared == 0 ? one.get(one.size() - 1).manhattan(other.get(other.size() - 1)) : 0;
        return one.size() + other.size() - 2 * shared + betweenRoots;
    }
}
