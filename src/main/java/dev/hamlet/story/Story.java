package dev.hamlet.story;

import java.util.List;

/**
 * All that is told of a village, as plain text.
 * @param chronicle its pages
 * @param streets every named run of road
 */
public record Story(
        String name, List<String> chronicle, List<House> houses, List<String> warnings, List<Street> streets) {
    public Story(String name, List<String> chronicle, List<House> houses, List<String> warnings) {
        this(name, chronicle, houses, warnings, List.of());
    }

    public Story withStreets(List<Street> all) {
        return new Story(name, chronicle, houses, warnings, all);
    }

    /** A building's name, the names of those who live there, and what is said of it. */
    public record House(int plotId, String name, List<String> household, String narration) {}
}
