package dev.hamlet;

import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import java.util.List;
import java.util.Locale;

/** A named combination of methods: the default, and one for each paper. */
public enum Preset {
    /** The default, which grows out of a simulated history. */
    HAMLET,
    /** The ant paper's layout and paths. */
    ANTS,
    /** The organic paper's rooms, in the ant layout. */
    ORGANIC,
    /** The WFC thesis's parcels, paths and houses from templates. */
    WFC,
    /** The Leiden paper's slope map, flowing paths and tiled buildings. */
    LEIDEN,
    /** The settler paper's agents. */
    SETTLERS;

    /** Throws {@link UsageException} with the choices if there is none of that name. */
    public static Preset named(String name) {
        return Choices.named("--preset", name, List.of(values()), Preset::id);
    }

    /** What {@code --preset} calls it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
