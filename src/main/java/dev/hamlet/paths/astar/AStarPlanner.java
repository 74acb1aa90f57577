package dev.hamlet.paths.astar;

import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.paths.PathSite;
import dev.hamlet.paths.TrailPlanner;
import dev.hamlet.paths.TrailSearch;
import dev.hamlet.paths.Trip;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A* between near doors (WFC thesis, section 5.2.2.3). Each trail is the best for its own two doors, and knows of no other. */
public final class AStarPlanner implements TrailPlanner {
    @Override
    public String name() {
        return "astar";
    }

    @Override
    public List<List<Point>> trails(PathSite site, Settings settings, Rng rng) {
        // The nearest doors alone could leave the village in pieces.
        Set<Trip> trips = new LinkedHashSet<>(site.spanningTrips());
        for (Point door : site.doors()) {
            site.doorsNear(door).stream()
                    .limit(settings.get(Setting.ASTAR_NEIGHBOURS))
                    .filter(other -> !trips.contains(new Trip(other, door)))
                    .forEach(other -> trips.add(new Trip(door, other)));
        }
        TrailSearch search = new TrailSearch(site.land(), site.blocked());
        return trips.stream()
                .map(trip -> search.find(trip.from(), trip.to()))
                .filter(trail -> !trail.isEmpty())
                .toList();
    }
}
