package dev.hamlet.layout.history;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Plot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts up the buildings that settlers have decided on, finds people for them, and lets those fall that nobody is left for. */
final class Builders {
    private static final int BUILDINGS_FOR_EACH_RUIN = 70;
    private static final int SMALLEST_WITH_RUIN = 11;

    /** A house of fewer years always finds a taker. */
    private static final int YOUNGEST_RUIN = 10;

    /** A house this close to the parents' was built to be near them. */
    private static final int NEIGHBOURLY = 40;

    private final Population population;
    private final PlotSource land;
    private final Livings livings;
    private final Courtship courtship;
    private int ruins;

    Builders(Population population, PlotSource land, Livings livings, Courtship courtship) {
        this.population = population;
        this.land = land;
        this.livings = livings;
        this.courtship = courtship;
    }

    /** The first buildings, which the founders bring the people for. */
    void found(int households, Event.Cause attraction) {
        while (!land.isComplete() && population.households.size() < households) {
            land.due(population.census())
                    .map(kind -> land.raise(kind, Optional.empty()))
                    .orElseGet(() -> land.raiseHome(Optional.empty()))
                    .flatMap(this::open)
                    .ifPresent(courtship::settleStrangers);
        }
        List<Settler> adults = population.living().stream()
                .filter(settler -> settler.isAdult(population.year))
                .toList();
        population.note(Event.Type.FOUNDING, attraction, adults, null);
        population.plots.forEach(plot -> population.note(
                Event.Type.BUILT,
                plot.kind().household().isHome()
                        ? Event.Cause.NONE
                        : BuildingCauses.causeOf(plot.kind(), population.census()),
                whoRaised(plot, Optional.empty()),
                plot));
    }

    /** For whoever wanted it, or else for strangers. One who has a house already leaves it to a grown child, or a stranger. */
    void raise(BuildingKind kind, Optional<Settler> wanter) {
        Optional<Settler> heir = wanter.filter(courtship::isWaiting)
                .or(() -> wanter.flatMap(any -> courtship.waiting().stream().findFirst()));
        Census before = population.census();
        land.raise(kind, homeOf(heir)).ifPresent(plot -> {
            if (plot.kind().household().isHome()) {
                moveIn(plot, heir);
            } else {
                open(plot).ifPresent(house -> occupy(house, heir));
                population.note(
                        Event.Type.BUILT, BuildingCauses.causeOf(plot.kind(), before), whoRaised(plot, wanter), plot);
            }
        });
    }

    /** For a grown child, or else for strangers. */
    void raiseHome(Optional<Settler> heir) {
        land.raiseHome(homeOf(heir)).ifPresent(plot -> moveIn(plot, heir));
    }

    private static Optional<Plot> homeOf(Optional<Settler> settler) {
        return settler.map(one -> one.home).map(house -> house.plot);
    }

    private void moveIn(Plot plot, Optional<Settler> heir) {
        Optional<Settler> parent = heir.map(settler -> settler.home)
                .filter(house -> house.plot.gate().distance(plot.gate()) <= NEIGHBOURLY)
                .flatMap(house -> house.members.stream()
                        .filter(heir.orElseThrow().parents::contains)
                        .findFirst());
        Optional<Household> house = open(plot);
        house.ifPresent(empty -> occupy(empty, heir));
        Event.Cause cause = house.isEmpty()
                ? Event.Cause.NONE
                : parent.isPresent()
                        ? Event.Cause.KIN
                        : heir.isPresent() ? Event.Cause.CROWDING : house.get().livelihood.lure;
        population.note(
                Event.Type.BUILT,
                cause,
                Stream.concat(whoRaised(plot, heir).stream(), parent.filter(any -> house.isPresent()).stream())
                        .toList(),
                plot);
    }

    /** The grown child stays, and has the room to marry. */
    boolean enlarge(Household house, Settler child) {
        if (population.isMarked(house.plot, Mark.Sort.ENLARGED) || !child.parents.contains(house.head())) {
            return false;
        }
        Optional<Plot> larger = land.enlarge(house.plot);
        larger.ifPresent(plot -> {
            population.plots.set(population.plots.indexOf(house.plot), plot);
            house.plot = plot;
            population.mark(Mark.Sort.ENLARGED, List.of(child), List.of(plot));
            courtship.marry(house, child);
        });
        return larger.isPresent();
    }

    private Optional<Household> open(Plot plot) {
        population.plots.add(plot);
        BuildingKind kind = plot.kind();
        if (kind.household().size() == 0 || plot.ruined()) {
            return Optional.empty();
        }
        Livelihood livelihood = kind.household().isHome()
                ? livings.mostVacant(population.households)
                : !kind.yard().farmland().isEmpty()
                        ? Livelihood.FARMING
                        : kind.siting().near() == Siting.Near.JETTY ? Livelihood.FISHING : Livelihood.TRADE;
        Household house = new Household(plot, livelihood, population.year);
        population.households.add(house);
        return Optional.of(house);
    }

    private void occupy(Household house, Optional<Settler> heir) {
        if (heir.isPresent()) {
            courtship.setUpHouse(house, heir.get());
        } else {
            courtship.settleStrangers(house);
            population.note(Event.Type.ARRIVAL, house.livelihood.lure, List.copyOf(house.members), house.plot);
        }
    }

    /** Its own grown people; where nobody lives, whoever wanted it, or else the head of the nearest house. */
    private List<Settler> whoRaised(Plot plot, Optional<Settler> wanter) {
        Optional<Household> nearest = population.households.stream()
                .filter(house -> !house.members.isEmpty())
                .min(Comparator.comparingDouble(house -> house.plot.gate().distance(plot.gate())));
        boolean isLivedIn =
                nearest.filter(house -> house.plot.id() == plot.id()).isPresent();
        return !isLivedIn && wanter.isPresent()
                ? List.of(wanter.get())
                : nearest.stream()
                        .flatMap(house -> house.members.stream())
                        .filter(member -> member.isAdult(population.year))
                        .limit(isLivedIn ? 2 : 1)
                        .toList();
    }

    /** An empty house goes to kin, or to whoever waits for one. Where a line has died out, the first such house is left to fall. */
    void handOn(Household house) {
        Settler last = population.everyone().stream()
                .filter(settler -> house.equals(settler.home))
                .max(Comparator.comparingInt((Settler settler) -> settler.died.orElse(0))
                        .thenComparingInt(settler -> -settler.born))
                .orElseThrow();
        if (population.year - house.built >= YOUNGEST_RUIN && mayFall(house.plot) && endsLine(last)) {
            ruins++;
            population.households.remove(house);
            population.note(Event.Type.RUINED, house.endedBy, List.of(last), house.plot);
            return;
        }
        List<Settler> waiting = courtship.waiting();
        Stream<Settler> kin = waiting.stream().filter(settler -> settler.family == last.family);
        occupy(house, Stream.concat(kin, waiting.stream()).findFirst());
        population.note(Event.Type.INHERITED, Event.Cause.NONE, whoRaised(house.plot, Optional.empty()), house.plot);
    }

    private boolean mayFall(Plot plot) {
        return population.plots.size() >= SMALLEST_WITH_RUIN + ruins * BUILDINGS_FOR_EACH_RUIN
                && land.mayFall(plot)
                && Stream.of(Mark.Sort.values()).noneMatch(sort -> population.isMarked(plot, sort));
    }

    /** Whether nobody alive bears the name or descends from those who did. */
    private boolean endsLine(Settler last) {
        return population.everyone().stream()
                .filter(Settler::isAlive)
                .noneMatch(settler -> settler.family == last.family
                        || settler.parents.stream().anyMatch(parent -> parent.family == last.family));
    }
}
