package dev.hamlet.cli;

import static dev.hamlet.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.anvil.Compression;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.BinaryTagTypes;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Worlds as servers, their keepers and other editors leave them. */
class ServerWorldTest {
    private static final ChunkPos MIDDLE = new ChunkPos(3, 3);

    @TempDir
    Path scratch;

    private Path world;
    private Path region;

    @BeforeEach
    void makeWorld() throws IOException {
        world = SavedWorld.write(scratch.resolve("world"), Scene.flat(8), SavedWorld.V1_21_1);
        region = world.resolve("region");
    }

    private Cli generate(Object... target) {
        return run(Stream.concat(
                        Stream.of("generate", world, "--seed", 1, "--houses", 4, "--area", "0,0,127,127"),
                        Stream.of(target))
                .toArray());
    }

    @Test
    void aChunkWithPartOfItInPapersOwnFileIsLeftAlone() throws IOException {
        byte[] before = SavedWorld.nbt(region, MIDDLE);
        byte[] flags = new byte[1024];
        flags[3 + 32 * 3] = 1;
        Files.write(region.resolve("r.0.0.oversized.nbt"), flags);
        Files.write(
                region.resolve("r.0.0_oversized_3_3.nbt"),
                Compression.ZLIB.pack(SavedWorld.bytes(
                        SavedWorld.tag("{Level:{Entities:[{id:'minecraft:armor_stand',Pos:[56.5d,65.0d,56.5d]}]}}"))));
        // The server passes over a file whose flag is not set.
        Files.createFile(region.resolve("r.0.0_oversized_4_4.nbt"));

        assertThat(generate("--in-place", "--json").json().get("warnings").toString())
                .contains("r.0.0_oversized_3_3.nbt")
                .doesNotContain("4_4");
        Files.delete(region.resolve("r.0.0.oversized.nbt"));
        assertThat(SavedWorld.nbt(region, MIDDLE)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"entities/r.0.0.linear", "poi/r.0.0.linear", "region/r.0.0.b_linear"})
    void aWorldThatIsPartlyInAServersOwnFormatIsRefused(String file) throws IOException {
        Files.createDirectories(world.resolve(file).getParent());
        Files.createFile(world.resolve(file));
        generate("--in-place").failed(3, world.resolve(file).getParent().toString(), "linear format");
    }

    @Test
    void aRegionFileThatIsALinkIsNotReplaced() throws IOException {
        Path file = region.resolve("r.0.0.mca");
        Files.createSymbolicLink(file, Files.move(file, scratch.resolve("r.0.0.mca")));
        byte[] before = Files.readAllBytes(file);
        generate("--in-place").failed(3, "r.0.0.mca is a link", "--out");
        assertThat(file).isSymbolicLink().hasBinaryContent(before);
        assertThat(world.resolve("hamlet")).doesNotExist();
        assertThat(generate("--out", scratch.resolve("copy")).exit()).isZero();
    }

    @Test
    void theCopyOfABukkitWorldComesWithAWordOnItsId() throws IOException {
        assertThat(generate("--out", scratch.resolve("plain")).out()).doesNotContain("uid.dat");
        Files.write(world.resolve("uid.dat"), new byte[16]);
        assertThat(generate("--out", scratch.resolve("copy")).out()).contains("beside the original", "uid.dat");
        assertThat(scratch.resolve("copy/uid.dat")).exists();
    }

    @Test
    void anotherChunksEntitiesAreNotAddedTo() throws IOException {
        Path entities = world.resolve("entities");
        byte[] stray = SavedWorld.bytes(SavedWorld.tag(
                "{DataVersion:3955,Position:[I;9,9],Entities:[{id:'minecraft:cow',Pos:[150.5d,65.0d,150.5d]}]}"));
        SavedWorld.writeRegions(entities, Map.of(MIDDLE, stray), Compression.ZLIB);
        assertThat(generate("--in-place", "--json").json().get("warnings").toString())
                .contains("3,3", "another position");
        assertThat(SavedWorld.nbt(entities, MIDDLE)).isEqualTo(stray);
    }

    /** Moved chunks may keep the old positions of their chests, which the game puts right as it loads them. */
    @Test
    void blockEntitiesWithAnotherChunksPositionAreKept() throws IOException {
        ListBinaryTag.Builder<CompoundBinaryTag> chests = ListBinaryTag.builder(BinaryTagTypes.COMPOUND);
        for (int i = 0; i < 256; i++) {
            chests.add(SavedWorld.tag("{id:'minecraft:chest',y:64}")
                    .putInt("x", 64 + i % 16)
                    .putInt("z", 64 + i / 16));
        }
        SavedWorld.replace(
                region,
                MIDDLE,
                SavedWorld.bytes(SavedWorld.chunk(region, MIDDLE).put("block_entities", chests.build())));
        SavedWorld.play(world, Scene.flat(8).area(), edit -> {
            edit.set(new Pos(50, 70, 50), BlockState.of("stone"));
            edit.set(new Pos(66, 64, 66), BlockState.of("glass"));
        });
        assertThat(SavedWorld.chunk(region, MIDDLE).getList("block_entities")).containsAll(chests.build());
    }
}
