package dev.hamlet.cli;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What the command line offers, as lines of text. To record a release, put its {@code calls.txt} and {@code inputs} in a
 * new folder, and run this on the released jar:
 *
 * <pre>java -cp hamlet.jar:target/test-classes dev.hamlet.cli.ReleaseRecord src/test/fixtures/release-VERSION</pre>
 */
final class ReleaseRecord {
    static final String CALL = "$ ";

    private ReleaseRecord() {}

    public static void main(String[] args) throws IOException {
        Path release = Path.of(args[0]);
        Path scratch = Files.createTempDirectory("hamlet-release");
        prepare(release, scratch);
        List<String> answers = new ArrayList<>();
        for (String call : lines(release.resolve("calls.txt"))) {
            answers.add(CALL + call);
            answers.addAll(answer(run(call, scratch)));
            answers.add("");
        }
        Files.write(release.resolve("answers.txt"), answers.subList(0, answers.size() - 1), CREATE_NEW);
        Files.write(release.resolve("columns.txt"), columns(scratch), CREATE_NEW);
        Files.write(release.resolve("commands.txt"), commands(), CREATE_NEW);
        Files.write(release.resolve("settings.txt"), settings(), CREATE_NEW);
    }

    static List<String> lines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** Lays out the files that the calls name. */
    static void prepare(Path release, Path scratch) throws IOException {
        copy(release.resolve("inputs"), scratch);
        copy(Path.of("testworlds/valley"), scratch.resolve("valley"));
        copy(Path.of("src/test/fixtures/journal-1"), scratch.resolve("journal"));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** An {@code @} in the call stands for the scratch folder. */
    static Cli run(String call, Path scratch) {
        return Cli.run(Stream.of((call + " --json").split(" "))
                .map(word -> word.replace("@", scratch.toString()))
                .toArray());
    }

    /** The exit code, the format, and a line {@code PATH TYPE} for each type that each JSON field has. */
    static Set<String> answer(Cli result) throws IOException {
        JsonNode document = result.document();
        Set<String> lines = new LinkedHashSet<>(List.of("exit " + result.exit(), "format " + document.get("format")));
        document.properties().forEach(field -> describe("." + field.getKey(), field.getValue(), lines));
        return lines;
    }

    private static void describe(String path, JsonNode value, Set<String> lines) {
        lines.add(path + " " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        if (value.isArray()) {
            value.forEach(element -> describe(path + "[]", element, lines));
        }
        value.properties().forEach(field -> describe(path + "." + field.getKey(), field.getValue(), lines));
    }

    static List<String> columns(Path scratch) throws IOException {
        return List.of(Files.readAllLines(scratch.resolve("results/results.csv"))
                .get(0)
                .split(","));
    }

    /** One fact to a line, so that whatever is added to a command leaves its lines as they were. */
    static List<String> commands() {
        List<String> lines = new ArrayList<>();
        describe("hamlet", Main.whole(), lines);
        return lines;
    }

    private static void describe(String name, CommandLine command, List<String> lines) {
        CommandSpec spec = command.getCommandSpec();
        int least = spec.positionalParameters().stream()
                .mapToInt(parameter -> parameter.arity().min())
                .sum();
        int most = spec.positionalParameters().stream()
                // An open end counts as a few.
                .mapToInt(parameter -> Math.min(parameter.arity().max(), 9))
                .sum();
        for (int count = least; count <= most; count++) {
            lines.add(name + ": arguments " + count);
        }
        for (OptionSpec option : spec.options()) {
            for (String flag : option.names()) {
                String start = name + " " + flag + ": ";
                if (option.arity().min() == 0) {
                    lines.add(start + "no value");
                }
                if (option.arity().max() > 0) {
                    lines.add(start + "value");
                }
                if (option.isMultiValue()) {
                    lines.add(start + "repeats");
                }
                Stream.of(option.names())
                        .filter(alias -> alias.compareTo(flag) < 0)
                        .forEach(alias -> lines.add(start + "same as " + alias));
            }
        }
        command.getSubcommands().forEach((inner, subcommand) -> describe(name + " " + inner, subcommand, lines));
    }

    /** A line for each key, and {@code KEY = DEFAULT} for each tuning key; the others' defaults are prose. */
    static List<String> settings() throws IOException {
        List<String> keys = new ArrayList<>();
        List<String> defaults = new ArrayList<>();
        for (JsonNode row : Cli.run("settings", "--json").document().get("settings")) {
            keys.add(row.get("key").asText());
            if (!row.get("accepts").asText().startsWith("such as ")) {
                defaults.add(row.get("key").asText() + " = " + row.get("default"));
            }
        }
        return Stream.concat(keys.stream(), defaults.stream()).toList();
    }

    /** The recorded lines under each call, in the order in which the calls must run. */
    static Map<String, List<String>> answers(Path release) throws IOException {
        Map<String, List<String>> answers = new LinkedHashMap<>();
        List<String> current = new ArrayList<>();
        for (String line : lines(release.resolve("answers.txt"))) {
            if (line.startsWith(CALL)) {
                current = new ArrayList<>();
                if (answers.put(line.substring(CALL.length()), current) != null) {
                    throw new IllegalStateException("Recorded twice: " + line);
                }
            } else {
                current.add(line);
            }
        }
        return answers;
    }
}
