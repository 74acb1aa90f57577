package dev.hamlet.cli;

import static dev.hamlet.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.DataVersion;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainWordsTest {
    @TempDir
    Path scratch;

    private Path world;

    @BeforeEach
    void makeWorld() throws IOException {
        world = SavedWorld.write(scratch.resolve("world"), Scene.flat(6), 2227);
    }

    @Test
    void oneOfAThingIsSingular() throws IOException {
        Path jobs = Files.writeString(scratch.resolve("jobs.csv"), "world,houses\nworld,1\n");
        Path results = scratch.resolve("results");
        assertThat(run("generate", world, "--houses", 1, "--seed", 1, "--dry-run")
                        .out())
                .contains(": 1 building and");
        assertThat(run("plan", world, "--houses", 1, "--seed", 1, "--plan", scratch.resolve("p.json"))
                        .out())
                .contains("1 building planned");
        assertThat(run("batch", jobs, "--results", results, "--metrics", "none").out())
                .contains("1 job: 1 village,");
        assertThat(results.resolve("summary.html"))
                .content()
                .contains("1 building<")
                .doesNotContainPattern("\\b1 (job|village)s");
    }

    @ParameterizedTest
    @CsvSource({
        "generate, --seed, hello, must be a whole number",
        "generate, --seed, 99999999999999999999, too many digits",
        "generate, --size, 1.5, must be a whole number",
        "sites, --count, 3000000000, too many digits",
        "populate, --villages, two, must be a whole number",
        "batch, --threads, all, must be a whole number"
    })
    void aWrongNumberIsToldInPlainWords(String command, String option, String value, String words) {
        run(command, world, option, value).failed(2, "hamlet: " + option + " ", value, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\Users\\me\\a.schem", "C:\\temp\\new.schem", "houses\\barn.nbt", "D:\\My houses"})
    void aWindowsPathInDoubleQuotesIsShownInSingleOnes(String path) throws IOException {
        Path config = Files.writeString(
                scratch.resolve("c.toml"), "# \"C:\\temp\\a.schem\"\ntemplate = [\"" + path + "\"]\n");
        run("generate", world, "--config", config, "--dry-run").failed(2, "line 2", "single quotes, as '" + path + "'");
    }

    @Test
    void anEndlessGapInAConfigIsRefused() throws IOException {
        Path config = Files.writeString(scratch.resolve("c.toml"), "\n".repeat(3000));
        run("generate", world, "--config", config, "--dry-run").failed(2, "2000 blank lines");
    }

    @Test
    void everyDataVersionHasTheNameOfARelease() {
        assertThat(run("inspect", world).out()).contains("1.15.1 (36 chunks)");
        assertThat(DataVersion.describe(1963)).isEqualTo("1.14.2");
        assertThat(DataVersion.describe(4438)).isEqualTo("1.21.7");
        assertThat(DataVersion.describe(2529)).isEqualTo("1.16 snapshot 2529");
    }
}
