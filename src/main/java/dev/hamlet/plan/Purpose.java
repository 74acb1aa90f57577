package dev.hamlet.plan;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.error.Choices;
import java.util.Locale;

/** What a building is for: a coarse view of its kind, each of which names its nearest. */
public enum Purpose {
    COTTAGE,
    TOWN_HOUSE,
    TAVERN,
    CHURCH,
    HOSPITAL,
    LIBRARY,
    BAKERY,
    SMITHY,
    FARMHOUSE,
    BARN,
    WINDMILL,
    MARKET,
    WATCHTOWER,
    FISHER_HUT,
    SCHOOL;

    /** Throws {@link UsageException}, with the choices, if there is none of that name. */
    public static Purpose named(String name) {
        return Choices.named("A building's purpose", name, Purpose.class);
    }

    /** The one that a kind names as its nearest. */
    public static Purpose of(BuildingKind kind) {
        return valueOf(kind.nearest().toUpperCase(Locale.ROOT));
    }

    /** The built-in kind of this name. */
    public BuildingKind kind() {
        return Catalogue.builtIn().named(id());
    }

    /** Whether people live there and do nothing else. */
    public boolean isDwelling() {
        return this == COTTAGE || this == TOWN_HOUSE;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
