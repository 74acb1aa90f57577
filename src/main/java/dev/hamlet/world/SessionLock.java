package dev.hamlet.world;

import dev.hamlet.error.WorkFailedException;
import dev.hamlet.error.WorldRefusedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds a world's {@code session.lock}, as the game does while the world is open. Closing any channel to that file
 * drops the whole process's lock, so all readers in this process share one.
 */
public final class SessionLock implements AutoCloseable {
    public static final String FILE_NAME = "session.lock";
    private static final int MAX_CONTENT_BYTES = 1024;
    private static final Map<Path, SessionLock> HELD = new HashMap<>();

    private final Path file;
    private final @Nullable FileChannel channel;
    private final boolean exclusive;
    private final boolean created;
    private int holders = 1;

    private SessionLock(Path file, @Nullable FileChannel channel, boolean exclusive, boolean created) {
        this.file = file;
        this.channel = channel;
        this.exclusive = exclusive;
        this.created = created;
    }

    /** Keeps a game out, and changes nothing in the world's folder. */
    public static SessionLock forReading(Path root) {
        return take(root, false);
    }

    /** Keeps everyone out. A lock file that had to be created is removed again on closing. */
    public static SessionLock forWriting(Path root) {
        return take(root, true);
    }

    private static SessionLock take(Path root, boolean exclusive) {
        Path file = realPath(root).resolve(FILE_NAME);
        synchronized (HELD) {
            SessionLock held = HELD.get(file);
            if (held == null) {
                held = acquire(root, file, exclusive);
                HELD.put(file, held);
            } else if (held.exclusive || exclusive) {
                throw inUse(root);
            } else {
                held.holders++;
            }
            return held;
        }
    }

    /** Two names of one folder must share a channel. */
    private static Path realPath(Path root) {
        try {
            return root.toRealPath();
        } catch (IOException absent) {
            return root;
        }
    }

    private static SessionLock acquire(Path root, Path file, boolean exclusive) {
        boolean absent = Files.notExists(file);
        if (absent && !exclusive) {
            return new SessionLock(file, null, false, false);
        }
        try {
            FileChannel channel = exclusive
                    ? FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)
                    : FileChannel.open(file);
            if (!tryLock(channel, exclusive)) {
                channel.close();
                throw inUse(root);
            }
            return new SessionLock(file, channel, exclusive, absent);
        } catch (IOException e) {
            throw new WorldRefusedException("Cannot lock " + root + ": " + WorkFailedException.describe(e)
                    + ". Close the game or server that has it open; if the world is read-only, use --out.");
        }
    }

    /** False if this or another process holds the file. The lock lasts until the channel is closed. */
    public static boolean tryLock(FileChannel channel, boolean exclusive) throws IOException {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, !exclusive) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static WorldRefusedException inUse(Path root) {
        return new WorldRefusedException(root + " is open in a game, a server or another run of Hamlet, which holds its"
                + " session.lock. Close it there and try again.");
    }

    /** The file's bytes, read without dropping the lock; nothing if there is no file. */
    public Optional<byte[]> content() throws IOException {
        if (channel == null) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.allocate(MAX_CONTENT_BYTES);
        channel.read(bytes, 0);
        return Optional.of(Arrays.copyOf(bytes.array(), bytes.position()));
    }

    @Override
    public void close() {
        synchronized (HELD) {
            if (--holders > 0) {
                return;
            }
            HELD.remove(file);
            try (FileChannel open = channel) {
                if (open != null && created) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException ignored) {
                // An unlocked session.lock means nothing, and the lock ends with the process at the latest.
            }
        }
    }
}
