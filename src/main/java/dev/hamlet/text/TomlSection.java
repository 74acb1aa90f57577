package dev.hamlet.text;

import static java.util.Objects.requireNonNull;

import dev.hamlet.error.Choices;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Point;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One table of a TOML file. Keys and words are read in any letter case, and every complaint names its line. */
public final class TomlSection {
    /** Both ends included. */
    public record Range(double low, double high) {}

    /** A sentence, and the file and line that it stands on. */
    public record Line(String text, String where) {}

    private final String source;
    private final String hint;
    private final int line;
    private final Map<String, Object> values = new TreeMap<>();
    private final Map<String, Integer> lines = new TreeMap<>();

    /** With no keys known, any is taken. */
    private TomlSection(String source, String hint, @Nullable TomlTable table, int line, List<String> known) {
        this.source = source;
        this.hint = hint;
        this.line = line;
        for (String key : table == null ? Set.<String>of() : new TreeSet<>(table.keySet())) {
            String plain = Choices.plain(key);
            lines.put(
                    plain,
                    requireNonNull(requireNonNull(table).inputPositionOf(List.of(key)))
                            .line());
            if (values.put(plain, requireNonNull(table.get(List.of(key)))) != null) {
                throw wrong(plain, "'" + plain + "' is given twice.");
            }
            if (!known.isEmpty() && !known.contains(plain)) {
                throw wrong(
                        plain,
                        "there is no key '" + key + "' here." + Spelling.didYouMean(plain, known) + " The keys are: "
                                + String.join(", ", known)
                                + ". A key of another table needs that table's [heading] above it.");
            }
        }
    }

    /**
     * A whole file, which states its format: this one, or an older.
     *
     * @param hint where to find a sound file
     * @param known its keys, parted by spaces
     */
    public static TomlSection read(String source, String text, int format, String hint, String known) {
        TomlTable toml = TomlFiles.parse(source, text, hint);
        if (toml.get("format") instanceof Long stated && stated > format) {
            throw new UsageException(
                    source + " has format " + stated + ", from a newer Hamlet. Update Hamlet to use it.");
        }
        TomlSection file = new TomlSection(source, hint, toml, 1, keys(known));
        file.whole("format", 1, format);
        return file;
    }

    private static List<String> keys(String known) {
        return known.isEmpty() ? List.of() : TextFiles.words(known);
    }

    public Set<String> keys() {
        return values.keySet();
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** The file and line of a key, or else of this table. */
    public String where(String key) {
        return source + ", line " + lines.getOrDefault(key, line);
    }

    public UsageException wrong(String key, String problem) {
        return new UsageException(where(key) + ": " + problem);
    }

    private Object value(String key) {
        return Optional.ofNullable(values.get(key)).orElseThrow(() -> wrong(key, "'" + key + "' is missing. " + hint));
    }

    /** A single value is a list of one. */
    private List<Object> items(String key) {
        return value(key) instanceof TomlArray array ? array.toList() : List.of(value(key));
    }

    public String text(String key) {
        if (value(key) instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        throw wrong(key, key + " must be text in quotes.");
    }

    public double number(String key, double min, double max) {
        return number(key, value(key), min, max);
    }

    private double number(String key, Object value, double min, double max) {
        Object given = value instanceof String text && text.strip().matches("\\d{1,9}(\\.\\d+)?")
                ? Double.valueOf(text.strip())
                : value;
        if (given instanceof Number number && number.doubleValue() >= min && number.doubleValue() <= max) {
            return number.doubleValue();
        }
        throw wrong(key, key + " must be a number from " + (int) min + " to " + (int) max + ".");
    }

    public int whole(String key, int min, int max) {
        return whole(key, value(key), min, max);
    }

    private int whole(String key, Object value, int min, int max) {
        double number = number(key, value, min, max);
        if (number != Math.rint(number)) {
            throw wrong(key, key + " must be a whole number.");
        }
        return (int) number;
    }

    public OptionalInt findWhole(String key, int min, int max) {
        return has(key) ? OptionalInt.of(whole(key, min, max)) : OptionalInt.empty();
    }

    /** Written {@code [low, high]}, or as one number for both. */
    public Range range(String key, double min, double max) {
        List<Double> ends =
                items(key).stream().map(end -> number(key, end, min, max)).toList();
        if (ends.isEmpty() || ends.size() > 2 || ends.get(0) > ends.get(ends.size() - 1)) {
            throw wrong(key, key + " must be [low, high], with the lower number first.");
        }
        return new Range(ends.get(0), ends.get(ends.size() - 1));
    }

    /** One {@code [width, depth]}, or a list of them. */
    public List<Point> sizes(String key, int min, int max) {
        List<Point> sizes = new ArrayList<>();
        for (Object item :
                items(key).stream().anyMatch(TomlArray.class::isInstance) ? items(key) : List.of(value(key))) {
            if (!(item instanceof TomlArray size) || size.size() != 2) {
                throw wrong(
                        key,
                        key + " must be a list of [width, depth], such as [[" + max + ", " + max + "], [" + min + ", "
                                + min + "]].");
            }
            sizes.add(new Point(whole(key, size.get(0), min, max), whole(key, size.get(1), min, max)));
        }
        return List.copyOf(sizes);
    }

    public boolean flag(String key) {
        if (value(key) instanceof Boolean flag) {
            return flag;
        }
        throw wrong(key, key + " must be true or false.");
    }

    /** False unless it is given. */
    public boolean isOn(String key) {
        return has(key) && flag(key);
    }

    /** One text, or a list of them, as they were written; none if the key is not given. */
    public List<Line> lines(String key) {
        List<Object> items = has(key) ? items(key) : List.of();
        List<Line> texts = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (!(items.get(i) instanceof String text)) {
                throw wrong(key, key + " must be text in quotes, or a list of such.");
            }
            texts.add(new Line(
                    TextFiles.tidy(text),
                    value(key) instanceof TomlArray array
                            ? source + ", line " + array.inputPositionOf(i).line()
                            : where(key)));
        }
        return texts;
    }

    /** One word, or a list of them. */
    public List<String> words(String key) {
        if (items(key).isEmpty()) {
            throw wrong(key, key + " must be a word in quotes, or a list of them.");
        }
        return lines(key).stream()
                .map(word -> word.text().toLowerCase(Locale.ROOT).replace("minecraft:", ""))
                .toList();
    }

    public List<String> wordsAmong(String key, List<String> allowed) {
        return words(key).stream()
                .map(word -> Choices.among(where(key), key, word, allowed))
                .toList();
    }

    public <E extends Enum<E>> List<E> choices(String key, Class<E> type) {
        return wordsAmong(key, names(type)).stream()
                .map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)))
                .toList();
    }

    /** None if the key is not given. */
    public <E extends Enum<E>> List<E> anyOf(String key, Class<E> type) {
        return lines(key).isEmpty() ? List.of() : choices(key, type);
    }

    public <E extends Enum<E>> E choice(String key, E byDefault) {
        if (has(key) && items(key).size() != 1) {
            throw wrong(key, key + " takes one word, not a list.");
        }
        Class<E> type = byDefault.getDeclaringClass();
        String word = has(key) ? items(key).get(0).toString() : byDefault.name();
        return Choices.named(key, Choices.among(where(key), key, word, names(type)), type);
    }

    public static <E extends Enum<E>> List<String> names(Class<E> type) {
        return EnumSet.allOf(type).stream()
                .map(choice -> Choices.plain(choice.name()))
                .toList();
    }

    /** An empty one if it is not given. Its known keys are parted by spaces; with none, any is taken. */
    public TomlSection table(String key, String known) {
        if (has(key) && !(value(key) instanceof TomlTable)) {
            throw wrong(key, key + " must be a table, written [" + key + "].");
        }
        return new TomlSection(
                source,
                "It belongs under [" + key + "]. " + hint,
                (TomlTable) values.get(key),
                lines.getOrDefault(key, line),
                keys(known));
    }

    /** None if they are not given. */
    public List<TomlSection> tables(String key, String known) {
        if (!has(key)) {
            return List.of();
        }
        if (value(key) instanceof TomlArray array && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            return IntStream.range(0, array.size())
                    .mapToObj(i -> new TomlSection(
                            source,
                            hint,
                            array.getTable(i),
                            array.inputPositionOf(i).line(),
                            keys(known)))
                    .toList();
        }
        throw wrong(key, key + " must be tables, each written [[" + key + "]].");
    }

    /** A text or a number, as text. */
    public String written(String key) {
        return value(key) instanceof Number number ? number.toString() : text(key);
    }
}
