package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.layout.history.Census;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Gives each building its plot when history asks: one that the founders kept for it, or else the best that is left. */
final class Allotments {
    /** After this many homes in a row have found no plot, the land is full. */
    private static final int PATIENCE = 2;

    private final GrowthMap map;
    private final PlotNeeds needs;
    private final BuildingSchedule schedule;
    private final PlotChooser chooser;
    private final Parcels parcels;
    private final SettlementType type;
    private final Wishes wishes;
    private final ToDoubleFunction<Point> density;
    private final List<Plot> plots = new ArrayList<>();
    private final List<Stake> kept = new ArrayList<>();
    private final Deque<Stake> homePlots = new ArrayDeque<>();
    private Point churchyard;
    private boolean hasGraveyard;
    private boolean isSpent;
    private int homeless;

    Allotments(
            GrowthMap map,
            PlotNeeds needs,
            BuildingSchedule schedule,
            PlotChooser chooser,
            Parcels parcels,
            SettlementType type,
            Wishes wishes,
            ToDoubleFunction<Point> density) {
        this.map = map;
        this.needs = needs;
        this.schedule = schedule;
        this.chooser = chooser;
        this.parcels = parcels;
        this.type = type;
        this.wishes = wishes;
        this.density = density;
        this.churchyard = map.centre;
    }

    /** A plot on which no home could stand is built on as the founders meant, whoever comes. */
    void keep(Stake stake) {
        kept.add(stake);
        if (stake.kind().household().size() == 0
                || !stake.kind().compounds().isEmpty()
                || stake.kind().siting().needsWater()
                || asHome(stake).isEmpty()) {
            schedule.promise(stake.kind());
        }
        if (stake.kind().yard().graveyard()) {
            churchyard = stake.position().bounds().centre();
        }
    }

    void keepForHomes(List<Stake> stakes) {
        homePlots.addAll(stakes);
    }

    void keepForGraves(PlotPosition position) {
        parcels.addGraveyard(position);
        hasGraveyard = true;
    }

    long keptFor(BuildingKind kind) {
        return kept.stream().filter(stake -> stake.kind().equals(kind)).count();
    }

    /** Oldest first. */
    List<Plot> plots() {
        return Collections.unmodifiableList(plots);
    }

    int size() {
        return schedule.size();
    }

    int cycle() {
        return schedule.cycleAt(plots.size());
    }

    boolean isComplete() {
        return (isSpent || plots.size() >= schedule.size()) && !schedule.hasSure();
    }

    Optional<BuildingKind> due(Census census) {
        if (census.dead() > 0 || cycle() > 0) {
            openGraveyard();
        }
        return schedule.due(census, isSpent || homeless >= PATIENCE);
    }

    List<BuildingKind> openings() {
        return schedule.openings(plots.size());
    }

    Optional<Plot> raise(BuildingKind kind, Optional<Plot> kin) {
        schedule.take(kind);
        return settle(kind, kin).or(() -> schedule.fallbackFor(kind).flatMap(lesser -> settle(lesser, kin)));
    }

    /** When there is no other place for a home, an opening that nobody has taken up gives it one. */
    Optional<Plot> raiseHome(Optional<Plot> kin) {
        if (!homePlots.isEmpty()) {
            return Optional.of(build(homePlots.remove()));
        }
        while (homeless >= PATIENCE || !schedule.hasPlaceForHome(plots.size())) {
            Optional<BuildingKind> lapsed = schedule.lapse();
            if (lapsed.isEmpty()) {
                isSpent = homeless >= PATIENCE || !schedule.hasSure();
                return Optional.empty();
            }
            Optional<Stake> vacant = takeKept(lapsed.get()).flatMap(this::asHome);
            if (vacant.isPresent()) {
                return vacant.map(this::build);
            }
        }
        Optional<Plot> plot = schedule.home(plots.size())
                .flatMap(home -> settle(home, kin))
                .or(() -> schedule.leastHome().flatMap(least -> settle(least, kin)));
        homeless = plot.isPresent() ? 0 : homeless + 1;
        return plot;
    }

    /** The smallest home that holds more people, and fits the plot. What the user asked for stays as it is. */
    Optional<Plot> enlarge(Plot home) {
        Optional<Plot> larger = homes(home.inRow()).stream()
                .filter(kind -> home.kind().household().isHome()
                        && !isWishedFor(home)
                        && kind.household().size() > home.kind().household().size()
                        && fits(kind, home.bounds(), home.facing(), home.inRow())
                        && (map.relief.wetShare(home.bounds()) == 0
                                || kind.siting().water() == home.kind().siting().water()))
                .min(Comparator.comparingInt(kind -> kind.household().size()))
                .map(home::withKind);
        larger.ifPresent(plot -> plots.set(plot.id() - 1, plot));
        return larger;
    }

    boolean isWishedFor(Plot plot) {
        return wishes.isCounted(plot.kind())
                || wishes.pins().stream().anyMatch(pin -> plot.bounds().contains(pin.at()));
    }

    private Optional<Stake> asHome(Stake stake) {
        PlotPosition position = stake.position();
        return homes(stake.inRow()).stream()
                .filter(kind -> fits(kind, position.bounds(), position.facing(), stake.inRow()))
                .findFirst()
                .map(kind -> new Stake(kind, position, stake.inRow()));
    }

    private List<BuildingKind> homes(boolean inRow) {
        return schedule.uncounted(type.core()
                .filter(core -> inRow)
                .map(SettlementType.Core::homes)
                .orElse(type.homes()));
    }

    private boolean fits(BuildingKind kind, Area bounds, Side facing, boolean inRow) {
        return (inRow ? needs.rowSizesFor(kind) : needs.sizesFor(kind))
                .stream()
                        .anyMatch(size ->
                                size.width() <= bounds.extent(facing.right()) && size.depth() <= bounds.extent(facing));
    }

    private Optional<Stake> takeKept(BuildingKind kind) {
        Optional<Stake> first =
                kept.stream().filter(stake -> stake.kind().equals(kind)).findFirst();
        first.ifPresent(kept::remove);
        return first;
    }

    private Optional<Plot> settle(BuildingKind kind, Optional<Plot> kin) {
        return takeKept(kind)
                .or(() -> chooser.find(kind, cycle(), kin).map(found -> new Stake(kind, found, false)))
                .map(this::build);
    }

    private Plot build(Stake stake) {
        Plot plot = stake.position()
                .plot(
                        plots.size() + 1,
                        stake.kind(),
                        cycle(),
                        density.applyAsDouble(stake.position().gate()))
                .withRow(stake.inRow());
        plots.add(plot);
        parcels.addFarmland(plot);
        return plot;
    }

    void openGraveyard() {
        if (!hasGraveyard) {
            hasGraveyard = true;
            parcels.addGraveyard(churchyard, schedule.size());
        }
    }
}
