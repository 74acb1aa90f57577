package dev.hamlet.layout.history;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs a village's life from its founding to the present, and asks the land for each building as it is needed. */
public final class Generations {
    private static final int SHORTEST_HISTORY = 24;
    private static final int BUILDINGS_FOR_EACH_RUIN = 70;
    private static final int SMALLEST_WITH_RUIN = 11;

    /** A house this close to the parents' was built to be near them. */
    private static final int NEIGHBOURLY = 40;

    private final PlotSource land;
    private final Rng rng;
    private final Population population;
    private final Courtship courtship;
    private final LifeEvents lifeEvents;
    private final int span;
    private int buildings;
    private int ruins;
    private boolean complete;

    private Generations(PlotSource land, Rng rng) {
        this.land = land;
        this.rng = rng.fork("choices");
        this.population = new Population(rng.fork("people"));
        this.courtship = new Courtship(population, rng.fork("courtship"));
        this.lifeEvents = new LifeEvents(population, land.surroundings().hazards(), rng.fork("fortunes"));
        this.span = this.rng.between(26, 46) + (int) (4 * Math.sqrt(Math.min(land.size(), 100)));
    }

    /** No history if nothing can be built. Houses named in a {@code RUINED} event are ruins. */
    public static History of(PlotSource land, Rng rng) {
        return new Generations(land, rng).run();
    }

    private History run() {
        found();
        if (buildings == 0) {
            return History.NONE;
        }
        int quietYears = rng.between(1, 5);
        while (!complete || population.year < SHORTEST_HISTORY || quietYears-- > 0) {
            population.year++;
            Optional<Event.Cause> extinction = lifeEvents.passYear(this::doomedHousehold);
            List.copyOf(population.households).stream()
                    .filter(house -> house.members.isEmpty())
                    .forEach(house -> vacate(house, extinction));
            courtship.passYear();
            while (!complete && buildings < buildingsDue()) {
                build();
            }
            land.newlyPaved().ifPresent(plot -> population.note(Event.Type.PAVED, Event.Cause.NONE, List.of(), plot));
        }
        return population.toHistory();
    }

    private void found() {
        List<PlotSource.Raised> first = new ArrayList<>();
        int founders = rng.between(2, 3) + land.size() / 60;
        while (!complete && population.households.size() < founders) {
            nextBuilding(Optional.empty()).ifPresent(raised -> {
                first.add(raised);
                newHousehold(raised.plot()).ifPresent(courtship::settleStrangers);
            });
        }
        List<Settler> adults = population.living().stream()
                .filter(settler -> settler.isAdult(population.year))
                .toList();
        population.note(Event.Type.FOUNDING, land.surroundings().attraction(rng), adults, null);
        first.forEach(
                raised -> population.note(Event.Type.BUILT, raised.cause(), builders(raised.plot()), raised.plot()));
    }

    /** Growth quickens as the village grows. */
    private double buildingsDue() {
        double elapsed = population.year / (double) span;
        return land.size() * (0.45 * elapsed + 0.55 * elapsed * elapsed) + 1;
    }

    private Optional<PlotSource.Raised> nextBuilding(Optional<Plot> kin) {
        Optional<PlotSource.Raised> raised = land.raise(population.census(buildings), kin);
        complete = raised.isEmpty();
        buildings += complete ? 0 : 1;
        return raised;
    }

    private void build() {
        Optional<Settler> heir = courtship.waiting().stream().findFirst();
        Optional<Household> parents = heir.map(settler -> settler.home);
        nextBuilding(parents.map(house -> house.plot)).ifPresent(raised -> {
            Plot plot = raised.plot();
            newHousehold(plot).ifPresent(house -> occupy(house, heir));
            Optional<Settler> parent = parents.filter(house -> raised.cause() == Event.Cause.CROWDING
                            && house.plot.gate().distance(plot.gate()) <= NEIGHBOURLY)
                    .flatMap(house -> house.members.stream()
                            .filter(heir.orElseThrow().parents::contains)
                            .findFirst());
            List<Settler> people =
                    Stream.concat(builders(plot).stream(), parent.stream()).toList();
            population.note(Event.Type.BUILT, parent.isPresent() ? Event.Cause.KIN : raised.cause(), people, plot);
        });
    }

    private Optional<Household> newHousehold(Plot plot) {
        if (plot.kind().household().size() == 0 || plot.ruined()) {
            return Optional.empty();
        }
        Household house = new Household(plot);
        population.households.add(house);
        return Optional.of(house);
    }

    private void occupy(Household house, Optional<Settler> heir) {
        if (heir.isPresent()) {
            courtship.setUpHouse(house, heir.get());
        } else {
            courtship.settleStrangers(house);
            Event.Cause cause = house.plot.kind().household().isHome() ? Event.Cause.NONE : Event.Cause.WORK;
            population.note(Event.Type.ARRIVAL, cause, List.copyOf(house.members), house.plot);
        }
    }

    /** Its own grown people, or for a public building the head of the nearest house. */
    private List<Settler> builders(Plot plot) {
        return population.households.stream()
                .filter(house -> !house.members.isEmpty())
                .min(Comparator.comparingDouble(house -> house.plot.gate().distance(plot.gate())))
                .map(house -> house.members.stream()
                        .filter(member -> member.isAdult(population.year))
                        .limit(house.plot.id() == plot.id() ? 2 : 1)
                        .toList())
                .orElse(List.of());
    }

    /** The smallest household whose end would be the end of its line, if the village is due a ruin. */
    private Optional<Household> doomedHousehold() {
        return population.households.stream()
                .filter(house -> !house.members.isEmpty() && mayFall(house) && endsLine(house, house.head()))
                .min(Comparator.comparingInt(house -> house.members.size()));
    }

    private boolean mayFall(Household house) {
        return buildings >= SMALLEST_WITH_RUIN + ruins * BUILDINGS_FOR_EACH_RUIN && land.mayFall(house.plot);
    }

    /** Whether nobody outside the house bears the name or descends from its people. */
    private boolean endsLine(Household house, Settler last) {
        return population.everyone().stream()
                .filter(settler -> settler.isAlive() && !house.members.contains(settler))
                .noneMatch(settler -> settler.family == last.family
                        || settler.parents.stream().anyMatch(parent -> parent.family == last.family));
    }

    private void vacate(Household house, Optional<Event.Cause> extinction) {
        Settler last = population.everyone().stream()
                .filter(settler -> house.equals(settler.home))
                .max(Comparator.comparingInt((Settler settler) -> settler.died.orElse(0))
                        .thenComparingInt(settler -> -settler.born))
                .orElseThrow();
        if (extinction.isPresent() && mayFall(house) && endsLine(house, last)) {
            ruins++;
            population.households.remove(house);
            population.note(Event.Type.RUINED, extinction.get(), List.of(last), house.plot);
            return;
        }
        List<Settler> waiting = courtship.waiting();
        Stream<Settler> kin = waiting.stream().filter(settler -> settler.family == last.family);
        occupy(house, Stream.concat(kin, waiting.stream()).findFirst());
        population.note(Event.Type.INHERITED, Event.Cause.NONE, builders(house.plot), house.plot);
    }
}
