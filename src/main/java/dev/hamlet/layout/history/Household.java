package dev.hamlet.layout.history;

import dev.hamlet.plan.Event;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.List;

/** A house and those who live in it now, its head first. */
final class Household {

    final List<Settler> members = new ArrayList<>();

    final int built;
    Plot plot;
    Livelihood livelihood;

    /** In the settler paper's measure: 1 is nothing in store. */
    double food = 1;

    /** In years of an ordinary household's surplus. */
    double savings;

    /** What the last of its people to die died of. */
    Event.Cause endedBy = Event.Cause.NONE;

    Household(Plot plot, Livelihood livelihood, int built) {
        this.built = built;
        this.plot = plot;
        this.livelihood = livelihood;
    }

    boolean hasRoom() {
        return members.size() < plot.kind().household().size();
    }

    Settler head() {
        return members.get(0);
    }

    /** Whoever moves in takes the name of the house. */
    void admit(Settler settler) {
        if (settler.home != null) {
            settler.home.members.remove(settler);
        }
        if (!members.isEmpty()) {
            settler.family = head().family;
        }
        members.add(settler);
        settler.home = this;
    }

    /** Whether the house would be left to children alone without this one. */
    boolean dependsOn(Settler settler, int year) {
        return members.size() > 1 && members.stream().noneMatch(other -> other.id != settler.id && other.isAdult(year));
    }
}
