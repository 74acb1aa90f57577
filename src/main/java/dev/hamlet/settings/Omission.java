package dev.hamlet.settings;

import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the key {@code omit} can leave out of the default, to show what it causes: a bad year, or a paper's method. */
public enum Omission {
    FEVER,
    RAID,
    FIRE,
    FLOOD,
    HUNGER,
    COLD,
    DROUGHT,
    /** Settlers want homes, and nothing else. */
    SETTLERS,
    /** Errands leave no pheromone. */
    ANTS,
    /** Trails do not flow together. */
    LEIDEN,
    /** No floor is grown into rooms. */
    ORGANIC,
    /** No building is put together from tiles. */
    WFC;

    static final String NONE = "none";

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isIn(Settings settings) {
        return List.of(settings.get(Setting.OMIT).split(",", -1)).contains(id());
    }

    static List<String> ids() {
        return Stream.of(values()).map(Omission::id).toList();
    }

    /** The words with nothing but commas between; nothing if one is unknown. */
    static Optional<String> parse(String text) {
        List<String> words = TextFiles.words(text.replace(',', ' '));
        return words.isEmpty() || words.equals(List.of(NONE))
                ? Optional.of(NONE)
                : Optional.of(String.join(",", words)).filter(joined -> ids().containsAll(words));
    }
}
