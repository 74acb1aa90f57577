package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.anvil.Compression;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a Java of its own with 256 MB, input is refused or used, and memory never runs out. */
class SmallHeapTest {
    private static final int MIB = 1 << 20;
    private static final String IN_PLACE =
            "generate world --area 0,0,127,127 --houses 2 --seed 1 --in-place --json --threads 8";

    @TempDir
    Path scratch;

    private Path world;

    @BeforeEach
    void makeWorld() throws IOException {
        world = SavedWorld.write(scratch.resolve("world"), Scene.flat(8), SavedWorld.V1_21_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        300 | batch FILE --results results | 256 MiB, the limit for a jobs file
        9 | batch FILE --results results | 8 MiB, the limit for a jobs file with Java's memory. Make it smaller, or give Java -Xmx512m
        60 | build world --dry-run --plan FILE | 8 MiB, the limit for a plan
        30 | generate world --dry-run --selection FILE | 8 MiB, the limit for a selection
        300 | generate world --dry-run --config FILE | 1 MiB, the limit for a config
        300 | wfc FILE | 16 MiB, the limit for a picture
        """)
    void aLargeFileIsRefusedByItsSize(int mib, String call, String message) throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(scratch.resolve("FILE").toFile(), "rw")) {
            sparse.setLength((long) mib * MIB);
        }
        run(call).failed(2, "FILE is larger than " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        8192 | [ | {}, | build world --dry-run --plan FILE | values, the limit
        8192 | a | ,a | batch FILE --results results | has no header
        8192 | 1 | ;1 | generate world --dry-run --selection FILE | expected regionX
        256 | a=[ | 1, | generate world --dry-run --config FILE | line 1
        """)
    void aFileOfTheLargestSizeIsRead(int kib, String start, String repeated, String call, String message)
            throws Exception {
        Files.writeString(
                scratch.resolve("FILE"), start + repeated.repeat((kib * 1024 - start.length()) / repeated.length()));
        run(call).failed(2, message);
    }

    @Test
    void chunksThatUnpackPastTheLimitAreNamedWithAnyThreads() throws Exception {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bomb)) {
            for (int i = 0; i < 200; i++) {
                out.write(new byte[MIB]);
            }
        }
        try (RandomAccessFile region =
                new RandomAccessFile(world.resolve("region/r.0.0.mca").toFile(), "rw")) {
            int sector = (int) (region.length() / 4096);
            region.seek(region.length());
            region.write(ByteBuffer.allocate(255 * 4096)
                    .putInt(bomb.size() + 1)
                    .put((byte) Compression.ZLIB.id())
                    .put(bomb.toByteArray())
                    .array());
            region.seek(0);
            for (int x = 0; x < 8; x++) {
                region.writeInt(sector << 8 | 255);
            }
        }
        String call = "generate world --area 0,0,127,127 --houses 2 --seed 1 --dry-run --json --threads ";
        Cli many = run(call + 8);
        assertThat(many.json().get("warnings").toString()).contains("7,0", "unpacks to more than 32 MiB");
        assertThat(many.hash()).isEqualTo(run(call + 1).hash());
    }

    @Test
    void aChunkJustWithinTheLimitIsBuiltIn() throws Exception {
        byte[] before = enlarge(1);
        run(IN_PLACE).json();
        assertThat(SavedWorld.nbt(world.resolve("region"), new ChunkPos(2, 3)))
                .hasSizeGreaterThan(31 * MIB)
                .matches(after -> !Arrays.equals(after, before));
    }

    @Test
    void moreSuchChunksThanFitAreRefusedWithTheHeapThatTheyNeed() throws Exception {
        enlarge(8);
        run(IN_PLACE).failed(2, "very large chunks", "248 MiB in all", "-Xmx");
    }

    /** Returns the first. */
    private byte[] enlarge(int count) throws IOException {
        Path region = world.resolve("region");
        byte[] ballast = new byte[31 * MIB];
        for (int i = 0; i < count; i++) {
            ChunkPos pos = new ChunkPos(2 + i % 4, 3 + i / 4);
            SavedWorld.replace(
                    region, pos, SavedWorld.bytes(SavedWorld.chunk(region, pos).putByteArray("mod", ballast)));
        }
        return SavedWorld.nbt(region, new ChunkPos(2, 3));
    }

    private Cli run(String call) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(call.split(" ", -1)).forEach(command::add);
        Path out = scratch.resolve("out.txt");
        Path err = scratch.resolve("err.txt");
        int exit = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Cli(exit, Files.readString(out), Files.readString(err));
    }
}
