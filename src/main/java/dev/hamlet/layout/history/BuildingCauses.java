package dev.hamlet.layout.history;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Demand;
import dev.hamlet.plan.Event;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** Why a village wants a building. */
public final class BuildingCauses {
    private static final int CROWD = 8;

    private BuildingCauses() {}

    /** What makes it urgent now, if anything does. */
    public static Optional<Event.Cause> pressing(BuildingKind kind, Census census) {
        Demand demand = kind.demand();
        return when(demand.deaths(), census.dead(), Event.Cause.MOURNING)
                .or(() -> when(demand.arrivals(), census.arrivals(), Event.Cause.TRAVELLERS))
                .or(() -> when(demand.children(), census.children(), Event.Cause.CHILDREN))
                .or(() -> demand.hardships().stream()
                        .map(BuildingCauses::cause)
                        .filter(census.suffered()::contains)
                        .findFirst());
    }

    /** The pressing need, or else the everyday reason. A few people are no crowd. */
    public static Event.Cause causeOf(BuildingKind kind, Census census) {
        Event.Cause usual = usual(kind);
        return pressing(kind, census)
                .orElse(usual == Event.Cause.CROWDING && census.people() < CROWD ? Event.Cause.NONE : usual);
    }

    static Event.Cause usual(BuildingKind kind) {
        return cause(kind.demand().cause());
    }

    /** Whether nothing but deaths, arrivals, children or bad years call for it. */
    static boolean waitsForNeed(BuildingKind kind) {
        Demand demand = kind.demand();
        return usual(kind) == Event.Cause.NONE
                && (demand.deaths().isPresent()
                        || demand.arrivals().isPresent()
                        || demand.children().isPresent()
                        || !demand.hardships().isEmpty());
    }

    private static Optional<Event.Cause> when(OptionalInt least, int counted, Event.Cause cause) {
        return least.isPresent() && counted >= least.getAsInt() ? Optional.of(cause) : Optional.empty();
    }

    private static Event.Cause cause(String name) {
        return Event.Cause.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
