package dev.hamlet.wfc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Rng;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static final Budget EXHAUSTIVE = new Budget(1, 1_000_000, Long.MAX_VALUE);

    @Test
    void everyWindowOfEveryOutputOccursInItsInput() {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            Rng rng = new Rng(seed);
            boolean flat = rng.chance(0.5);
            boolean periodic = rng.chance(0.5);
            int n = rng.between(2, 3);
            Extent window = new Extent(n, flat ? 1 : 2, n);
            Voxels sample =
                    Voxels.of(new Extent(7, flat ? 1 : 4, 6), (x, y, z) -> rng.chance(0.7) ? 0 : rng.between(1, 2));
            List<Voxels> inputs = sample.symmetries(rng.between(1, 8));
            PatternCounts counts = new PatternCounts(window);
            Set<Voxels> known = new HashSet<>();
            for (Voxels input : inputs) {
                counts.addWindows(input, periodic);
                known.addAll(windows(input, window, periodic));
            }
            assertThat(counts.model().patterns()).hasSameSizeAs(known);
            // The wider outputs are large enough to be solved through a table.
            OverlappingOutput output =
                    counts.model().output(new Extent(flat && seed % 2 == 0 ? 28 : 7, flat ? 1 : 4, 12), periodic);
            Heuristic heuristic =
                    rng.pick(List.of(Heuristic.LOWEST_ENTROPY, Heuristic.FEWEST_PATTERNS, Heuristic.IN_ORDER));
            if (new Solver(output.problem(), heuristic, new Budget(2, 10, 20_000)).solve(rng)
                    instanceof Outcome.Solved done) {
                solved++;
                assertThat(known.containsAll(windows(output.read(done), window, periodic)))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
        assertThat(solved).isGreaterThan(150);
    }

    private static List<Voxels> windows(Voxels all, Extent window, boolean periodic) {
        Extent size = all.size();
        return IntStream.range(0, size.volume())
                .filter(i -> periodic
                        || (size.xOf(i) + window.x() <= size.x()
                                && size.yOf(i) + window.y() <= size.y()
                                && size.zOf(i) + window.z() <= size.z()))
                .mapToObj(i -> all.window(size.xOf(i), size.yOf(i), size.zOf(i), window))
                .toList();
    }

    @Test
    void backtrackingFindsASolutionExactlyWhenTryingEverythingDoes() {
        int[] verdicts = new int[2];
        int backtracks = 0;
        for (int seed = 0; seed < 400; seed++) {
            Rng rng = new Rng(seed);
            Adjacency rules = new Adjacency(
                    new double[] {1, 2, 3, 1, 1, 5, 1}, Lattice.DIRECTIONS, (pattern, direction) -> rng.nextInt(3));
            Lattice lattice = new Lattice(Extent.flat(3, 3), true);
            Outcome outcome = new Solver(new Problem(lattice, rules), Heuristic.LOWEST_ENTROPY, EXHAUSTIVE).solve(rng);
            boolean possible = completes(lattice, rules, new int[9], 0);
            verdicts[possible ? 1 : 0]++;
            backtracks += outcome.effort().backtracks();
            assertThat(outcome instanceof Outcome.Solved).as("seed %d", seed).isEqualTo(possible);
            if (outcome instanceof Outcome.Solved solved) {
                assertThat(IntStream.range(0, 9)).allMatch(cell -> fits(lattice, rules, solved.patterns(), cell));
            } else {
                assertThat(((Outcome.Unsolved) outcome).message()).startsWith("There is no solution");
            }
        }
        assertThat(List.of(verdicts[0], verdicts[1], backtracks)).allMatch(count -> count > 50);
    }

    private static boolean completes(Lattice lattice, Adjacency rules, int[] patterns, int cell) {
        return cell == patterns.length
                || IntStream.range(0, rules.patterns()).anyMatch(pattern -> {
                    patterns[cell] = pattern;
                    return fits(lattice, rules, patterns, cell) && completes(lattice, rules, patterns, cell + 1);
                });
    }

    private static boolean fits(Lattice lattice, Adjacency rules, int[] patterns, int cell) {
        return IntStream.range(0, Lattice.DIRECTIONS).allMatch(direction -> {
            int next = lattice.neighbour(cell, direction);
            return next == Topology.NO_CELL
                    || next > cell
                    || rules.groups[direction].socketOf[patterns[cell]]
                            == rules.groups[direction ^ 1].socketOf[patterns[next]];
        });
    }

    @Test
    void theWarmUpKeepsEdgePatternsToTheirEdge() {
        Voxels sample = new Voxels(Extent.flat(5, 1), new int[] {1, 0, 0, 0, 2});
        OverlappingOutput output = new PatternCounts(Extent.flat(2, 1))
                .addWindows(sample, false)
                .model()
                .output(Extent.flat(40, 1), false);
        Solver solver = new Solver(output.problem(), Heuristic.LOWEST_ENTROPY, new Budget(1, 0, 1000));
        for (int seed = 0; seed < 20; seed++) {
            Voxels row = output.read((Outcome.Solved) solver.solve(new Rng(seed)));
            assertThat(IntStream.range(1, 39)).allMatch(x -> row.get(x, 0, 0) == 0);
        }
    }

    @Test
    void pinsAndBansHoldAtASmallerOverlap() {
        Rng rng = new Rng(1);
        Voxels sample = Voxels.of(Extent.flat(30, 30), (x, y, z) -> rng.nextInt(2));
        OverlappingModel model =
                new PatternCounts(Extent.flat(3, 3)).addWindows(sample, false).model(Extent.flat(2, 2), 1 / 3.0);
        assertThat(model.fit(Extent.flat(10, 9))).isEqualTo(Extent.flat(9, 9));
        OverlappingOutput output = model.output(Extent.flat(9, 9), false);
        for (int i = 0; i < 9; i++) {
            output.pin(i, 0, 8, 1);
            output.allow(i, 0, 3, value -> value != 1);
        }
        Voxels made = output.read((Outcome.Solved) new Solver(output.problem()).solve(rng));
        assertThat(IntStream.range(0, 9)).allMatch(x -> made.get(x, 0, 8) == 1 && made.get(x, 0, 3) == 0);
        assertThat(IntStream.range(0, 16))
                .allMatch(i -> model.patterns().contains(made.window(i % 4 * 2, 0, i / 4 * 2, Extent.flat(3, 3))));
    }

    @Test
    void valuesTurnAndMirrorWithTheirSample() {
        // Values 0 to 3 point north, east, south and west; here, at the 9.
        Voxels arrow = new Voxels(Extent.flat(1, 2), new int[] {9, 0});
        List<Voxels> all = arrow.symmetries(4, v -> v == 9 ? v : (v + 1) % 4, v -> v == 9 ? v : (4 - v) % 4);
        assertThat(all.subList(2, 4))
                .containsExactly(
                        new Voxels(Extent.flat(2, 1), new int[] {1, 9}),
                        new Voxels(Extent.flat(2, 1), new int[] {9, 3}));
    }

    @Test
    void weightsSetTheShares() {
        Problem problem = new Problem(new Lattice(Extent.flat(60, 60), false), free(1, 3));
        int[] patterns = ((Outcome.Solved) new Solver(problem).solve(new Rng(1))).patterns();
        assertThat(Arrays.stream(patterns).average().orElseThrow()).isBetween(0.72, 0.78);
    }

    @Test
    void aQuotaAndOnePieceAreHeld() {
        Adjacency rules = free(1, 1);
        PatternSet land = rules.where(pattern -> pattern == 1);
        Problem problem = new Problem(new Lattice(Extent.flat(12, 1), false), rules);
        problem.restrict(0, land.others());
        problem.require(new Quota(land, 4, 5));
        problem.require(new Connected(land, Collections.nCopies(Lattice.DIRECTIONS, land)));
        Solver solver = new Solver(problem, Heuristic.LOWEST_ENTROPY, EXHAUSTIVE);
        for (int seed = 0; seed < 100; seed++) {
            int[] row = ((Outcome.Solved) solver.solve(new Rng(seed))).patterns();
            assertThat(Arrays.toString(row).replaceAll("\\D", "")).matches("0+1{4,5}0*");
        }
    }

    @Test
    void aListenerSeesEveryObservationAndChangesNothingAndStepsAreBounded() {
        Problem problem = new Problem(new Lattice(Extent.flat(5, 5), false), free(1, 1));
        int[] seen = new int[25];
        SolverListener listener = new SolverListener() {
            @Override
            public void observed(Wave wave, int cell, int pattern) {
                seen[cell] = pattern;
            }
        };
        new Solver(problem).solve(new Rng(3), listener);
        assertThat(seen).isEqualTo(((Outcome.Solved) new Solver(problem).solve(new Rng(3))).patterns());
        assertThat(new Solver(problem, Heuristic.IN_ORDER, new Budget(5, 5, 30)).solve(new Rng(3)))
                .isEqualTo(new Outcome.Unsolved(false, new Outcome.Effort(1, 0, 31)));
    }

    private static Adjacency free(double... weights) {
        return new Adjacency(weights, Lattice.DIRECTIONS, (pattern, direction) -> "any");
    }
}
