package dev.hamlet.paths;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.plan.Plan;
import dev.hamlet.terrain.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The land between a draft's buildings, and the doors that are to be joined across it.
 *
 * @param built plots, parcels and the wall
 * @param blocked where no path may go: what is built, and what is not open
 * @param doors doorsteps and destinations, each once, in the draft's order
 */
public record PathSite(Surface land, Area area, Mask built, Mask blocked, List<Point> doors) {
    /** Room for a way round, beyond the outermost doors. */
    private static final int MARGIN = 32;

    public static PathSite of(Surface land, Plan draft) {
        List<Area> taken = new ArrayList<>();
        draft.plots().forEach(plot -> taken.add(plot.bounds()));
        draft.parcels().forEach(parcel -> taken.addAll(parcel.strips()));
        List<Point> passed = new ArrayList<>(draft.destinations());
        draft.roads().forEach(cell -> passed.add(cell.at()));
        passed.add(draft.centre());
        Area area = taken.stream()
                .reduce(Area.holding(passed, p -> p), Area::union)
                .grown(MARGIN)
                .intersection(land.area());
        Mask built = new Mask(area);
        taken.forEach(bounds -> built.set(bounds, true));
        Mask blocked = Mask.where(area, p -> built.has(p) || !land.isOpen(p));
        draft.wallGround().forEach(p -> blocked.set(p, true));
        draft.featureGround().forEach(p -> blocked.set(p, true));
        // The roads that are there already hold the gates open, wide enough for a street.
        draft.roads()
                .forEach(cell ->
                        Area.around(cell.at(), 3).forEach(p -> blocked.set(p, built.has(p) || !land.isOpen(p))));
        Set<Point> doors = new LinkedHashSet<>();
        draft.plots().forEach(plot -> doors.add(plot.doorstep()));
        draft.parcels().forEach(parcel -> doors.add(parcel.doorstep()));
        doors.addAll(draft.destinations());
        doors.removeIf(door -> !area.contains(door) || blocked.has(door));
        return new PathSite(land, area, built, blocked, List.copyOf(doors));
    }

    public boolean isFree(Point p) {
        return area.contains(p) && !blocked.has(p);
    }

    /** The other doors, nearest first. */
    public List<Point> doorsNear(Point door) {
        return Ranking.cheapestFirst(doors, door::distance).subList(1, doors.size());
    }

    /** The pairs of doors that join them all most shortly as the crow flies (Prim's algorithm). */
    public List<Trip> spanningTrips() {
        List<Trip> trips = new ArrayList<>();
        List<Trip> offers = new ArrayList<>();
        doors.stream().skip(1).forEach(door -> offers.add(new Trip(door, doors.get(0))));
        while (!offers.isEmpty()) {
            Trip shortest = Collections.min(offers, Comparator.comparingDouble(Trip::distance));
            trips.add(shortest);
            offers.remove(shortest);
            offers.replaceAll(offer -> offer.from().distance(shortest.from()) < offer.distance()
                    ? new Trip(offer.from(), shortest.from())
                    : offer);
        }
        return trips;
    }
}
