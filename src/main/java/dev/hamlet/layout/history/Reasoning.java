package dev.hamlet.layout.history;

import static java.util.Objects.requireNonNull;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.settings.Omission;
import dev.hamlet.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** System 2 of the settler paper's brain: a tree of decisions that turns the strongest {@link Urge} into a deed. */
final class Reasoning {
    private static final double DAILY_BREAD = 0.12;
    private static final double FULL_LARDER = 4;
    private static final double SAVED = 0.3;
    private static final double TITHE = 0.06;
    private static final double ENLARGING = 4;
    private static final int LAST_CHILDBEARING_AGE = 42;
    private static final double BIRTH_CHANCE = 0.2;
    private static final int OLDEST_TO_SET_UP = 45;

    /** What a stranger brings, at most, in years of the surplus of the work that they came for. */
    private static final double PURSE = 9;

    private final Population population;
    private final PlotSource land;
    private final Livings livings;
    private final Builders builders;
    private final Courtship courtship;
    private final boolean wantsMoreThanHomes;
    private final Rng rng;

    Reasoning(
            Population population,
            PlotSource land,
            Livings livings,
            Builders builders,
            Courtship courtship,
            Settings settings,
            Rng rng) {
        this.population = population;
        this.land = land;
        this.livings = livings;
        this.builders = builders;
        this.courtship = courtship;
        this.wantsMoreThanHomes = !Omission.SETTLERS.isIn(settings);
        this.rng = rng;
    }

    /** Everyone eats, and every grown settler does one thing. The test says whether there are hands free to build. */
    void passYear(BooleanSupplier mayBuild) {
        population.households.forEach(
                house -> house.food = Math.max(1, house.food - DAILY_BREAD * house.members.size()));
        Openings openings = openings();
        for (Settler settler : population.living()) {
            if (settler.isAdult(population.year)) {
                act(settler, mayBuild.getAsBoolean() ? Optional.of(openings) : Optional.empty());
                openings = openings.census().buildings() == population.plots.size() ? openings : openings();
            }
        }
    }

    private Openings openings() {
        return new Openings(population, livings, wantsMoreThanHomes ? land.openings() : List.of(), population.census());
    }

    private void act(Settler settler, Optional<Openings> openings) {
        Household house = requireNonNull(settler.home);
        boolean isHoused = !courtship.isWaiting(settler);
        Optional<BuildingKind> goal = openings.filter(any -> settler.age(population.year) <= OLDEST_TO_SET_UP)
                .flatMap(open -> goal(open, house.livelihood));
        Optional<BuildingKind> needed = openings.flatMap(Openings::needed);
        int children = (int) house.members.stream()
                .filter(member -> member.parents.contains(settler))
                .count();
        Urge.State state = new Urge.State(
                house.food,
                isHoused,
                isFertile(settler, house),
                children,
                goal.map(kind -> house.savings / Openings.cost(kind)).orElse(0.0),
                needed.isPresent());
        switch (Urge.strongest(state)) {
            case HUNGER ->
                openings.flatMap(open -> open.feeding(house.livelihood))
                        .ifPresentOrElse(kind -> builders.raise(kind, Optional.of(settler)), () -> work(house));
            case CARE -> {
                population.chest -= Openings.cost(needed.orElseThrow());
                builders.raise(needed.orElseThrow(), Optional.of(settler));
            }
            case TRADE -> {
                house.savings -= Openings.cost(goal.orElseThrow());
                builders.raise(goal.orElseThrow(), Optional.of(settler));
            }
            case SHELTER -> findShelter(settler, house, openings.isPresent());
            case CHILDREN -> mayBear(settler, house);
            case REST -> house.savings += SAVED * livings.yieldOf(house.livelihood);
        }
    }

    /** A trade that has long been missed, or lies near their own work, comes to mind first. */
    private Optional<BuildingKind> goal(Openings openings, Livelihood livelihood) {
        List<BuildingKind> trades = openings.trades();
        double[] appeal = IntStream.range(0, trades.size())
                .mapToDouble(i -> (livelihood.worksIn(trades.get(i)) ? 2.0 : 1.0) / ((1 + i) * (1 + i)))
                .toArray();
        return trades.isEmpty() ? Optional.empty() : Optional.of(trades.get(rng.weighted(appeal, appeal.length)));
    }

    private void work(Household house) {
        double earned = livings.yieldOf(house.livelihood);
        house.food = Math.min(FULL_LARDER, house.food + 1.5 * earned);
        population.chest += TITHE * earned * house.members.size();
    }

    /** The family's own house is made larger if it has the means, and else they build near it. */
    private void findShelter(Settler settler, Household house, boolean mayBuild) {
        if (wantsMoreThanHomes && !house.hasRoom() && house.savings >= ENLARGING && builders.enlarge(house, settler)) {
            house.savings -= ENLARGING;
        } else if (mayBuild) {
            builders.raiseHome(Optional.of(settler));
        } else {
            house.savings += SAVED * livings.yieldOf(house.livelihood);
        }
    }

    private boolean isFertile(Settler settler, Household house) {
        Settler partner = settler.spouse;
        return settler.female
                && partner != null
                && house.members.contains(partner)
                && house.hasRoom()
                && settler.age(population.year) <= LAST_CHILDBEARING_AGE;
    }

    private void mayBear(Settler mother, Household house) {
        if (rng.chance(BIRTH_CHANCE)) {
            List<Settler> parents = house.members.stream()
                    .filter(member -> member.id == mother.id || mother.equals(member.spouse))
                    .toList();
            Settler child = population.child(parents.get(0), parents.get(1), 0);
            house.admit(child);
            population.note(
                    Event.Type.BIRTH, Event.Cause.NONE, List.of(child, parents.get(0), parents.get(1)), house.plot);
        }
    }

    /** Strangers come for the work that has most room. They set up in a trade if they bring enough, and else build a home. */
    void welcome() {
        Livelihood livelihood = livings.mostVacant(population.households);
        Optional<BuildingKind> goal = goal(openings(), livelihood);
        double purse = PURSE * rng.nextDouble() * livings.yieldOf(livelihood);
        Urge.State state = new Urge.State(
                2,
                false,
                false,
                0,
                goal.map(kind -> purse / Openings.cost(kind)).orElse(0.0),
                false);
        if (Urge.strongest(state) == Urge.TRADE) {
            builders.raise(goal.orElseThrow(), Optional.empty());
        } else {
            builders.raiseHome(Optional.empty());
        }
    }
}
