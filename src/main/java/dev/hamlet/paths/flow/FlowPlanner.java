package dev.hamlet.paths.flow;

import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.paths.PathSite;
import dev.hamlet.paths.TrailPlanner;
import dev.hamlet.paths.Trip;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.SlopeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Leiden paper, section 3.3.4: straight lines from each door to a few others, left to flow into a network. */
public final class FlowPlanner implements TrailPlanner {
    /** The paper has 18 buildings, and draws among them all; a larger village draws among as many near ones. */
    private static final int CANDIDATES = 17;

    @Override
    public String name() {
        return "flow";
    }

    @Override
    public List<List<Point>> trails(PathSite site, Settings settings, Rng rng) {
        List<Trip> trips = new ArrayList<>(site.spanningTrips());
        for (Point door : site.doors()) {
            rng.shuffled(site.doorsNear(door).stream().limit(CANDIDATES).toList()).stream()
                    .limit(settings.get(Setting.FLOW_LINKS))
                    .forEach(other -> trips.add(new Trip(door, other)));
        }
        FlowField field = new FlowField(site.built(), SlopeMap.of(site.land(), site.area()));
        return new Flow(site.land(), site.blocked(), field)
                .settle(trips.stream().map(FlowPlanner::straightLine).toList(), settings.get(Setting.FLOW_ROUNDS));
    }

    private static List<Point> straightLine(Trip trip) {
        int dx = trip.to().x() - trip.from().x();
        int dz = trip.to().z() - trip.from().z();
        int steps = Math.max(Math.abs(dx), Math.abs(dz));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> trip.from().plus(Math.round(dx * i / (float) steps), Math.round(dz * i / (float) steps)))
                .toList();
    }
}
