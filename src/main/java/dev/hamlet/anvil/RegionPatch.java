package dev.hamlet.anvil;

import dev.hamlet.geom.ChunkPos;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/**
 * Works out the files of a region after some of its chunks are replaced. Every other chunk, damaged or not, keeps its
 * place and its bytes.
 */
public final class RegionPatch {
    /** The whole new content of a file. */
    public interface Content {
        void writeTo(FileChannel empty) throws IOException;

        static Content of(byte[] bytes) {
            return empty -> write(empty, ByteBuffer.wrap(bytes), 0);
        }

        static Content copyOf(Path source) {
            return empty -> {
                try (FileChannel in = FileChannel.open(source)) {
                    long size = in.size();
                    for (long done = 0; done < size; ) {
                        long moved = in.transferTo(done, size - done, empty);
                        if (moved <= 0) {
                            throw new EOFException(source + " was cut short while it was copied");
                        }
                        done += moved;
                    }
                }
            };
        }
    }

    /** A file to replace or, with no content, to delete. */
    public record FileChange(Path file, Optional<Content> content) {}

    private RegionPatch() {}

    /** Applied in order, or taken back in reverse, the changes never leave a region pointing at a missing file. */
    public static List<FileChange> plan(
            Path folder, RegionPos pos, SortedMap<ChunkPos, PackedChunk> chunks, int timestamp) throws IOException {
        List<FileChange> changes = new ArrayList<>();
        List<FileChange> deletions = new ArrayList<>();
        try (RegionFile old = RegionFile.open(folder, pos)) {
            for (Map.Entry<ChunkPos, PackedChunk> entry : chunks.entrySet()) {
                Path spill = folder.resolve(RegionPos.spillFileName(entry.getKey()));
                if (entry.getValue().spills()) {
                    changes.add(new FileChange(spill, Optional.of(Content.of(entry.getValue().bytes))));
                } else if (old.isSpilled(entry.getKey()) && Files.exists(spill)) {
                    deletions.add(new FileChange(spill, Optional.empty()));
                }
            }
            BitSet kept = sectorsKept(old, pos, chunks.keySet());
            Path file = folder.resolve(pos.fileName());
            changes.add(new FileChange(
                    file, Optional.of(empty -> rewrite(file, empty, (BitSet) kept.clone(), chunks, timestamp))));
        }
        changes.addAll(deletions);
        return changes;
    }

    /**
     * Only the sectors of replaced chunks are used again. What the header calls free may hold a chunk whose entry was
     * lost or cut short, which a server or a repair tool can still find.
     */
    private static BitSet sectorsKept(RegionFile old, RegionPos pos, Set<ChunkPos> replaced) throws IOException {
        int end = sectorsFor(old.size());
        BitSet kept = new BitSet();
        kept.set(0, end);
        for (ChunkPos chunk : replaced) {
            int location = old.location(RegionPos.slot(chunk));
            kept.clear(location >>> 8, (location >>> 8) + old.sectors(location));
        }
        kept.set(0, 2);
        for (int slot = 0; slot < RegionPos.CHUNKS; slot++) {
            int location = old.location(slot);
            if (location != 0 && !replaced.contains(pos.chunk(slot))) {
                int first = location >>> 8;
                kept.set(
                        first,
                        Math.max(first + old.sectors(location), Math.min(end, first + old.sectorsByLength(location))));
            }
        }
        return kept;
    }

    private static void rewrite(
            Path old, FileChannel out, BitSet used, SortedMap<ChunkPos, PackedChunk> chunks, int timestamp)
            throws IOException {
        if (Files.exists(old)) {
            Content.copyOf(old).writeTo(out);
        }
        long padded = Math.max(RegionFile.HEADER, (long) sectorsFor(out.size()) * RegionFile.SECTOR);
        write(out, ByteBuffer.allocate((int) (padded - out.size())), out.size());
        for (Map.Entry<ChunkPos, PackedChunk> entry : chunks.entrySet()) {
            ByteBuffer sectors = sectors(entry.getValue());
            int count = sectors.capacity() / RegionFile.SECTOR;
            int first = allocate(used, count);
            int slot = RegionPos.slot(entry.getKey());
            write(out, sectors, (long) first * RegionFile.SECTOR);
            write(out, ByteBuffer.allocate(4).putInt(0, first << 8 | count), 4L * slot);
            write(out, ByteBuffer.allocate(4).putInt(0, timestamp), RegionFile.SECTOR + 4L * slot);
        }
    }

    private static ByteBuffer sectors(PackedChunk chunk) {
        byte[] inline = chunk.spills() ? new byte[0] : chunk.bytes;
        return ByteBuffer.allocate(sectorsFor(inline.length + 5L) * RegionFile.SECTOR)
                .putInt(inline.length + 1)
                .put((byte) (chunk.compression.id() | (chunk.spills() ? RegionFile.SPILLED : 0)))
                .put(inline)
                .rewind();
    }

    private static int sectorsFor(long bytes) {
        return (int) ((bytes + RegionFile.SECTOR - 1) / RegionFile.SECTOR);
    }

    private static int allocate(BitSet used, int count) {
        int first = used.nextClearBit(0);
        for (int next = used.nextSetBit(first); next >= 0 && next < first + count; next = used.nextSetBit(first)) {
            first = used.nextClearBit(next);
        }
        used.set(first, first + count);
        return first;
    }

    private static void write(FileChannel out, ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            out.write(bytes, position + bytes.position());
        }
    }
}
