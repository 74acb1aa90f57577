package dev.hamlet.terrain.nature;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The blocks that may be land though the block table does not say so, and those that the user says are. Thread-safe. */
final class Suspects {
    private record Known(Guess guess, boolean named) {}

    private static final Known BEYOND_DOUBT = new Known(Guess.NONE, false);
    private static final int MAX_REMEMBERED = 20_000;

    private final NaturalNames names;
    private final Map<BlockState, Known> known = new ConcurrentHashMap<>();

    Suspects(List<String> natural) {
        this.names = new NaturalNames(natural);
    }

    Guess guess(BlockState state) {
        return known(state).guess();
    }

    boolean isNamed(BlockState state) {
        return known(state).named();
    }

    /** Goes by the palettes, so that ordinary land costs next to nothing. */
    boolean anyIn(Chunk chunk) {
        for (int y = chunk.minSection(); y <= chunk.topY() >> 4; y++) {
            for (BlockState state : chunk.section(y).palette()) {
                Known found = known(state);
                if (found.guess() != Guess.NONE || found.named()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Known known(BlockState state) {
        if (state.kind().isNatural()) {
            return BEYOND_DOUBT;
        }
        Known found = known.get(state);
        if (found == null) {
            found = new Known(Guess.of(state), names.matches(state));
            if (known.size() < MAX_REMEMBERED) {
                known.put(state, found);
            }
        }
        return found;
    }
}
