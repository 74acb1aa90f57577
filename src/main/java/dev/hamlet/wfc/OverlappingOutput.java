package dev.hamlet.wfc;

import java.util.function.IntPredicate;

/**
 * An output of the overlapping model yet to be solved. It translates between values at places and patterns in cells.
 *
 * @param cells one for each window; a cell's window starts at its position times the step
 */
public record OverlappingOutput(OverlappingModel model, Extent size, Extent cells, Problem problem) {

    /** Leaves one place only the values that pass the test. */
    public void allow(int x, int y, int z, IntPredicate values) {
        int cell = cellAt(x, y, z);
        problem.restrict(cell, model.rules().where(pattern -> values.test(valueAt(cell, pattern, x, y, z))));
    }

    public void pin(int x, int y, int z, int value) {
        allow(x, y, z, other -> other == value);
    }

    /** Leaves the windows along one face, a direction of {@link Lattice}, only these patterns. */
    public void restrictFace(int face, PatternSet patterns) {
        restrictWhere(face, true, patterns);
    }

    /** Bans the patterns everywhere but along one face. */
    public void confineToFace(int face, PatternSet patterns) {
        restrictWhere(face, false, patterns.others());
    }

    private void restrictWhere(int face, boolean onFace, PatternSet patterns) {
        Lattice bounded = new Lattice(cells, false);
        for (int cell = 0; cell < bounded.cells(); cell++) {
            if ((bounded.neighbour(cell, face) == Topology.NO_CELL) == onFace) {
                problem.restrict(cell, patterns);
            }
        }
    }

    public Voxels read(Outcome.Solved solved) {
        return Voxels.of(size, (x, y, z) -> {
            int cell = cellAt(x, y, z);
            return valueAt(cell, solved.patterns()[cell], x, y, z);
        });
    }

    private int cellAt(int x, int y, int z) {
        return cells.index(
                Math.min(x / model.step.x(), cells.x() - 1),
                Math.min(y / model.step.y(), cells.y() - 1),
                Math.min(z / model.step.z(), cells.z() - 1));
    }

    private int valueAt(int cell, int pattern, int x, int y, int z) {
        return model.patterns()
                .get(pattern)
                .get(
                        x - cells.xOf(cell) * model.step.x(),
                        y - cells.yOf(cell) * model.step.y(),
                        z - cells.zOf(cell) * model.step.z());
    }
}
