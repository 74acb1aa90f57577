package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextsOptionTest {
    private static final String VALLEY = "testworlds/valley";

    @TempDir
    Path scratch;

    @Test
    void generateAndBuildListTheSameTextsAndTheReportHoldsThemAsData() throws IOException {
        Path plan = scratch.resolve("plan.json");
        String name = "<b>Ash";
        Cli.run(
                        "plan",
                        VALLEY,
                        "--area=48,48,207,207",
                        "--seed=1",
                        "--houses=5",
                        "--name",
                        name,
                        "--plan",
                        plan,
                        "--json")
                .json();
        JsonNode texts = Cli.run(
                        "generate",
                        VALLEY,
                        "--area=48,48,207,207",
                        "--seed=1",
                        "--houses=5",
                        "--name",
                        name,
                        "--dry-run",
                        "--json",
                        "--texts")
                .json()
                .get("texts");
        assertThat(texts.findValuesAsText("on")).containsOnly("sign", "book");
        assertThat(texts.findValuesAsText("text")).anyMatch(text -> text.startsWith(name + "\n"));
        assertThat(texts.get(0).get("at")).hasSize(3);
        Path report = scratch.resolve("report");
        assertThat(Cli.run("build", VALLEY, "--plan", plan, "--dry-run", "--json", "--texts", "--report", report)
                        .json()
                        .get("texts"))
                .isEqualTo(texts);
        assertThat(Files.readString(report.resolve("index.html")))
                .contains("\"on\": \"sign\", \"text\": \"\\u003cb>Ash")
                .doesNotContain(name);
        assertThat(Cli.run("build", VALLEY, "--plan", plan, "--dry-run", "--json")
                        .json()
                        .has("texts"))
                .isFalse();
    }

    @Test
    void populateListsEachVillagesTextsAndAllOfThem() throws IOException {
        JsonNode run = Cli.run(
                        "populate",
                        VALLEY,
                        "--villages=2",
                        "--size=96",
                        "--houses=5",
                        "--seed=1",
                        "--dry-run",
                        "--json",
                        "--texts")
                .json();
        assertThat(run.get("villages")).hasSize(2).allSatisfy(village -> {
            assertThat(village.get("texts")).isNotEmpty();
            assertThat(run.get("texts")).containsAll(village.get("texts"));
        });
    }
}
