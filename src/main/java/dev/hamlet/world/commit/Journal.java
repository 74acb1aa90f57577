package dev.hamlet.world.commit;

import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.error.WorldRefusedException;
import dev.hamlet.world.WorldFolder;
import dev.hamlet.world.WorldLocator;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * In-place runs, and taking them back. The caller holds the world's lock.
 *
 * <p>A run is prepared in {@code hamlet/pending}. The world is touched only once the manifest is there, and the run
 * counts only once that folder has been renamed into {@code hamlet/runs}. Undo renames it back. So whatever was
 * interrupted, the rule is the same: a pending run is taken back.
 */
public final class Journal {
    public static final String FOLDER = "hamlet";

    /** A finished run that can be undone. */
    public record Run(int number, Manifest manifest) {}

    private final Path root;
    private final Disk disk;
    private final Path pending;
    private final Path runs;
    private final Path discarded;

    public Journal(Path root, Disk disk) {
        this.root = root;
        this.disk = disk;
        this.pending = root.resolve(FOLDER).resolve("pending");
        this.runs = pending.resolveSibling("runs");
        this.discarded = pending.resolveSibling("discarded");
    }

    /** Whether a run or an undo was cut off, so that the world may hold part of a village. */
    public boolean isInterrupted() {
        return Files.exists(pending.resolve(Manifest.FILE_NAME));
    }

    /** Oldest first. */
    public List<Run> runs() {
        try {
            List<Run> found = new ArrayList<>();
            for (int number : numbers()) {
                found.add(new Run(number, Manifest.read(folderOf(number))));
            }
            return found;
        } catch (IOException e) {
            throw new WorkFailedException("read the undo journal", e, "Nothing was changed.");
        }
    }

    private List<Integer> numbers() throws IOException {
        return WorldLocator.children(runs).stream()
                .map(run -> run.getFileName().toString())
                .filter(name -> name.matches("[1-9]\\d{0,8}"))
                .map(Integer::valueOf)
                .sorted()
                .toList();
    }

    private Path folderOf(int number) {
        return runs.resolve(String.valueOf(number));
    }

    /** Replaces the files, all or none. {@link #recover} must have run first. */
    public void commit(WorldFolder folder, List<RegionPatch.FileChange> changes, String description) {
        for (RegionPatch.FileChange change : changes) {
            if (Files.isSymbolicLink(change.file())) {
                throw new WorldRefusedException(change.file() + " is a link, which writing in place would replace"
                        + " by a file. Nothing was changed. Use --out, or put the file itself there.");
            }
        }
        Path run = null;
        try {
            run = folderOf(numbers().stream().reduce(0, Math::max) + 1);
            RunFolder prepared = RunFolder.prepare(pending, folder, changes, description, disk);
            prepared.apply(disk);
            disk.createFolders(runs);
            disk.move(pending, run);
        } catch (IOException e) {
            throw new WorkFailedException("write to " + root, e, rollBack(run, e));
        }
    }

    private String rollBack(@Nullable Path run, IOException failure) {
        try {
            if (run != null && Files.exists(run)) {
                disk.move(run, pending);
            }
            takeBackPending();
            return "The world is as it was. "
                    + (failure instanceof AtomicMoveNotSupportedException
                            ? "In place, its region files must be on the same file system as its top folder. Use --out."
                            : "Free some space or mend the permissions, and try again.");
        } catch (IOException e) {
            failure.addSuppressed(e);
            return "Mend that, then run 'hamlet undo --list' on the world before playing it: that puts it back as it was.";
        }
    }

    /** Takes back a run that was cut off, or finishes an undo that was. Nothing if there was neither. */
    public Optional<UndoReport> recover() {
        try {
            return takeBackPending();
        } catch (IOException e) {
            throw new WorkFailedException(
                    "take back the interrupted run in " + root, e, "Mend that and try again before playing the world.");
        }
    }

    private Optional<UndoReport> takeBackPending() throws IOException {
        Optional<UndoReport> report = Optional.empty();
        if (isInterrupted()) {
            report = Optional.of(
                    Reversal.prepare(RunFolder.open(pending, root), disk).apply(pending, disk));
        } else if (Files.exists(pending)) {
            report = Optional.of(UndoReport.exact("a run that had not yet touched the world"));
        }
        discardPending();
        return report;
    }

    /** Takes back the newest run. {@link #recover} must have run first. */
    public UndoReport undo() {
        try {
            List<Integer> numbers = numbers();
            if (numbers.isEmpty()) {
                throw new UsageException(
                        "There is nothing to undo in " + root + ": only runs with --in-place leave a journal.");
            }
            Path run = folderOf(numbers.get(numbers.size() - 1));
            Reversal reversal = Reversal.prepare(RunFolder.open(run, root), disk);
            disk.move(run, pending);
            UndoReport report = reversal.apply(pending, disk);
            discardPending();
            return report;
        } catch (IOException e) {
            throw new WorkFailedException(
                    "undo the run in " + root,
                    e,
                    "Mend that, then run 'hamlet undo --list' before playing: it finishes an undo that had begun.");
        }
    }

    private void discardPending() throws IOException {
        disk.deleteTree(discarded);
        if (Files.exists(pending)) {
            disk.move(pending, discarded);
            disk.deleteTree(discarded);
        }
        disk.deleteIfEmpty(runs);
        disk.deleteIfEmpty(root.resolve(FOLDER));
    }

    static WorldRefusedException damaged(Path run, String reason) {
        return new WorldRefusedException(
                "The undo journal " + run + " is damaged: " + reason
                        + ". Nothing was changed. Restore that folder from a backup, or move it away to give up undoing that run.");
    }
}
