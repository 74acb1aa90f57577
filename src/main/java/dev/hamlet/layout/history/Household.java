package dev.hamlet.layout.history;

import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.List;

/** A house and those who live in it now, its head first. */
final class Household {
    final Plot plot;
    final List<Settler> members = new ArrayList<>();

    Household(Plot plot) {
        this.plot = plot;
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
