package dev.hamlet.block;

import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Which items, enchantments, paintings, banner patterns and trims each version has. Names have no namespace. */
public final class GameNames {
    private static final int FIRST = 2;
    private static final int GONE = 3;
    private static final int WIDTH = 4;
    private static final int HEIGHT = 5;
    private static final Map<String, List<String>> ROWS = TextFiles.lines(GameNames.class, "names.tsv").stream()
            .map(TextFiles::words)
            .collect(Collectors.toMap(row -> row.get(0) + " " + row.get(1), row -> row));

    private GameNames() {}

    /** Whether any version has the name. */
    public static boolean isKnown(String kind, String name) {
        return Renames.aliases(kind, name).stream().anyMatch(alias -> ROWS.containsKey(kind + " " + alias));
    }

    /** What a version calls the thing that another calls by this name; nothing if it lacks it. */
    public static Optional<String> translate(String kind, String name, int from, int to) {
        List<String> row = ROWS.get(kind + " " + name);
        // Tools leave old names in files that they stamp with a new version.
        boolean outdated = row != null && !row.get(GONE).equals("-");
        boolean there = Renames.aliases(kind, name).stream()
                .map(alias -> ROWS.get(kind + " " + alias))
                .filter(Objects::nonNull)
                .anyMatch(alias -> Integer.parseInt(alias.get(FIRST)) <= to);
        return there ? Optional.of(Renames.between(kind, name, outdated ? 0 : from, to)) : Optional.empty();
    }

    public static Optional<Decor.Size> paintingSize(String name) {
        return Optional.ofNullable(ROWS.get("painting " + name))
                .map(row -> new Decor.Size(Integer.parseInt(row.get(WIDTH)), Integer.parseInt(row.get(HEIGHT))));
    }
}
