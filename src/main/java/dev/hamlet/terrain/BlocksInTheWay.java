package dev.hamlet.terrain;

import static java.util.stream.Collectors.joining;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Point;
import dev.hamlet.text.Plural;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Counts the blocks that make Hamlet take columns for builds. */
public final class BlocksInTheWay {
    /** @param mayBeLand whether {@code natural} could free it, and it is not plainly carpentry */
    public record Count(String block, long columns, boolean mayBeLand) {}

    private static final int SHOWN = 5;
    private static final int MAX_NAMES = 20_000;

    private final Map<String, Count> counts = new TreeMap<>();

    void add(Chunk chunk, Point p, Column column) {
        if (!column.built() && !column.buried()) {
            return;
        }
        Map<String, Count> here = new TreeMap<>();
        for (int y = chunk.topY(); y > column.ground() - Column.PROBE_DEPTH; y--) {
            BlockState state = chunk.block(p.x(), y, p.z());
            if (!state.kind().isNatural() && (counts.size() < MAX_NAMES || counts.containsKey(state.name()))) {
                boolean plain = state.kind() == Kind.UNKNOWN || state.kind() == Kind.CRAFTED;
                here.putIfAbsent(state.name(), new Count(state.name(), 1, plain && !chunk.hasBlockEntity(p.at(y))));
            }
        }
        here.forEach((name, count) -> counts.merge(
                name, count, (a, b) -> new Count(name, a.columns() + b.columns(), a.mayBeLand() && b.mayBeLand())));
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

    /** What to give {@code --set} if the commonest are land after all. */
    public Optional<String> setting() {
        return Optional.of(commonest().stream()
                        .filter(Count::mayBeLand)
                        .map(Count::block)
                        .collect(joining(",")))
                .filter(names -> !names.isEmpty())
                .map(names -> "natural=" + names);
    }

    /** A sentence, if there is such a setting. */
    public Optional<String> advice() {
        return setting().map(setting -> "If those are land that nobody built, --set " + setting + " frees them.");
    }
}
