package dev.hamlet.anvil;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Rng;
import dev.hamlet.testworlds.SavedWorld;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {
    private static final ChunkPos CHUNK = new ChunkPos(-1, 33);

    @TempDir
    Path folder;

    private static byte[] noise(Rng rng, int length) {
        byte[] bytes = new byte[length];
        IntStream.range(0, length).forEach(i -> bytes[i] = (byte) rng.nextLong());
        return bytes;
    }

    private Path file() {
        return folder.resolve(RegionPos.of(CHUNK).fileName());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void anySequenceOfRewritesKeepsEveryChunk(long seed) throws IOException {
        Rng rng = new Rng(seed);
        Map<ChunkPos, byte[]> expected = new TreeMap<>();
        for (int round = 0; round < 12; round++) {
            SortedMap<ChunkPos, PackedChunk> batch = new TreeMap<>();
            for (int i = rng.nextInt(4); i >= 0; i--) {
                ChunkPos pos = new ChunkPos(rng.nextInt(3), rng.nextInt(3));
                expected.put(pos, noise(rng, rng.chance(0.1) ? 1_100_000 : rng.nextInt(20_000)));
                batch.put(pos, new PackedChunk(rng.pick(List.of(Compression.values())), expected.get(pos)));
            }
            SavedWorld.apply(RegionPatch.plan(folder, new RegionPos(0, 0), batch, 7));
            for (Map.Entry<ChunkPos, byte[]> entry : expected.entrySet()) {
                assertThat(SavedWorld.nbt(folder, entry.getKey())).isEqualTo(entry.getValue());
                assertThat(Files.exists(folder.resolve(RegionPos.spillFileName(entry.getKey()))))
                        .isEqualTo(entry.getValue().length > 1_000_000);
            }
            assertThat(Files.size(folder.resolve("r.0.0.mca")) % 4096).isZero();
        }
    }

    @Test
    void lz4IsTheGamesBlockStream() {
        assertThat(Compression.LZ4.pack(new byte[100])).startsWith("LZ4Block".getBytes(UTF_8));
    }

    @Test
    void anEmptyFileHasNoChunksAndCanBeWritten() throws IOException {
        Files.createFile(file());
        try (RegionFile region = RegionFile.open(folder, RegionPos.of(CHUNK))) {
            assertThat(ChunkRead.from(region, CHUNK)).isEqualTo(new ChunkRead.Absent());
        }
        SavedWorld.replace(folder, CHUNK, new byte[] {1});
        assertThat(SavedWorld.nbt(folder, CHUNK)).containsExactly(1);
    }

    @Test
    void aShortLastSectorIsReadAndThenPadded() throws IOException {
        SavedWorld.writeRegions(folder, Map.of(CHUNK, new byte[] {1, 2}), Compression.NONE);
        Files.write(file(), Arrays.copyOf(Files.readAllBytes(file()), 8192 + 7));
        SavedWorld.replace(folder, CHUNK.plus(-1, 0), new byte[] {3});
        assertThat(SavedWorld.nbt(folder, CHUNK)).containsExactly(1, 2);
        assertThat(file()).hasSize(4 * 4096);
    }

    @Test
    void spigotsOversizedChunkIsReadAndNotOverwritten() throws IOException {
        byte[] large = noise(new Rng(1), 1_200_000);
        SavedWorld.writeRegions(folder, Map.of(CHUNK, large), Compression.NONE);
        SavedWorld.replace(folder, CHUNK.plus(-1, 0), new byte[] {3});
        assertThat(SavedWorld.nbt(folder, CHUNK)).isEqualTo(large);
    }

    /** A repair tool can still find such a chunk, as long as nothing is written over it. */
    @ParameterizedTest
    @ValueSource(ints = {2 << 8 | 1, 2 << 8, 0, 90 << 8 | 2})
    void aChunkWhoseHeaderEntryIsWrongIsNotOverwritten(int entry) throws IOException {
        SavedWorld.writeRegions(folder, Map.of(CHUNK, noise(new Rng(1), 4094)), Compression.NONE);
        byte[] before = Files.readAllBytes(file());
        ByteBuffer.wrap(before).putInt(4 * RegionPos.slot(CHUNK), entry);
        Files.write(file(), before);
        SavedWorld.replace(folder, CHUNK.plus(-1, 0), new byte[] {3});
        assertThat(Arrays.mismatch(before, 8192, before.length, Files.readAllBytes(file()), 8192, before.length))
                .isEqualTo(-1);
        assertThat(SavedWorld.nbt(folder, CHUNK.plus(-1, 0))).containsExactly(3);
    }

    @Test
    void aSectorThatTwoChunksClaimStaysWithTheOneThatIsKept() throws IOException {
        byte[] kept = noise(new Rng(1), 5000);
        SavedWorld.writeRegions(folder, Map.of(CHUNK, kept), Compression.NONE);
        byte[] before = Files.readAllBytes(file());
        ByteBuffer.wrap(before)
                .putInt(4 * RegionPos.slot(CHUNK), 2 << 8 | 1)
                .putInt(4 * RegionPos.slot(CHUNK.plus(-1, 0)), 3 << 8 | 1);
        Files.write(file(), before);
        SavedWorld.replace(folder, CHUNK.plus(-1, 0), new byte[] {3});
        assertThat(Arrays.copyOfRange(Files.readAllBytes(file()), 8197, 8197 + kept.length))
                .isEqualTo(kept);
    }

    @Test
    void aChunkIsRewrittenInItsOwnSectors() throws IOException {
        for (int round = 0; round < 3; round++) {
            SavedWorld.replace(folder, CHUNK, noise(new Rng(round), 5000));
        }
        assertThat(file()).hasSize(4 * 4096);
    }

    @Test
    void anUnknownCompressionIsDamageAndKeepsItsBytes() throws IOException {
        SavedWorld.writeRegions(folder, Map.of(CHUNK, new byte[] {1, 2}), Compression.NONE);
        byte[] before = Files.readAllBytes(file());
        before[8192 + 4] = 127;
        Files.write(file(), before);
        SavedWorld.replace(folder, CHUNK.plus(-1, 0), new byte[] {3});
        assertThat(Arrays.copyOfRange(Files.readAllBytes(file()), 8192, 3 * 4096))
                .isEqualTo(Arrays.copyOfRange(before, 8192, 3 * 4096));
        try (RegionFile region = RegionFile.open(folder, RegionPos.of(CHUNK))) {
            assertThat(ChunkRead.from(region, CHUNK))
                    .isEqualTo(new ChunkRead.Damaged("it uses the unknown compression 127"));
        }
    }
}
