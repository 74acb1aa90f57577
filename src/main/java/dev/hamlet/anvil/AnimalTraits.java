package dev.hamlet.anvil;

import dev.hamlet.block.Creature;
import dev.hamlet.block.NameTable;
import dev.hamlet.geom.Rng;
import dev.hamlet.text.TextFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Gives an animal the variant, colour and health that it would have got by spawning where it stands. */
final class AnimalTraits {
    private static final int SNAKE_CASE_ATTRIBUTES = 2523;
    private static final int LOWER_CASE_ATTRIBUTES = 3945;
    private static final int UNPREFIXED_ATTRIBUTES = 4055;
    /** Unless told otherwise, these load with 53. */
    private static final Set<String> HEALTH_VARIES = Set.of("donkey", "llama");

    private static final String ANY = "-";
    private static final NameTable CLIMATES = new NameTable(AnimalTraits.class, "climates.txt");
    private static final List<Rule> RULES = TextFiles.lines(AnimalTraits.class, "animals.txt").stream()
            .map(line -> Rule.of(TextFiles.words(line)))
            .toList();

    private record Rule(List<String> species, int since, int until, String land, String tag, List<String> values) {
        static Rule of(List<String> words) {
            return new Rule(
                    List.of(words.get(0).split("\\|", -1)),
                    words.get(1).equals(ANY) ? 0 : Integer.parseInt(words.get(1)),
                    words.get(2).equals(ANY) ? Integer.MAX_VALUE : Integer.parseInt(words.get(2)),
                    words.get(3),
                    words.get(4),
                    words.subList(5, words.size()));
        }

        boolean appliesTo(Creature.Animal animal, int dataVersion) {
            return species.contains(animal.species())
                    && dataVersion >= since
                    && dataVersion <= until
                    && (land.equals(ANY) || CLIMATES.labelsOf(animal.biome()).anyMatch(land::equals));
        }

        String draw(Rng rng) {
            double[] weights = values.stream()
                    .mapToDouble(value ->
                            value.contains("*") ? Integer.parseInt(value.substring(value.indexOf('*') + 1)) : 1)
                    .toArray();
            return values.get(rng.weighted(weights, weights.length)).split("\\*", -1)[0];
        }
    }

    private AnimalTraits() {}

    static void put(CompoundBinaryTag.Builder tag, Creature.Animal animal, int dataVersion, Rng rng) {
        Set<String> given = new HashSet<>();
        for (Rule rule : RULES) {
            if (rule.appliesTo(animal, dataVersion) && given.add(rule.tag())) {
                putValue(tag, rule.tag(), rule.draw(rng));
            }
        }
        if (HEALTH_VARIES.contains(animal.species())) {
            putHealth(tag, 15 + rng.nextInt(8) + rng.nextInt(9), dataVersion);
        }
    }

    private static void putValue(CompoundBinaryTag.Builder tag, String name, String value) {
        if (!Character.isDigit(value.charAt(0))) {
            tag.putString(name, "minecraft:" + value);
        } else if (value.endsWith("b")) {
            tag.putByte(name, Byte.parseByte(value.substring(0, value.length() - 1)));
        } else {
            tag.putInt(name, Integer.parseInt(value));
        }
    }

    private static void putHealth(CompoundBinaryTag.Builder tag, int health, int dataVersion) {
        String id = dataVersion < SNAKE_CASE_ATTRIBUTES
                ? "generic.maxHealth"
                : dataVersion < UNPREFIXED_ATTRIBUTES ? "minecraft:generic.max_health" : "minecraft:max_health";
        boolean old = dataVersion < LOWER_CASE_ATTRIBUTES;
        CompoundBinaryTag most = CompoundBinaryTag.builder()
                .putString(old ? "Name" : "id", id)
                .putDouble(old ? "Base" : "base", health)
                .build();
        tag.put(old ? "Attributes" : "attributes", ListBinaryTag.from(List.of(most)))
                .putFloat("Health", health);
    }
}
