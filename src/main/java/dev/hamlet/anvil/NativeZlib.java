package dev.hamlet.anvil;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The zlib format by libdeflate, which is about three times as fast as the JDK's. Where it does not load, or {@code
 * -Dhamlet.native=false} is given, every answer is null and the JDK does the work.
 */
final class NativeZlib {
    /** Holds nearly every real chunk. libdeflate cannot stream, so larger ones are left to the JDK. */
    private static final int BUFFER_BYTES = 1 << 19;

    static final boolean LOADED = load();

    // None of these may be shared by threads. The library frees their native memory when they are collected.
    private static final ThreadLocal<NativeZlib> OF_THREAD = ThreadLocal.withInitial(NativeZlib::new);
    private final LibdeflateCompressor compressor = new LibdeflateCompressor();
    private final LibdeflateDecompressor decompressor = new LibdeflateDecompressor();
    private final byte[] buffer = new byte[BUFFER_BYTES];

    private NativeZlib() {}

    private static boolean load() {
        if ("false".equals(System.getProperty("hamlet.native"))) {
            return false;
        }
        try {
            new LibdeflateDecompressor().close();
            return true;
        } catch (LinkageError unavailable) {
            return false;
        }
    }

    /** Null for broken data too, which the JDK then describes. */
    static byte @Nullable [] unpack(byte[] packed) {
        if (!LOADED) {
            return null;
        }
        NativeZlib zlib = OF_THREAD.get();
        try {
            var result = zlib.decompressor.zlibDecompressEx(packed, 0, packed.length, zlib.buffer, 0, BUFFER_BYTES);
            return Arrays.copyOf(zlib.buffer, result.outputBytesProduced());
        } catch (LibdeflateException brokenOrLarge) {
            return null;
        }
    }

    static byte @Nullable [] pack(byte[] plain) {
        if (!LOADED) {
            return null;
        }
        NativeZlib zlib = OF_THREAD.get();
        int length = zlib.compressor.zlibCompress(plain, 0, plain.length, zlib.buffer, 0, BUFFER_BYTES);
        return length < 0 ? null : Arrays.copyOf(zlib.buffer, length);
    }
}
