package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.RealGrid;
import dev.hamlet.geom.Rng;
import dev.hamlet.paths.Trip;
import dev.hamlet.paths.ants.AntColony;
import dev.hamlet.paths.ants.Pheromones;
import dev.hamlet.paths.flow.Flow;
import dev.hamlet.paths.flow.FlowField;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.settings.Omission;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.SlopeMap;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The ways that feet wear across a village: ants walk them, flow smooths them, and roads are cheapest along them. */
final class Trails {
    private static final int ROUNDS = 3;
    private static final int FLOW_ROUNDS = 6;

    /** What a road saves for each block along a trail, in tenths of a step. */
    private static final int EASE = 8;

    /** How far a road may leave the trail that it follows, and what it may cost for each block of that. */
    private static final int STRAY = 2;

    private static final int BUDGET = 40;

    private final GrowthMap map;
    private final int rounds;
    private final int flowRounds;
    private final AntColony colony;
    private final RealGrid slopes;

    private final Set<Point> trodden = new LinkedHashSet<>();

    Trails(GrowthMap map, Settings settings, Rng rng) {
        this.map = map;
        this.rounds = Omission.ANTS.isIn(settings) ? 0 : ROUNDS;
        this.flowRounds = Omission.LEIDEN.isIn(settings) ? 0 : FLOW_ROUNDS;
        this.slopes = SlopeMap.of(map.survey, map.area);
        // Settlers know where they are going, so a few rounds of these do what many of the paper's ants do.
        Settings purposeful = settings.with(Setting.ANTS_H_MIN, 0.4)
                .with(Setting.ANTS_H_MAX, 1.6)
                .with(Setting.ANTS_PER_VILLAGER, 2);
        this.colony = new AntColony(map.walkable, map.survey::top, purposeful, rng);
    }

    /** Returns the trails that the trips have worn. */
    List<List<Point>> tread(List<Trip> trips) {
        for (int round = 0; round < rounds; round++) {
            colony.simulateRound(trips);
        }
        List<List<Point>> worn = smoothed(trips.stream()
                .map(colony::walk)
                .filter(trail -> trail.size() > 2)
                .toList());
        worn.stream()
                .filter(trail -> pheromone(trail) > 0)
                .flatMap(List::stream)
                .filter(trodden::add)
                .forEach(p -> map.roads.levels().ease(p, EASE));
        return worn;
    }

    boolean isTrodden(Point p) {
        return trodden.contains(p);
    }

    /** What the ants have left on and beside a trail, for each block of it. */
    double pheromone(List<Point> trail) {
        Pheromones pheromones = colony.pheromones();
        double untouched = pheromones.at(map.area.min());
        return trail.stream()
                .mapToDouble(p -> Area.around(p, 3)
                        .intersection(map.area)
                        .points()
                        .mapToDouble(near -> pheromones.at(near) - untouched)
                        .max()
                        .orElse(0))
                .average()
                .orElse(0);
    }

    /** A way to the roads that keeps to a trail. */
    Optional<List<Pos>> follow(List<Point> trail, Pos start, Predicate<Point> wanted) {
        Area bounds = Area.holding(trail, p -> p).grown(STRAY + 1).intersection(map.area);
        Mask inside = new Mask(bounds);
        trail.forEach(p -> inside.set(Area.around(p, 2 * STRAY + 1), true));
        List<Point> fence = inside.grown(1).points().stream()
                .filter(p -> !inside.has(p) && !map.blocked.has(p))
                .toList();
        fence.forEach(p -> map.blocked.set(p, true));
        Optional<List<Pos>> way = map.roads.findWay(
                start, start.column().toward(trail.get(trail.size() - 1)), BUDGET * trail.size(), wanted);
        fence.forEach(p -> map.blocked.set(p, false));
        return way;
    }

    /** Flow draws the ants' trails together, and on to the roads that there are. */
    private List<List<Point>> smoothed(List<List<Point>> trails) {
        if (trails.isEmpty()) {
            return trails;
        }
        Area near = Area.holding(trails.stream().flatMap(List::stream).toList(), p -> p)
                .grown(FLOW_ROUNDS)
                .intersection(map.area);
        FlowField field = new FlowField(Mask.where(near, map.occupied::has), slopes);
        map.roads.cells().stream().map(RoadCell::at).filter(near::contains).forEach(field::add);
        return new Flow(map.survey, Mask.where(near, map.blocked::has), field).settle(trails, flowRounds);
    }

    List<Plan.Wear> wear() {
        Pheromones pheromones = colony.pheromones();
        double untouched = pheromones.at(map.area.min());
        List<Plan.Wear> wear = new ArrayList<>();
        for (Point p : map.area) {
            double laid = pheromones.at(p) - untouched;
            if (laid > 0.1) {
                wear.add(new Plan.Wear(p, Math.round(100 * laid / (laid + 2)) / 100.0));
            }
        }
        return wear;
    }
}
