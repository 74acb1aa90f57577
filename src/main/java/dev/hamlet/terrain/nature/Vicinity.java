package dev.hamlet.terrain.nature;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The evidence of a chunk and of those round it, which is all that its blocks are judged by. */
final class Vicinity {
    private static final int SIDE_IN_CHUNKS = 5;
    private static final int CHUNKS_OF_A_FOREST = 5;
    private static final int TRUNKS_OF_A_FOREST = 8;

    final ChunkPos middle;

    private final Map<ChunkPos, Evidence> chunks = new TreeMap<>();
    private final Map<String, Tally> tallies = new TreeMap<>();

    private final Map<ChunkPos, Optional<Evidence>> plainChunks = new TreeMap<>();
    private final Function<ChunkPos, Optional<Evidence>> plain;

    /** A chunk with no doubtful block is looked into only if a wall or a tree may reach into it. */
    Vicinity(
            ChunkPos middle,
            Function<ChunkPos, Optional<Evidence>> doubtful,
            Function<ChunkPos, Optional<Evidence>> plain) {
        this.plain = plain;
        this.middle = middle;
        for (Point p : Area.around(new Point(middle.x(), middle.z()), SIDE_IN_CHUNKS)) {
            ChunkPos pos = new ChunkPos(p.x(), p.z());
            doubtful.apply(pos).ifPresent(found -> {
                chunks.put(pos, found);
                found.tallies.forEach((name, tally) -> tallies.merge(name, tally, Tally::plus));
            });
        }
    }

    Optional<Evidence> of(ChunkPos pos) {
        return Optional.ofNullable(chunks.get(pos)).or(() -> plainChunks.computeIfAbsent(pos, plain));
    }

    Tally tally(String name) {
        Tally tally = tallies.get(name);
        return tally != null ? tally : new Tally();
    }

    /** Higher than any block where the land is not generated. */
    int ground(Point p) {
        Evidence evidence = of(new ChunkPos(p.x() >> 4, p.z() >> 4)).orElse(null);
        return evidence == null ? Short.MAX_VALUE : evidence.ground.get(p);
    }

    /** Whether trees that the game did not grow stand all over it. */
    boolean isPlantedForest() {
        return chunks.values().stream().filter(one -> one.plantedTrunks > 0).count() >= CHUNKS_OF_A_FOREST
                && chunks.values().stream().mapToInt(one -> one.plantedTrunks).sum() >= TRUNKS_OF_A_FOREST;
    }
}
