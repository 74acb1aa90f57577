package dev.hamlet.paths;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Segments;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Turns trails into one network of roads that is walked without a jump. None of the papers promises that: their lines
 * may end short of a door, or run up a cliff. So each gate is routed to the network, along the trails wherever it can be.
 */
public final class RoadLaying {
    private static final int BESIDE_TRAIL = 7;
    private static final int OFF_TRAIL = 24;
    private static final int BUDGET_PER_BLOCK = 110;
    private static final int BASE_BUDGET = 1800;

    /** A trail this close to a road is taken to be that road. */
    private static final int SAME_ROAD = 5;

    /** A stretch of trail becomes a road of its own if the way round is this many times as long. */
    private static final double WORTHWHILE_SAVING = 1.8;

    private final PathSite site;
    private final Mask blocked;
    private final RoadNetwork network;

    private RoadLaying(List<List<Point>> trails, PathSite site) {
        this.site = site;
        Mask trodden = new Mask(site.area());
        trails.forEach(trail -> trail.forEach(p -> trodden.set(p, true)));
        Mask near = trodden.grown(1);
        this.blocked = site.blocked().copy();
        ToIntFunction<Point> toll = p -> trodden.has(p) ? 0 : near.has(p) ? BESIDE_TRAIL : OFF_TRAIL;
        this.network = new RoadNetwork(new RoadLevels(site.land(), site.area(), toll), blocked);
    }

    /** See {@link PathPlanner#connect}. */
    public static Plan along(List<List<Point>> trails, PathSite site, Plan draft) {
        return site.doors().isEmpty() ? draft.withPlots(List.of()) : new RoadLaying(trails, site).lay(trails, draft);
    }

    private Plan lay(List<List<Point>> trails, Plan draft) {
        draft.roads().forEach(network::addRoot);
        if (draft.roads().isEmpty()) {
            startAtBestDoor(draft);
        }
        // A road that passed a door at the wrong height would shut it off.
        site.doors().forEach(door -> blocked.set(door, !network.has(door)));
        Point root = network.cells().iterator().next().at();
        Map<Integer, Plot> joined = new HashMap<>();
        List<Plot> waiting =
                Ranking.cheapestFirst(draft.plots(), plot -> plot.gate().distance(root));
        waiting.removeIf(
                plot -> joins(plot.doorstep(), plot.streetY(), plot.facing()) && joined.put(plot.id(), plot) == null);
        List<Parcel> parcels = draft.parcels().stream()
                .filter(parcel -> joins(parcel.doorstep(), parcel.streetY(), parcel.facing()))
                .toList();
        site.doors().forEach(door -> blocked.set(door, false));
        waiting.forEach(plot -> joinAnyhow(plot).ifPresent(moved -> joined.put(plot.id(), moved)));
        draft.destinations().stream()
                .filter(site::isFree)
                .forEach(place -> joins(place, levelAt(place), place.toward(root)));
        trails.forEach(this::layShortCuts);
        return draft.withPlots(draft.plots().stream()
                        .flatMap(plot -> Stream.ofNullable(joined.get(plot.id())))
                        .toList())
                .withParcels(parcels)
                .withRoads(Roadway.byTraffic(network));
    }

    /** The most central door that is not shut away on a ledge or an islet. */
    private void startAtBestDoor(Plan draft) {
        Segments segments = new Segments(site.land());
        Plot first = Collections.min(
                draft.plots(),
                Comparator.comparingDouble(plot ->
                        plot.gate().distance(draft.centre()) + 100_000.0 / (1 + segments.sizeAt(plot.doorstep()))));
        network.addRoot(first.doorstep(), first.streetY(), Rank.TRACK);
    }

    private int levelAt(Point p) {
        return network.at(p)
                .map(RoadCell::level)
                .orElseGet(() -> network.levels().natural(p));
    }

    private boolean joins(Point doorstep, int level, Side heading) {
        if (!site.isFree(doorstep)) {
            return false;
        }
        blocked.set(doorstep, false);
        int distance = network.cells().stream()
                .mapToInt(cell -> cell.at().manhattan(doorstep))
                .min()
                .orElse(0);
        Optional<List<Pos>> way = distance == 0 && !meetsRoad(doorstep, level)
                ? Optional.empty()
                : network.findWay(doorstep.at(level), heading, BASE_BUDGET + BUDGET_PER_BLOCK * distance);
        way.ifPresent(found -> {
            network.lay(found, found.size() > 12 ? Rank.LANE : Rank.TRACK);
            network.use(doorstep, 1);
        });
        return way.isPresent();
    }

    private boolean meetsRoad(Point doorstep, int level) {
        return network.at(doorstep)
                .filter(cell -> RoadNetwork.isJoinable(cell) && cell.level() == level)
                .isPresent();
    }

    /** The same entrance once more, then one at about the same height on each side in turn. */
    private Optional<Plot> joinAnyhow(Plot plot) {
        if (joins(plot.doorstep(), plot.streetY(), plot.facing())) {
            return Optional.of(plot);
        }
        Side front = plot.facing();
        for (Side side : List.of(front, front.opposite(), front.left(), front.right())) {
            Point gate = plot.bounds().edge(side).centre();
            Point step = gate.step(side);
            if (site.isFree(step) && !site.land().isWet(gate)) {
                int level = levelAt(step);
                if (level >= plot.streetY() && level <= plot.streetY() + 1 && joins(step, level, side)) {
                    return Optional.of(plot.withEntrance(side, gate, level));
                }
            }
        }
        return Optional.empty();
    }

    private void layShortCuts(List<Point> trail) {
        Optional<RoadCell> left = Optional.empty();
        int length = 0;
        for (Point p : trail) {
            Optional<RoadCell> road = roadBeside(p);
            length++;
            if (road.isPresent()) {
                if (left.isPresent() && length > 1) {
                    layShortCut(left.get(), road.get().at(), length + SAME_ROAD);
                }
                left = road;
                length = 0;
            }
        }
    }

    private Optional<RoadCell> roadBeside(Point p) {
        return Area.around(p, SAME_ROAD)
                .points()
                .filter(network::has)
                .flatMap(near -> network.at(near).stream())
                .filter(cell -> cell.tread() == RoadCell.Tread.FLAT)
                .min(Comparator.comparingInt(cell -> cell.at().manhattan(p)));
    }

    private void layShortCut(RoadCell from, Point to, int length) {
        Set<Point> nearByRoad = network.within(from.at(), (int) (WORTHWHILE_SAVING * length) + 2 * SAME_ROAD);
        if (!nearByRoad.contains(to)) {
            Pos start = from.at().at(from.level());
            network.findWay(start, from.at().toward(to), 2 * OFF_TRAIL * length, p -> !nearByRoad.contains(p))
                    .filter(way -> way.size() > 2 && way.get(1).y() == from.level())
                    .ifPresent(way -> network.lay(way, Rank.LANE));
        }
    }
}
