package dev.hamlet.paths.ants;

import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.paths.PathSite;
import dev.hamlet.paths.TrailPlanner;
import dev.hamlet.paths.Trip;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.List;

/** The ant paper's simulation of life (algorithm 2), between doors that any layout has placed. */
public final class AntPlanner implements TrailPlanner {
    /** As many as the paper's own layout runs for a village of its size. */
    private static final int CYCLES = 5;

    @Override
    public String name() {
        return "ants";
    }

    @Override
    public List<List<Point>> trails(PathSite site, Settings settings, Rng rng) {
        Mask walkable =
                Mask.where(site.area(), p -> site.isFree(p) && !site.land().isWet(p));
        AntColony colony = new AntColony(walkable, site.land()::top, settings, rng);
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            colony.pheromones().normalise(settings.get(Setting.ANTS_STRONGEST));
            colony.simulateLife(site.doors());
        }
        List<Trip> trips = new ArrayList<>(site.spanningTrips());
        for (Point door : site.doors()) {
            site.doorsNear(door).stream().skip(1).limit(2).forEach(other -> trips.add(new Trip(door, other)));
        }
        return trips.stream()
                .map(colony::walk)
                .filter(trail -> !trail.isEmpty())
                .toList();
    }
}
