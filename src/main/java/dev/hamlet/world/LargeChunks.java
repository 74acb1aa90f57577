package dev.hamlet.world;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.ChunkPos;
import java.util.List;

/** Lighting holds many chunks at once, so those far above the usual size must fit in memory together. */
public final class LargeChunks {
    /** Rewriting a chunk copies it several times. */
    private static final int HEAP_PER_BYTE = 6;

    private LargeChunks() {}

    public static void requireRoom(World world, List<ChunkPos> chunks) {
        List<ChunkPos> large = chunks.stream()
                .filter(pos -> world.read(pos) instanceof Chunk chunk && chunk.isLarge())
                .toList();
        long bytes = large.stream()
                .mapToLong(
                        pos -> world.terrain().bytes(pos).map(nbt -> nbt.length).orElse(0))
                .sum();
        if (bytes * HEAP_PER_BYTE > Runtime.getRuntime().maxMemory()) {
            throw new UsageException("The area has very large chunks, such as " + large.get(0) + " (blocks "
                    + large.get(0).area() + "), which unpack to " + (bytes >> 20)
                    + " MiB in all. Choose an area without"
                    + " them, or give Java -Xmx" + ((bytes * (HEAP_PER_BYTE + 1)) >> 20)
                    + "m (in JAVA_OPTS for the launcher).");
        }
    }
}
