package dev.hamlet.layout.history;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the people for a house: a grown child of the village and a partner, or strangers. */
record Courtship(Population population, Rng rng) {
    private static final int WIDEST_AGE_GAP = 9;
    private static final int GIVES_UP_WAITING = 31;
    private static final int OLDEST_BRIDE = 42;

    /** The grown children who live under another's roof, eldest first. */
    List<Settler> waiting() {
        List<Settler> waiting = new ArrayList<>();
        population.living().stream().filter(this::isWaiting).forEach(waiting::add);
        waiting.sort(Comparator.comparingInt(settler -> settler.born));
        return waiting;
    }

    boolean isWaiting(Settler settler) {
        return settler.spouse == null
                && settler.isAdult(population.year)
                && settler.id != requireNonNull(settler.home).head().id;
    }

    /** Moves a grown child into an empty house, most often with a partner. */
    void setUpHouse(Household house, Settler heir) {
        house.admit(heir);
        if (rng.chance(0.85) && house.hasRoom()) {
            marry(house, heir);
        }
    }

    /** Fills an empty house with people from elsewhere: one alone, a couple, or a couple with a child. */
    void settleStrangers(Household house) {
        int age = rng.between(21, 39);
        Settler head = population.stranger(rng.chance(0.5), age);
        house.admit(head);
        if (rng.chance(0.8) && house.hasRoom()) {
            Settler partner = population.stranger(!head.female, partnerAge(age));
            wed(house, head, partner);
            int oldestChild = Math.min(age, partner.age(population.year)) - 20;
            if (house.hasRoom() && oldestChild > 0 && rng.chance(0.7)) {
                house.admit(population.child(head, partner, rng.between(1, Math.min(15, oldestChild))));
            }
        }
    }

    /** Each year some who keep house alone marry, and some who find no house go away. */
    void passYear() {
        for (Household house : population.households) {
            Settler head = house.members.isEmpty() ? null : house.head();
            if (head != null
                    && head.spouse == null
                    && head.isAdult(population.year)
                    && head.age(population.year) <= OLDEST_BRIDE
                    && house.hasRoom()
                    && rng.chance(0.12)) {
                marry(house, head);
            }
        }
        for (Settler settler : waiting()) {
            Household home = requireNonNull(settler.home);
            boolean soonInherits = home.head().age(population.year) > 58;
            if (settler.age(population.year) >= GIVES_UP_WAITING && !soonInherits && rng.chance(0.2)) {
                population.note(Event.Type.DEPARTURE, Event.Cause.CROWDING, List.of(settler), home.plot);
                home.members.remove(settler);
                settler.home = null;
            }
        }
    }

    void marry(Household house, Settler head) {
        Settler partner = waiting().stream()
                .filter(other -> other.female != head.female
                        && Math.abs(other.born - head.born) <= WIDEST_AGE_GAP
                        && !other.isCloseKinOf(head))
                .findFirst()
                .orElseGet(() -> population.stranger(!head.female, partnerAge(head.age(population.year))));
        wed(house, head, partner);
        population.note(Event.Type.MARRIAGE, Event.Cause.NONE, List.of(head, partner), house.plot);
    }

    private int partnerAge(int age) {
        return Math.max(Settler.COMES_OF_AGE + 1, age + rng.between(-4, 4));
    }

    private static void wed(Household house, Settler one, Settler partner) {
        one.spouse = partner;
        partner.spouse = one;
        house.admit(partner);
    }
}
