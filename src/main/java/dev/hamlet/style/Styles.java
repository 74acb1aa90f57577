package dev.hamlet.style;

import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.text.TextFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The styles that come with Hamlet, and the choice among them. */
public final class Styles {
    /** The first is at home wherever no other is. */
    public static final List<String> NAMES = List.of("timber", "nordic", "desert", "savanna", "stilts", "mountain");

    private static final double MOUNTAIN_SLOPE = 0.62;
    private static final int MOUNTAIN_HEIGHT = 90;
    /** These lie beside every climate, and say nothing about it. */
    private static final Set<String> SHORES =
            Set.of("beach", "river", "ocean", "lukewarm_ocean", "cold_ocean", "warm_ocean");

    private static final Map<String, Style> READ = new ConcurrentHashMap<>();

    private static final String BIOMES_LINE = "\nbiomes = [";
    private static final Map<String, List<String>> BIOMES = new ConcurrentHashMap<>();

    private Styles() {}

    /** The text of a built-in style's file. */
    public static String source(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT);
        if (!NAMES.contains(plain)) {
            throw new UsageException("There is no style or style file '" + name + "'."
                    + Spelling.didYouMean(plain, NAMES) + " The styles are: " + String.join(", ", NAMES) + ".");
        }
        return TextFiles.resource(Styles.class, plain + ".toml");
    }

    public static boolean isBuiltIn(String name) {
        return NAMES.contains(name.strip().toLowerCase(Locale.ROOT));
    }

    public static Style builtIn(String name) {
        return READ.computeIfAbsent(name, key -> StyleReader.read(key, source(key)));
    }

    public static Style fromFile(Path file) {
        return StyleReader.read(file.toString(), TextFiles.read(file));
    }

    /** A built-in name wins over a file of the same name. */
    public static Style find(String nameOrFile) {
        boolean isFile = !isBuiltIn(nameOrFile) && new File(nameOrFile).exists();
        return isFile ? fromFile(Path.of(nameOrFile)) : builtIn(nameOrFile);
    }

    /** The style at home in most of the land's biomes; high, steep land with no other claim builds in stone. */
    public static Style suiting(LocalMaterials land) {
        Map<String, Integer> votes = new TreeMap<>();
        land.biomes()
                .forEach((biome, columns) ->
                        votes.merge(homeOf(biome), SHORES.contains(biome) ? 0 : columns, Integer::sum));
        String name = Collections.max(NAMES, Comparator.comparingInt(style -> votes.getOrDefault(style, 0)));
        boolean alpine = land.meanSlope() > MOUNTAIN_SLOPE
                || (land.meanHeight() > MOUNTAIN_HEIGHT && land.meanSlope() > MOUNTAIN_SLOPE / 2);
        return builtIn(name.equals("timber") && alpine ? "mountain" : name);
    }

    private static String homeOf(String biome) {
        return NAMES.stream()
                .skip(1)
                .filter(name -> biomesOf(name).stream().anyMatch(word -> LocalMaterials.mentions(biome, word)))
                .findFirst()
                .orElse(NAMES.get(0));
    }

    /** Picks out the one line of a built-in style, as parsing all their files would be slow. */
    static List<String> biomesOf(String name) {
        return BIOMES.computeIfAbsent(name, key -> {
            String text = source(key);
            int line = text.indexOf(BIOMES_LINE);
            String list = line < 0 ? "" : text.substring(line + BIOMES_LINE.length(), text.indexOf(']', line));
            return list.isEmpty()
                    ? List.of()
                    : TextFiles.words(list.replace('"', ' ').replace(',', ' '));
        });
    }
}
