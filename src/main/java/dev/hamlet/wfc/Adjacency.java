package dev.hamlet.wfc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * What a model tells the solver: each pattern's weight, and its socket in each direction. Two patterns may touch where
 * their facing sockets are equal, so every rule is symmetric. This is the whole of the tiled model; the overlapping model's
 * sockets are the parts that windows share.
 */
public final class Adjacency {
    /** What a pattern shows in one direction. Sockets are compared with {@code equals}. */
    public interface Sockets {
        Object of(int pattern, int direction);
    }

    /** The patterns that show each socket in one direction, as runs of non-empty words of a bit set. */
    static final class Groups {
        final int[] socketOf;
        final int[] start;
        final int[] word;
        final long[] bits;

        private Groups(int[] socketOf, int sockets) {
            this.socketOf = socketOf;
            start = new int[sockets + 1];
            word = new int[socketOf.length];
            bits = new long[socketOf.length];
            long[] sorted = new long[socketOf.length];
            Arrays.setAll(sorted, pattern -> (long) socketOf[pattern] << 32 | pattern);
            Arrays.sort(sorted);
            int next = 0;
            int runs = 0;
            for (int socket = 0; socket < sockets; socket++) {
                for (; next < sorted.length && sorted[next] >> 32 == socket; next++) {
                    int pattern = (int) sorted[next];
                    if (runs == start[socket] || word[runs - 1] != pattern >> 6) {
                        word[runs++] = pattern >> 6;
                    }
                    bits[runs - 1] |= 1L << pattern;
                }
                start[socket + 1] = runs;
            }
        }
    }

    /** Weights are whole numbers, so that their sums are exact in whatever order patterns come and go. */
    private static final double HEAVIEST = 1 << 30;

    final long[] weight;
    final long[] weightLogWeight;
    final Groups[] groups;
    final int mostSockets;

    /** Weights must be positive. */
    public Adjacency(double[] weights, int directions, Sockets sockets) {
        double most = Arrays.stream(weights).max().orElse(1);
        weight = new long[weights.length];
        weightLogWeight = new long[weights.length];
        for (int pattern = 0; pattern < weights.length; pattern++) {
            if (!(weights[pattern] > 0)) {
                throw new IllegalArgumentException("Pattern " + pattern + " has weight " + weights[pattern]);
            }
            weight[pattern] = Math.max(1, Math.round(weights[pattern] / most * HEAVIEST));
            weightLogWeight[pattern] = Math.round(weight[pattern] * StrictMath.log((double) weight[pattern]));
        }
        groups = new Groups[directions];
        int largest = 0;
        for (int forth = 0; forth < directions; forth += 2) {
            Map<Object, Integer> numbers = new HashMap<>();
            int[] ahead = number(sockets, forth, numbers);
            int[] behind = number(sockets, forth + 1, numbers);
            groups[forth] = new Groups(ahead, numbers.size());
            groups[forth + 1] = new Groups(behind, numbers.size());
            largest = Math.max(largest, numbers.size());
        }
        mostSockets = largest;
    }

    private int[] number(Sockets sockets, int direction, Map<Object, Integer> numbers) {
        int[] numbered = new int[patterns()];
        Arrays.setAll(
                numbered, pattern -> numbers.computeIfAbsent(sockets.of(pattern, direction), unused -> numbers.size()));
        return numbered;
    }

    public int patterns() {
        return weight.length;
    }

    public PatternSet where(IntPredicate test) {
        return new PatternSet(patterns(), test);
    }

    /** The patterns that can have any neighbour at all in a direction. */
    PatternSet continued(int direction) {
        int[] sockets = groups[direction].socketOf;
        int[] partners = groups[direction ^ 1].start;
        return where(pattern -> partners[sockets[pattern] + 1] > partners[sockets[pattern]]);
    }
}
