package dev.hamlet.cli;

import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Config;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Setting;
import dev.hamlet.text.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "settings",
        description = "Lists every key of --set and --config, with its default and meaning.",
        footer = {"", "Examples:", "  hamlet settings ants", "  hamlet settings --toml > village.toml"})
final class SettingsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "PREFIX", description = "List only the keys that start so.")
    String prefix = "";

    @Option(names = "--toml", description = "Print a config file to edit, with every line commented out.")
    boolean toml;

    @Override
    void run(Console console) {
        List<Setting<?>> rows = Keys.all().stream()
                .filter(row -> row.key().startsWith(prefix.toLowerCase(Locale.ROOT)))
                .toList();
        if (rows.isEmpty()) {
            throw new UsageException("No setting starts with '" + prefix + "'. 'hamlet settings' lists them all.");
        }
        List<?> settings = rows.stream().map(SettingsCommand::fields).toList();
        console.result(
                Map.of("settings", settings),
                () -> toml
                        ? config(rows)
                        : rows.stream().map(SettingsCommand::line).toList());
    }

    private static String line(Setting<?> row) {
        return String.format(Locale.ROOT, "%-26s %-17s %s", row.key(), Keys.byDefault(row), row.meaning());
    }

    private static List<String> config(List<Setting<?>> rows) {
        List<String> lines = new ArrayList<>(List.of("format = " + Config.FORMAT));
        for (Setting<?> row : rows) {
            lines.add("");
            lines.add("# " + row.meaning() + " ("
                    + (Keys.isTuning(row) ? row.accepted() : "default: " + Keys.byDefault(row)) + ")");
            lines.add("#" + row.key().replace(Keys.ANY_KIND, "tavern") + " = " + Keys.example(row));
        }
        return lines;
    }

    private static Map<String, Object> fields(Setting<?> row) {
        Object byDefault = Keys.isTuning(row) ? row.defaultValue() : Keys.byDefault(row);
        return JsonText.object(
                "key", row.key(), "default", byDefault, "accepts", row.accepted(), "meaning", row.meaning());
    }
}
