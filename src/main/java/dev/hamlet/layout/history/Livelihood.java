package dev.hamlet.layout.history;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.plan.Event;

/** What a household lives by. */
public enum Livelihood {
    FARMING(Event.Cause.LEVEL_LAND),
    FISHING(Event.Cause.WATER),
    FORESTRY(Event.Cause.WOOD),
    QUARRYING(Event.Cause.STONE),
    /** Work at the harbour, the castle or the mine. */
    CALLING(Event.Cause.WORK),
    /** A trade of its own, which the land does not offer and its neighbours must pay for. */
    TRADE(Event.Cause.WORK);

    /** What draws a stranger to it. */
    final Event.Cause lure;

    Livelihood(Event.Cause lure) {
        this.lure = lure;
    }

    /** Whether those who live by it have a use for such a building. */
    boolean worksIn(BuildingKind kind) {
        Event.Cause cause = BuildingCauses.usual(kind);
        return this == FARMING
                ? cause == Event.Cause.HARVEST || !kind.yard().farmland().isEmpty()
                : cause == lure;
    }
}
