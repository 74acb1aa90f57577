package dev.hamlet.schematic;

import dev.hamlet.error.UsageException;

/** Refuses work on a large build before it starts, if Java's memory cannot hold it. The costs are measured ones, rounded up. */
public final class Heap {
    private static final long MIB = 1 << 20;

    /** For Hamlet's own tables, and the room that the collector needs. */
    private static final long RESERVE = 48 * MIB;

    /** Work this small is never refused. */
    private static final long LEAST = 8 * MIB;

    private static final long STEP_MIB = 128;

    private Heap() {}

    /** The most bytes that {@link #require} allows. */
    static long spare() {
        return Math.max(LEAST, Runtime.getRuntime().maxMemory() - RESERVE);
    }

    /** The work is named as the subject of a sentence, such as "Placing 9x9x9 blocks". */
    public static void require(long bytes, String work) {
        require(bytes, work, Runtime.getRuntime().maxMemory());
    }

    static void require(long bytes, String work, long heap) {
        long needed = bytes + RESERVE;
        if (needed > heap && bytes > LEAST) {
            // Java keeps a part of what -Xmx gives for itself.
            long advised = (needed * 9 / 8 / MIB / STEP_MIB + 1) * STEP_MIB;
            throw new UsageException(work + " needs about " + needed / MIB + " MB of memory, and Java has " + heap / MIB
                    + ". Give it more with -Xmx" + advised
                    + "m (in JAVA_OPTS for the launcher), or take a smaller part.");
        }
    }
}
