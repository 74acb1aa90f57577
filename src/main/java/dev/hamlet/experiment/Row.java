package dev.hamlet.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One measure: the paper's figure, if it gives one, and ours. */
public record Row(String measure, Optional<Double> paper, double ours) {
    /** The same measure beside the paper's figure. */
    Row beside(double figure) {
        return new Row(measure, Optional.of(figure), ours);
    }

    static <T> Row mean(String measure, List<T> samples, ToDoubleFunction<T> value) {
        return alone(measure, samples.stream().mapToDouble(value).average().orElse(0));
    }

    static Row alone(String measure, double ours) {
        return new Row(measure, Optional.empty(), ours);
    }
}
