package dev.hamlet.anvil;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Checksum;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4BlockInputStream;
import net.jpountz.lz4.LZ4BlockOutputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;

/** The four ways in which a chunk is stored. */
public enum Compression {
    GZIP(1),
    ZLIB(2),
    NONE(3),
    LZ4(4);

    private static final int UNMEASURED_BYTES = 1 << 20;
    private static final int LZ4_BLOCK_BYTES = 1 << 16;
    private static final int LZ4_CHECKSUM_SEED = 0x9747b28c;

    private final int id;

    Compression(int id) {
        this.id = id;
    }

    public int id() {
        return id;
    }

    static Compression withId(int id) {
        for (Compression compression : values()) {
            if (compression.id == id) {
                return compression;
            }
        }
        throw new DamagedDataException("it uses the unknown compression " + id);
    }

    public byte[] unpack(byte[] packed) {
        byte[] quick = this == ZLIB ? NativeZlib.unpack(packed) : null;
        return quick != null ? quick : unpackInJava(packed);
    }

    /** Large data is measured before it is kept, so what passes the limit takes no memory, and the rest only its own. */
    byte[] unpackInJava(byte[] packed) {
        try (InputStream in = unpacking(new ByteArrayInputStream(packed))) {
            byte[] first = in.readNBytes(UNMEASURED_BYTES);
            if (first.length < UNMEASURED_BYTES) {
                return first;
            }
            byte[] plain = new byte[first.length + measure(in, Limits.CHUNK_BYTES - first.length, first)];
            try (InputStream again = unpacking(new ByteArrayInputStream(packed))) {
                new DataInputStream(again).readFully(plain);
            }
            return plain;
        } catch (IOException | LZ4Exception e) {
            throw new DamagedDataException("its compressed data is broken", e);
        }
    }

    private static int measure(InputStream in, int most, byte[] scratch) throws IOException {
        int size = 0;
        for (int read = 0; read >= 0; read = in.read(scratch)) {
            size += read;
            if (size > most) {
                throw new DamagedDataException("it unpacks to more than " + (Limits.CHUNK_BYTES >> 20) + " MiB");
            }
        }
        return size;
    }

    public byte[] pack(byte[] plain) {
        byte[] quick = this == ZLIB ? NativeZlib.pack(plain) : null;
        return quick != null ? quick : packInJava(plain);
    }

    byte[] packInJava(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = packing(packed)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    // LZ4 runs in plain Java, with bounds checks, because its input is anyone's file.
    private InputStream unpacking(InputStream in) throws IOException {
        return switch (this) {
            case GZIP -> new GZIPInputStream(in);
            case ZLIB -> new InflaterInputStream(in);
            case NONE -> in;
            case LZ4 ->
                LZ4BlockInputStream.newBuilder()
                        .withDecompressor(LZ4Factory.safeInstance().safeDecompressor())
                        .withChecksum(lz4Checksum())
                        // Older releases of the library read these, so other programs may write them.
                        .withAcceptOversizedBlocks(true)
                        .build(in);
        };
    }

    private OutputStream packing(OutputStream out) throws IOException {
        return switch (this) {
            case GZIP -> new GZIPOutputStream(out);
            case ZLIB -> new DeflaterOutputStream(out);
            case NONE -> out;
            case LZ4 ->
                new LZ4BlockOutputStream(
                        out, LZ4_BLOCK_BYTES, LZ4Factory.safeInstance().fastCompressor(), lz4Checksum(), false);
        };
    }

    private static Checksum lz4Checksum() {
        return XXHashFactory.safeInstance()
                .newStreamingHash32(LZ4_CHECKSUM_SEED)
                .asChecksum();
    }
}
