package dev.hamlet.anvil;

import dev.hamlet.text.TextFiles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A chunk's biomes: numbers by column (1.13, 1.14), numbers by 4×4×4 cell (to 1.17), or a palette in each section. */
final class Biomes {
    private static final String UNKNOWN = "unknown";
    private static final Map<Integer, String> NUMBERED = new HashMap<>();

    static {
        TextFiles.lists(Biomes.class, "biome-ids.txt")
                .forEach((number, name) -> NUMBERED.put(Integer.parseInt(number), name.get(0)));
    }

    private final int[] numbers;
    private final Map<Integer, Compound> sections;
    private final int minSection;
    private final AtomicReferenceArray<String @Nullable []> decoded;

    Biomes(Tag numbers, Map<Integer, Compound> sections, int minSection, int sectionCount) {
        this.decoded = new AtomicReferenceArray<>(sectionCount);
        this.numbers = numbers.asInts();
        this.sections = sections;
        this.minSection = minSection;
    }

    String at(int x, int y, int z) {
        int cell = (z >> 2) * 4 + (x >> 2);
        if (numbers.length == 0) {
            String[] cells = decoded.get((y >> 4) - minSection);
            if (cells == null) {
                cells = decode(y >> 4);
                decoded.set((y >> 4) - minSection, cells);
            }
            return cells[(y >> 2 & 3) * 16 + cell];
        }
        int index = numbers.length == 256 ? z * 16 + x : ((y - minSection * 16) >> 2) * 16 + cell;
        return index < numbers.length ? NUMBERED.getOrDefault(numbers[index], UNKNOWN) : UNKNOWN;
    }

    /** The biomes of a section or, as tools leave out empty ones, of the nearest that has any; the lower of two. */
    static Tag nearest(Map<Integer, Compound> sections, int sectionY) {
        Tag own = sections.getOrDefault(sectionY, new Compound()).get("biomes");
        return own.isPresent()
                ? own
                : sections.entrySet().stream()
                        .filter(section -> section.getValue().has("biomes"))
                        .min(Comparator.comparingInt(section -> Math.abs(section.getKey() - sectionY)))
                        .map(section -> section.getValue().get("biomes"))
                        .orElse(Tag.ABSENT);
    }

    /** Biomes are never changed, so unreadable ones do no harm. */
    private String[] decode(int sectionY) {
        String[] cells = new String[64];
        try {
            Tag biomes = nearest(sections, sectionY);
            List<String> palette = biomes.get("palette").asList().stream()
                    .map(name -> name.asText().replace("minecraft:", ""))
                    .toList();
            char[] indices = palette.size() < 2
                    ? new char[64]
                    : BitPacking.PADDED.unpack(biomes.get("data").asLongs(), 64, BitPacking.bitsFor(palette.size()));
            Arrays.setAll(cells, i -> indices[i] < palette.size() ? palette.get(indices[i]) : UNKNOWN);
        } catch (DamagedDataException e) {
            Arrays.fill(cells, UNKNOWN);
        }
        return cells;
    }
}
