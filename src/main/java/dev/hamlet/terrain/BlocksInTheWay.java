package dev.hamlet.terrain;

import static java.util.stream.Collectors.joining;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Point;
import dev.hamlet.terrain.nature.Nature;
import dev.hamlet.text.Plural;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Counts the blocks that make Hamlet take columns for builds. */
public final class BlocksInTheWay {
    /** How likely a block is to be land, from the least. */
    public enum Doubt {
        /** It has a block entity, or is plainly carpentry. */
        NONE,
        SLIGHT,
        /** Only the way that it lies speaks against it. */
        REAL
    }

    public record Count(String block, long columns, Doubt doubt) {
        private Count plus(Count other) {
            return new Count(block, columns + other.columns, Collections.min(List.of(doubt, other.doubt)));
        }
    }

    private static final int SHOWN = 5;
    /** The share of all columns from which even a block that is made to be built with may be a painter's land. */
    private static final double WIDESPREAD = 0.1;

    private static final int MAX_NAMES = 20_000;

    private final Map<String, Count> counts = new TreeMap<>();
    private final Map<String, Doubt> doubts = new TreeMap<>();
    private long columns;

    void add(Chunk chunk, Point p, Column column) {
        columns++;
        if (!column.built() && !column.buried()) {
            return;
        }
        Map<String, Count> here = new TreeMap<>();
        for (int y = chunk.topY(); y > column.ground() - Column.PROBE_DEPTH; y--) {
            BlockState state = chunk.block(p.x(), y, p.z());
            if (!state.kind().isNatural() && (counts.size() < MAX_NAMES || counts.containsKey(state.name()))) {
                Doubt doubt = chunk.hasBlockEntity(p.at(y))
                        ? Doubt.NONE
                        : doubts.computeIfAbsent(state.name(), name -> doubtOf(state));
                here.merge(
                        state.name(),
                        new Count(state.name(), 1, doubt),
                        (first, next) -> next.doubt() == Doubt.NONE ? next : first);
            }
        }
        here.forEach((name, count) -> counts.merge(name, count, Count::plus));
    }

    private static Doubt doubtOf(BlockState state) {
        return Nature.mightBeLand(state)
                ? Doubt.REAL
                : state.kind() == Kind.CRAFTED || state.kind() == Kind.UNKNOWN ? Doubt.SLIGHT : Doubt.NONE;
    }

    /** The first few, by the columns that they stand in. */
    public List<Count> commonest() {
        return counts.values().stream()
                .sorted(Comparator.comparingLong(Count::columns).reversed())
                .limit(SHOWN)
                .toList();
    }

    /** Empty if there are none. */
    public String list() {
        return commonest().stream()
                .map(count -> count.block() + " (" + Plural.of(count.columns(), "column") + ")")
                .collect(joining(", "));
    }

    /** What to give {@code --set} to free those of the commonest that may well be land. */
    public Optional<String> setting() {
        return Optional.of(commonest().stream()
                        .filter(count -> count.doubt() == Doubt.REAL
                                || (count.doubt() == Doubt.SLIGHT && count.columns() >= WIDESPREAD * columns))
                        .map(Count::block)
                        .collect(joining(",")))
                .filter(names -> !names.isEmpty())
                .map(names -> "natural=" + names);
    }

    /** A sentence, if there is such a setting. */
    public Optional<String> advice() {
        return setting().map(setting -> "If nobody built them, --set " + setting + " lets Hamlet replace them.");
    }
}
