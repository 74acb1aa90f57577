package dev.hamlet.style;

import dev.hamlet.geom.Rng;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The roofs that stand out from a style's leading one. Each replaces some roles of a scheme, or none.
 *
 * @param second for the rich and the public
 */
public record Roofs(Map<Role, List<String>> second, Map<Role, List<String>> accent) {
    public static final Roofs NONE = new Roofs(Map.of(), Map.of());

    // With the stately buildings, these leave the leading roof about two in three.
    private static final double SECOND_SHARE = 0.03;
    private static final double ACCENT_SHARE = 0.13;

    /** A scheme with the roof that falls to one ordinary building. */
    Map<Role, List<String>> drawFor(Map<Role, List<String>> scheme, Rng rng) {
        double roll = rng.nextDouble();
        return cover(scheme, roll < SECOND_SHARE ? second : roll < SECOND_SHARE + ACCENT_SHARE ? accent : Map.of());
    }

    static Map<Role, List<String>> cover(Map<Role, List<String>> scheme, Map<Role, List<String>> roof) {
        Map<Role, List<String>> covered = new EnumMap<>(scheme);
        covered.putAll(roof);
        return covered;
    }
}
