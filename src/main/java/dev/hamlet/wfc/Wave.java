package dev.hamlet.wfc;

import dev.hamlet.geom.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that each cell may still take, and their propagation (thesis, 3.2.1).
 *
 * <p>A cell is a bit set followed by three sums. Where the original counts supports for every cell, pattern and direction, this
 * compares a cell with what its neighbours last heard of it, and works from the patterns lost or the patterns left, whichever
 * are fewer. Memory is two bits for each cell and pattern. Small models go through a {@link SupportTable} instead.
 */
public final class Wave {
    private static final int COUNT = 0;
    private static final int WEIGHT = 1;
    private static final int WEIGHT_LOG_WEIGHT = 2;

    private final Adjacency rules;
    private final Topology topology;
    private final int cells;
    private final int directions;
    private final int[] neighbours;
    private final int words;
    private final int stride;
    private final long[] state;
    private final long[] announced;
    private final CellQueue pending;
    private final Trail trail;
    private final int[] listed;
    private final long[] supported;
    private final long[] socketVisit;
    private final @Nullable SupportTable table;
    private final long[] allowed;
    private long visit;

    /** Cells whose rank may have changed. */
    final CellQueue changed;

    long steps;

    Wave(Problem problem) {
        this(problem.rules, problem.topology, neighbours(problem.topology), table(problem.rules, problem.topology));
        long[] full = Arrays.copyOf(rules.where(pattern -> true).bits, stride);
        full[words + COUNT] = rules.patterns();
        full[words + WEIGHT] = Arrays.stream(rules.weight).sum();
        full[words + WEIGHT_LOG_WEIGHT] = Arrays.stream(rules.weightLogWeight).sum();
        for (int cell = 0; cell < cells; cell++) {
            System.arraycopy(full, 0, announced, cell * stride, stride);
            System.arraycopy(full, 0, state, cell * stride, stride);
            System.arraycopy(problem.allowed, cell * words, state, cell * stride, words);
            pending.add(cell);
        }
        warmUp();
    }

    /** A copy of a wave at rest. */
    Wave(Wave other) {
        this(other.rules, other.topology, other.neighbours, other.table);
        System.arraycopy(other.state, 0, state, 0, state.length);
        System.arraycopy(other.state, 0, announced, 0, state.length);
    }

    private Wave(Adjacency rules, Topology topology, int[] neighbours, @Nullable SupportTable table) {
        this.rules = rules;
        this.table = table;
        allowed = new long[table == null ? 0 : table.lanes()];
        this.topology = topology;
        cells = topology.cells();
        directions = topology.directions();
        this.neighbours = neighbours;
        words = (rules.patterns() + 63) >> 6;
        stride = words + 3;
        state = new long[Math.multiplyExact(cells, stride)];
        announced = new long[state.length];
        pending = new CellQueue(cells);
        changed = new CellQueue(cells);
        trail = new Trail(cells, stride);
        listed = new int[rules.patterns()];
        supported = new long[words];
        socketVisit = new long[rules.mostSockets];
    }

    private static int[] neighbours(Topology topology) {
        int directions = topology.directions();
        int[] table = new int[topology.cells() * directions];
        Arrays.setAll(table, i -> topology.neighbour(i / directions, i % directions));
        return table;
    }

    private static @Nullable SupportTable table(Adjacency rules, Topology topology) {
        if (!SupportTable.suits(rules, topology.cells())) {
            return null;
        }
        int[] used = IntStream.range(0, topology.directions())
                .filter(direction -> IntStream.range(0, topology.cells())
                        .anyMatch(cell -> topology.neighbour(cell, direction) != Topology.NO_CELL))
                .toArray();
        return new SupportTable(rules, used);
    }

    /** The thesis's warm-up: a pattern that nothing can follow in some direction is kept to that edge of the output. */
    private void warmUp() {
        for (int direction = 0; direction < directions; direction++) {
            PatternSet continued = rules.continued(direction);
            for (int cell = 0; cell < cells; cell++) {
                if (neighbour(cell, direction) != Topology.NO_CELL) {
                    restrict(cell, continued);
                }
            }
        }
    }

    public int cells() {
        return cells;
    }

    public int directions() {
        return directions;
    }

    public int neighbour(int cell, int direction) {
        return neighbours[cell * directions + direction];
    }

    /** How many patterns the cell had when the wave last came to rest. */
    public int count(int cell) {
        return (int) state[cell * stride + words + COUNT];
    }

    /** Shannon's entropy of the cell's weights. */
    public double entropy(int cell) {
        double weight = (double) state[cell * stride + words + WEIGHT];
        return StrictMath.log(weight) - state[cell * stride + words + WEIGHT_LOG_WEIGHT] / weight;
    }

    public boolean mayBe(int cell, PatternSet patterns) {
        for (int word = 0; word < words; word++) {
            if ((state[cell * stride + word] & patterns.bits[word]) != 0) {
                return true;
            }
        }
        return false;
    }

    public boolean mustBe(int cell, PatternSet patterns) {
        for (int word = 0; word < words; word++) {
            if ((state[cell * stride + word] & ~patterns.bits[word]) != 0) {
                return false;
            }
        }
        return true;
    }

    public void restrict(int cell, PatternSet patterns) {
        keep(cell, patterns.bits);
    }

    /** The cell's lowest pattern: its only one, once it is decided. */
    int first(int cell) {
        int word = 0;
        while (state[cell * stride + word] == 0) {
            word++;
        }
        return word << 6 | Long.numberOfTrailingZeros(state[cell * stride + word]);
    }

    /** Leaves the cell one of its patterns, drawn by weight. The latest {@code depth} observations can be taken back. */
    int observe(int cell, Rng rng, int depth) {
        trail.mark();
        trail.keepOnly(depth);
        int count = list(cell * stride, false);
        long left = (long) (rng.nextDouble() * state[cell * stride + words + WEIGHT]);
        int chosen = 0;
        while (chosen < count - 1 && left >= rules.weight[listed[chosen]]) {
            left -= rules.weight[listed[chosen++]];
        }
        int pattern = listed[chosen];
        Arrays.fill(supported, 0);
        supported[pattern >> 6] = 1L << pattern;
        keep(cell, supported);
        return pattern;
    }

    /** Takes back the latest observation, and bans what it chose. */
    void retract(int cell, int pattern) {
        while (!pending.isEmpty()) {
            pending.take();
        }
        trail.rewind(state, restored -> {
            System.arraycopy(state, restored * stride, announced, restored * stride, words);
            changed.add(restored);
        });
        remove(cell, pattern >> 6, 1L << pattern);
    }

    boolean isAtRest() {
        return pending.isEmpty();
    }

    /** False if a cell is left with no pattern. */
    boolean propagate() {
        while (!pending.isEmpty()) {
            steps++;
            if (!announce(pending.take())) {
                return false;
            }
        }
        return true;
    }

    private boolean announce(int cell) {
        int at = cell * stride;
        int left = 0;
        for (int word = 0; word < words; word++) {
            left += Long.bitCount(state[at + word]);
        }
        if (left == 0) {
            return false;
        }
        changed.add(cell);
        if (table != null) {
            state[at + words + COUNT] = left;
            announceByTable(table, cell);
            return true;
        }
        boolean fewLost = count(cell) - left < left;
        int count = list(at, fewLost);
        System.arraycopy(state, at, announced, at, words);
        updateSums(at + words, left, count, fewLost);
        for (int direction = 0; direction < directions; direction++) {
            int next = neighbours[cell * directions + direction];
            if (next == Topology.NO_CELL) {
                continue;
            }
            if (fewLost) {
                dropUnsupported(at, direction, next, count);
            } else {
                keepSupported(direction, next, count);
            }
        }
        return true;
    }

    private void announceByTable(SupportTable supports, int cell) {
        supports.lookUp(state, cell * stride, cell * stride + words + WEIGHT, listed, allowed);
        for (int i = 0; i < supports.directions.length; i++) {
            int next = neighbours[cell * directions + supports.directions[i]];
            if (next == Topology.NO_CELL) {
                continue;
            }
            long lost = 0;
            for (int word = 0; word < words; word++) {
                lost |= state[next * stride + word] & ~allowed[i * words + word];
            }
            if (lost != 0) {
                trail.save(state, next);
                for (int word = 0; word < words; word++) {
                    state[next * stride + word] &= allowed[i * words + word];
                }
                pending.add(next);
            }
        }
    }

    /** Fills {@code listed} with the cell's patterns, or with those lost since it was last announced. */
    private int list(int at, boolean lost) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            long bits = lost ? announced[at + word] & ~state[at + word] : state[at + word];
            for (; bits != 0; bits &= bits - 1) {
                listed[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    private void updateSums(int sums, int left, int count, boolean lost) {
        long weight = 0;
        long weightLogWeight = 0;
        for (int i = 0; i < count; i++) {
            weight += rules.weight[listed[i]];
            weightLogWeight += rules.weightLogWeight[listed[i]];
        }
        state[sums + COUNT] = left;
        state[sums + WEIGHT] = lost ? state[sums + WEIGHT] - weight : weight;
        state[sums + WEIGHT_LOG_WEIGHT] = lost ? state[sums + WEIGHT_LOG_WEIGHT] - weightLogWeight : weightLogWeight;
    }

    private void dropUnsupported(int at, int direction, int next, int lost) {
        Adjacency.Groups ours = rules.groups[direction];
        Adjacency.Groups theirs = rules.groups[direction ^ 1];
        long now = ++visit;
        for (int i = 0; i < lost; i++) {
            int socket = ours.socketOf[listed[i]];
            if (socketVisit[socket] == now) {
                continue;
            }
            socketVisit[socket] = now;
            long shown = 0;
            for (int run = ours.start[socket]; run < ours.start[socket + 1] && shown == 0; run++) {
                shown = state[at + ours.word[run]] & ours.bits[run];
            }
            for (int run = theirs.start[socket]; shown == 0 && run < theirs.start[socket + 1]; run++) {
                remove(next, theirs.word[run], theirs.bits[run]);
            }
        }
    }

    private void keepSupported(int direction, int next, int left) {
        int[] socketOf = rules.groups[direction].socketOf;
        Adjacency.Groups theirs = rules.groups[direction ^ 1];
        long now = ++visit;
        Arrays.fill(supported, 0);
        for (int i = 0; i < left; i++) {
            int socket = socketOf[listed[i]];
            if (socketVisit[socket] != now) {
                socketVisit[socket] = now;
                for (int run = theirs.start[socket]; run < theirs.start[socket + 1]; run++) {
                    supported[theirs.word[run]] |= theirs.bits[run];
                }
            }
        }
        keep(next, supported);
    }

    private void keep(int cell, long[] patterns) {
        for (int word = 0; word < words; word++) {
            remove(cell, word, ~patterns[word]);
        }
    }

    private void remove(int cell, int word, long bits) {
        if ((state[cell * stride + word] & bits) != 0) {
            trail.save(state, cell);
            state[cell * stride + word] &= ~bits;
            pending.add(cell);
        }
    }
}
