package dev.hamlet.text;

import dev.hamlet.error.UsageException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses TOML as people type it. */
public final class TomlFiles {
    private static final Pattern TRUTH_VALUE = Pattern.compile("(?im)^([ \\t]*+[\\w.-]++\\s*+=\\s*+)(true|false)\\b");
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("'[^']*+'|#.*|\"([^\"]*+)\"");
    private static final Pattern FILE_ENDING = Pattern.compile("(?i)\\.(schem|schematic|litematic|nbt|toml|csv|json)$");
    private static final Pattern CONTROL_ESCAPE = Pattern.compile("(?<!\\\\)\\\\[btnfr]");
    private static final int LONGEST_PATH = 260;
    private static final int LONGEST_GAP = 2000;

    private TomlFiles() {}

    /** The source names the text in an error, and the hint follows it. */
    public static TomlTable parse(String source, String text, String hint) {
        List<String> lines = text.lines().toList();
        refuseLongGaps(source, lines);
        TomlParseResult toml = Toml.parse(TRUTH_VALUE
                .matcher(text)
                .replaceAll(found -> found.group(1) + found.group(2).toLowerCase(Locale.ROOT)));

        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int line = error.position().line();
            if (line <= lines.size()) {
                refusePath(source, line, lines.get(line - 1), TomlFiles::looksLikePath);
            }
            throw new UsageException(source + ", line " + line + ": " + error.getMessage() + ". " + hint);
        }
        // "C:\temp\new.schem" is valid, but holds a tab and a line break.
        for (int i = 0; i < lines.size(); i++) {
            refusePath(
                    source,
                    i + 1,
                    lines.get(i),
                    string -> FILE_ENDING.matcher(string).find()
                            && CONTROL_ESCAPE.matcher(string).find());
        }
        return toml;
    }

    /** The parser's time grows with the square of a gap. */
    private static void refuseLongGaps(String source, List<String> lines) {
        int gap = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            gap = line.isEmpty() || line.startsWith("#") ? gap + 1 : 0;
            if (gap > LONGEST_GAP) {
                throw new UsageException(source + ", line " + (i + 1) + ": the limit is " + LONGEST_GAP
                        + " blank lines or comments in a row. Remove some.");
            }
        }
    }

    private static boolean looksLikePath(String string) {
        boolean unescaped = string.replace("\\\\", "").contains("\\");
        return unescaped
                && (string.matches("([A-Za-z]:|\\.{0,2})\\\\.*")
                        || FILE_ENDING.matcher(string).find());
    }

    private static void refusePath(String source, int number, String line, Predicate<String> isPath) {
        Optional<String> path = STRING_OR_COMMENT
                .matcher(line)
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> found.group(1))
                .filter(string -> string.length() <= LONGEST_PATH && isPath.test(string))
                .findFirst();
        if (path.isPresent()) {
            throw new UsageException(source + ", line " + number
                    + ": between double quotes a backslash does not stand for itself. Put the path in single quotes, as '"
                    + path.get() + "', or write / for each backslash.");
        }
    }
}
