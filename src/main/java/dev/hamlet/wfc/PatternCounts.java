package dev.hamlet.wfc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the windows of samples, or patterns made by hand, with their weights. Patterns are numbered in the order first seen. */
public final class PatternCounts {
    private final Extent window;
    private final Map<Voxels, Double> weights = new LinkedHashMap<>();

    public PatternCounts(Extent window) {
        this.window = window;
    }

    /** Adds to the pattern's weight. */
    public PatternCounts add(Voxels pattern, double weight) {
        if (!pattern.size().equals(window)) {
            throw new IllegalArgumentException("A pattern of " + pattern.size() + " among those of " + window);
        }
        weights.merge(pattern, weight, Double::sum);
        return this;
    }

    /** Counts every window of the sample; in a periodic one, also those that wrap round its edges. */
    public PatternCounts addWindows(Voxels sample, boolean periodic) {
        Extent corners = Extent.byAxis(axis -> sample.size().along(axis) - (periodic ? 0 : window.along(axis) - 1));
        for (int y = 0; y < corners.y(); y++) {
            for (int z = 0; z < corners.z(); z++) {
                for (int x = 0; x < corners.x(); x++) {
                    weights.merge(sample.window(x, y, z, window), 1.0, Double::sum);
                }
            }
        }
        return this;
    }

    /** The usual model: windows one step apart, and weights as counted. */
    public OverlappingModel model() {
        return model(new Extent(1, 1, 1), 1);
    }

    /**
     * A model with its own overlap and weights.
     *
     * @param step how far apart windows lie on each axis; they overlap by their size less this
     * @param exponent the power that weights are raised to; below 1 it favours rare patterns
     */
    public OverlappingModel model(Extent step, double exponent) {
        double[] raised = weights.values().stream()
                .mapToDouble(weight -> StrictMath.pow(weight, exponent))
                .toArray();
        return new OverlappingModel(List.copyOf(weights.keySet()), raised, window, step);
    }
}
