package dev.hamlet.settings;

import static java.util.Objects.requireNonNull;

import dev.hamlet.error.UsageException;
import dev.hamlet.text.TextFiles;
import dev.hamlet.text.TomlFiles;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** A TOML file of settings, flattened to the keys and values that {@code --set} takes. */
public final class Config {
    public static final int FORMAT = 1;

    /** A key that may be repeated has an entry for each of its values. */
    public record Entry(String key, String value, Path file, int line) {
        /** Adds the file and the line to what the action complains of. */
        public void use(BiConsumer<String, String> action) {
            try {
                action.accept(key, value);
            } catch (UsageException e) {
                throw error(String.valueOf(e.getMessage()));
            }
        }

        public UsageException error(String message) {
            return new UsageException(file + ", line " + line + ": " + message);
        }
    }

    private final Path file;
    private final List<Entry> entries = new ArrayList<>();

    private Config(Path file) {
        this.file = file;
    }

    /** In the order of the file. Keys are not checked here. */
    public static List<Entry> read(Path file) {
        TomlTable toml = TomlFiles.parse(
                file.toString(),
                TextFiles.read(file),
                "Lines look like houses = 20, name = \"Oakford\", center = [120, -35] or style = 'C:\\styles\\mine.toml'.");
        Config config = new Config(file);
        config.addTable("", toml);
        config.entries.sort(Comparator.comparingInt(Entry::line));
        return List.copyOf(config.entries);
    }

    private void addTable(String prefix, TomlTable table) {
        for (String name : new TreeSet<>(table.keySet())) {
            List<String> path = List.of(name);
            add(
                    prefix + name,
                    requireNonNull(table.get(path)),
                    requireNonNull(table.inputPositionOf(path)).line());
        }
    }

    private void add(String key, Object value, int line) {
        if (value instanceof TomlTable table) {
            addTable(key + ".", table);
        } else if (value instanceof TomlArray array) {
            addArray(key, array, line);
        } else if (key.equalsIgnoreCase("format")) {
            checkFormat(new Entry(key, value.toString(), file, line));
        } else {
            entries.add(new Entry(key, plain(value), file, line));
        }
    }

    /** A list of numbers is one value: a point or an area. */
    private void addArray(String key, TomlArray array, int line) {
        List<Object> items = array.toList();
        if (!items.isEmpty()
                && items.stream()
                        .allMatch(item ->
                                item instanceof Number || item.toString().matches("-?\\d+(\\.\\d+)?"))) {
            add(key, items.stream().map(Config::plain).collect(Collectors.joining(",")), line);
        } else {
            for (int i = 0; i < items.size(); i++) {
                add(key, items.get(i), array.inputPositionOf(i).line());
            }
        }
    }

    /** So that 20.0 is a whole number, and a large one has no exponent. */
    private static String plain(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    private static void checkFormat(Entry entry) {
        if (!entry.value().matches(FORMAT + "(\\.0)?")) {
            throw entry.error("this Hamlet reads format " + FORMAT + ", not " + entry.value()
                    + ". If the file is from a newer Hamlet, update.");
        }
    }
}
