package dev.hamlet.text;

import dev.hamlet.error.UsageException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses TOML as people type it. */
public final class TomlFiles {
    private static final Pattern TRUTH_VALUE = Pattern.compile("(?im)^(\\s*[\\w.-]+\\s*=\\s*)(true|false)\\b");

    private TomlFiles() {}

    /** The source names the text in an error, and the hint follows it. */
    public static TomlTable parse(String source, String text, String hint) {
        TomlParseResult toml = Toml.parse(TRUTH_VALUE
                .matcher(text)
                .replaceAll(found -> found.group(1) + found.group(2).toLowerCase(Locale.ROOT)));
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new UsageException(
                    source + ", line " + error.position().line() + ": " + error.getMessage() + ". " + hint);
        }
        return toml;
    }
}
