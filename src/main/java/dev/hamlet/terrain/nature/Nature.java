package dev.hamlet.terrain.nature;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.World;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Reads a mod's or a painter's soil, rock, plants and trees as land. A chunk is judged by the chunks round it and
 * nothing else, so every command sees it alike, whatever the area. Thread-safe.
 */
public final class Nature {
    /** Enough for a sweep of a region and its rim. */
    private static final int REMEMBERED_CHUNKS = 1400;

    private final World stored;
    private final Suspects suspects;
    /** Nothing for a chunk that is missing or beyond doubt. The least lately used comes first. */
    private final Map<ChunkPos, Optional<Evidence>> doubtful = new LinkedHashMap<>(16, 0.75f, true);

    private final Map<ChunkPos, Optional<Evidence>> plain = new LinkedHashMap<>(16, 0.75f, true);

    private Nature(World stored, List<String> natural) {
        this.stored = stored;
        this.suspects = new Suspects(natural);
    }

    /** A view in which such blocks are of natural kinds, as are those that {@link NaturalNames the user names}. */
    public static World seenIn(World stored, List<String> natural) {
        return stored.readThrough(new Nature(stored, natural)::read);
    }

    /** Whether nothing in the name or the properties of a block that is not known to be natural speaks against it. */
    public static boolean mightBeLand(BlockState state) {
        return Guess.of(state) != Guess.NONE;
    }

    private Chunk read(Chunk chunk) {
        if (!suspects.anyIn(chunk)) {
            return chunk;
        }
        Vicinity vicinity = new Vicinity(
                chunk.pos(),
                pos -> evidenceOf(pos, doubtful, suspects::anyIn),
                pos -> evidenceOf(pos, plain, any -> true));
        Map<Pos, Kind> natural = Verdicts.on(chunk, suspects, vicinity);
        return natural.isEmpty() ? chunk : chunk.readAs(natural);
    }

    private Optional<Evidence> evidenceOf(
            ChunkPos pos, Map<ChunkPos, Optional<Evidence>> evidence, Predicate<Chunk> wanted) {
        synchronized (evidence) {
            Optional<Evidence> known = evidence.get(pos);
            if (known != null) {
                return known;
            }
        }
        Optional<Evidence> found = stored.peek(pos) instanceof Chunk chunk && wanted.test(chunk)
                ? Optional.of(new Evidence(chunk, suspects))
                : Optional.empty();
        synchronized (evidence) {
            evidence.put(pos, found);
            if (evidence.size() > REMEMBERED_CHUNKS) {
                evidence.remove(evidence.keySet().iterator().next());
            }
        }
        return found;
    }
}
