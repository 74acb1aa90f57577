package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.layout.history.Errand;
import dev.hamlet.paths.Trip;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Turns the trails that errands wear across open ground into lanes. */
final class WornLanes {
    private static final int SHORTEST = 7;
    private static final int LONGEST = 45;
    private static final int APART = 16;
    private static final int MOST_IN_A_CYCLE = 2;

    /** The pheromone that a trail must carry; ants that scatter leave less. */
    private static final double WORN = 1.2;

    /** People keep to the road unless it is so many times as long, and so many steps more. */
    private static final double DETOUR = 1.5;

    private static final int STEPS_SAVED = 10;

    private final GrowthMap map;
    private final Trails trails;
    private final List<Point> workplaces;
    private final List<Point> middles = new ArrayList<>();
    private int cycle;

    WornLanes(GrowthMap map, Trails trails, List<Point> workplaces) {
        this.map = map;
        this.trails = trails;
        this.workplaces = workplaces;
    }

    /** Once in each cycle of growth. Returns the building nearest the start of each new lane. */
    List<Plot> wear(int now, Supplier<List<Errand>> errands, List<Plot> plots) {
        if (now <= cycle) {
            return List.of();
        }
        cycle = now;
        List<Trip> trips = errands.get().stream()
                .map(errand -> new Trip(errand.from().doorstep(), goal(errand)))
                .filter(trip -> !trip.from().equals(trip.to()))
                .toList();
        List<List<Point>> stretches = trails.tread(trips).stream()
                .flatMap(trail -> offRoad(trail).stream())
                .filter(stretch ->
                        stretch.size() >= SHORTEST && stretch.size() <= LONGEST && trails.pheromone(stretch) >= WORN)
                .toList();
        List<Plot> starts = new ArrayList<>();
        for (List<Point> stretch : Ranking.cheapestFirst(stretches, one -> -trails.pheromone(one))) {
            if (starts.size() < MOST_IN_A_CYCLE && lay(stretch)) {
                starts.add(Collections.min(
                        plots, Comparator.comparingDouble(plot -> plot.gate().distance(stretch.get(0)))));
            }
        }
        return starts;
    }

    private Point goal(Errand errand) {
        return errand.to()
                .map(Plot::doorstep)
                .or(() -> workplaces.stream()
                        .filter(any -> errand.isForCalling())
                        .min(Comparator.comparingDouble(errand.from().gate()::distance)))
                .orElse(map.centre);
    }

    /** The parts of a trail that leave the roads and come back to them, with a road cell at each end. */
    private List<List<Point>> offRoad(List<Point> trail) {
        List<List<Point>> stretches = new ArrayList<>();
        int left = -1;
        for (int i = 0; i < trail.size(); i++) {
            if (map.roads.has(trail.get(i))) {
                if (left >= 0) {
                    stretches.add(trail.subList(left, i + 1));
                }
                left = i;
            }
        }
        return stretches;
    }

    private boolean lay(List<Point> stretch) {
        Point from = stretch.get(0);
        Point to = stretch.get(stretch.size() - 1);
        Point middle = stretch.get(stretch.size() / 2);
        if (middles.stream().anyMatch(other -> other.distance(middle) < APART)) {
            return false;
        }
        Set<Point> near = map.roads.within(from, (int) (DETOUR * from.manhattan(to)) + STEPS_SAVED);
        if (near.contains(to)) {
            return false;
        }
        for (Point start : Ranking.cheapestFirst(Area.around(from, 3).points().toList(), from::distance)) {
            Optional<List<Pos>> way = map.roads
                    .at(start)
                    .filter(cell -> cell.tread() == RoadCell.Tread.FLAT && !cell.overWater())
                    .flatMap(cell -> trails.follow(stretch, start.at(cell.level()), end -> !near.contains(end)))
                    .filter(found ->
                            found.size() > 2 && found.get(1).y() == found.get(0).y());
            if (way.isPresent()) {
                map.lay(way.get(), Rank.LANE, 1);
                map.roads.use(start, 1);
                map.roads.use(way.get().get(1).column(), 1);
                middles.add(middle);
                return true;
            }
        }
        return false;
    }
}
