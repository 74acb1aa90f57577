package dev.hamlet.report;

import dev.hamlet.block.BlockState;
import dev.hamlet.text.TextFiles;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Hamlet's own flat colours for blocks, as RGB, and the arithmetic on them. None comes from the game's textures. */
final class Colours {
    private static final int UNLISTED = 0x9A9088;
    private static final Map<String, Integer> BY_WORD = new TreeMap<>();

    static {
        for (String line : TextFiles.lines(Colours.class, "colours.txt")) {
            List<String> words = TextFiles.words(line);
            words.stream().skip(1).forEach(word -> BY_WORD.put("_" + word + "_", Integer.parseInt(words.get(0), 16)));
        }
    }

    private Colours() {}

    static int of(BlockState state) {
        String name = "_" + state.name().replace(':', '_') + "_";
        return BY_WORD.entrySet().stream()
                .filter(entry -> name.contains(entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(Map.Entry::getValue)
                .orElse(UNLISTED);
    }

    static int blend(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int a = from >> shift & 0xFF;
            mixed |= (int) (a + ((to >> shift & 0xFF) - a) * Math.min(1, share)) << shift;
        }
        return mixed;
    }

    /** A light of 256 leaves the colour as it is. */
    static int lit(int colour, int light) {
        return litChannel(colour >> 16, light) << 16 | litChannel(colour >> 8, light) << 8 | litChannel(colour, light);
    }

    private static int litChannel(int channel, int light) {
        return Math.min(255, (channel & 0xFF) * light / 256);
    }
}
