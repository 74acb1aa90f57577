package dev.hamlet.terrain.nature;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Versions;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The values of the key {@code natural}: names of blocks, in which a star stands for any text. */
public final class NaturalNames {
    private static final String GAME = "minecraft:";

    private final List<List<String>> patterns;

    /** A value may hold several, parted by commas or spaces. Throws {@link UsageException} at one that names no block. */
    public NaturalNames(List<String> values) {
        patterns = values.stream()
                .flatMap(value -> Stream.of(value.toLowerCase(Locale.ROOT).split("[,;\\s]+", 0)))
                .filter(pattern -> !pattern.isEmpty())
                .map(pattern -> List.of(checked(pattern).split("\\*", -1)))
                .toList();
    }

    private static String checked(String pattern) {
        if (!pattern.matches("([a-z0-9_.*-]+:)?[a-z0-9_./*-]+")) {
            throw new UsageException("natural takes names of blocks without their properties, such as"
                    + " mymod:loam or mymod:*_grass, not '" + pattern + "'.");
        }
        String name = pattern.replaceFirst("^" + GAME, "");
        if (name.matches("[*:]+")) {
            throw new UsageException("natural=" + pattern
                    + " would let Hamlet tear down every build. Name the blocks, or one mod, as in mymod:*.");
        }
        if (!pattern.contains(":") && !name.contains("*") && !Versions.names().contains(name)) {
            throw new UsageException("natural names '" + pattern + "', which is no block of the game."
                    + Spelling.didYouMean(name, List.copyOf(Versions.names()))
                    + " A mod's block starts with the mod's name, as in mymod:" + name + ".");
        }
        return pattern;
    }

    boolean matches(BlockState state) {
        return patterns.stream().anyMatch(parts -> matches(parts, state.name()) || matches(parts, state.id()));
    }

    /** The parts are what stands between the stars. */
    private static boolean matches(List<String> parts, String name) {
        if (parts.size() == 1 || !name.startsWith(parts.get(0))) {
            return name.equals(parts.get(0));
        }
        int from = parts.get(0).length();
        for (String part : parts.subList(1, parts.size() - 1)) {
            int at = name.indexOf(part, from);
            if (at < 0) {
                return false;
            }
            from = at + part.length();
        }
        return name.substring(from).endsWith(parts.get(parts.size() - 1));
    }
}
