package dev.hamlet.world.commit;

import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.world.Suitability;
import dev.hamlet.world.World;
import dev.hamlet.world.WorldFolder;
import dev.hamlet.world.WorldLocator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Takes back one run. A region that is still as the run left it gets its old bytes back; one that a game has saved
 * since is merged. All that needs space is done in {@link #prepare}, and {@link #apply} can be repeated after a crash.
 */
record Reversal(RunFolder run, List<Integer> restored, List<RegionPatch.FileChange> merged, UndoReport report) {
    private static final String MERGED = "merged";

    static Reversal prepare(RunFolder run, Disk disk) throws IOException {
        List<Integer> applied =
                IntStream.range(0, run.size()).filter(run::isApplied).boxed().toList();
        verify(run, applied);
        Manifest manifest = run.manifest();
        WorldFolder folder = WorldLocator.locate(run.root(), Optional.of(manifest.dimension()));
        // Opening a world in 26.1 moves its region files.
        boolean moved = !folder.region().equals(run.root().resolve(manifest.regionFolder()));
        Set<Path> played = new HashSet<>();
        for (int i = 0; i < run.size(); i++) {
            String now = Hashes.of(run.live(i));
            Manifest.Entry entry = run.entry(i);
            if (moved || !(now.equals(entry.after()) || now.equals(entry.before()))) {
                played.add(run.regionOf(i));
            }
        }
        List<Integer> restored =
                applied.stream().filter(i -> !played.contains(run.regionOf(i))).toList();
        if (restored.size() == applied.size()) {
            return new Reversal(run, restored, List.of(), UndoReport.exact(manifest.description()));
        }
        Set<Path> restoredRegions = restored.stream().map(run::regionOf).collect(Collectors.toSet());
        try (World world = new World(folder)) {
            Suitability.checkWorld(world);
            Merge merge = new Merge(
                    run, world, applied.stream().map(run::regionOf).collect(Collectors.toCollection(TreeSet::new)));
            List<RegionPatch.FileChange> merged = merge.files().stream()
                    .filter(change -> !restoredRegions.contains(RunFolder.regionOf(change.file())))
                    .toList();
            stage(run.path().resolve(MERGED), merged, disk);
            return new Reversal(run, restored, merged, merge.report());
        }
    }

    /** A backup that has rotted must not be put over a good file. */
    private static void verify(RunFolder run, List<Integer> applied) throws IOException {
        for (int i : applied) {
            if (!Hashes.of(run.before(i)).equals(run.entry(i).before())
                    || !Hashes.of(run.after(i)).equals(run.entry(i).after())) {
                throw Journal.damaged(run.path(), "its copy of " + run.entry(i).path() + " has changed");
            }
        }
        // Only an undo under way, which is always pending, may have used up a copy.
        if (applied.size() < run.size() && !run.path().endsWith("pending")) {
            throw Journal.damaged(run.path(), "one of its copies is missing");
        }
    }

    private static void stage(Path folder, List<RegionPatch.FileChange> merged, Disk disk) throws IOException {
        disk.deleteTree(folder);
        disk.createFolders(folder);
        for (int i = 0; i < merged.size(); i++) {
            RegionPatch.FileChange change = merged.get(i);
            if (change.content().isPresent()) {
                disk.write(folder.resolve(String.valueOf(i)), change.content().get());
                Disk.copyOwnership(change.file(), folder.resolve(String.valueOf(i)));
            }
        }
        disk.sync(folder);
    }

    /** The run's folder lies at {@code pending} by now. */
    UndoReport apply(Path pending, Disk disk) throws IOException {
        RunFolder now = new RunFolder(pending, run.root(), run.manifest());
        for (int i = 0; i < merged.size(); i++) {
            RegionPatch.FileChange change = merged.get(i);
            if (change.content().isPresent()) {
                disk.move(pending.resolve(MERGED).resolve(String.valueOf(i)), change.file());
            } else {
                disk.delete(change.file());
            }
        }
        for (int n = restored.size() - 1; n >= 0; n--) {
            int i = restored.get(n);
            if (now.entry(i).before().isEmpty()) {
                disk.delete(now.live(i));
            } else {
                disk.move(now.before(i), now.live(i));
            }
        }
        for (String folder : run.manifest().newFolders()) {
            disk.deleteIfEmpty(run.root().resolve(folder));
        }
        return report;
    }
}
