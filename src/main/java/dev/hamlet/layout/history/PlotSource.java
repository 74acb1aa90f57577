package dev.hamlet.layout.history;

import dev.hamlet.plan.Event;
import dev.hamlet.plan.Plot;
import java.util.Optional;

/** The land as its settlers meet it: where their buildings come from. */
public interface PlotSource {
    /** A new building, and the need that called for it. */
    record Raised(Plot plot, Event.Cause cause) {}

    /** How many buildings there are to be, which sets the pace. */
    int size();

    Surroundings surroundings();

    /** What the village builds next, near the given house if it is a home; nothing once it is complete. */
    Optional<Raised> raise(Census census, Optional<Plot> kin);

    /** A building whose way has become a street since the last call. */
    default Optional<Plot> newlyPaved() {
        return Optional.empty();
    }

    /** Whether the house may be left to fall when its people die out. */
    default boolean mayFall(Plot plot) {
        return false;
    }
}
