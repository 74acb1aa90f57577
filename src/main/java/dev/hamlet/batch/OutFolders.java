package dev.hamlet.batch;

import dev.hamlet.error.HamletException;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.world.WorldLocator;
import dev.hamlet.world.commit.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sees that no two jobs write one folder, and that none writes into a world or over the results. */
final class OutFolders {
    private final Path results;
    private final Set<String> worlds = new HashSet<>();
    private final Map<String, Job> claimed = new HashMap<>();
    private final Map<String, Job> aboveClaimed = new HashMap<>();

    private OutFolders(Path results) {
        this.results = results;
    }

    /** The same jobs: the first to name a folder has it, and the others get a problem. */
    static List<Job> assign(List<Job> jobs, Path results) {
        Predicate<Job> writes = job -> !job.out().isEmpty() && job.problem().isEmpty();
        if (jobs.stream().noneMatch(writes)) {
            return jobs;
        }
        OutFolders folders = new OutFolders(results);
        jobs.stream().map(Job::row).distinct().forEach(folders::protect);
        List<Job> assigned = new ArrayList<>(jobs);
        assigned.replaceAll(job -> writes.test(job) ? job.withProblem(folders.problemOf(job)) : job);
        return List.copyOf(assigned);
    }

    private String problemOf(Job job) {
        try {
            return claim(job);
        } catch (IOException e) {
            return "Cannot use out '" + job.out() + "': " + WorkFailedException.describe(e) + ".";
        } catch (UsageException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private void protect(JobRow row) {
        try {
            Path world = Disk.realPath(row.path(row.world()));
            if (!row.world().isEmpty()) {
                worlds.add(id(Files.exists(world) ? WorldLocator.root(world) : world));
            }
        } catch (IOException | HamletException ignored) {
            // Its own jobs fail, with the reason.
        }
    }

    private String claim(Job job) throws IOException {
        Path out = Disk.realPath(job.row().path(job.out()));
        if (Disk.realPath(results).startsWith(out)) {
            return "out '" + job.out() + "' would hold the results. Choose another folder.";
        }
        List<String> lineage = Stream.iterate(out, Objects::nonNull, Path::getParent)
                .map(OutFolders::id)
                .toList();
        if (lineage.stream().anyMatch(worlds::contains)) {
            return "out '" + job.out()
                    + "' is a world that this batch reads, or lies inside one. Choose a folder elsewhere.";
        }
        Optional<Job> rival = Stream.concat(lineage.stream().map(claimed::get), Stream.of(aboveClaimed.get(id(out))))
                .filter(Objects::nonNull)
                .findFirst();
        if (rival.isPresent()) {
            return "out '" + job.out() + "' overlaps the folder of "
                    + rival.get().label() + ". Give each job its own; {seed} and {preset} in it are filled in.";
        }
        claimed.put(id(out), job);
        lineage.forEach(folder -> aboveClaimed.putIfAbsent(folder, job));
        return "";
    }

    /** Windows and macOS take names that differ in letter case for one. */
    private static String id(Path path) {
        return path.toString().toLowerCase(Locale.ROOT);
    }
}
