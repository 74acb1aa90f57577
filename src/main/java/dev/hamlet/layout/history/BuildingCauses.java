package dev.hamlet.layout.history;

import dev.hamlet.plan.Event;
import dev.hamlet.plan.Purpose;
import java.util.Optional;
import java.util.stream.Stream;

/** Why a village wants each kind of building. */
public final class BuildingCauses {
    private static final int CHILDREN_FOR_A_SCHOOL = 11;

    private BuildingCauses() {}

    /** What makes the building urgent now, if anything does. */
    public static Optional<Event.Cause> pressing(Purpose purpose, Census census) {
        return switch (purpose) {
            case CHURCH -> when(census.dead() > 0, Event.Cause.MOURNING);
            case TAVERN -> when(census.arrivals() >= 2, Event.Cause.TRAVELLERS);
            case MARKET -> when(census.arrivals() >= 5, Event.Cause.TRAVELLERS);
            case HOSPITAL -> suffered(census, Event.Cause.FEVER);
            case WATCHTOWER -> suffered(census, Event.Cause.RAID);
            case BARN -> suffered(census, Event.Cause.HUNGER, Event.Cause.DROUGHT, Event.Cause.COLD);
            case SCHOOL -> when(census.children() >= CHILDREN_FOR_A_SCHOOL, Event.Cause.CHILDREN);
            case FARMHOUSE -> suffered(census, Event.Cause.HUNGER);
            case COTTAGE, TOWN_HOUSE, LIBRARY, BAKERY, SMITHY, WINDMILL, FISHER_HUT -> Optional.empty();
        };
    }

    /** The pressing need, or else the everyday reason. */
    public static Event.Cause causeOf(Purpose purpose, Census census) {
        return pressing(purpose, census).orElseGet(() -> switch (purpose) {
            case COTTAGE, TOWN_HOUSE -> census.people() < 8 ? Event.Cause.NONE : Event.Cause.CROWDING;
            case FARMHOUSE, SMITHY -> Event.Cause.WORK;
            case FISHER_HUT -> Event.Cause.WATER;
            case BAKERY, WINDMILL, BARN -> Event.Cause.HARVEST;
            case LIBRARY, SCHOOL -> Event.Cause.LEARNING;
            case TAVERN, MARKET -> Event.Cause.TRAVELLERS;
            case CHURCH, HOSPITAL, WATCHTOWER -> Event.Cause.NONE;
        });
    }

    private static Optional<Event.Cause> when(boolean felt, Event.Cause cause) {
        return felt ? Optional.of(cause) : Optional.empty();
    }

    private static Optional<Event.Cause> suffered(Census census, Event.Cause... causes) {
        return Stream.of(causes).filter(census.suffered()::contains).findFirst();
    }
}
