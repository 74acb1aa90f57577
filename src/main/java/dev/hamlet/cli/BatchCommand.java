package dev.hamlet.cli;

import dev.hamlet.batch.Batch;
import dev.hamlet.batch.JobRunner;
import dev.hamlet.batch.LocalRunner;
import dev.hamlet.batch.OtherReleases;
import dev.hamlet.batch.Sample;
import dev.hamlet.batch.Status;
import dev.hamlet.batch.Summary;
import dev.hamlet.batch.Verification;
import dev.hamlet.error.UsageException;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.Plural;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        description = "Makes many villages from a table of jobs, and compares them.",
        footer = {
            "",
            "JOBS.csv needs a column 'world'. It may have area, seed (such as 1..100), preset, out, and any key of 'hamlet settings'. A job with no out is a dry run. Run the same command again to resume.",
            "",
            "Examples:",
            "  hamlet batch jobs.csv --results results",
            "  hamlet batch --verify --results results"
        })
final class BatchCommand extends Subcommand implements CommandLine.IExitCodeGenerator {
    private static final int SOME_FAILED = 5;
    private static final int FAILURES_SHOWN = 10;

    @Parameters(arity = "0..1", paramLabel = "JOBS.csv", description = "The jobs, as a spreadsheet saves them.")
    @Nullable
    Path jobs;

    @Option(names = "--results", paramLabel = "DIR", description = "The folder for results.csv and summary.html.")
    @Nullable
    Path results;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Jobs at a time (default: all cores, as memory allows).")
    @Nullable
    Integer threads;

    @Option(
            names = "--metrics",
            paramLabel = "NAME",
            split = ",",
            description = "Metrics, groups of them, or none (default: all).")
    List<String> metrics = new ArrayList<>();

    @Option(
            names = "--verify",
            description = "Make the villages of DIR again, write nothing, and name every row that differs.")
    boolean verify;

    private final Optional<JobRunner> cluster;
    private int exitCode;

    BatchCommand() {
        this.cluster = Optional.empty();
    }

    BatchCommand(JobRunner cluster) {
        this.cluster = Optional.of(cluster);
    }

    @Override
    void run(Console console) {
        try (BatchProgress progress = new BatchProgress(console)) {
            run(console, progress);
        }
    }

    private void run(Console console, BatchProgress progress) {
        JobRunner runner = cluster.orElseGet(() -> threads == null ? LocalRunner.fitting() : new LocalRunner(threads));
        if (verify && results == null && jobs != null && Files.isDirectory(jobs)) {
            verify(new Verification(jobs, Optional.empty()), runner, progress, console);
        } else if (verify && results != null) {
            verify(new Verification(results, Optional.ofNullable(jobs)), runner, progress, console);
        } else if (jobs != null && results != null) {
            Summary summary = new Batch(jobs, results, metrics, progress).run(runner);
            report(summary, results, console);
        } else {
            throw new UsageException(
                    verify
                            ? "Say which results to verify: hamlet batch --verify --results DIR."
                            : "Give the jobs and a folder for the results: hamlet batch JOBS.csv --results DIR.");
        }
    }

    private void report(Summary summary, Path folder, Console console) {
        summary.failures().stream()
                .limit(FAILURES_SHOWN)
                .forEach(failure -> console.err()
                        .println(
                                "job " + failure.job() + " (line " + failure.line() + ") failed: " + failure.reason()));
        console.closing(
                fields(summary, folder),
                List.of(
                        Plural.of(summary.jobs(), "job") + ": " + Plural.of(summary.count(Status.OK), "village") + ", "
                                + summary.count(Status.NO_ROOM) + " with no room, " + summary.count(Status.FAILED)
                                + " failed"
                                + (summary.resumed() > 0
                                        ? " (" + Plural.of(summary.resumed(), "was", "were") + " done before)"
                                        : ""),
                        "Results: " + folder.resolve("results.csv"),
                        "Summary: " + folder.resolve("summary.html")));
        exitCode = summary.count(Status.OK) == summary.jobs() ? 0 : SOME_FAILED;
    }

    private static Map<String, Object> fields(Summary summary, Path folder) {
        Map<String, Map<String, Object>> presets = new LinkedHashMap<>();
        summary.presets().forEach((preset, group) -> {
            Map<String, Object> measures = presets.computeIfAbsent(preset, name -> new LinkedHashMap<>());
            summary.measures().forEach(measure -> measures.put(measure, fields(group.sample(measure))));
        });
        List<?> failures = summary.failures().stream().map(BatchCommand::fields).toList();
        return JsonText.object(
                "jobs", summary.jobs(),
                "ok", summary.count(Status.OK),
                "noRoom", summary.count(Status.NO_ROOM),
                "failed", summary.count(Status.FAILED),
                "resumed", summary.resumed(),
                "versions", summary.versions(),
                "results", folder.resolve("results.csv"),
                "summary", folder.resolve("summary.html"),
                "failures", failures,
                "presets", presets);
    }

    private static Map<String, Object> fields(Summary.Failure failure) {
        return JsonText.object(
                "job", failure.job(),
                "line", failure.line(),
                "status", failure.status().id(),
                "reason", failure.reason());
    }

    private static Map<String, Object> fields(Sample sample) {
        return JsonText.object(
                "n", sample.size(),
                "mean", Optional.of(sample.mean()).filter(Double::isFinite),
                "margin95", Optional.of(sample.margin()).filter(Double::isFinite));
    }

    private void verify(Verification verification, JobRunner runner, BatchProgress progress, Console console) {
        List<Verification.Difference> differences = verification.run(runner, progress);
        OtherReleases others = verification.otherReleases();
        String consequence = differences.isEmpty()
                ? "These have not changed."
                : "A difference in such a row is no fault: verify it with its own release. No row was changed.";
        Map<Integer, List<Verification.Difference>> rows = differences.stream()
                .collect(Collectors.groupingBy(Verification.Difference::job, TreeMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        rows.values().forEach(row -> lines.add(describe(row)));
        int jobCount = verification.jobs();
        lines.add(
                rows.isEmpty()
                        ? (jobCount == 1 ? "The row is" : "All " + jobCount + " rows are") + " as recorded."
                        : rows.size() + " of " + Plural.of(jobCount, "row")
                                + (rows.size() == 1 ? " differs." : " differ."));
        List<?> cells = differences.stream()
                .map(cell -> JsonText.object(
                        "job", cell.job(), "column", cell.column(), "recorded", cell.recorded(), "now", cell.now()))
                .toList();
        console.result(
                JsonText.object(
                        "jobs",
                        jobCount,
                        "differing",
                        rows.size(),
                        "otherVersions",
                        others.versions(),
                        "differences",
                        cells),
                () -> lines);
        console.out().flush();
        // Last, so that a long list does not bury it.
        others.notice(consequence).ifPresent(progress::warn);
        exitCode = rows.isEmpty() ? 0 : SOME_FAILED;
    }

    private static String describe(List<Verification.Difference> row) {
        Verification.Difference first = row.get(0);
        String more = row.stream().skip(1).map(Verification.Difference::column).collect(Collectors.joining(", "));
        return "job %s: %s was '%s' and is '%s'".formatted(first.job(), first.column(), first.recorded(), first.now())
                + (more.isEmpty() ? "" : "; also " + more);
    }

    @Override
    public int getExitCode() {
        return exitCode;
    }
}
