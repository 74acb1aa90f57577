package dev.hamlet.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The columns of {@code results.csv}: the job, its outcome, its settings, its metrics and the timings. */
final class Columns {
    static final String FILE = "results.csv";
    static final String JOB = "job";

    record Column(String title, boolean reproducible, BiFunction<Job, Result, String> cell) {}

    private final List<Column> all = new ArrayList<>();

    Columns(List<String> settingKeys, List<String> metrics) {
        all.add(new Column(JOB, true, (job, result) -> String.valueOf(job.number())));
        all.add(new Column("world", true, (job, result) -> job.row().world()));
        all.add(new Column("seed", true, (job, result) -> job.seed()));
        all.add(new Column("preset", true, (job, result) -> job.row().preset()));
        all.add(new Column("out", true, (job, result) -> job.out()));
        for (ResultField field : ResultField.values()) {
            all.add(new Column(field.column, field.isReproducible(), (job, result) -> result.get(field)));
        }
        for (String key : settingKeys) {
            if (!key.equals("preset") && !key.equals("area")) {
                all.add(new Column(
                        free(key, "set."),
                        true,
                        (job, result) -> String.join(" | ", job.row().values(key))));
            }
        }
        for (String metric : metrics) {
            all.add(new Column(
                    free(metric, "metric."),
                    true,
                    (job, result) -> result.metrics().getOrDefault(metric, "")));
        }
    }

    /** The setting {@code buildings} is a method, and the field of that name a count. */
    private String free(String title, String prefix) {
        return all.stream().anyMatch(column -> column.title().equalsIgnoreCase(title)) ? prefix + title : title;
    }

    List<Column> all() {
        return all;
    }

    String header() {
        return Csv.format(all.stream().map(Column::title).toList());
    }

    String row(Job job, Result result) {
        return Csv.format(
                all.stream().map(column -> column.cell().apply(job, result)).toList());
    }
}
