package dev.hamlet.layout.history;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everyone who ever lived in the village, its households, and the events so far. */
final class Population {
    final List<Household> households = new ArrayList<>();
    /** All that was ever built, oldest first. */
    final List<Plot> plots = new ArrayList<>();

    int year = 1;

    /** What has been tithed for the buildings that all share. */
    double chest;

    private final List<Settler> settlers = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Rng rng;
    private int families;

    Population(Rng rng) {
        this.rng = rng;
    }

    Settler stranger(boolean female, int age) {
        return add(families++, female, year - age, List.of());
    }

    Settler child(Settler one, Settler other, int age) {
        return add(one.family, rng.chance(0.5), year - age, List.of(one, other));
    }

    private Settler add(int family, boolean female, int born, List<Settler> parents) {
        int lifespan = Math.max(year - born + 8, rng.between(54, 72) + rng.nextInt(14));
        Settler settler = new Settler(settlers.size(), family, female, born, parents, lifespan);
        settlers.add(settler);
        return settler;
    }

    List<Settler> living() {
        List<Settler> living = new ArrayList<>();
        households.forEach(household -> living.addAll(household.members));
        return living;
    }

    List<Settler> everyone() {
        return Collections.unmodifiableList(settlers);
    }

    void note(Event.Type type, Event.Cause cause, List<Settler> people, @Nullable Plot plot) {
        List<Integer> ids = people.stream().map(settler -> settler.id).toList();
        events.add(new Event(year, type, cause, ids, plot == null ? OptionalInt.empty() : OptionalInt.of(plot.id())));
    }

    void mark(Mark.Sort sort, List<Settler> people, List<Plot> where) {
        marks.add(new Mark(
                year,
                sort,
                people.stream().map(settler -> settler.id).toList(),
                where.stream().map(Plot::id).toList()));
    }

    boolean isMarked(Plot plot, Mark.Sort sort) {
        return marks.stream()
                .anyMatch(mark -> mark.sort() == sort && mark.plots().contains(plot.id()));
    }

    void bury(Settler settler, Event.Cause cause) {
        Household home = requireNonNull(settler.home);
        boolean wasHead = home.head().id == settler.id;
        settler.died = OptionalInt.of(year);
        home.members.remove(settler);
        home.endedBy = cause;
        note(Event.Type.DEATH, cause, List.of(settler), home.plot);
        if (wasHead && !home.members.isEmpty()) {
            home.members.sort(Comparator.comparingInt(member -> member.born));
            if (home.head().parents.contains(settler) && home.head().isAdult(year) && cause == Event.Cause.OLD_AGE) {
                note(Event.Type.INHERITED, Event.Cause.KIN, List.of(home.head(), settler), home.plot);
            }
        }
    }

    /** No child is left alone in a house. */
    boolean isSpared(Settler settler) {
        return requireNonNull(settler.home).dependsOn(settler, year);
    }

    Census census() {
        List<Settler> living = living();
        int children =
                (int) living.stream().filter(settler -> !settler.isAdult(year)).count();
        int dead = 0;
        int arrivals = 0;
        Set<Event.Cause> suffered = EnumSet.noneOf(Event.Cause.class);
        for (Event event : events) {
            dead += event.type() == Event.Type.DEATH ? 1 : 0;
            arrivals += event.type() == Event.Type.ARRIVAL ? 1 : 0;
            if (event.type() == Event.Type.HARDSHIP) {
                suffered.add(event.cause());
            }
        }
        return new Census(plots.size(), living.size(), children, dead, arrivals, suffered);
    }

    History toHistory() {
        return new History(
                settlers.stream().map(Settler::toPerson).toList(), List.copyOf(events), year, List.copyOf(marks));
    }
}
