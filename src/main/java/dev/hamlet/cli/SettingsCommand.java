package dev.hamlet.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hamlet.Choice;
import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Config;
import dev.hamlet.settings.Setting;
import dev.hamlet.text.JsonText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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

    /** The example is in TOML. Only a tuning key has a range, and its example is its default. */
    private record Row(String key, String byDefault, String example, Optional<String> accepts, String meaning) {}

    @Override
    void run(Console console) {
        List<Row> rows = Stream.concat(
                        Choice.all().stream().map(SettingsCommand::row),
                        Setting.all().stream().map(SettingsCommand::row))
                .filter(row -> row.key().startsWith(prefix.toLowerCase(Locale.ROOT)))
                .toList();
        if (rows.isEmpty()) {
            throw new UsageException("No setting starts with '" + prefix + "'. 'hamlet settings' lists them all.");
        }
        console.result(
                json -> write(json, rows),
                () -> toml
                        ? config(rows)
                        : rows.stream()
                                .map(row -> String.format(
                                        Locale.ROOT, "%-26s %-17s %s", row.key(), row.byDefault(), row.meaning()))
                                .toList());
    }

    private static Row row(Choice choice) {
        return new Row(choice.key(), choice.byDefault(), choice.example(), Optional.empty(), choice.meaning());
    }

    private static Row row(Setting<?> setting) {
        Object value = setting.defaultValue();
        return new Row(
                setting.key(),
                value.toString(),
                JsonText.inline(value),
                Optional.of(setting.accepted()),
                setting.meaning());
    }

    private static List<String> config(List<Row> rows) {
        List<String> lines = new ArrayList<>(List.of("format = " + Config.FORMAT));
        for (Row row : rows) {
            lines.add("");
            lines.add("# " + row.meaning() + " (" + row.accepts().orElse("default: " + row.byDefault()) + ")");
            lines.add("#" + row.key().replace("PURPOSE", "tavern") + " = " + row.example());
        }
        return lines;
    }

    private static void write(JsonGenerator json, List<Row> rows) throws IOException {
        json.writeArrayFieldStart("settings");
        for (Row row : rows) {
            json.writeStartObject();
            json.writeStringField("key", row.key());
            json.writeFieldName("default");
            json.writeRawValue(row.accepts().isPresent() ? row.example() : JsonText.inline(row.byDefault()));
            json.writeStringField("accepts", row.accepts().orElse("such as " + row.example()));
            json.writeStringField("meaning", row.meaning());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
