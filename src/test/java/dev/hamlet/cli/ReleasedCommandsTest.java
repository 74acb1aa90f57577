package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts written for a release still work: all that {@link ReleaseRecord} saw in it is there, and more may be. */
class ReleasedCommandsTest {
    @TempDir
    Path scratch;

    static Stream<Path> releases() throws IOException {
        return ReleaseRecord.lines(Path.of(".ci/releases")).stream()
                .map(line -> Path.of("src/test/fixtures/release-" + line.split(" ", 2)[0]));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void commandsAndFlagsStay(Path release) throws IOException {
        assertThat(lost(release.resolve("commands.txt"), ReleaseRecord.commands()))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void settingsAndTheirDefaultsStay(Path release) throws IOException {
        assertThat(lost(release.resolve("settings.txt"), ReleaseRecord.settings()))
                .isEmpty();
    }

    /** The other keys exclude one another, so the recorded calls give them. */
    @ParameterizedTest
    @MethodSource("releases")
    void tuningKeysAreAcceptedInAConfigAndBySet(Path release) throws IOException {
        List<String> pairs = ReleaseRecord.lines(release.resolve("settings.txt")).stream()
                .filter(line -> line.contains(" = "))
                .toList();
        Files.writeString(scratch.resolve("all.toml"), "format = 1\n" + String.join("\n", pairs));
        assertAccepts(
                pairs,
                "plan testworlds/valley --area 144,176,207,239 --seed 1 --houses 4 --plan @/plan.json --config @/all.toml");
    }

    private void assertAccepts(List<String> pairs, String call) {
        assertThat(pairs).isNotEmpty();
        String sets = pairs.stream()
                .map(pair -> " --set " + pair.replace(" = ", "=").replace("\"", ""))
                .collect(Collectors.joining());
        Cli result = ReleaseRecord.run(call + sets, scratch);
        assertThat(result.exit()).as(result.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void exitCodesJsonFieldsAndResultColumnsStay(Path release) throws IOException {
        ReleaseRecord.prepare(release, scratch);
        Map<String, List<String>> answers = ReleaseRecord.answers(release);
        assertThat(answers.keySet()).containsExactlyElementsOf(ReleaseRecord.lines(release.resolve("calls.txt")));
        SoftAssertions softly = new SoftAssertions();
        for (Map.Entry<String, List<String>> recorded : answers.entrySet()) {
            Cli result = ReleaseRecord.run(recorded.getKey(), scratch);
            softly.assertThat(broken(recorded.getValue(), ReleaseRecord.answer(result)))
                    .as("hamlet %s%n%s", recorded.getKey(), result.err())
                    .isEmpty();
        }
        softly.assertAll();
        assertThat(lost(release.resolve("columns.txt"), ReleaseRecord.columns(scratch)))
                .isEmpty();
    }

    private static List<String> lost(Path file, Collection<String> now) throws IOException {
        List<String> recorded = ReleaseRecord.lines(file);
        assertThat(recorded).as("%s", file).isNotEmpty();
        return recorded.stream()
                .filter(line -> !now.contains(line))
                .map(line -> "lost: " + line)
                .toList();
    }

    private static List<String> broken(List<String> recorded, Set<String> now) {
        List<String> faults = new ArrayList<>();
        for (String line : recorded) {
            String path = line.substring(0, line.lastIndexOf(' ') + 1);
            // Whether there is a warning, or a value in place of a null, depends on the village.
            boolean kept = now.contains(line)
                    || line.endsWith(".warnings[] string")
                    || (line.endsWith(" null") && now.stream().anyMatch(other -> other.startsWith(path)));
            if (!kept) {
                faults.add("lost: " + line);
            }
            if (!line.endsWith(" null")) {
                now.stream()
                        .filter(other -> other.startsWith(path) && !recorded.contains(other))
                        .forEach(other -> faults.add("now: " + other));
            }
        }
        return faults;
    }
}
