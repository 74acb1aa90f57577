package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.wfc.Adjacency;
import dev.hamlet.wfc.Budget;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Heuristic;
import dev.hamlet.wfc.Lattice;
import dev.hamlet.wfc.Outcome;
import dev.hamlet.wfc.PatternSet;
import dev.hamlet.wfc.Problem;
import dev.hamlet.wfc.Quota;
import dev.hamlet.wfc.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Makes a detailed house longer or shorter along one axis. Its whole cross-sections are the patterns, and the solver puts them
 * in a row; one may follow another wherever their shells nearly agree, so furniture and small ornament do not stand in the way.
 */
final class Slices {
    enum Axis {
        X,
        Y,
        Z;

        int of(Pos pos) {
            return this == X ? pos.x() : this == Y ? pos.y() : pos.z();
        }

        Pos with(Pos pos, int value) {
            return new Pos(this == X ? value : pos.x(), this == Y ? value : pos.y(), this == Z ? value : pos.z());
        }
    }

    /** The share of their blocks in which two slices may differ and still stand in for each other. */
    private static final double TOLERANCE = 0.24;

    /** Where hardly any agree so well, those that agree best may differ by this much. */
    private static final double WIDEST_TOLERANCE = 0.45;

    /** A block of the right shape but another material counts this much of a difference. */
    private static final double OTHER_MATERIAL = 0.3;

    /** The share of a roof's line that may differ between two slices, for a chimney or a finial. */
    private static final double ROOF_TOLERANCE = 0.15;

    private static final double SEAM_WEIGHT = 0.15;
    private static final Budget BUDGET = new Budget(2, 60, 50_000);

    /** One slice after another, counted from the first. */
    private record Joint(int before, int after, double weight) {
        boolean isSeam() {
            return after != before + 1;
        }
    }

    private final Axis axis;
    private final int first;
    private final int count;
    private final List<Joint> joints = new ArrayList<>();
    private final Adjacency rules;

    /** The slices that hold the front door, and so occur once. */
    private final List<Integer> single;

    private final double roughness;

    /** Of each upright slice, the height of each of its columns. */
    private final List<List<Integer>> roofLines;

    Slices(BlockGrid shell, Axis axis) {
        this.axis = axis;
        this.first = axis.of(shell.pos(0));
        this.count = axis.of(shell.pos(shell.volume() - 1)) - first + 1;
        this.single = axis == Axis.Y ? List.of(-first, 1 - first) : List.of(-first);
        List<List<BlockState>> slices = IntStream.range(0, count)
                .<List<BlockState>>mapToObj(i -> new ArrayList<>())
                .toList();
        shell.positions().forEach(pos -> slices.get(axis.of(pos) - first).add(shell.get(pos)));
        this.roofLines = IntStream.range(0, axis == Axis.Y ? 0 : count)
                .mapToObj(i -> shell.area()
                        .points()
                        .filter(p -> axis.of(p.at(0)) == first + i)
                        .map(p -> BuildParts.top(shell, p))
                        .toList())
                .toList();
        double[][] unlike = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                unlike[i][j] = difference(slices.get(i), slices.get(j));
                unlike[j][i] = unlike[i][j];
            }
        }
        this.roughness = IntStream.range(1, count)
                .mapToDouble(i -> unlike[i - 1][i])
                .sorted()
                .skip((count - 1) / 3)
                .findFirst()
                .orElse(1);
        double tolerance = axis == Axis.Y ? TOLERANCE : Math.max(TOLERANCE, Math.min(WIDEST_TOLERANCE, roughness));
        for (int before = 0; before + 1 < count; before++) {
            for (int after = 1; after < count; after++) {
                double seam = Math.min(unlike[before][after - 1], unlike[before + 1][after]);
                if (seam <= tolerance && roofRunsOn(before, after)) {
                    double weight = after == before + 1 ? 1 : SEAM_WEIGHT * StrictMath.exp(-2 * seam / TOLERANCE);
                    joints.add(new Joint(before, after, weight));
                }
            }
        }
        this.rules = new Adjacency(
                joints.stream().mapToDouble(Joint::weight).toArray(),
                Lattice.DIRECTIONS,
                (joint, direction) -> direction == Lattice.EAST
                        ? joints.get(joint).after()
                        : joints.get(joint).before());
    }

    /**
     * Where the roof is level, or repeats. A gable's two slopes have the same slices in opposite orders, so on a slope
     * both sides of a seam must agree.
     */
    private boolean roofRunsOn(int before, int after) {
        if (axis == Axis.Y) {
            return true;
        }
        boolean behind = hasSameRoof(before, after - 1);
        boolean ahead = hasSameRoof(before + 1, after);
        return hasSameRoof(before, after) ? behind || ahead : behind && ahead;
    }

    private boolean hasSameRoof(int one, int other) {
        List<Integer> line = roofLines.get(one);
        return IntStream.range(0, line.size())
                        .filter(i -> !line.get(i).equals(roofLines.get(other).get(i)))
                        .count()
                <= ROOF_TOLERANCE * line.size();
    }

    /** The share of its length along this axis for which the roof runs level. */
    double levelRoof() {
        return IntStream.range(1, count).filter(i -> hasSameRoof(i - 1, i)).count() / Math.max(1.0, count - 1);
    }

    private static double difference(List<BlockState> one, List<BlockState> other) {
        double differing = 0;
        int filled = 0;
        for (int i = 0; i < one.size(); i++) {
            BlockState a = one.get(i);
            BlockState b = other.get(i);
            if (a.isSolid() || b.isSolid()) {
                filled++;
                differing += !hasSameShape(a, b) ? 1 : a.name().equals(b.name()) ? 0 : OTHER_MATERIAL;
            }
        }
        return differing / Math.max(1, filled);
    }

    private static boolean hasSameShape(BlockState a, BlockState b) {
        if (a.isCube() || b.isCube() || a.kind() == Kind.PANE || b.kind() == Kind.PANE) {
            return (a.isCube() || a.kind() == Kind.PANE) && (b.isCube() || b.kind() == Kind.PANE);
        }
        return a.kind() == b.kind() && a.facing() == b.facing() && a.get("half").equals(b.get("half"));
    }

    int count() {
        return count;
    }

    /** How much neighbouring slices differ: least along a roof's ridge. */
    double roughness() {
        return roughness;
    }

    /** The house with this many slices, if they can be put in such a row. A slice keeps its furniture the first time only. */
    Optional<TemplateHouse> resize(TemplateHouse house, int length, Rng rng) {
        if (length == count) {
            return Optional.of(house);
        }
        return order(length, rng).map(order -> {
            BlockGrid from = house.blocks();
            BlockGrid shell = BuildParts.shell(from);
            int start = -order.indexOf(-first);
            BlockGrid to = new BlockGrid(Box.of(axis.with(from.pos(0), start))
                    .union(Box.of(axis.with(from.pos(from.volume() - 1), start + length - 1))));
            for (Pos pos : to.positions()) {
                int place = axis.of(pos) - start;
                int slice = order.get(place);
                to.copy(pos, order.indexOf(slice) == place ? from : shell, axis.with(pos, first + slice));
            }
            return new TemplateHouse(to);
        });
    }

    private Optional<List<Integer>> order(int length, Rng rng) {
        // At less than half its length, a house is no longer of the family.
        if (length < Math.max(3, (count + 1) / 2) || joints.isEmpty()) {
            return Optional.empty();
        }
        Problem problem = new Problem(new Lattice(new Extent(length - 1, 1, 1), false), rules);
        problem.restrict(0, where(joint -> joint.before() == 0));
        problem.restrict(length - 2, where(joint -> joint.after() == count - 1));
        single.forEach(slice -> problem.require(
                new Quota(where(joint -> (slice == 0 ? joint.before() : joint.after()) == slice), 1, 1)));
        problem.require(new Quota(where(Joint::isSeam), 0, 1 + Math.abs(length - count) / 2));
        if (new Solver(problem, Heuristic.LOWEST_ENTROPY, BUDGET).solve(rng) instanceof Outcome.Solved solved) {
            List<Integer> order = new ArrayList<>(List.of(0));
            Arrays.stream(solved.patterns())
                    .forEach(joint -> order.add(joints.get(joint).after()));
            return Optional.of(order);
        }
        return Optional.empty();
    }

    private PatternSet where(Predicate<Joint> test) {
        return rules.where(joint -> test.test(joints.get(joint)));
    }
}
