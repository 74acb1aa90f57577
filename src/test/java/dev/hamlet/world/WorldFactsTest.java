package dev.hamlet.world;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.testworlds.OddLand;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldFactsTest {
    private static final String TYPE = "data/minecraft/dimension_type/overworld.json";

    @TempDir
    Path root;

    private void paint(int version) throws IOException {
        SavedWorld.write(root, Scene.flat(3), version, (pos, tag) -> OddLand.withoutEmptySections(tag));
    }

    private void setInLevel(String tags) throws IOException {
        OddLand.changeLevel(root, data -> data.put(SavedWorld.tag(tags)));
    }

    private void putInPack(String file, String text) throws IOException {
        Path path = root.resolve("datapacks").resolve(file);
        Files.createDirectories(path.resolveSibling(""));
        Files.writeString(path, text);
    }

    private List<Integer> height() {
        try (World world = SavedWorld.open(root)) {
            Chunk chunk = requireNonNull(world.chunk(1, 1));
            return List.of(chunk.minY(), chunk.maxY());
        }
    }

    @Test
    void aMissingSectionIsAirThatCanBeBuiltInWithLightAndABiome() throws IOException {
        paint(3955);
        assertThat(height()).containsExactly(-64, 319);
        Pos high = new Pos(24, 200, 24);
        SavedWorld.play(root, new Area(16, 16, 31, 31), edit -> edit.set(high, BlockState.of("glowstone")));
        try (World world = SavedWorld.open(root)) {
            Chunk chunk = requireNonNull(world.chunk(1, 1));
            assertThat(world.get(high).name()).isEqualTo("glowstone");
            assertThat(chunk.biome(24, 100, 24)).isEqualTo("plains");
            assertThat(chunk.storedLight(12, false)).containsAnyOf((byte) 0xEF, (byte) 0xFE);
            assertThat(chunk.storedLight(5, true)).contains((byte) 0xFF);
        }
        assertThat(SavedWorld.chunk(root.resolve("region"), new ChunkPos(1, 1)).getList("sections").stream()
                        .map(CompoundBinaryTag.class::cast)
                        .filter(section -> section.getByte("Y") == 12))
                .singleElement()
                .matches(section -> section.keySet().containsAll(List.of("block_states", "biomes")));
    }

    @Test
    void theHeightIsTheVersionsWithoutALevelDatToo() throws IOException {
        paint(3955);
        Files.delete(root.resolve("level.dat"));
        assertThat(height()).containsExactly(-64, 319);
        SavedWorld.write(root, Scene.flat(3), 2586);
        assertThat(height()).containsExactly(0, 255);
    }

    @Test
    void theLastEnabledPackGivesTheHeightAsAFolderOrAZip() throws IOException {
        SavedWorld.write(root, Scene.flat(3), 3955);
        putInPack("low/" + TYPE, "{\"min_y\": -64, \"height\": 192}");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(root.resolve("datapacks/tall.zip")))) {
            zip.putNextEntry(new ZipEntry(TYPE));
            zip.write("{\"min_y\": -128, \"height\": 1024}".getBytes(UTF_8));
        }
        assertThat(height()).containsExactly(-64, 319);
        setInLevel("{DataPacks:{Enabled:['vanilla','file/low','file/tall.zip','file/gone']}}");
        assertThat(height()).containsExactly(-128, 895);
        setInLevel("{DataPacks:{Enabled:['vanilla','file/tall.zip','file/low']}}");
        assertThat(height()).containsExactly(-64, 127);
    }

    @Test
    void aDimensionIsFollowedToItsType() throws IOException {
        paint(3955);
        setInLevel("{WorldGenSettings:{dimensions:{'minecraft:overworld':{type:{min_y:-80,height:480}}}}}");
        assertThat(height()).containsExactly(-80, 399);
        setInLevel("{DataPacks:{Enabled:['file/p']}}");
        putInPack("p/data/minecraft/dimension/overworld.json", "{\"type\": \"my:high/up\"}");
        putInPack("p/data/my/dimension_type/high/up.json", "{\"min_y\": -64, \"height\": 640}");
        assertThat(height()).containsExactly(-64, 575);
    }

    @Test
    void fromVersion26TheTypeIsNamedInAFileOfItsOwn() throws IOException {
        paint(4790);
        setInLevel("{DataPacks:{Enabled:['file/p']}}");
        putInPack("p/data/my/dimension_type/up.json", "{\"min_y\": -64, \"height\": 640}");
        OddLand.save(
                root.resolve("data/minecraft/world_gen_settings.dat"),
                SavedWorld.tag("{data:{dimensions:{'minecraft:overworld':{type:'my:up'}}}}"));
        assertThat(height()).containsExactly(-64, 575);
    }

    @Test
    void aBrokenPackIsNamedAndPassedOver() throws IOException {
        paint(3955);
        setInLevel("{DataPacks:{Enabled:['file/p','file/q.zip']}}");
        putInPack("p/" + TYPE, "{\"min_y\": ");
        putInPack("q.zip", "no zip");
        assertThat(height()).containsExactly(-64, 319);
        try (World world = SavedWorld.open(root)) {
            assertThat(world.warnings()).hasSize(2).allMatch(warning -> warning.contains("datapacks"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3955 |                                                                | {BorderCenterX:10d,BorderCenterZ:-0.5d,BorderSize:40d}
            3955 |                                                                | {BorderCenterX:10d,BorderCenterZ:-0.5d,BorderSize:900d,BorderSizeLerpTime:5L,BorderSizeLerpTarget:40d}
            4556 |                                                                | {world_border:{center_x:10d,center_z:-0.5d,size:40d}}
            4671 | data/world_border.dat                                          | {data:{center_x:10d,center_z:-0.5d,size:40d,lerp_time:0L,lerp_target:0d}}
            4790 | dimensions/minecraft/overworld/data/minecraft/world_border.dat | {data:{center_x:10d,center_z:-0.5d,size:40d}}
            """)
    void theBorderIsFoundWhereverAVersionKeepsIt(int version, @Nullable String file, String tags) throws IOException {
        paint(version);
        setInLevel("{BorderSize:59999968d}");
        try (World world = SavedWorld.open(root)) {
            assertThat(world.border()).isEmpty();
        }
        if (file == null) {
            setInLevel(tags);
        } else {
            OddLand.save(root.resolve(file), SavedWorld.tag(tags));
        }
        try (World world = SavedWorld.open(root)) {
            assertThat(world.border()).contains(new Area(-10, -20, 29, 18));
        }
    }

    @Test
    void aLevelDatThatIsBrokenOrHugeIsNamed() throws IOException {
        paint(3955);
        Path file = root.resolve("level.dat");
        Files.writeString(file, "not tags");
        try (World world = SavedWorld.open(root)) {
            assertThat(world.warnings()).singleElement().asString().contains("level.dat cannot be read", "broken");
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            for (int i = 0; i < 40; i++) {
                out.write(new byte[1 << 20]);
            }
        }
        try (World world = SavedWorld.open(root)) {
            assertThat(world.warnings()).singleElement().asString().contains("level.dat cannot be read", "32 MiB");
        }
    }
}
