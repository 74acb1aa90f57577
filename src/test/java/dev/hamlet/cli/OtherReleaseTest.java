package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hamlet.Release;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.world.commit.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results that release 0.1.0 stored. */
class OtherReleaseTest {
    private static final String NOTICE = "1 row is from Hamlet 0.1.0, and this is " + Release.version() + ".";

    @TempDir
    Path scratch;

    private Path results;
    private Path table;

    @BeforeEach
    void copyFixtures() throws IOException {
        results = scratch.resolve("results");
        table = results.resolve("results.csv");
        SavedWorld.copy(Path.of("src/test/fixtures/results-1"), results);
        SavedWorld.copy(Path.of("src/test/fixtures/journal-1"), scratch.resolve("journal-1"));
    }

    private Cli resume(String jobs) throws IOException {
        return Cli.run("batch", Files.writeString(scratch.resolve("jobs.csv"), jobs), "--results", results, "--json");
    }

    @Test
    void everyResumeKeepsTheirRowsAndSaysWhoseTheyAre() throws IOException {
        String recorded = Files.readString(table);
        for (int again = 0; again < 2; again++) {
            Cli resumed = resume("world,area,houses\njournal-1,\"0,0,95,95\",1\njournal-1,\"0,0,95,95\",2\n");
            assertThat(resumed.json().get("versions"))
                    .extracting(JsonNode::asText)
                    .containsExactly("0.1.0", Release.version());
            assertThat(resumed.err()).contains(NOTICE, "may change between releases");
            assertThat(table).content().startsWith(recorded).hasLineCount(3);
        }
        assertThat(results.resolve("summary.html")).content().contains("Hamlet 0.1.0 and " + Release.version());
    }

    @Test
    void verifyingSaysThatADifferenceIsNoFaultAndChangesNothing() throws IOException {
        String otherVillage = Files.readString(table).replace("4fbd3508", "00000000");
        Files.writeString(table, otherVillage);
        Cli verified = Cli.run("batch", "--verify", "--results", results, "--json");
        verified.failed(5, NOTICE, "no fault");
        assertThat(verified.document().get("otherVersions").toString()).isEqualTo("[\"0.1.0\"]");
        assertThat(table).hasContent(otherVillage);
    }

    @Test
    void onlyThisReleasesRowIsMadeAgainWhenItsCopyHasGone() throws IOException {
        results = scratch.resolve("with copies");
        String jobs = "world,area,houses,out\njournal-1,\"0,0,95,95\",1,copy\n";
        assertThat(resume(jobs).err()).doesNotContain("releases");
        Disk.REAL.deleteTree(scratch.resolve("copy"));
        assertThat(resume(jobs).json().get("resumed").asInt()).isZero();

        Disk.REAL.deleteTree(scratch.resolve("copy"));
        Path ledger = results.resolve("ledger.jsonl");
        Files.writeString(ledger, Files.readString(ledger).replace(Release.version(), "0.1.0"));
        Cli resumed = resume(jobs);
        assertThat(resumed.json().get("resumed").asInt()).isOne();
        assertThat(resumed.err()).contains(NOTICE, "not made again");
        assertThat(scratch.resolve("copy")).doesNotExist();
    }

    @Test
    void aVillageSaysWhichReleaseBuiltIt() throws IOException {
        Cli built = Cli.run(
                "generate",
                scratch.resolve("journal-1"),
                "--area",
                "0,0,95,95",
                "--seed",
                1,
                "--houses",
                1,
                "--dry-run",
                "--json");
        assertThat(built.json().get("version").asText()).isEqualTo(Release.version());
    }
}
