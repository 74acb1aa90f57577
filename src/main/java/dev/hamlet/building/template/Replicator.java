package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Rotation;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Transform;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.wfc.Budget;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Heuristic;
import dev.hamlet.wfc.Lattice;
import dev.hamlet.wfc.Outcome;
import dev.hamlet.wfc.OverlappingModel;
import dev.hamlet.wfc.OverlappingOutput;
import dev.hamlet.wfc.PatternCounts;
import dev.hamlet.wfc.PatternSet;
import dev.hamlet.wfc.Solver;
import dev.hamlet.wfc.Topology;
import dev.hamlet.wfc.Voxels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The thesis's overlapping model on blocks (4.2.3). Beyond it, a block turns and mirrors with its pattern. Threads may share one.
 */
public final class Replicator {
    /** Weights are raised to this power, or air would crowd out everything else. */
    private static final double WEIGHT_EXPONENT = 1.0 / 3;

    private static final int SYMMETRIES = 8;

    /** Cells times patterns: each costs a bit in several tables. */
    private static final long LARGEST_WAVE = 400_000_000;

    private static final Transform TURN = new Transform(new Pos(0, 0, 0), 1, false);
    private static final Transform MIRROR = new Transform(new Pos(0, 0, 0), 0, true);

    private final List<BlockState> palette = new ArrayList<>();
    private final Map<BlockState, Integer> numbers = new HashMap<>();
    private final List<Voxels> variants;
    private final Extent window;
    private final OverlappingModel model;
    private final List<PatternSet> faces;

    /** The template is given a margin of air at its sides and on top, which closes what is made from it. */
    public Replicator(BlockGrid template, int overlap) {
        Box box = template.box();
        BlockGrid padded = template.within(new Box(box.area().grown(1), box.minY(), box.maxY() + 1));
        Extent size = new Extent(padded.width(), padded.height(), padded.depth());
        Voxels sample = Voxels.of(size, (x, y, z) -> number(padded.at(size.index(x, y, z))));
        int side = Math.min(overlap + 1, Math.min(size.y(), Math.min(size.x(), size.z())));
        window = new Extent(side, side, side);
        variants = sample.symmetries(
                SYMMETRIES,
                value -> number(Rotation.apply(TURN, palette.get(value))),
                value -> number(Rotation.apply(MIRROR, palette.get(value))));
        PatternCounts counts = new PatternCounts(window);
        variants.forEach(variant -> counts.addWindows(variant, false));
        model = counts.model(new Extent(1, 1, 1), WEIGHT_EXPONENT);
        faces = IntStream.range(0, Lattice.DIRECTIONS).mapToObj(this::alongFace).toList();
    }

    private int number(BlockState state) {
        return numbers.computeIfAbsent(state, added -> {
            palette.add(added);
            return palette.size() - 1;
        });
    }

    private PatternSet alongFace(int face) {
        Set<Voxels> windows = new HashSet<>();
        for (Voxels variant : variants) {
            Extent size = variant.size();
            Extent corners =
                    new Extent(size.x() - window.x() + 1, size.y() - window.y() + 1, size.z() - window.z() + 1);
            Lattice lattice = new Lattice(corners, false);
            for (int cell = 0; cell < lattice.cells(); cell++) {
                if (lattice.neighbour(cell, face) == Topology.NO_CELL) {
                    windows.add(variant.window(corners.xOf(cell), corners.yOf(cell), corners.zOf(cell), window));
                }
            }
        }
        return model.rules().where(pattern -> windows.contains(model.patterns().get(pattern)));
    }

    public int patterns() {
        return model.patterns().size();
    }

    /** The thesis's Generate: nothing is pinned (4.2.4.3). */
    public Job generate(Extent size) {
        return new Job(output(size));
    }

    /** The thesis's Replicate: each of the six faces is made of the template's, and its middle bottom block is the anchor (4.2.4.4). */
    public Job replicate(Extent size) {
        OverlappingOutput output = output(new Extent(size.x() + 2, size.y() + 1, size.z() + 2));
        for (int face = 0; face < Lattice.DIRECTIONS; face++) {
            output.restrictFace(face, faces.get(face));
        }
        Voxels sample = variants.get(0);
        BlockState anchor =
                palette.get(sample.get(sample.size().x() / 2, 0, sample.size().z() / 2));
        IntPredicate isAnchor = value -> palette.get(value).name().equals(anchor.name());
        output.allow(size.x() / 2 + 1, 0, size.z() / 2 + 1, isAnchor);
        return new Job(output);
    }

    private OverlappingOutput output(Extent size) {
        if ((double) size.x() * size.y() * size.z() * Math.max(patterns(), 8 * Long.SIZE) > LARGEST_WAVE) {
            throw new UsageException("This template has " + patterns() + " patterns, so an output may have "
                    + LARGEST_WAVE / Math.max(patterns(), 8 * Long.SIZE)
                    + " blocks at most. Choose a smaller --size, a plainer template, or --set templates.overlap=1.");
        }
        return model.output(model.fit(size), false);
    }

    /** An output whose size and pins are set. It can be solved many times. */
    public final class Job {
        private static final Budget BUDGET = new Budget(10, 60, 3_000_000);

        private final OverlappingOutput output;

        private Job(OverlappingOutput output) {
            this.output = output;
        }

        /** Throws {@link UsageException} if there is no solution. */
        public List<BlockGrid> solve(int count, Rng rng) {
            Solver solver = new Solver(output.problem(), Heuristic.LOWEST_ENTROPY, BUDGET);
            List<BlockGrid> results = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Outcome outcome = solver.solve(rng.fork("output " + i));
                if (outcome instanceof Outcome.Unsolved unsolved) {
                    throw new UsageException(unsolved.message() + " A detailed template fits few sizes but its own:"
                            + " try another --size, or 'hamlet template house'.");
                }
                results.add(read((Outcome.Solved) outcome));
            }
            return results;
        }

        /** Those of some attempts that succeed. */
        List<BlockGrid> attempt(int count, Budget budget, Rng rng) {
            Solver solver = new Solver(output.problem(), Heuristic.LOWEST_ENTROPY, budget);
            return IntStream.range(0, count)
                    .mapToObj(i -> solver.solve(rng))
                    .flatMap(outcome ->
                            outcome instanceof Outcome.Solved solved ? Stream.of(read(solved)) : Stream.empty())
                    .toList();
        }

        private BlockGrid read(Outcome.Solved solved) {
            Voxels voxels = output.read(solved);
            BlockGrid grid = BlockGrid.sized(
                    voxels.size().x(), voxels.size().y(), voxels.size().z());
            grid.positions().forEach(pos -> grid.set(pos, palette.get(voxels.get(pos.x(), pos.y(), pos.z()))));
            return grid;
        }
    }
}
