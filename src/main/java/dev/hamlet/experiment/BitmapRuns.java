package dev.hamlet.experiment;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Rng;
import dev.hamlet.wfc.Bitmaps;
import dev.hamlet.wfc.Budget;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Heuristic;
import dev.hamlet.wfc.Outcome;
import dev.hamlet.wfc.OverlappingModel;
import dev.hamlet.wfc.OverlappingOutput;
import dev.hamlet.wfc.Solver;
import dev.hamlet.wfc.Voxels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Some runs of the overlapping model on one picture. Each run learns its patterns afresh, so times include the set-up; the time
 * of a run that gives nothing goes to the next that does.
 *
 * @param failures tries that ended with no output
 */
public record BitmapRuns(
        Voxels first, int patterns, int finished, int failures, long backtracks, double medianMs, double meanMs) {
    /** Cells times patterns: each costs a bit in several tables. */
    private static final long LARGEST_WAVE = 400_000_000;

    private static final double NANOS_PER_MS = 1e6;

    /** Throws {@link UsageException} if no run gives an output. */
    public static BitmapRuns of(Bitmaps bitmaps, Voxels sample, Extent size, int runs, Budget budget, Rng rng) {
        for (Extent extent : List.of(sample.size(), size)) {
            if (Math.min(extent.x(), extent.z()) < bitmaps.window()) {
                throw new UsageException("Patterns of " + bitmaps.window() + " pixels a side do not fit in "
                        + extent.x() + "x" + extent.z() + ". Choose a smaller --n, or a larger sample and --size.");
            }
        }
        List<Double> times = new ArrayList<>();
        Voxels first = null;
        String why = "";
        int patterns = 0;
        int failures = 0;
        long backtracks = 0;
        long start = System.nanoTime();
        long began = start;
        for (int run = 0; run < runs; run++) {
            OverlappingModel model = bitmaps.model(sample);
            patterns = model.patterns().size();
            if ((long) size.volume() * patterns > LARGEST_WAVE) {
                throw new UsageException(
                        "The sample has " + patterns + " patterns, so an output may have " + LARGEST_WAVE / patterns
                                + " pixels at most. Choose a smaller --size, --n or --symmetry, or a sample in fewer colours.");
            }
            OverlappingOutput output = bitmaps.output(model, sample, size);
            Outcome outcome =
                    new Solver(output.problem(), Heuristic.LOWEST_ENTROPY, budget).solve(rng.fork("run " + run));
            failures += outcome.effort().attempts();
            backtracks += outcome.effort().backtracks();
            if (outcome instanceof Outcome.Solved solved) {
                Voxels picture = output.read(solved);
                first = first == null ? picture : first;
                failures--;
                long now = System.nanoTime();
                times.add((now - start) / NANOS_PER_MS);
                start = now;
            } else if (outcome instanceof Outcome.Unsolved unsolved) {
                why = unsolved.message();
                if (unsolved.proven()) {
                    break;
                }
            }
        }
        if (first == null) {
            throw new UsageException(why + " Try another --size or --symmetry, a smaller --n, or with"
                    + (bitmaps.periodic() ? "out" : "") + " --periodic.");
        }
        Collections.sort(times);
        double medianMs = times.get(times.size() / 2);
        double meanMs = (System.nanoTime() - began) / NANOS_PER_MS / times.size();
        return new BitmapRuns(first, patterns, times.size(), failures, backtracks, medianMs, meanMs);
    }
}
