package dev.hamlet.text;

import dev.hamlet.error.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How large each kind of file that users hand in may be. Each is also held to a share of the heap. */
public enum FileLimit {
    TOML("a config, style, kind or words file", 1, 1024),
    PICTURE("a picture", 16, 4),
    SELECTION("a selection", 32, 32),
    PLAN("a plan", 64, 32),
    NARRATIONS("the narration cache", 64, 16),
    JOBS("a jobs file", 256, 32),
    /** Holds the text of a jobs file, with its quotes and line ends escaped. */
    BATCH_RECORD("the record of a batch", 512, 16),
    RESULTS("a table of results", 1024, 16);

    private static final int MIB = 1 << 20;

    private final String what;
    private final int most;
    private final int heapPerByte;

    FileLimit(String what, int mostMib, int heapPerByte) {
        this.what = what;
        this.most = mostMib * MIB;
        this.heapPerByte = heapPerByte;
    }

    /** With the heap that this Java has. */
    public int bytes() {
        // Some collectors report up to an eighth less than -Xmx, which should not change the limit.
        return (int) Math.min(most, Long.highestOneBit(Runtime.getRuntime().maxMemory() / heapPerByte * 9 / 8));
    }

    /** Refuses a file by its size alone. */
    public void check(Path file) throws IOException {
        check(file, Files.size(file));
    }

    void check(Path file, long size) {
        if (size > most) {
            throw new UsageException(tooLarge(file, most) + ". Is it the right file?");
        }
        if (size > bytes()) {
            throw new UsageException(tooLarge(file, bytes()) + " with Java's memory. Make it smaller, or give Java -Xmx"
                    + 2 * Long.highestOneBit(size - 1) * heapPerByte / MIB + "m (in JAVA_OPTS for the launcher).");
        }
    }

    private String tooLarge(Path file, int limit) {
        return file + " is larger than " + (limit < MIB ? limit / 1024 + " KiB" : limit / MIB + " MiB")
                + ", the limit for " + what;
    }
}
