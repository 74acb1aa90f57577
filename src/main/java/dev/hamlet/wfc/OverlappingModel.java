package dev.hamlet.wfc;

import java.util.List;

/** Windows that may lie side by side where they agree on what they share (thesis, 1.2.2). From {@link PatternCounts}; immutable. */
public final class OverlappingModel {
    final Extent window;
    final Extent step;
    private final List<Voxels> patterns;
    private final Adjacency rules;

    OverlappingModel(List<Voxels> patterns, double[] weights, Extent window, Extent step) {
        this.patterns = patterns;
        this.window = window;
        this.step = step;
        rules = new Adjacency(weights, Lattice.DIRECTIONS, this::shared);
    }

    private Voxels shared(int pattern, int direction) {
        Extent shift = Extent.byAxis(axis -> axis == direction / 2 ? step.along(axis) : 0);
        Extent part = Extent.byAxis(axis -> window.along(axis) - shift.along(axis));
        return direction % 2 == 0
                ? patterns.get(pattern).window(shift.x(), shift.y(), shift.z(), part)
                : patterns.get(pattern).window(0, 0, 0, part);
    }

    public List<Voxels> patterns() {
        return patterns;
    }

    public Adjacency rules() {
        return rules;
    }

    /** The largest size within the one wanted that whole steps fill, and at least one window. */
    public Extent fit(Extent wanted) {
        return Extent.byAxis(axis -> window.along(axis)
                + Math.max(0, wanted.along(axis) - window.along(axis)) / step.along(axis) * step.along(axis));
    }

    /** The size must {@link #fit}, or, if periodic, be a whole number of steps. */
    public OverlappingOutput output(Extent size, boolean periodic) {
        Extent cells = Extent.byAxis(axis -> {
            int span = size.along(axis) - (periodic ? step : window).along(axis);
            if (size.along(axis) < window.along(axis) || span % step.along(axis) != 0) {
                throw new IllegalArgumentException(
                        "Windows of " + window + " at steps of " + step + " do not fill " + size);
            }
            return span / step.along(axis) + 1;
        });
        return new OverlappingOutput(this, size, cells, new Problem(new Lattice(cells, periodic), rules));
    }
}
