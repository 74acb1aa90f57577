package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The close-built heart of a settlement. Its streets and plots are marked out first, and history fills them. */
final class Core {
    /** The columns that a house in a row takes, with its share of street, yard and waste. */
    private static final int COLUMNS_PER_HOUSE = 165;

    /** These are in blocks of distance. */
    private static final double SMALLER_CROWN = 30;

    private static final double SMALLER = 8;
    private static final double OFF_THE_SQUARE = 45;
    private static final double IN_A_LANE = 22;
    private static final int YARD = 3;
    private static final int CLOSE = 3;
    private static final double NO_CROWN = 0.4;
    private static final double CLOSED = 0.7;
    private static final double SPRAWL = 0.35;

    private final GrowthMap map;
    private final PlotNeeds needs;

    private final StreetGrid grid;
    private final Frontage frontage;
    private final Quarters quarters;
    private final Rng rng;
    private final List<Stake> ordered = new ArrayList<>();
    private final List<Stake> homes = new ArrayList<>();
    private Optional<PlotPosition> graveyard = Optional.empty();
    private List<StreetGrid.Street> streets = List.of();
    private double promise;

    Core(GrowthMap map, PlotNeeds needs, SettlementType.Core form, Rng rng) {
        this.map = map;
        this.needs = needs;

        this.rng = rng;
        this.grid = new StreetGrid(map);
        this.frontage = new Frontage(map, grid, needs.wades(), rng.fork("frontage"));
        this.quarters = new Quarters(map, grid, form, needs.wades(), rng.fork("quarters"));
    }

    /**
     * Finds plots for the orders, the first of which is the crown, and for so many homes of the kinds given.
     *
     * @param graveyards the sizes that the crown's may have
     */
    void markOut(
            List<BuildingSchedule.Order> orders,
            List<BuildingKind> homeKinds,
            int homeCount,
            int quarterCount,
            List<PlotNeeds.Size> graveyards) {
        grid.readMap();
        List<BuildingSchedule.Order> alone = new ArrayList<>();
        List<BuildingSchedule.Order> shops = new ArrayList<>();
        orders.forEach(order -> (needs.rowSizesFor(order.kind()).isEmpty() ? alone : shops).add(order));
        int columns = COLUMNS_PER_HOUSE * shops.size()
                + homeCount
                        * homeKinds.stream().findFirst().map(this::columnsFor).orElse(0)
                + alone.stream().mapToInt(order -> columnsFor(order.kind())).sum();
        // A square on a quay has one side to the land, and the crown would leave no way out by it.
        boolean isOnQuay = map.harbour.hasAny(map.square.grown(1));
        if (isOnQuay) {
            quarters.layMainStreets(quarterCount, columns);
        }
        if (!alone.isEmpty() && alone.get(0).equals(orders.get(0)) && place(alone.get(0), SMALLER_CROWN)) {
            alone.remove(0);
            // Houses pressed against it would hide all but its front.
            PlotPosition crown = ordered.get(0).position();
            grid.keepOpen(crown.bounds().grown(CLOSE).grown(crown.facing(), -CLOSE));
        }
        if (!isOnQuay) {
            quarters.layMainStreets(quarterCount, columns);
        }
        lineQuay(shops);
        lineQuay(alone);
        alone.removeIf(order -> place(order, order.equals(orders.get(0)) ? SMALLER_CROWN : SMALLER));
        closeSquares(shops, homeKinds, homeCount);
        openGraveyard(graveyards);
        quarters.layLanes(() -> frontage.capacity() >= shops.size() + homeCount - homes.size());
        alone.forEach(order -> place(order, SMALLER));

        fill(rng.shuffled(shops), homeKinds, homeCount);
        for (List<Stake> stakes : List.of(ordered, homes)) {
            stakes.replaceAll(stake -> stake.inRow()
                    ? new Stake(stake.kind(), frontage.deepened(stake.position(), footing(stake.kind()), YARD), true)
                    : stake);
        }
        streets = grid.commit(positions());
        double found =
                (ordered.size() + homes.size()) / Math.max(1.0, orders.size() + (homeKinds.isEmpty() ? 0 : homeCount));
        promise = found
                - Math.max(0, CLOSED - closedShare()) / 2
                - (orders.isEmpty() ? 0 : crownless(orders.get(0).kind()))
                - SPRAWL * Math.max(0, quarters.sprawl(columns / quarterCount) - 1.1);
        positions().forEach(position -> map.roads.use(position.gate().step(position.facing()), 1));
    }

    /** About 1 if all found room, close together and with the crown on the square; less for what is amiss. */
    double promise() {
        return promise;
    }

    /** How much of the square's rim is built on. */
    private double closedShare() {
        Area rim = map.square.grown(1);
        return rim.count(map.occupied::has) / (double) (rim.size() - map.square.size());
    }

    private double crownless(BuildingKind crown) {
        return ordered.stream()
                .filter(stake -> stake.kind().equals(crown))
                .findFirst()
                .map(stake -> map.square.grown(1).contains(stake.position().gate()) ? 0 : NO_CROWN / 2)
                .orElse(NO_CROWN);
    }

    private int columnsFor(BuildingKind kind) {
        PlotNeeds.Size largest = needs.sizesFor(kind).get(0);
        return needs.rowSizesFor(kind).isEmpty() ? (largest.width() + 2) * (largest.depth() + 3) : COLUMNS_PER_HOUSE;
    }

    private void openGraveyard(List<PlotNeeds.Size> sizes) {
        graveyard = ordered.stream()
                .filter(stake -> stake.kind().yard().graveyard())
                .findFirst()
                .map(church -> church.position().bounds().centre())
                .flatMap(church -> frontage.takeWhole(
                        sizes,
                        SMALLER,
                        new Footing(0, false, SearchEffort.NEAR),
                        frontage.spots(
                                quarters.around(0),
                                // It would leave a gap in the houses round the square.
                                kerb -> 2 * kerb.land().distance(church)
                                        + (map.square
                                                        .grown(Frontage.USUAL_DEPTH + 6)
                                                        .contains(kerb.land())
                                                ? 2 * OFF_THE_SQUARE
                                                : 0))));
    }

    /** Before anything else can take the waterfront. */
    private void lineQuay(List<BuildingSchedule.Order> orders) {
        List<Frontage.Spot> spots = frontage.spots(map.area, kerb -> quarters.distance(kerb.land()) / 2).stream()
                .filter(spot -> map.harbour.has(spot.kerb().road().at()))
                .toList();
        orders.removeIf(order -> order.kind().siting().near() == Siting.Near.QUAY
                && stake(order.kind(), SMALLER, spots).map(ordered::add).isPresent());
    }

    /** Before the houses of the streets that leave them can take the corners. */
    private void closeSquares(List<BuildingSchedule.Order> shops, List<BuildingKind> homeKinds, int homeCount) {
        Function<Area, List<Frontage.Spot>> round =
                within -> frontage.spots(within, kerb -> quarters.distance(kerb.land())).stream()
                        .filter(spot -> spot.kerb().road().rank() == Rank.SQUARE)
                        .toList();
        shops.removeIf(order -> order.kind().siting().near() == Siting.Near.SQUARE
                && stake(order.kind(), SMALLER, round.apply(quarters.square(order.quarter())))
                        .map(ordered::add)
                        .isPresent());
        List<Frontage.Spot> spots = round.apply(map.area);
        for (BuildingKind kind : homeKinds.stream().distinct().toList()) {
            Stream.generate(() -> stake(kind, SMALLER, spots))
                    .limit(homeCount - homes.size())
                    .takeWhile(Optional::isPresent)
                    .forEach(stake -> homes.add(stake.orElseThrow()));
        }
    }

    /** Shops and homes by turns, so that the best streets have both. */
    private void fill(List<BuildingSchedule.Order> shops, List<BuildingKind> homeKinds, int homeCount) {
        List<Frontage.Spot> spots = frontage.spots(
                map.area,
                kerb -> quarters.distance(kerb.land())
                        - (kerb.road().rank() == Rank.SQUARE ? IN_A_LANE : 0)
                        - (map.harbour.has(kerb.road().at()) ? OFF_THE_SQUARE : 0));
        boolean hasRoom = !homeKinds.isEmpty();
        while (!shops.isEmpty() || (hasRoom && homes.size() < homeCount)) {
            if (!shops.isEmpty() && (!hasRoom || homes.size() >= homeCount || rng.chance(0.6))) {
                place(shops.remove(0), SMALLER);
                continue;
            }
            int rank = BuildingSchedule.rankAt(homes.size() / (double) homeCount, homeKinds.size(), rng);
            hasRoom = homeKinds.subList(rank, homeKinds.size()).stream()
                    .distinct()
                    .anyMatch(
                            kind -> stake(kind, SMALLER, spots).map(homes::add).isPresent());
        }
    }

    private boolean place(BuildingSchedule.Order order, double smaller) {
        Area square = quarters.square(order.quarter());
        boolean wantsSquare = order.kind().siting().near() == Siting.Near.SQUARE;
        // Outlying trades, and large buildings that the square can do without, leave its streets to the shops.
        boolean keepsAway = order.kind().siting().isRural()
                || (!wantsSquare
                        && order.kind().siting().near() != Siting.Near.QUAY
                        && needs.rowSizesFor(order.kind()).isEmpty());
        double aloof = keepsAway ? 0.26 * quarters.around(0).width() : 0;
        List<Frontage.Spot> spots = frontage.spots(quarters.around(order.quarter()), kerb -> {
            Rank rank = kerb.road().rank();
            return Math.abs(kerb.land().distance(square.centre()) - aloof)
                    + (wantsSquare && rank != Rank.SQUARE ? OFF_THE_SQUARE : 0)
                    + (order.kind().siting().near() == Siting.Near.QUAY
                                    && !map.harbour.has(kerb.road().at())
                            ? OFF_THE_SQUARE
                            : 0)
                    + (rank == Rank.LANE ? IN_A_LANE : 0);
        });
        return stake(order.kind(), smaller, spots).map(ordered::add).isPresent();
    }

    private Optional<Stake> stake(BuildingKind kind, double smaller, List<Frontage.Spot> spots) {
        List<PlotNeeds.Size> inRow = needs.rowSizesFor(kind);
        Optional<PlotPosition> position = inRow.isEmpty()
                ? frontage.takeWhole(needs.sizesFor(kind), smaller, footing(kind), spots)
                : frontage.takeInRow(inRow, footing(kind), spots);
        return position.map(found -> new Stake(kind, found, !inRow.isEmpty()));
    }

    private Footing footing(BuildingKind kind) {
        return new Footing(needs.riseFor(kind), kind.siting().water() != Siting.Water.NEVER, SearchEffort.ROUGH);
    }

    private List<PlotPosition> positions() {
        return Stream.concat(Stream.concat(ordered.stream(), homes.stream()).map(Stake::position), graveyard.stream())
                .toList();
    }

    List<Stake> ordered() {
        return ordered;
    }

    /** From the squares outward. */
    List<Stake> homes() {
        return homes;
    }

    Optional<PlotPosition> graveyard() {
        return graveyard;
    }

    /** All that a wall must enclose: the plots, and the lanes between them. */
    List<Area> ground() {
        Stream<Area> lanes = streets.stream()
                .filter(street -> street.rank() != Rank.STREET || street.closes())
                .flatMap(street -> street.course().straights(0).stream());
        return Stream.concat(positions().stream().map(PlotPosition::bounds), lanes)
                .toList();
    }

    /** Where the main streets leave it. */
    List<Point> exits() {
        return streets.stream()
                .filter(street -> street.rank() == Rank.STREET && !street.closes())
                .map(street -> street.course())
                .filter(course -> !map.roads.has(course.end().step(course.heading(course.last()))))
                .map(Course::end)
                .toList();
    }

    List<Way> ways() {
        return streets.stream()
                .map(street ->
                        new Way(street.rank(), List.copyOf(street.course().line())))
                .toList();
    }

    /** From 1 at a square to 0 well beyond the last row. */
    double density(Point p) {
        return Math.max(0, Math.min(1, 1.15 - 0.85 * quarters.farness(p)));
    }
}
