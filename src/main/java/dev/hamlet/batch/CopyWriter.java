package dev.hamlet.batch;

import dev.hamlet.Construction;
import dev.hamlet.Hamlet;
import dev.hamlet.OpenWorld;
import dev.hamlet.Target;
import dev.hamlet.error.HamletException;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.metrics.Settlement;
import dev.hamlet.world.Edit;
import dev.hamlet.world.EnclosingLocks;
import dev.hamlet.world.WorldLocator;
import dev.hamlet.world.commit.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Writes a job's copy of the world so that trying twice, even at once, does no harm: each attempt has a folder of its
 * own, one rename wins, and an attempt that finds its very village there is done.
 */
final class CopyWriter {
    private static final String ATTEMPT = ".hamlet-attempt-";

    private CopyWriter() {}

    static void write(Job job, Construction built) {
        Path out = job.row().path(job.out());
        try {
            Path real = Disk.realPath(out);
            if (!isTaken(real) && copy(job, built, real)) {
                return;
            }
        } catch (IOException e) {
            throw new WorkFailedException("write " + out, e, "No copy was made.");
        }
        if (!holds(out, built.works().edit())) {
            throw new UsageException(
                    "out '" + job.out()
                            + "' already exists, and holds something else than this village. Choose a new name, or remove it first.");
        }
    }

    /** False if another came first. */
    private static boolean copy(Job job, Construction built, Path out) throws IOException {
        EnclosingLocks.requireClosedAround(
                out, built.works().edit().world().folder().root());
        Path attempt = out.resolveSibling(ATTEMPT + job.key() + "-" + UUID.randomUUID());
        Files.createDirectories(attempt);
        try {
            built.commit(new Target.Copy(attempt.resolve("world")));
            if (Files.isDirectory(out)) {
                // Only an empty folder can be deleted, and Windows renames onto none.
                Files.deleteIfExists(out);
            }
            Disk.REAL.move(attempt.resolve("world"), out);
            return true;
        } catch (IOException e) {
            if (isTaken(out)) {
                return false;
            }
            throw e;
        } finally {
            Disk.REAL.deleteTree(attempt);
        }
    }

    private static boolean isTaken(Path out) throws IOException {
        return Files.exists(out)
                && (!Files.isDirectory(out) || !WorldLocator.children(out).isEmpty());
    }

    private static boolean holds(Path out, Edit edit) {
        try (OpenWorld copy =
                Hamlet.of(out).inDimension(edit.world().folder().dimension()).open()) {
            Settlement found = Settlement.between(edit.world(), copy.world(), Optional.of(edit.area()));
            Settlement wanted = Settlement.of(edit);
            return new HashSet<>(found.changes()).equals(new HashSet<>(wanted.changes()))
                    && contents(found).containsAll(contents(wanted))
                    && found.entities().size() == wanted.entities().size();
        } catch (HamletException noSuchWorld) {
            return false;
        }
    }

    private static Set<ByteBuffer> contents(Settlement settlement) {
        return settlement.blockEntities().stream()
                .map(tag -> ByteBuffer.wrap(tag.toFile()))
                .collect(Collectors.toSet());
    }

    /** Removes what killed attempts at these jobs left behind. */
    static void sweep(List<Job> jobs) {
        Map<Path, Set<String>> keysByFolder = new HashMap<>();
        try {
            for (Job job : jobs) {
                if (!job.out().isEmpty() && job.problem().isEmpty()) {
                    keysByFolder
                            .computeIfAbsent(
                                    Disk.parentOf(Disk.realPath(job.row().path(job.out()))), folder -> new HashSet<>())
                            .add(ATTEMPT + job.key());
                }
            }
            for (Map.Entry<Path, Set<String>> folder : keysByFolder.entrySet()) {
                for (Path child : WorldLocator.children(folder.getKey())) {
                    if (folder.getValue()
                            .contains(child.getFileName().toString().replaceFirst("-[0-9a-f-]{36}$", ""))) {
                        Disk.REAL.deleteTree(child);
                    }
                }
            }
        } catch (IOException ignored) {
            // Leftovers cost only space, and the next run tries again.
        }
    }
}
