package dev.hamlet.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The latest value of a run, with its warnings and timings so far. No decision depends on a timing. */
public record Run<T>(T value, List<String> warnings, Map<String, Long> nanos, ProgressSink progress) {
    private static final String TASK = "Building";

    static <T> Run<T> start(T value, List<String> warnings, ProgressSink progress) {
        progress.advanced(TASK, 0, 100);
        return new Run<>(value, warnings, Map.of(), progress);
    }

    <R> Run<R> then(String timing, int percent, Function<T, R> stage) {
        long start = System.nanoTime();
        R next = stage.apply(value);
        Map<String, Long> timings = new LinkedHashMap<>(nanos);
        timings.merge(timing, System.nanoTime() - start, Long::sum);
        progress.advanced(TASK, percent, 100);
        return new Run<>(next, warnings, Collections.unmodifiableMap(timings), progress);
    }

    Run<T> warn(Function<T, List<String>> check) {
        return new Run<>(
                value,
                Stream.concat(warnings.stream(), check.apply(value).stream()).toList(),
                nanos,
                progress);
    }

    /** Goes on with another value. */
    public <R> Run<R> with(R other) {
        return new Run<>(other, warnings, nanos, progress);
    }

    public void finish() {
        progress.advanced(TASK, 100, 100);
    }

    /** In the order of the stages. */
    public Map<String, Long> millis() {
        Map<String, Long> millis = new LinkedHashMap<>(nanos);
        millis.replaceAll((timing, time) -> time / 1_000_000);
        return Collections.unmodifiableMap(millis);
    }
}
