package dev.hamlet.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hamlet.batch.Batch;
import dev.hamlet.batch.JobRunner;
import dev.hamlet.batch.LocalRunner;
import dev.hamlet.batch.Sample;
import dev.hamlet.batch.Status;
import dev.hamlet.batch.Summary;
import dev.hamlet.batch.Verification;
import dev.hamlet.error.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                json -> write(json, summary, folder),
                List.of(
                        summary.jobs() + " jobs: " + summary.count(Status.OK) + " villages, "
                                + summary.count(Status.NO_ROOM) + " with no room, " + summary.count(Status.FAILED)
                                + " failed"
                                + (summary.resumed() > 0 ? " (" + summary.resumed() + " were done before)" : ""),
                        "Results: " + folder.resolve("results.csv"),
                        "Summary: " + folder.resolve("summary.html")));
        exitCode = summary.count(Status.OK) == summary.jobs() ? 0 : SOME_FAILED;
    }

    private static void write(JsonGenerator json, Summary summary, Path folder) throws IOException {
        json.writeNumberField("jobs", summary.jobs());
        json.writeNumberField("ok", summary.count(Status.OK));
        json.writeNumberField("noRoom", summary.count(Status.NO_ROOM));
        json.writeNumberField("failed", summary.count(Status.FAILED));
        json.writeNumberField("resumed", summary.resumed());
        Console.texts(json, "versions", summary.versions());
        json.writeStringField("results", folder.resolve("results.csv").toString());
        json.writeStringField("summary", folder.resolve("summary.html").toString());
        json.writeArrayFieldStart("failures");
        for (Summary.Failure failure : summary.failures()) {
            json.writeStartObject();
            json.writeNumberField("job", failure.job());
            json.writeNumberField("line", failure.line());
            json.writeStringField("status", failure.status().id());
            json.writeStringField("reason", failure.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("presets");
        for (Map.Entry<String, Summary.Group> preset : summary.presets().entrySet()) {
            json.writeObjectFieldStart(preset.getKey());
            for (String measure : summary.measures()) {
                write(json, measure, preset.getValue().sample(measure));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String measure, Sample sample) throws IOException {
        json.writeObjectFieldStart(measure);
        json.writeNumberField("n", sample.size());
        json.writeObjectField("mean", sample.size() < 1 ? null : sample.mean());
        json.writeObjectField("margin95", sample.size() < 2 ? null : sample.margin());
        json.writeEndObject();
    }

    private void verify(Verification verification, JobRunner runner, BatchProgress progress, Console console) {
        List<Verification.Difference> differences = verification.run(runner, progress);
        console.warn(verification
                .otherReleases()
                .notice(
                        differences.isEmpty()
                                ? "None of these has."
                                : "A difference in such a row is no fault: verify it with its own release. No row was changed.")
                .stream()
                .toList());
        long rows = differences.stream()
                .mapToInt(Verification.Difference::job)
                .distinct()
                .count();
        console.result(
                json -> {
                    json.writeNumberField("jobs", verification.jobs());
                    json.writeNumberField("differing", rows);
                    Console.texts(
                            json, "otherVersions", verification.otherReleases().versions());
                    json.writeArrayFieldStart("differences");
                    for (Verification.Difference difference : differences) {
                        json.writeStartObject();
                        json.writeNumberField("job", difference.job());
                        json.writeStringField("column", difference.column());
                        json.writeStringField("recorded", difference.recorded());
                        json.writeStringField("now", difference.now());
                        json.writeEndObject();
                    }
                    json.writeEndArray();
                },
                () -> Stream.concat(
                                differences.stream()
                                        .collect(Collectors.groupingBy(
                                                Verification.Difference::job, TreeMap::new, Collectors.toList()))
                                        .values()
                                        .stream()
                                        .map(BatchCommand::describe),
                                Stream.of(
                                        rows == 0
                                                ? "All " + verification.jobs() + " rows are as recorded."
                                                : rows + " of " + verification.jobs() + " rows differ."))
                        .toList());
        exitCode = rows == 0 ? 0 : SOME_FAILED;
    }

    private static String describe(List<Verification.Difference> row) {
        Verification.Difference first = row.get(0);
        return "job " + first.job() + ": " + first.column() + " was '" + first.recorded() + "' and is '" + first.now()
                + "'"
                + (row.size() == 1
                        ? ""
                        : row.stream()
                                .skip(1)
                                .map(Verification.Difference::column)
                                .collect(Collectors.joining(", ", "; also ", "")));
    }

    @Override
    public int getExitCode() {
        return exitCode;
    }
}
