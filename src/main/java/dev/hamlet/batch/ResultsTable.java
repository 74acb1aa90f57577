package dev.hamlet.batch;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes {@code results.csv} afresh from the ledger, in job order, as far as the jobs are done. */
final class ResultsTable implements AutoCloseable {
    private final List<Job> jobs;
    private final Set<String> awaited;
    private final Ledger ledger;
    private final Summary summary;
    private final Columns columns;
    private final Writer out;
    private int written;

    ResultsTable(Path folder, JobsFile file, List<Job> jobs, List<Job> pending, Ledger ledger, Summary summary)
            throws IOException {
        this.jobs = jobs;
        this.awaited = pending.stream().map(job -> job.key()).collect(Collectors.toCollection(HashSet::new));
        this.ledger = ledger;
        this.summary = summary;
        this.columns = new Columns(file.settingKeys(), summary.metrics());
        this.out = new OutputStreamWriter(Files.newOutputStream(folder.resolve(Columns.FILE)), StandardCharsets.UTF_8);
        out.write(columns.header());
        settle(List.of());
    }

    int settled() {
        return jobs.size() - awaited.size();
    }

    /** The results must be in the ledger. */
    void settle(List<Result> results) throws IOException {
        results.forEach(result -> awaited.remove(result.key()));
        for (; written < jobs.size() && !awaited.contains(jobs.get(written).key()); written++) {
            Job job = jobs.get(written);
            Result result = ledger.find(job.key()).orElseThrow();
            out.write(columns.row(job, result));
            summary.add(job, result);
        }
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
