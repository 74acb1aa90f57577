package dev.hamlet.layout.growth;

import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Wishes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Where each kind of building wants to stand, and how much land it takes. */
final class PlotChooser {
    /** The share of a home's pull toward kin or work; the rest is toward the square. */
    private static final double KIN_PULL = 0.3;

    private final GrowthMap map;
    private final PlotNeeds needs;
    private final PlotFinder finder;
    private final Rng rng;
    private final List<Point> jettyEnds = new ArrayList<>();
    private final List<Point> landmarks = new ArrayList<>();
    private final List<Point> workplaces = new ArrayList<>();
    private Optional<Point> newestFarm = Optional.empty();

    PlotChooser(GrowthMap map, PlotNeeds needs, PlotFinder finder, Rng rng) {
        this.map = map;
        this.needs = needs;
        this.finder = finder;
        this.rng = rng;
    }

    List<Point> jettyEnds() {
        return jettyEnds;
    }

    static boolean isRural(Purpose purpose) {
        return switch (purpose) {
            case FARMHOUSE, BARN, WINDMILL, FISHER_HUT, WATCHTOWER -> true;
            default -> false;
        };
    }

    /** Nothing if there is no room, or no reason to be there, as for a fisher's hut with no water. */
    Optional<PlotFinder.Place> find(Purpose purpose, int cycle, Optional<Plot> kin) {
        return remoteness(purpose, kin).flatMap(cost -> take(purpose, cycle, cost, Optional.empty()));
    }

    Optional<PlotFinder.Place> find(Wishes.Pin pin) {
        return take(pin.purpose(), 0, pin.at()::distance, Optional.of(pin.at()));
    }

    private Optional<PlotFinder.Place> take(
            Purpose purpose, int cycle, ToDoubleFunction<Point> remoteness, Optional<Point> over) {
        Optional<PlotFinder.Place> place = finder.place(new PlotRequest(
                sizes(purpose), needs.rise(purpose), gap(purpose, cycle), wetCost(purpose), remoteness, over));
        place.ifPresent(found -> remember(purpose, found.gate()));
        return place;
    }

    private void remember(Purpose purpose, Point gate) {
        switch (purpose) {
            case FARMHOUSE, WINDMILL, WATCHTOWER -> landmarks.add(gate);
            default -> {}
        }
        switch (purpose) {
            case FARMHOUSE, WINDMILL, SMITHY, BAKERY, FISHER_HUT -> workplaces.add(gate);
            default -> {}
        }
        if (purpose == Purpose.FARMHOUSE) {
            newestFarm = Optional.of(gate);
        }
    }

    private List<PlotNeeds.Size> sizes(Purpose purpose) {
        List<PlotNeeds.Size> sizes = needs.sizes(purpose);
        int first = purpose.isDwelling() ? rng.nextInt(sizes.size()) : rng.nextInt(Math.min(2, sizes.size()));
        return Stream.of(sizes.get(first), sizes.get((first + sizes.size()) / 2), sizes.get(sizes.size() - 1))
                .distinct()
                .toList();
    }

    /** The old centre is built wall to wall; later houses keep their distance. */
    private int gap(Purpose purpose, int cycle) {
        if (purpose == Purpose.WINDMILL) {
            return 5;
        }
        return cycle < 3 && !needs.wades() && !isRural(purpose) ? 1 : rng.between(2, Math.max(2, cycle));
    }

    private double wetCost(Purpose purpose) {
        if (purpose == Purpose.MARKET) {
            return PlotRequest.STAYS_DRY;
        }
        if (needs.wades()) {
            return purpose == Purpose.COTTAGE || purpose == Purpose.FISHER_HUT ? -55 : 0;
        }
        return purpose == Purpose.FISHER_HUT ? 25 : 160;
    }

    private Optional<ToDoubleFunction<Point>> remoteness(Purpose purpose, Optional<Plot> kin) {
        Point centre = map.centre;
        return switch (purpose) {
            case CHURCH, TAVERN, MARKET, LIBRARY -> Optional.of(p -> 5 * p.distance(centre));
            case FARMHOUSE -> Optional.of(p -> Math.abs(p.distance(centre) - map.radius * 0.9) + 30 * crowding(p));
            case WINDMILL, WATCHTOWER ->
                Optional.of(p -> 0.7 * Math.abs(p.distance(centre) - map.radius * 1.05)
                        - 2.2 * map.survey.top(p)
                        + 20 * crowding(p));
            case BARN -> {
                Point farm = newestFarm.orElse(centre);
                yield Optional.of(p -> 2 * p.distance(farm));
            }
            case FISHER_HUT -> {
                Jetty.lay(map).ifPresent(jettyEnds::add);
                yield jettyEnds.isEmpty() ? Optional.empty() : Optional.of(byNewestJetty());
            }
            case COTTAGE, TOWN_HOUSE -> {
                Point near = kin.map(Plot::gate).orElseGet(() -> workplaces.isEmpty() ? centre : rng.pick(workplaces));
                yield Optional.of(p -> 1.3 * ((1 - KIN_PULL) * p.distance(centre) + KIN_PULL * p.distance(near)));
            }
            case HOSPITAL, BAKERY, SMITHY, SCHOOL -> Optional.of(centre::distance);
        };
    }

    private ToDoubleFunction<Point> byNewestJetty() {
        Point end = jettyEnds.get(jettyEnds.size() - 1);
        return p -> 3 * p.distance(end);
    }

    /** From 0 to 1: how close the nearest farm, mill or tower is. */
    private double crowding(Point p) {
        double crowding = 0;
        for (Point landmark : landmarks) {
            crowding = Math.max(crowding, 1 - p.distance(landmark) / map.radius);
        }
        return crowding;
    }
}
