package dev.hamlet.terrain;

import dev.hamlet.block.Versions;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a stretch of land offers its builders.
 *
 * @param biomes how many columns each biome has
 * @param wood the commonest tree's wood, if any tree grows there
 * @param stone the commonest bare rock that can be built with
 * @param soil the commonest block at the surface
 */
public record LocalMaterials(
        SortedMap<String, Integer> biomes,
        Optional<String> wood,
        String stone,
        String soil,
        double meanSlope,
        int meanHeight) {
    private static final Set<String> BUILDING_STONES = Set.of("andesite", "granite", "diorite", "tuff");

    public static LocalMaterials of(Survey survey, Area area) {
        Object2IntOpenHashMap<String> biomes = new Object2IntOpenHashMap<>();
        Object2IntOpenHashMap<String> surfaces = new Object2IntOpenHashMap<>();
        long slopes = 0;
        long heights = 0;
        int columns = 0;
        for (Point p : area) {
            if (survey.ground(p) != Survey.NO_GROUND && !survey.isWet(p)) {
                biomes.addTo(survey.biome(p), 1);
                surfaces.addTo(survey.column(p).surface().name(), 1);
                slopes += Math.min(3, survey.slope(p));
                heights += survey.ground(p);
                columns++;
            }
        }
        SortedMap<String, Integer> stones = new TreeMap<>();
        surfaces.forEach((name, count) -> {
            if (BUILDING_STONES.contains(name) || name.equals("stone")) {
                stones.merge(name.equals("stone") ? "andesite" : name, count, Integer::sum);
            }
        });
        SortedMap<String, Integer> woods = survey.forest().trees().stream()
                .filter(tree -> Versions.names().contains(tree.wood() + "_planks")
                        && area.contains(tree.logs().get(0).column()))
                .collect(Collectors.toMap(Tree::wood, tree -> 1, Integer::sum, TreeMap::new));
        return new LocalMaterials(
                new TreeMap<>(biomes),
                commonest(woods),
                commonest(stones).orElse("andesite"),
                commonest(new TreeMap<>(surfaces)).orElse("grass_block"),
                (double) slopes / Math.max(1, columns),
                (int) (heights / Math.max(1, columns)));
    }

    /** Whether a word of a biome's name starts so: {@code snowy_plains} mentions snow, but {@code mangrove_swamp} no grove. */
    public static boolean mentions(String biome, String word) {
        return ("_" + biome.replace(':', '_')).contains("_" + word);
    }

    public boolean isSnowy() {
        return isSnowy(biome());
    }

    public static boolean isSnowy(String biome) {
        return Stream.of("snow", "frozen", "ice", "grove", "jagged").anyMatch(word -> mentions(biome, word));
    }

    public boolean isDry() {
        return isDry(biome());
    }

    public static boolean isDry(String biome) {
        return mentions(biome, "desert") || mentions(biome, "badlands") || mentions(biome, "savanna");
    }

    public String biome() {
        return commonest(biomes).orElse("plains");
    }

    private static Optional<String> commonest(SortedMap<String, Integer> counts) {
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
