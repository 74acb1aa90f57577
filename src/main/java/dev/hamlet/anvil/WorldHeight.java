package dev.hamlet.anvil;

import dev.hamlet.block.DataVersion;
import java.util.IntSummaryStatistics;
import java.util.NavigableMap;
import java.util.Optional;

/** How high a dimension is. Tools leave out empty sections, so what a chunk stores never makes it lower. */
public final class WorldHeight {
    /** The lowest and the highest section. */
    record Span(int lowest, int highest) {
        int count() {
            return highest - lowest + 1;
        }
    }

    private static final Span CLASSIC = new Span(0, 15);
    private static final Span DEEP = new Span(-4, 19);
    private static final int BIOME_CELLS_PER_SECTION = 64;

    public static final WorldHeight OVERWORLD = new WorldHeight(Optional.of(DEEP), false);
    /** That of the Nether and the End. */
    public static final WorldHeight OTHER_BUILT_IN = new WorldHeight(Optional.of(CLASSIC), false);
    /** Of a bare region folder, or a dimension that only a mod describes. */
    public static final WorldHeight UNKNOWN = new WorldHeight(Optional.empty(), false);

    private final Optional<Span> span;
    /** Whether the world itself says so. A mod may change a built-in height, and leave no word of it in the world. */
    private final boolean declared;

    private WorldHeight(Optional<Span> span, boolean declared) {
        this.span = span;
        this.declared = declared;
    }

    /** As a dimension type gives it; unknown if the game would not take those numbers. */
    public static WorldHeight declared(int minY, int height) {
        boolean valid = minY % 16 == 0 && height % 16 == 0 && height > 0 && minY >= -2032 && minY <= 2032 - height;
        return valid ? new WorldHeight(Optional.of(new Span(minY / 16, (minY + height) / 16 - 1)), true) : UNKNOWN;
    }

    /** The sections of one chunk, which take in every block that it holds. */
    Span of(int dataVersion, Compound level, NavigableMap<Integer, Section> stored) {
        Span own = Era.of(dataVersion) == Era.FLAT
                ? span.orElseGet(() -> asSaved(level))
                : beforeDeepWorlds(dataVersion, level, stored);
        IntSummaryStatistics all = new IntSummaryStatistics();
        all.accept(own.lowest());
        all.accept(own.highest());
        stored.forEach((y, section) -> {
            if (!declared || !section.isEmpty()) {
                all.accept(y);
            }
        });
        return new Span(all.getMin(), all.getMax());
    }

    /** The game notes the lowest section in each chunk. */
    private static Span asSaved(Compound level) {
        int lowest = level.has("yPos") ? (byte) level.get("yPos").asInt() : DEEP.lowest();
        return lowest == DEEP.lowest() ? DEEP : new Span(lowest, Math.max(lowest, CLASSIC.highest()));
    }

    /** In 1.17 a data pack may change the height, and the length of the biome array shows that it did. */
    private Span beforeDeepWorlds(int dataVersion, Compound level, NavigableMap<Integer, Section> stored) {
        int cells = level.get("Biomes").length();
        int count = cells > 256 ? cells / BIOME_CELLS_PER_SECTION : CLASSIC.count();
        int lowest = stored.isEmpty() ? 0 : Math.min(0, stored.firstKey());
        return span.filter(known -> declared && dataVersion > DataVersion.ENTITY_FILES)
                .filter(known -> cells == 0 || known.count() == count)
                .orElse(new Span(lowest, Math.min(lowest + count - 1, Byte.MAX_VALUE)));
    }
}
