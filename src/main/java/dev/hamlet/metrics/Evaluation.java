package dev.hamlet.metrics;

import dev.hamlet.geom.Area;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The figures of one settlement. They are measurements, and there is no overall score.
 *
 * @param extent the smallest area that holds every changed block; nothing if none changed
 */
public record Evaluation(int changedBlocks, Optional<Area> extent, List<Figure> figures, List<String> warnings) {
    /** A metric's value, rounded to four decimals; nothing if it cannot be measured there. */
    public record Figure(String name, MetricGroup group, Optional<BigDecimal> value) {
        /** In plain digits, as reports show it. */
        public Optional<String> text() {
            return value.map(BigDecimal::toPlainString);
        }
    }

    private static final int DECIMALS = 4;

    /** Measures the settlement with each of the metrics, which {@link Metrics} finds by name. */
    public static Evaluation of(Settlement settlement, List<Metric> metrics) {
        Optional<Area> extent = Optional.of(settlement.extent()).filter(area -> !area.isEmpty());
        List<Figure> figures = metrics.stream()
                .map(metric -> new Figure(metric.name(), metric.group(), rounded(metric.measure(settlement))))
                .toList();
        return new Evaluation(settlement.changes().size(), extent, figures, settlement.warnings());
    }

    /** The figures of each group that has any. */
    public Map<MetricGroup, List<Figure>> byGroup() {
        return figures.stream().collect(Collectors.groupingBy(Figure::group, TreeMap::new, Collectors.toList()));
    }

    /** Nothing if that metric was not selected, or cannot be measured there. */
    public OptionalDouble value(String name) {
        return figures.stream()
                .filter(figure -> figure.name().equals(name))
                .flatMap(figure -> figure.value().stream())
                .mapToDouble(BigDecimal::doubleValue)
                .findFirst();
    }

    private static Optional<BigDecimal> rounded(OptionalDouble value) {
        return value.stream()
                .filter(Double::isFinite)
                .mapToObj(exact -> new BigDecimal(exact)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros())
                .findFirst();
    }
}
