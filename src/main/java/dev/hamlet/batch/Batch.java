package dev.hamlet.batch;

import dev.hamlet.OpenWorld;
import dev.hamlet.Release;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.metrics.Metric;
import dev.hamlet.metrics.Metrics;
import dev.hamlet.text.Coordinates;
import dev.hamlet.world.LevelDat;
import dev.hamlet.world.commit.Disk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the jobs of a table into a results folder, and takes up where an earlier run into that folder stopped. */
public final class Batch {
    private static final String ELSEWHERE = " Choose another --results folder, or remove this one first.";

    private final JobsFile file;
    private final List<Job> jobs;
    private final Path folder;
    private final List<String> metrics;
    private final Progress progress;

    /** Hears how a run goes, never on two threads at once. */
    public interface Progress {
        void warn(String warning);

        /** Once at the start, and after each job. */
        void advanced(int done, int total);
    }

    /** No metric names mean those that the folder was started with, or else all. */
    public Batch(Path jobsFile, Path results, List<String> metricNames, Progress progress) {
        this.file = JobsFile.read(jobsFile);
        this.jobs = ContactSheet.choose(OutFolders.assign(file.jobs(), results));
        this.folder = results;
        this.progress = progress;
        this.metrics = metricNames.isEmpty()
                ? BatchManifest.read(results).map(BatchManifest::metrics).orElseGet(() -> named(metricNames))
                : named(metricNames);
    }

    private static List<String> named(List<String> names) {
        return Metrics.named(names).stream().map(Metric::name).toList();
    }

    public Summary run(JobRunner runner) {
        checkFolder();
        file.warnings.forEach(progress::warn);
        jobs.stream()
                .filter(job -> !job.problem().isEmpty())
                .map(job -> "Line " + job.row().line() + " cannot run: " + job.problem())
                .distinct()
                .limit(Summary.FAILURES_NAMED)
                .forEach(progress::warn);
        try {
            Files.createDirectories(folder);
            try (Ledger ledger = new Ledger(folder)) {
                List<Job> pending = pending(ledger);
                new BatchManifest(Release.version(), file.folder, metrics, file.text).write(folder);
                Summary summary = work(runner, pending, ledger);
                String page = new SummaryPage(summary, new ContactSheet(folder)).html();
                Disk.REAL.replace(folder.resolve(SummaryPage.FILE), page.getBytes(StandardCharsets.UTF_8));
                return summary;
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private WorkFailedException unwritable(IOException e) {
        return new WorkFailedException(
                "write the results in " + folder,
                e,
                "Finished jobs are kept. Free some space, or close the program that has the file open, and run the same command again.");
    }

    private void checkFolder() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new UsageException(
                    "--results " + folder + " is a file. Give a folder; results.csv is written inside it.");
        }
        if (Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .anyMatch(above -> Files.isRegularFile(above.resolve(LevelDat.FILE_NAME)))) {
            throw new UsageException("--results " + folder + " lies in a world. Choose a folder elsewhere.");
        }
        if (BatchManifest.read(folder).isEmpty()
                && Stream.of(Columns.FILE, SummaryPage.FILE)
                        .map(folder::resolve)
                        .anyMatch(Files::exists)) {
            throw new UsageException(folder + " has a " + Columns.FILE + " or " + SummaryPage.FILE
                    + " that no batch of Hamlet's wrote." + ELSEWHERE);
        }
    }

    /** Refuses to drop finished villages, or to mix them with others that were made differently. */
    private List<Job> pending(Ledger ledger) throws IOException {
        Set<String> unlisted = new HashSet<>(ledger.keys());
        Map<List<Object>, String> landHashes = new HashMap<>();
        List<Job> pending = new ArrayList<>();
        OtherReleases others = new OtherReleases();
        for (Job job : jobs) {
            unlisted.remove(job.key());
            Optional<Result> done = ledger.find(job.key())
                    .filter(result -> result.status() != Status.FAILED
                            && !result.get(ResultField.AREA).isEmpty());
            // Only the release that made a village can make it again, so the row of another stays as it is.
            boolean removed = done.filter(result -> result.status() == Status.OK
                            && !OtherReleases.made(result.get(ResultField.VERSION))
                            && !job.out().isEmpty()
                            && Files.notExists(job.row().path(job.out())))
                    .isPresent();
            if (done.isPresent() && !removed) {
                checkInput(job, done.get(), landHashes);
                others.add(done.get().get(ResultField.VERSION));
            } else {
                pending.add(job);
            }
        }
        for (String key : unlisted) {
            if (ledger.find(key).filter(result -> result.status() == Status.OK).isPresent()) {
                throw new UsageException(folder
                        + " holds finished villages that the jobs file does not list; rows may be added, but not changed."
                        + ELSEWHERE);
            }
        }
        Optional<BatchManifest> earlier = BatchManifest.read(folder).filter(manifest -> pending.size() < jobs.size());
        if (earlier.filter(manifest -> !manifest.metrics().equals(metrics)).isPresent()) {
            throw new UsageException(folder
                    + " was started with other --metrics. Leave the option out to go on with those." + ELSEWHERE);
        }
        others.notice("Every such row is kept and not made again; the column 'version' tells them from new ones.")
                .ifPresent(progress::warn);
        return pending;
    }

    private void checkInput(Job job, Result done, Map<List<Object>, String> landHashes) {
        String land = landHashes.computeIfAbsent(List.of(job.row().site(), done.get(ResultField.AREA)), site -> {
            try (OpenWorld open = job.row().hamlet().open()) {
                return InputHash.ofLand(open.world(), Coordinates.area("area", done.get(ResultField.AREA)));
            }
        });
        if (!InputHash.of(land, job.row()).equals(done.get(ResultField.INPUT_HASH))) {
            throw new UsageException("The world or a file of " + job.label() + " has changed since its result in "
                    + folder + " was made." + ELSEWHERE);
        }
    }

    private Summary work(JobRunner runner, List<Job> pending, Ledger ledger) throws IOException {
        Summary summary = new Summary(metrics, jobs.size() - pending.size());
        ContactSheet sheet = new ContactSheet(folder);
        try (ResultsTable table = new ResultsTable(folder, file, jobs, pending, ledger, summary)) {
            progress.advanced(table.settled(), jobs.size());
            CopyWriter.sweep(jobs);
            if (!pending.isEmpty()) {
                runner.run(bySite(pending), options(metrics, true), results -> {
                    try {
                        sheet.keep(results);
                        ledger.add(results);
                        table.settle(results);
                    } catch (IOException e) {
                        throw unwritable(e);
                    }
                    progress.advanced(table.settled(), jobs.size());
                });
                CopyWriter.sweep(pending);
            }
        }
        return summary;
    }

    static BatchOptions options(List<String> metrics, boolean writes) {
        return new BatchOptions(metrics.isEmpty() ? List.of("none") : metrics, writes);
    }

    /** Jobs of one site together, so that it is surveyed once. */
    static List<Job> bySite(List<Job> jobs) {
        return jobs.stream()
                .collect(Collectors.groupingBy(job -> job.row().site(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
