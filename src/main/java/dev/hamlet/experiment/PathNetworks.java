package dev.hamlet.experiment;

import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.slope.SlopeLayout;
import dev.hamlet.paths.PathSite;
import dev.hamlet.paths.RoadLaying;
import dev.hamlet.paths.TrailPlanner;
import dev.hamlet.paths.ants.AntPlanner;
import dev.hamlet.paths.astar.AStarPlanner;
import dev.hamlet.paths.flow.FlowPlanner;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.Surface;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Ants, flow and A* between the same doors: the trails that each draws, and the roads that are laid along them. */
public final class PathNetworks {
    private static final int VILLAGES = 8;
    private static final int BUILDINGS = 18;
    private static final int SIDE = 160;
    private static final List<TrailPlanner> PLANNERS = List.of(new AntPlanner(), new FlowPlanner(), new AStarPlanner());

    private PathNetworks() {}

    /** With no land given, each village gets made land of its own. */
    public static Findings run(Settings settings, Optional<Survey> given, Rng rng) {
        Map<String, List<NetworkMeasures>> results = new LinkedHashMap<>();
        for (int i = 0; i < VILLAGES; i++) {
            Rng own = rng.fork("village " + i);
            Surface land = given.isPresent() ? given.get() : new RollingLand(SIDE, own.fork("land"));
            new SlopeLayout(land, Catalogue.builtIn(), own.fork("plots"))
                    .plan(BUILDINGS, settings.get(Setting.SLOPE_LIMIT), centre -> usualPlots())
                    .ifPresent(draft ->
                            PLANNERS.forEach(planner -> measure(planner, land, draft, settings, own, results)));
        }
        List<Row> rows = new ArrayList<>();
        results.forEach((name, measures) -> {
            rows.add(Row.mean(name + ": columns", measures, NetworkMeasures::length));
            rows.add(Row.mean(name + ": share of door pairs joined", measures, NetworkMeasures::joined));
            rows.add(Row.mean(name + ": climb per 100 blocks", measures, NetworkMeasures::climb));
            rows.add(Row.mean(name + ": detour", measures, NetworkMeasures::detour));
            rows.add(Row.mean(name + ": parallel share", measures, NetworkMeasures::parallel));
        });
        String means = "Means of %s villages of up to %s buildings.".formatted(VILLAGES, BUILDINGS);
        return new Findings(rows, List.of(rows.isEmpty() ? "The land has no room for a building." : means));
    }

    /** The plots of the timber style. */
    public static PlotNeeds usualPlots() {
        return KindNeeds.usual(Styles.builtIn("timber").form());
    }

    private static void measure(
            TrailPlanner planner,
            Surface land,
            Plan draft,
            Settings settings,
            Rng rng,
            Map<String, List<NetworkMeasures>> results) {
        PathSite site = PathSite.of(land, draft);
        List<List<Point>> trails = planner.trails(site, settings, rng.fork(planner.name()));
        Set<Point> trodden = trails.stream().flatMap(List::stream).collect(Collectors.toSet());
        results.computeIfAbsent(planner.name() + " trails", name -> new ArrayList<>())
                .add(NetworkMeasures.of(trodden, land::top, site.doors()));
        Plan laid = RoadLaying.along(trails, site, draft);
        Map<Point, Integer> levels = laid.roads().stream().collect(Collectors.toMap(RoadCell::at, RoadCell::level));
        List<Point> doors = draft.plots().stream()
                .map(plot -> laid.plot(plot.id()).orElse(plot).doorstep())
                .toList();
        results.computeIfAbsent(planner.name() + " roads", name -> new ArrayList<>())
                .add(NetworkMeasures.of(levels.keySet(), p -> levels.getOrDefault(p, 0), doors));
    }
}
