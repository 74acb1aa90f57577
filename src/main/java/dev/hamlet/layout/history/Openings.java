package dev.hamlet.layout.history;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Plot;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Of what the land allows, what there is a call for now, and what it costs. */
record Openings(Population population, Livings livings, List<BuildingKind> allowed, Census census) {
    /** The columns of a building's least plot that one year's surplus pays for. */
    private static final double COLUMNS_A_YEAR = 30;

    /** It takes so many households to keep one more trade alive. */
    private static final double CUSTOMERS = 2.4;

    /** The mills, barns and bakeries that a hundred households on the best soil keep busy. */
    private static final double BY_THE_HARVEST = 24;

    private static final int FEWEST_TRAVELLERS = 2;

    static double cost(BuildingKind kind) {
        List<Point> sizes = kind.siting().sizes();
        Point least = sizes.get(sizes.size() - 1);
        return least.x() * least.z() / COLUMNS_A_YEAR;
    }

    /** What deaths, arrivals, children or bad years press for, and the common chest can pay for. */
    Optional<BuildingKind> needed() {
        return allowed.stream()
                .filter(kind -> BuildingCauses.pressing(kind, census).isPresent() && cost(kind) <= population.chest)
                .findFirst();
    }

    /** What would feed those who live by this. */
    Optional<BuildingKind> feeding(Livelihood livelihood) {
        return allowed.stream()
                .filter(kind -> livelihood == Livelihood.FARMING
                        ? !kind.yard().farmland().isEmpty() && kind.household().size() > 0
                        : livelihood == Livelihood.FISHING && livelihood.worksIn(kind))
                .findFirst();
    }

    /** Those that would have customers and something to work with. */
    List<BuildingKind> trades() {
        long trades = count(
                kind -> !kind.household().isHome() && kind.yard().farmland().isEmpty());
        boolean hasCustomers = population.households.size() >= CUSTOMERS * trades;
        return allowed.stream()
                .filter(kind -> hasCustomers && !BuildingCauses.waitsForNeed(kind) && isSupplied(kind))
                .toList();
    }

    private long count(Predicate<BuildingKind> test) {
        return population.plots.stream().map(Plot::kind).filter(test).count();
    }

    private boolean isSupplied(BuildingKind kind) {
        return switch (BuildingCauses.usual(kind)) {
            case HARVEST ->
                count(other -> !other.yard().farmland().isEmpty()) > 0
                        && count(other -> BuildingCauses.usual(other) == Event.Cause.HARVEST)
                                < 1
                                        + BY_THE_HARVEST
                                                * livings.plentyOf(Livelihood.FARMING)
                                                * population.households.size()
                                                / 100;
            case WATER, WOOD, STONE -> population.households.stream().anyMatch(house -> house.livelihood.worksIn(kind));
            case TRAVELLERS -> census.arrivals() >= kind.demand().arrivals().orElse(FEWEST_TRAVELLERS);
            default -> census.children() >= kind.demand().children().orElse(0);
        };
    }
}
