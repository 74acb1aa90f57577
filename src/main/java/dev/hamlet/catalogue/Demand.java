package dev.hamlet.catalogue;

import dev.hamlet.error.Choices;
import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.OptionalInt;

/**
 * What calls for a kind. The counts and hardships, once reached or suffered, make it urgent.
 *
 * @param cause why it is built otherwise
 */
public record Demand(
        List<Wanted> wanted,
        String cause,
        OptionalInt deaths,
        OptionalInt arrivals,
        OptionalInt children,
        List<String> hardships) {
    /** A village has all its needs again for each further this many buildings. */
    public static final int REPEAT_EVERY = 60;

    private static final int MOST_PEOPLE = 10_000;

    public enum Land {
        ANY,
        WATER,
        SOIL,
        ROCK,
        WOOD
    }

    /**
     * One building, in a village of at least so many.
     *
     * @param due how much of the village stands when an urgent need can call it up, and when it is built in any case
     * @param share of the surroundings that is such land: more than the low end, and at most the high
     */
    public record Wanted(int from, TomlSection.Range due, Land land, TomlSection.Range share) {}

    static Demand read(TomlSection file, PartName.Reader parts) {
        TomlSection need = file.table("need", "cause deaths arrivals children hardships");
        return new Demand(
                file.tables("wanted", "from due water soil rock wood").stream()
                        .map(Demand::wanted)
                        .toList(),
                parts.one(need, "cause", PartName.Sort.CAUSE).orElse("none"),
                need.findWhole("deaths", 1, MOST_PEOPLE),
                need.findWhole("arrivals", 1, MOST_PEOPLE),
                need.findWhole("children", 1, MOST_PEOPLE),
                parts.list(need, "hardships", PartName.Sort.HARDSHIP));
    }

    private static Wanted wanted(TomlSection table) {
        List<String> lands =
                TomlSection.names(Land.class).stream().filter(table::has).toList();
        String land = lands.isEmpty() ? "any" : lands.get(lands.size() - 1);
        if (lands.size() > 1) {
            throw table.wrong(land, "give one of water, soil, rock and wood, and a [[wanted]] of its own to each.");
        }
        TomlSection.Range share = lands.isEmpty() ? new TomlSection.Range(0, 1) : table.range(land, 0, 1);
        if (share.low() == share.high()) {
            throw table.wrong(land, land + " takes the least and the most share of the land, such as [0.1, 1].");
        }
        return new Wanted(
                table.whole("from", 1, REPEAT_EVERY),
                table.has("due") ? table.range("due", 0, 1) : new TomlSection.Range(0.3, 0.6),
                Choices.named(land, land, Land.class),
                share);
    }
}
