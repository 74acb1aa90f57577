package dev.hamlet.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a batch came to, preset by preset. */
public final class Summary {
    static final int FAILURES_NAMED = 100;
    private static final List<ResultField> MEASURED_FIELDS =
            List.of(ResultField.BUILDINGS, ResultField.CHANGED_BLOCKS, ResultField.PLAN_MS, ResultField.BUILD_MS);

    /** A job that made no village. */
    public record Failure(int job, int line, String world, String seed, Status status, String reason) {}

    /** A village that may have a picture. */
    record Exhibit(Job job, Result result) {}

    /** The jobs of one preset. */
    public static final class Group {
        private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
        private final Map<String, Sample> samples = new HashMap<>();

        public int count(Status status) {
            return counts.getOrDefault(status, 0);
        }

        public Sample sample(String measure) {
            return samples.computeIfAbsent(measure, name -> new Sample());
        }
    }

    private final List<String> metrics;
    private final int resumed;
    private final Map<String, Group> presets = new LinkedHashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private final SortedSet<String> versions = new TreeSet<>();
    final List<Exhibit> exhibits = new ArrayList<>();

    Summary(List<String> metrics, int resumed) {
        this.metrics = metrics;
        this.resumed = resumed;
    }

    void add(Job job, Result result) {
        Group group = presets.computeIfAbsent(job.row().preset(), preset -> new Group());
        versions.add(result.get(ResultField.VERSION));
        group.counts.merge(result.status(), 1, Integer::sum);
        if (result.status() == Status.OK) {
            MEASURED_FIELDS.forEach(field -> group.sample(field.column).add(Double.parseDouble(result.get(field))));
            result.metrics().forEach((name, value) -> group.sample(name).add(Double.parseDouble(value)));
            if (job.wantsPicture()) {
                exhibits.add(new Exhibit(job, result));
            }
        } else if (failures.size() < FAILURES_NAMED) {
            failures.add(new Failure(
                    job.number(),
                    job.row().line(),
                    job.row().world(),
                    job.seed(),
                    result.status(),
                    result.get(ResultField.REASON)));
        }
    }

    List<String> metrics() {
        return metrics;
    }

    /** The names that {@link Group#sample} knows. */
    public List<String> measures() {
        return Stream.concat(MEASURED_FIELDS.stream().map(field -> field.column), metrics.stream())
                .distinct()
                .toList();
    }

    /** In the order in which the jobs first name them. */
    public Map<String, Group> presets() {
        return Collections.unmodifiableMap(presets);
    }

    public int count(Status status) {
        return presets.values().stream().mapToInt(group -> group.count(status)).sum();
    }

    public int jobs() {
        return Arrays.stream(Status.values()).mapToInt(this::count).sum();
    }

    /** Of the releases that made its rows. */
    public List<String> versions() {
        return List.copyOf(versions);
    }

    /** How many jobs an earlier run had done. */
    public int resumed() {
        return resumed;
    }

    /** The first hundred. */
    public List<Failure> failures() {
        return Collections.unmodifiableList(failures);
    }
}
