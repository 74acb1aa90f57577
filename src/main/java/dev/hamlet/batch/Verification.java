package dev.hamlet.batch;

import dev.hamlet.error.UsageException;
import dev.hamlet.text.FileLimit;
import dev.hamlet.text.TextFiles;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Makes the villages of a results folder again, writing nothing, and finds the rows of {@code results.csv} that differ. */
public final class Verification {
    /** One cell that differs. A row that is missing, doubled or unknown differs in the column {@code job}. */
    public record Difference(int job, String column, String recorded, String now) {}

    private final List<Job> jobs;
    private final OtherReleases others = new OtherReleases();
    private final List<String> metrics;
    private final Columns columns;
    private final Csv.Table table;
    private final Map<String, Job> jobsByKey = new HashMap<>();
    private final Map<Integer, Csv.Line> rows = new HashMap<>();
    private final List<Difference> differences = new ArrayList<>();
    private int checked;

    /** Without a jobs file, the copy in the folder is used. */
    public Verification(Path results, Optional<Path> jobsFile) {
        BatchManifest manifest = BatchManifest.read(results)
                .orElseThrow(() -> new UsageException(results + " holds no results to verify: it has no "
                        + BatchManifest.FILE + ". Give the folder that --results named."));
        JobsFile file = jobsFile.map(JobsFile::read)
                .orElseGet(() -> new JobsFile(manifest.jobs(), BatchManifest.FILE, manifest.folder()));
        this.jobs = file.jobs();
        this.metrics = manifest.metrics();
        this.columns = new Columns(file.settingKeys(), metrics);
        Path csv = results.resolve(Columns.FILE);
        this.table = Csv.read(TextFiles.read(csv, FileLimit.RESULTS), csv.toString());
    }

    /** How many jobs there are. */
    public int jobs() {
        return jobs.size();
    }

    /** Known once it has run. */
    public OtherReleases otherReleases() {
        return others;
    }

    /** In job order; empty if all is as recorded. */
    public List<Difference> run(JobRunner runner, Batch.Progress progress) {
        table.rows().forEach(this::index);
        List<Job> again = new ArrayList<>();
        for (Job job : jobs) {
            Csv.Line row = rows.get(job.number());
            if (row == null) {
                differences.add(new Difference(job.number(), Columns.JOB, "no row", "a job"));
            } else if (job.out().isEmpty()
                    || !cell(row, ResultField.STATUS.column).equals(Status.FAILED.id())) {
                // A failure to write cannot be repeated by a run that writes nothing.
                again.add(job);
                jobsByKey.put(job.key(), job);
            }
        }
        progress.advanced(0, again.size());
        if (!again.isEmpty()) {
            runner.run(Batch.bySite(again), Batch.options(metrics, false), results -> {
                results.forEach(this::compare);
                progress.advanced(checked, again.size());
            });
        }
        return differences.stream()
                .sorted(Comparator.comparingInt(Difference::job))
                .toList();
    }

    private void index(Csv.Line row) {
        others.add(cell(row, ResultField.VERSION.column));
        String cell = cell(row, Columns.JOB);
        int number = cell.matches("\\d{1,9}") ? Integer.parseInt(cell) : 0;
        if (number < 1 || number > jobs() || rows.putIfAbsent(number, row) != null) {
            differences.add(
                    new Difference(number, Columns.JOB, "a row too many, at line " + row.number(), "no such job"));
        }
    }

    private void compare(Result result) {
        Job job = Objects.requireNonNull(jobsByKey.get(result.key()));
        Csv.Line row = Objects.requireNonNull(rows.get(job.number()));
        checked++;
        String was = cell(row, ResultField.STATUS.column);
        if (result.status() != Status.OK && !was.equals(result.status().id())) {
            String now = result.status().id() + ": " + result.get(ResultField.REASON);
            differences.add(new Difference(job.number(), ResultField.STATUS.column, was, now));
            return;
        }
        for (Columns.Column column : columns.all()) {
            String recorded = cell(row, column.title());
            String now = column.cell().apply(job, result).strip();
            if (column.reproducible() && !isSame(recorded, now)) {
                differences.add(new Difference(job.number(), column.title(), recorded, now));
            }
        }
    }

    /** A spreadsheet that saves the file again spells numbers and truth values its own way. */
    private static boolean isSame(String recorded, String now) {
        if (recorded.equals(now) || recorded.equals(Csv.inert(now))) {
            return true;
        }
        try {
            return new BigDecimal(recorded.replace(',', '.')).compareTo(new BigDecimal(now)) == 0;
        } catch (NumberFormatException text) {
            return recorded.matches("TRUE|FALSE") && recorded.equalsIgnoreCase(now);
        }
    }

    private String cell(Csv.Line row, String title) {
        return row.cell(table.header().columnOf(title));
    }
}
