package dev.hamlet.text;

import static java.util.Objects.requireNonNull;

import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a style file. Keys and words are read in any letter case, and every complaint names its line. */
public final class TomlSection {
    private final String source;
    private final TomlTable table;
    private final int line;
    private final Map<String, String> keys = new TreeMap<>();

    public TomlSection(String source, TomlTable table, int line, Collection<String> known) {
        this.source = source;
        this.table = table;
        this.line = line;
        for (String key : new TreeSet<>(table.keySet())) {
            String plain = plain(key).replace('-', '_');
            if (keys.put(plain, key) != null) {
                throw wrong(plain, "'" + plain + "' is given twice.");
            }
            if (!known.contains(plain)) {
                throw wrong(
                        plain,
                        "there is no key '" + key + "' here." + Spelling.didYouMean(plain, known) + " The keys are: "
                                + String.join(", ", known) + ".");
            }
        }
    }

    public boolean has(String key) {
        return keys.containsKey(key);
    }

    public UsageException wrong(String key, String problem) {
        return new UsageException(source + ", line " + lineOf(key) + ": " + problem);
    }

    private int lineOf(String key) {
        TomlPosition position = has(key) ? table.inputPositionOf(List.of(requireNonNull(keys.get(key)))) : null;
        return position == null ? line : position.line();
    }

    private Object value(String key) {
        Object value = has(key) ? table.get(List.of(requireNonNull(keys.get(key)))) : null;
        if (value == null) {
            throw wrong(key, "'" + key + "' is missing. 'hamlet styles timber' prints a whole style to start from.");
        }
        return value;
    }

    public String text(String key) {
        if (value(key) instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        throw wrong(key, key + " must be text in quotes.");
    }

    public double number(String key, double min, double max) {
        Object given = value(key) instanceof String text && text.strip().matches("\\d{1,9}(\\.\\d+)?")
                ? Double.valueOf(text.strip())
                : value(key);
        if (given instanceof Number number && number.doubleValue() >= min && number.doubleValue() <= max) {
            return number.doubleValue();
        }
        throw wrong(key, key + " must be a number from " + (int) min + " to " + (int) max + ".");
    }

    public int whole(String key, int min, int max) {
        double number = number(key, min, max);
        if (number != Math.rint(number)) {
            throw wrong(key, key + " must be a whole number.");
        }
        return (int) number;
    }

    public boolean flag(String key) {
        if (value(key) instanceof Boolean flag) {
            return flag;
        }
        throw wrong(key, key + " must be true or false.");
    }

    /** One word, or a list of them. */
    public List<String> words(String key) {
        List<Object> items = value(key) instanceof TomlArray array ? array.toList() : List.of(value(key));
        if (items.isEmpty() || !items.stream().allMatch(String.class::isInstance)) {
            throw wrong(key, key + " must be a word in quotes, or a list of them.");
        }
        return items.stream()
                .map(item -> plain(item.toString()).replace("minecraft:", ""))
                .toList();
    }

    public List<String> wordsAmong(String key, Collection<String> allowed) {
        List<String> words = words(key).stream()
                .map(word -> word.replace('-', '_').replace(' ', '_'))
                .toList();
        for (String word : words) {
            if (!allowed.contains(word)) {
                throw wrong(
                        key,
                        "'" + word + "' is no choice for " + key + "." + Spelling.didYouMean(word, allowed)
                                + " The choices are: " + String.join(", ", allowed) + ".");
            }
        }
        return words;
    }

    public <E extends Enum<E>> List<E> choices(String key, Class<E> type) {
        return wordsAmong(key, names(type)).stream()
                .map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)))
                .toList();
    }

    public static <E extends Enum<E>> List<String> names(Class<E> type) {
        return EnumSet.allOf(type).stream().map(choice -> plain(choice.name())).toList();
    }

    public TomlSection table(String key, Collection<String> known) {
        if (value(key) instanceof TomlTable inner) {
            return new TomlSection(source, inner, lineOf(key), known);
        }
        throw wrong(key, key + " must be a table, written [" + key + "].");
    }

    public List<TomlSection> tables(String key, Collection<String> known) {
        if (value(key) instanceof TomlArray array && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            return IntStream.range(0, array.size())
                    .mapToObj(i -> new TomlSection(
                            source, array.getTable(i), array.inputPositionOf(i).line(), known))
                    .toList();
        }
        throw wrong(key, key + " must be tables, each written [[" + key + "]].");
    }

    private static String plain(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }
}
