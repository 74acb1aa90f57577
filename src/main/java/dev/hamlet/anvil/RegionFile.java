package dev.hamlet.anvil;

import dev.hamlet.geom.ChunkPos;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads chunks from one {@code .mca} file. A missing or empty file has no chunks. Thread-safe. */
public final class RegionFile implements AutoCloseable {
    static final int SECTOR = 4096;
    static final int HEADER = 2 * SECTOR;
    static final int MAX_SECTORS = 255;
    static final int SPILLED = 128;

    private final RegionPos pos;
    private final Function<String, Path> spillFiles;
    private final @Nullable FileChannel channel;
    private final ByteBuffer header = ByteBuffer.allocate(HEADER);
    /** A byte for each chunk, set if Paper moved some of its entities or chests to a file beside the region. */
    private final ByteBuffer split = ByteBuffer.allocate(RegionPos.CHUNKS);

    private RegionFile(RegionPos pos, Function<String, Path> spillFiles, @Nullable FileChannel channel) {
        this.pos = pos;
        this.spillFiles = spillFiles;
        this.channel = channel;
    }

    public static RegionFile open(Path folder, RegionPos pos) throws IOException {
        return open(folder::resolve, pos);
    }

    /** Opens a region whose files are found by name, wherever each of them lies. */
    public static RegionFile open(Function<String, Path> files, RegionPos pos) throws IOException {
        Path path = files.apply(pos.fileName());
        RegionFile region = new RegionFile(pos, files, Files.notExists(path) ? null : FileChannel.open(path));
        try {
            region.fill(region.header, 0);
            Path flags = files.apply(region.stem() + ".oversized.nbt");
            if (Files.isRegularFile(flags)) {
                try (InputStream in = Files.newInputStream(flags)) {
                    region.split.put(in.readNBytes(RegionPos.CHUNKS));
                }
            }
        } catch (IOException e) {
            region.close();
            throw e;
        }
        return region;
    }

    private String stem() {
        return "r." + pos.x() + "." + pos.z();
    }

    public List<ChunkPos> chunks() {
        return IntStream.range(0, RegionPos.CHUNKS)
                .filter(slot -> location(slot) != 0)
                .mapToObj(pos::chunk)
                .toList();
    }

    public boolean has(ChunkPos chunk) {
        return location(RegionPos.slot(chunk)) != 0;
    }

    /**
     * The chunk's uncompressed NBT, or nothing if it is absent.
     *
     * @throws DamagedDataException if it is there but cannot be read
     */
    public Optional<byte[]> read(ChunkPos chunk) throws IOException {
        int location = location(RegionPos.slot(chunk));
        if (location == 0) {
            return Optional.empty();
        }
        if (split.get(RegionPos.slot(chunk)) == 1) {
            throw new DamagedDataException("an old Paper server keeps part of it in " + stem() + "_oversized_"
                    + chunk.x() + "_" + chunk.z() + ".nbt, until a newer one saves it");
        }
        long start = (long) (location >>> 8) * SECTOR;
        ByteBuffer prefix = prefix(location);
        int length = prefix.getInt(0);
        if (start < HEADER || length < 1 || length + 4L > (long) sectors(location) * SECTOR) {
            throw new DamagedDataException("its entry in the region's header is wrong");
        }
        int id = prefix.get(4) & 0xFF;
        Compression compression = Compression.withId(id & ~SPILLED);
        if (id >= SPILLED) {
            return Optional.of(compression.unpack(readSpilled(chunk)));
        }
        ByteBuffer packed = ByteBuffer.allocate(length - 1);
        fill(packed, start + 5);
        if (packed.hasRemaining()) {
            throw new DamagedDataException("the region file ends in the middle of it");
        }
        return Optional.of(compression.unpack(packed.array()));
    }

    public boolean isSpilled(ChunkPos chunk) throws IOException {
        return has(chunk) && (prefix(location(RegionPos.slot(chunk))).get(4) & SPILLED) != 0;
    }

    int location(int slot) {
        return header.getInt(4 * slot);
    }

    /** Spigot lets a chunk run past 255 sectors and trusts its length instead. */
    int sectors(int location) throws IOException {
        int count = location & 0xFF;
        return count == MAX_SECTORS ? Math.max(count, sectorsByLength(location)) : count;
    }

    /** As the chunk itself says; none if that cannot be true. */
    int sectorsByLength(int location) throws IOException {
        int length = prefix(location).getInt(0);
        return length < 1 || length > Limits.CHUNK_BYTES ? 0 : (length + 4 + SECTOR - 1) / SECTOR;
    }

    long size() throws IOException {
        return channel == null ? 0 : channel.size();
    }

    private ByteBuffer prefix(int location) throws IOException {
        ByteBuffer prefix = ByteBuffer.allocate(5);
        fill(prefix, (long) (location >>> 8) * SECTOR);
        return prefix;
    }

    private byte[] readSpilled(ChunkPos chunk) throws IOException {
        String name = RegionPos.spillFileName(chunk);
        Path file = spillFiles.apply(name);
        if (!Files.isRegularFile(file)) {
            throw new DamagedDataException("its file " + name + " is missing");
        }
        if (Files.size(file) > Limits.CHUNK_BYTES) {
            throw new DamagedDataException(
                    "its file " + name + " is larger than " + (Limits.CHUNK_BYTES >> 20) + " MiB");
        }
        return Files.readAllBytes(file);
    }

    private void fill(ByteBuffer buffer, long position) throws IOException {
        int read = 0;
        while (channel != null && buffer.hasRemaining() && read >= 0) {
            read = channel.read(buffer, position + buffer.position());
        }
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
