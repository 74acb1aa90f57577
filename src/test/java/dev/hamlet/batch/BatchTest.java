package dev.hamlet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.Hamlet;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.Village;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.WorldLocator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final String JOBS = """
world,area,seed,houses,out,name
w,"16,16,95,95",1..2,3,,=<b>x
missing,,1,3,,
w,"16,16,20,20",1,3,,
w,"16,16,95,95",3,3,copy,
""";
    private static final Batch.Progress SILENT = new Batch.Progress() {
        @Override
        public void warn(String warning) {}

        @Override
        public void advanced(int done, int total) {}
    };

    @TempDir
    Path scratch;

    private Path results;
    private final List<Integer> ran = new ArrayList<>();

    @BeforeEach
    void makeWorld() throws IOException {
        SavedWorld.write(scratch.resolve("w"), Scene.flat(7), SavedWorld.V1_21_1);
        results = scratch.resolve("results");
    }

    private Summary run(String jobs, JobRunner runner) throws IOException {
        return new Batch(Files.writeString(scratch.resolve("jobs.csv"), jobs), results, List.of("beds"), SILENT)
                .run(runner);
    }

    private Summary run(String jobs) throws IOException {
        ran.clear();
        return run(jobs, (pending, assignment, done) -> {
            pending.forEach(job -> ran.add(job.number()));
            new LocalRunner(2).run(pending, assignment, done);
        });
    }

    private List<String> column(String title) throws IOException {
        Csv.Table table = Csv.read(Files.readString(results.resolve(Columns.FILE)), "results");
        List<String> cells = new ArrayList<>();
        table.rows().forEach(row -> cells.add(row.cell(table.header().columnOf(title))));
        return cells;
    }

    private List<Verification.Difference> verify() {
        return new Verification(results, Optional.empty()).run(new LocalRunner(1), SILENT);
    }

    @Test
    void everyJobHasItsRowInOrderAndTheSameVillageAsAlone() throws IOException {
        run(JOBS);
        assertThat(column("status")).containsExactly("ok", "ok", "failed", "no-room", "ok");
        assertThat(column("reason").get(2)).contains("does not exist");
        assertThat(column("name").get(0)).isEqualTo("'=<b>x");
        assertThat(Files.readString(results.resolve(SummaryPage.FILE)))
                .contains("=&lt;b&gt;x", "<img", "±")
                .doesNotContain("<b>");
        Village alone = Hamlet.of(scratch.resolve("w"))
                .generate(Request.withSeed(3).area(new Area(16, 16, 95, 95)).set("houses", "3"), new Target.DryRun());
        assertThat(column("contentHash").get(4)).isEqualTo(alone.content().hash());
        assertThat(scratch.resolve("copy/level.dat")).exists();
    }

    @Test
    void aKilledBatchResumesWithoutRedoingOrDoubling() throws IOException {
        JobRunner killed = (pending, assignment, done) -> {
            try (Worker worker = new Worker(assignment)) {
                done.accept(List.of(worker.run(pending.get(1))));
                // The copy is written, and its result lost.
                worker.run(pending.get(2));
                Files.createDirectories(
                        scratch.resolve(".hamlet-attempt-" + pending.get(2).key() + "-" + new UUID(0, 0)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            throw new IllegalStateException("killed");
        };
        assertThatThrownBy(() -> run(JOBS, killed)).hasMessage("killed");
        Files.writeString(results.resolve(Ledger.FILE), "{\"key\":\"cut sh", StandardOpenOption.APPEND);
        Map<String, String> copy = SavedWorld.snapshot(scratch.resolve("copy"));

        assertThat(run(JOBS).resumed()).isEqualTo(1);
        assertThat(ran).containsExactlyInAnyOrder(1, 3, 4, 5);
        assertThat(column("status")).containsExactly("ok", "ok", "failed", "no-room", "ok");
        assertThat(SavedWorld.snapshot(scratch.resolve("copy"))).isEqualTo(copy);
        assertThat(scratch).isDirectoryNotContaining("glob:**/.hamlet-*");

        run(JOBS + "w,\"16,16,95,95\",4,3,,\n");
        assertThat(ran).as("the failed job and the new one").containsExactlyInAnyOrder(3, 6);
    }

    @Test
    void twoAttemptsAtOnceMakeOneCopy() throws IOException {
        Files.createDirectory(scratch.resolve("copy"));
        run("world,area,houses,out\nw,\"16,16,95,95\",3,copy\n", (pending, assignment, done) -> {
            List<Result> both = new ArrayList<>();
            new LocalRunner(2).run(List.of(pending.get(0), pending.get(0)), assignment, both::addAll);
            assertThat(both).extracting(Result::status).containsExactly(Status.OK, Status.OK);
            done.accept(both.subList(0, 1));
        });
        assertThat(WorldLocator.children(scratch.resolve("copy")))
                .extracting(path -> path.getFileName().toString())
                .contains("level.dat", "region")
                .noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aFolderWithAnotherVillageIsLeftAlone() throws IOException {
        run("world,area,houses,out,name\nw,\"16,16,95,95\",3,copy,Ash\n");
        Map<String, String> copy = SavedWorld.snapshot(scratch.resolve("copy"));
        results = scratch.resolve("second");
        run("world,area,houses,out,name\nw,\"16,16,95,95\",3,copy,Elm\n");
        assertThat(column("reason").get(0)).contains("already exists");
        assertThat(SavedWorld.snapshot(scratch.resolve("copy"))).isEqualTo(copy);
    }

    @Test
    void resultsAreNeitherDroppedNorMixedAndVerifyNamesWhatDiffers() throws IOException {
        run(JOBS);
        assertThat(verify()).isEmpty();
        assertThatThrownBy(() -> run(JOBS.replace("1..2", "5..6"))).hasMessageContaining("does not list");

        Path csv = results.resolve(Columns.FILE);
        Files.writeString(
                csv,
                Files.readString(csv).replace(column("contentHash").get(1), "0").replaceAll("(?m)^4,.*\n", ""));
        assertThat(verify())
                .extracting(difference -> difference.job() + " " + difference.column())
                .containsExactly("2 contentHash", "4 job");

        SavedWorld.play(
                scratch.resolve("w"),
                new Area(16, 16, 95, 95),
                edit -> edit.set(new Pos(20, 90, 20), BlockState.of("stone")));
        assertThatThrownBy(() -> run(JOBS)).hasMessageContaining("has changed");
        assertThat(verify())
                .anyMatch(difference ->
                        difference.job() == 1 && difference.column().equals("inputHash"));
    }

    @Test
    void aSecondBatchIsKeptOutOfTheFolder() throws IOException {
        Files.createDirectory(results);
        try (Ledger first = new Ledger(results)) {
            assertThatThrownBy(() -> run(JOBS)).hasMessageContaining("Another batch");
            assertThat(first.keys()).isEmpty();
        }
    }

    @Test
    void resultsOfFormatOneStillResumeAndNewerOnesAreRefused() throws IOException {
        SavedWorld.copy(Path.of("src/test/fixtures/results-1"), results);
        SavedWorld.copy(Path.of("src/test/fixtures/journal-1"), scratch.resolve("journal-1"));
        List<String> recorded = Files.readAllLines(results.resolve(Columns.FILE));
        String jobs = BatchManifest.read(results).orElseThrow().jobs();
        assertThat(run(jobs).resumed()).isEqualTo(1);
        assertThat(Files.readAllLines(results.resolve(Columns.FILE))).isEqualTo(recorded);

        Path manifest = results.resolve(BatchManifest.FILE);
        Files.writeString(manifest, Files.readString(manifest).replaceFirst("\"format\" ?: 1", "\"format\": 2"));
        assertThatThrownBy(() -> run(jobs)).hasMessageContaining("newer Hamlet");
    }
}
