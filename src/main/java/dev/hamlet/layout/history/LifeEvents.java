package dev.hamlet.layout.history;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** What befalls people without their choosing: births, old age, and good and bad years. */
final class LifeEvents {
    private static final int LAST_CHILDBEARING_AGE = 42;
    private static final double BIRTH_CHANCE = 0.17;

    private final Population population;
    private final List<Event.Cause> hazards;
    private final Rng rng;
    private int hardships;
    private int nextHardship;
    private int nextFeast;

    LifeEvents(Population population, List<Event.Cause> hazards, Rng rng) {
        this.population = population;
        this.hazards = rng.shuffled(hazards);
        this.rng = rng;
        this.nextHardship = rng.between(7, 22);
        this.nextFeast = rng.between(4, 30);
    }

    /** In a bad year the doomed household, if there is one, dies out. Returns what it died of. */
    Optional<Event.Cause> passYear(Supplier<Optional<Household>> doomed) {
        population.households.forEach(this::bearChildren);
        for (Settler settler : population.living()) {
            if (settler.age(population.year) >= settler.lifespan && !isSpared(settler)) {
                die(settler, Event.Cause.OLD_AGE);
            }
        }
        if (population.year >= nextHardship) {
            nextHardship = population.year + rng.between(11, 22);
            return strike(hazards.get(hardships++ % hazards.size()), doomed.get());
        }
        if (population.year >= nextFeast && !population.living().isEmpty()) {
            nextFeast = population.year + rng.between(14, 40);
            population.note(Event.Type.FEAST, Event.Cause.HARVEST, List.of(), null);
        }
        return Optional.empty();
    }

    private void bearChildren(Household house) {
        if (house.members.size() < 2 || !house.hasRoom()) {
            return;
        }
        Settler head = house.head();
        Settler partner = head.spouse;
        if (partner != null
                && partner.isAlive()
                && (head.female ? head : partner).age(population.year) <= LAST_CHILDBEARING_AGE
                && rng.chance(BIRTH_CHANCE)) {
            Settler child = population.child(head, partner, 0);
            house.admit(child);
            population.note(Event.Type.BIRTH, Event.Cause.NONE, List.of(child, head, partner), house.plot);
        }
    }

    private Optional<Event.Cause> strike(Event.Cause cause, Optional<Household> doomed) {
        population.note(Event.Type.HARDSHIP, cause, List.of(), null);
        doomed.ifPresent(house -> List.copyOf(house.members).forEach(member -> die(member, cause)));
        List<Settler> living = rng.shuffled(population.living());
        int victims = living.size() < 8 ? 0 : rng.nextInt(2 + living.size() / 40);
        for (Settler victim : living.subList(0, victims)) {
            if (!isSpared(victim)) {
                die(victim, cause);
            }
        }
        return doomed.map(house -> cause);
    }

    /** No child is left alone in a house. */
    private boolean isSpared(Settler settler) {
        return requireNonNull(settler.home).dependsOn(settler, population.year);
    }

    private void die(Settler settler, Event.Cause cause) {
        Household home = requireNonNull(settler.home);
        boolean wasHead = home.head().id == settler.id;
        settler.died = OptionalInt.of(population.year);
        home.members.remove(settler);
        population.note(Event.Type.DEATH, cause, List.of(settler), home.plot);
        if (wasHead && !home.members.isEmpty()) {
            home.members.sort(Comparator.comparingInt(member -> member.born));
            if (home.head().spouse == null && home.head().isAdult(population.year) && cause == Event.Cause.OLD_AGE) {
                population.note(Event.Type.INHERITED, Event.Cause.KIN, List.of(home.head(), settler), home.plot);
            }
        }
    }
}
