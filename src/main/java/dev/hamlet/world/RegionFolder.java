package dev.hamlet.world;

import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.RegionFile;
import dev.hamlet.anvil.RegionPos;
import dev.hamlet.anvil.WorldHeight;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.error.WorldRefusedException;
import dev.hamlet.geom.ChunkPos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** The region files of one folder, opened as they are needed. */
public final class RegionFolder implements AutoCloseable {
    private static final int MAX_OPEN = 64;

    private final Path path;
    private final Map<RegionPos, RegionFile> open = new HashMap<>();
    private final ReentrantReadWriteLock inUse = new ReentrantReadWriteLock();

    RegionFolder(Path path) {
        this.path = path;
    }

    public Path path() {
        return path;
    }

    public List<RegionPos> regions() {
        try {
            return WorldLocator.children(path).stream()
                    .flatMap(file -> RegionPos.ofFile(file.getFileName().toString()).stream())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public List<ChunkPos> chunks(RegionPos region) {
        return with(region, RegionFile::chunks);
    }

    public boolean has(ChunkPos chunk) {
        return with(RegionPos.of(chunk), file -> file.has(chunk));
    }

    ChunkRead terrain(ChunkPos chunk, WorldHeight height) {
        return with(RegionPos.of(chunk), file -> ChunkRead.from(file, chunk, height));
    }

    /** Throws {@link DamagedDataException} if the chunk is there but cannot be read. */
    public Optional<Compound> read(ChunkPos chunk) {
        return bytes(chunk).map(Compound::read);
    }

    /** The chunk's uncompressed NBT. */
    public Optional<byte[]> bytes(ChunkPos chunk) {
        return with(RegionPos.of(chunk), file -> file.read(chunk));
    }

    private interface Reading<T> {
        T from(RegionFile file) throws IOException;
    }

    private <T> T with(RegionPos region, Reading<T> reading) {
        if (isFull()) {
            close();
        }
        inUse.readLock().lock();
        try {
            return reading.from(file(region));
        } catch (IOException e) {
            throw unreadable(e);
        } finally {
            inUse.readLock().unlock();
        }
    }

    private synchronized boolean isFull() {
        return open.size() > MAX_OPEN;
    }

    private synchronized RegionFile file(RegionPos region) throws IOException {
        RegionFile file = open.get(region);
        if (file == null) {
            file = RegionFile.open(path, region);
            open.put(region, file);
        }
        return file;
    }

    private WorldRefusedException unreadable(IOException e) {
        return new WorldRefusedException("Cannot read the region files in " + path + ": "
                + WorkFailedException.describe(e) + ". Check the folder's permissions and its disk.");
    }

    /** Files are opened again if more is read. */
    @Override
    public void close() {
        inUse.writeLock().lock();
        try {
            synchronized (this) {
                for (RegionFile file : open.values()) {
                    file.close();
                }
                open.clear();
            }
        } catch (IOException e) {
            throw unreadable(e);
        } finally {
            inUse.writeLock().unlock();
        }
    }
}
