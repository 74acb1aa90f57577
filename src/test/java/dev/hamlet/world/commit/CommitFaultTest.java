package dev.hamlet.world.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.anvil.Compression;
import dev.hamlet.anvil.PackedChunk;
import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.anvil.RegionPos;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.SessionLock;
import dev.hamlet.world.WorldLocator;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fails, or cuts off, each file operation of a commit and of an undo in turn. */
class CommitFaultTest {
    private static final ChunkPos SHRINKS = new ChunkPos(0, 0);
    private static final ChunkPos GROWS = new ChunkPos(1, 0);

    /** Stands for a kill or a power cut: nothing catches it, and nothing runs after it. */
    private static final class Crash extends Error {
        private static final long serialVersionUID = 1;
    }

    @TempDir
    Path scratch;

    private Path original;
    private Map<String, String> old;
    private Map<String, String> changed;
    private int copies;

    @BeforeEach
    void makeWorld() throws IOException {
        original = SavedWorld.write(scratch.resolve("original"), Scene.flat(2), 3955)
                .toRealPath();
        SavedWorld.replace(original.resolve("region"), SHRINKS, large());
        old = SavedWorld.snapshot(original);
        Path done = fresh();
        commit(done, Disk.REAL);
        changed = withoutJournal(done);
    }

    private static byte[] large() {
        byte[] bytes = new byte[1_050_000];
        new java.util.Random(1).nextBytes(bytes);
        return bytes;
    }

    private Path fresh() throws IOException {
        return SavedWorld.copy(original, scratch.resolve("copy" + copies++)).toRealPath();
    }

    @Test
    void aRegionFolderOnAnotherFileSystemIsNamedAsTheCause() throws IOException {
        Path root = fresh();
        AtomicBoolean first = new AtomicBoolean(true);
        Disk split = new Disk((operation, path) -> {
            if (operation.equals("move") && path.startsWith(root.resolve("region")) && first.getAndSet(false)) {
                throw new AtomicMoveNotSupportedException(null, path.toString(), "Invalid cross-device link");
            }
        });
        assertThatThrownBy(() -> commit(root, split))
                .hasMessageContaining("same file system")
                .hasMessageNotContaining("Free some space");
        assertThat(SavedWorld.snapshot(root)).isEqualTo(old);
    }

    /** Replaces a region, adds and deletes a spilled chunk, and creates a folder with a new region. */
    private static List<RegionPatch.FileChange> changes(Path root) throws IOException {
        PackedChunk small = new PackedChunk(Compression.NONE, new byte[] {1});
        List<RegionPatch.FileChange> changes = new ArrayList<>(RegionPatch.plan(
                root.resolve("region"),
                new RegionPos(0, 0),
                new TreeMap<>(Map.of(SHRINKS, small, GROWS, new PackedChunk(Compression.NONE, large()))),
                5));
        changes.addAll(RegionPatch.plan(
                root.resolve("entities"), new RegionPos(0, 0), new TreeMap<>(Map.of(GROWS, small)), 5));
        return changes;
    }

    private static void commit(Path root, Disk disk) throws IOException {
        new Journal(root, disk).commit(WorldLocator.locate(root, Optional.empty()), changes(root), "test");
    }

    private static Map<String, String> withoutJournal(Path root) throws IOException {
        Map<String, String> files = SavedWorld.snapshot(root);
        files.keySet().removeIf(name -> name.startsWith("hamlet"));
        return files;
    }

    private static Disk failingAt(int step, boolean crash) {
        AtomicInteger steps = new AtomicInteger();
        return new Disk((operation, path) -> {
            if (steps.getAndIncrement() == step) {
                if (crash) {
                    throw new Crash();
                }
                throw new IOException("No space left on device");
            }
        });
    }

    private interface Work {
        void run() throws IOException;
    }

    private static boolean fails(Work work) throws IOException {
        try {
            work.run();
            return false;
        } catch (Crash | WorkFailedException e) {
            return true;
        }
    }

    private static void assertReadable(Path root) throws IOException {
        assertThat(SavedWorld.nbt(root.resolve("region"), SHRINKS)).isNotEmpty();
        assertThat(SavedWorld.nbt(root.resolve("region"), GROWS)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCommitEndsWhollyOldOrWhollyNew(boolean crash) throws IOException {
        int step = 0;
        for (boolean failed = true; failed; step++) {
            Path root = fresh();
            Disk disk = failingAt(step, crash);
            failed = fails(() -> commit(root, disk));
            assertReadable(root);
            if (failed && !crash) {
                assertThat(SavedWorld.snapshot(root))
                        .as("after a failure at step %d", step)
                        .isEqualTo(old);
            }
            Journal journal = new Journal(root, Disk.REAL);
            journal.recover();
            assertThat(withoutJournal(root))
                    .as("step %d", step)
                    .isEqualTo(journal.runs().isEmpty() ? old : changed);
        }
        assertThat(step).isGreaterThan(40);
    }

    @Test
    void anUndoThatIsCutOffIsFinishedOrNotBegun() throws IOException {
        int step = 0;
        for (boolean failed = true; failed; step++) {
            Path root = fresh();
            commit(root, Disk.REAL);
            Disk disk = failingAt(step, true);
            failed = fails(() -> new Journal(root, disk).undo());
            assertReadable(root);
            Journal journal = new Journal(root, Disk.REAL);
            journal.recover();
            assertThat(journal.runs().isEmpty() ? SavedWorld.snapshot(root) : withoutJournal(root))
                    .as("step %d", step)
                    .isEqualTo(journal.runs().isEmpty() ? old : changed);
        }
        assertThat(step).isGreaterThan(15);
    }

    @Test
    void theJournalIsDurableBeforeTheWorldIsTouched() throws IOException {
        Path root = fresh();
        List<String> log = new ArrayList<>();
        commit(root, new Disk((operation, path) -> log.add(operation + " " + root.relativize(path))));
        List<String> before = log.subList(0, log.indexOf("mkdir entities"));
        assertThat(before).endsWith("sync hamlet/pending", "move hamlet/pending/manifest.json", "sync hamlet/pending");
        assertThat(before.stream().filter(line -> line.startsWith("write ")))
                .isNotEmpty()
                .allMatch(line -> before.contains(line.replace("write ", "sync ")));
        assertThat(before).noneMatch(line -> line.contains("region"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyThatFailsNeverLooksWhole(boolean crash) throws IOException {
        for (boolean exists : List.of(false, true)) {
            boolean failed = true;
            for (int step = 0; failed; step++) {
                Path out = Files.createDirectories(scratch.resolve("out" + copies++))
                        .resolve("world");
                if (exists) {
                    Files.createDirectory(out);
                }
                CopyCommit copy = new CopyCommit(original, out, failingAt(step, crash));
                try (SessionLock lock = SessionLock.forReading(original)) {
                    failed = fails(() -> copy.write(changes(original), lock));
                }
                if (failed && !crash) {
                    assertThat(SavedWorld.snapshot(out.getParent()).keySet()).isSubsetOf("", "world");
                } else if (!failed || Files.exists(out.resolve("level.dat"))) {
                    assertThat(SavedWorld.snapshot(out)).containsAllEntriesOf(changed);
                }
            }
        }
        assertThat(SavedWorld.snapshot(original)).isEqualTo(old);
    }
}
