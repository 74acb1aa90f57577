package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import dev.hamlet.terrain.Liquid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Where each kind of building wants to stand, and how much land it takes. */
final class PlotChooser {
    /** The share of a home's pull toward kin or work; the rest is toward the square. */
    private static final double KIN_PULL = 0.3;

    private static final int FROM_JETTY = 30;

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

    /** Nothing if there is no room, or no reason to be there, as for a fisher's hut with no water. */
    Optional<PlotPosition> find(BuildingKind kind, int cycle, Optional<Plot> kin) {
        boolean onBank = kind.siting().near() == Siting.Near.BANK;
        boolean byJetty = kind.siting().near() == Siting.Near.JETTY;
        return stronghold(kind, bounds -> !bounds.grown(map.radius / 3).overlaps(map.square))
                .or(() -> remoteness(kind, kin)
                        .flatMap(cost -> take(
                                kind,
                                cycle,
                                cost,
                                position -> onBank
                                        ? hasRace(position)
                                        : !byJetty
                                                || jettyEnds.stream()
                                                        .anyMatch(
                                                                end -> end.distance(position.gate()) <= FROM_JETTY))));
    }

    Optional<PlotPosition> find(Wishes.Pin pin) {
        return stronghold(
                        pin.kind(), bounds -> bounds.grown(-bounds.width() / 5).contains(pin.at()))
                .or(() -> take(
                        pin.kind(),
                        0,
                        pin.at()::distance,
                        position -> position.bounds().contains(pin.at())));
    }

    /** Where this finds no room, a castle makes do with one of its kind's plots. */
    private Optional<PlotPosition> stronghold(BuildingKind kind, Predicate<Area> suits) {
        return CastleGround.isCastle(kind) ? Stronghold.claimAny(map, suits) : Optional.empty();
    }

    private Optional<PlotPosition> take(
            BuildingKind kind, int cycle, ToDoubleFunction<Point> remoteness, Predicate<PlotPosition> suits) {
        Optional<PlotPosition> position = finder.claim(
                new PlotRequest(sizes(kind), needs.riseFor(kind), gap(kind, cycle), wetCost(kind), remoteness, suits));
        position.ifPresent(found -> remember(kind.siting(), found.gate()));
        return position;
    }

    private void remember(Siting siting, Point gate) {
        if (siting.near() == Siting.Near.EDGE || siting.near() == Siting.Near.HEIGHT) {
            landmarks.add(gate);
        }
        if (siting.drawsHomes()) {
            workplaces.add(gate);
        }
        if (siting.near() == Siting.Near.EDGE) {
            newestFarm = Optional.of(gate);
        }
    }

    private List<PlotNeeds.Size> sizes(BuildingKind kind) {
        List<PlotNeeds.Size> sizes = needs.sizesFor(kind);
        int first = kind.household().isHome() ? rng.nextInt(sizes.size()) : rng.nextInt(Math.min(2, sizes.size()));
        return Stream.of(sizes.get(first), sizes.get((first + sizes.size()) / 2), sizes.get(sizes.size() - 1))
                .distinct()
                .toList();
    }

    /** The first houses stand close; later ones keep their distance. */
    private int gap(BuildingKind kind, int cycle) {
        return kind.siting()
                .gap()
                .orElseGet(() -> cycle == 0 && !kind.siting().isRural() ? 1 : rng.between(2, 2 + cycle));
    }

    private double wetCost(BuildingKind kind) {
        return switch (kind.siting().water()) {
            case NEVER -> PlotRequest.STAYS_DRY;
            case RELUCTANTLY -> needs.wades() ? 0 : 160;
            case ON_STILTS -> needs.wades() ? -55 : 160;
            case GLADLY -> needs.wades() ? -55 : 25;
        };
    }

    private Optional<ToDoubleFunction<Point>> remoteness(BuildingKind kind, Optional<Plot> kin) {
        Point centre = map.centre;
        return switch (kind.siting().near()) {
            case SQUARE -> Optional.of(p -> 5 * p.distance(centre));
            case EDGE, BEHIND_MINE ->
                Optional.of(p -> Math.abs(p.distance(centre) - map.radius * 0.9) + 30 * crowding(p));
            case HEIGHT ->
                Optional.of(p -> 0.7 * Math.abs(p.distance(centre) - map.radius * 1.05)
                        - 2.2 * map.survey.top(p)
                        + 20 * crowding(p));
            case FARM -> {
                Point farm = newestFarm.orElse(centre);
                yield Optional.of(p -> 2 * p.distance(farm));
            }
            case JETTY -> {
                Jetty.lay(map).ifPresent(jettyEnds::add);
                yield jettyEnds.isEmpty() ? Optional.empty() : Optional.of(byNewestJetty());
            }
            case KIN -> {
                Point near = kin.map(Plot::gate).orElseGet(() -> workplaces.isEmpty() ? centre : rng.pick(workplaces));
                yield Optional.of(p -> 1.3 * ((1 - KIN_PULL) * p.distance(centre) + KIN_PULL * p.distance(near)));
            }
            case BANK ->
                Optional.of(p -> 0.5 * p.distance(centre)
                        + (map.relief.wetShare(Area.around(p, 25).intersection(map.area)) > 0.1 ? 0 : 200));
            case WOOD -> {
                SumTable trunks = Mask.where(map.area, p -> map.survey.hasTrunk(p) && !map.reserved.has(p))
                        .sums();
                yield Optional.of(p -> 1.5 * Math.abs(p.distance(centre) - 1.25 * map.radius)
                        - Math.min(40, trunks.over(Area.around(p, 41))));
            }
            case QUAY -> Optional.of(p -> 0.5 * p.distance(centre) + (map.harbour.hasAny(Area.around(p, 25)) ? 0 : 60));
            case CENTRE, MINE -> Optional.of(centre::distance);
        };
    }

    /** Whether open water runs along one side or the back, not far below the floor, and the rest is mostly dry. */
    private boolean hasRace(PlotPosition position) {
        Area bounds = position.bounds();
        return map.relief.wetShare(bounds) <= 0.5
                && Side.ALL.stream()
                        .filter(side -> side != position.facing())
                        .anyMatch(side -> bounds.edge(side)
                                .grown(side.opposite(), 2)
                                .grown(side, 2)
                                .grown(side.left(), -2)
                                .grown(side.right(), -2)
                                .all(p -> map.survey.column(p).liquid() == Liquid.WATER
                                        && position.streetY() - map.survey.top(p) <= 4));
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
