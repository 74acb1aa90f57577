package dev.hamlet.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.anvil.BitPacking;
import dev.hamlet.anvil.Compression;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.Section;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Creature;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.testworlds.ChunkTags;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.derive.Joins;
import dev.hamlet.world.derive.Supports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small edits, each of a kind that other world editors have got wrong. */
class EditTest {
    private static final Area AREA = new Area(16, 16, 47, 47);
    private static final Pos AT = new Pos(20, 64, 20);
    private static final ChunkPos CHUNK = AT.chunk();

    @TempDir
    Path root;

    private CompoundBinaryTag level(ChunkPos pos) throws IOException {
        CompoundBinaryTag tag =
                SavedWorld.chunk(WorldLocator.locate(root, Optional.empty()).region(), pos);
        return tag.getCompound("Level", tag);
    }

    private List<CompoundBinaryTag> blockEntities() throws IOException {
        CompoundBinaryTag level = level(CHUNK);
        return level.getList("block_entities", level.getList("TileEntities")).stream()
                .map(CompoundBinaryTag.class::cast)
                .toList();
    }

    private void settled(Scene scene, Consumer<Edit> change, Consumer<Edit> check) throws IOException {
        try (World world = SavedWorld.open(SavedWorld.write(root, scene, 3955))) {
            Edit edit = new Edit(world, AREA);
            change.accept(edit);
            Supports.apply(edit);
            Joins.apply(edit);
            check.accept(edit);
        }
    }

    @Test
    void stillWaterClosesOverAFelledTrunkUnlessItWouldRunOn() throws IOException {
        Scene scene = Scene.flat(6);
        scene.fill(Area.sized(36, 36, 6, 6), 63, 63, "water");
        Area trunk = Area.sized(38, 38, 2, 2);
        scene.fill(trunk, 63, 63, "oak_log");
        Pos onTheBrink = new Pos(42, 63, 38);
        scene.set(onTheBrink, "oak_log");
        scene.set(onTheBrink.step(Side.EAST), "air");
        settled(
                scene,
                edit -> {
                    trunk.forEach(p -> edit.set(p.at(63), BlockState.AIR));
                    edit.set(trunk.min().at(63), BlockState.of("torch"));
                    edit.set(onTheBrink, BlockState.AIR);
                },
                edit -> {
                    assertThat(trunk.points().map(p -> edit.get(p.at(63)).name()))
                            .containsOnly("water");
                    assertThat(edit.get(onTheBrink).name()).isEqualTo("cobblestone");
                });
    }

    @Test
    void lightIsRecomputedAndFlaggedInNeighboursTooAndOtherTagsStay() throws IOException {
        SavedWorld.write(
                root,
                Scene.flat(4),
                3955,
                (pos, tag) -> tag.put(
                        SavedWorld.tag(
                                "{isLightOn:1b,'starlight.light_version':9,Heightmaps:{WORLD_SURFACE:[L;1L]},mod:{a:[1s,2s]}}")));
        byte[] far = SavedWorld.nbt(root.resolve("region"), new ChunkPos(3, 3));
        SavedWorld.play(root, AREA, edit -> {
            edit.set(AT, BlockState.of("glowstone"));
            Area.around(AT.column(), 9).forEach(p -> edit.set(p.at(67), BlockState.of("stone")));
        });
        try (World world = SavedWorld.open(root)) {
            assertThat(light(world, AT.above(), false)).isEqualTo(14);
            assertThat(light(world, AT.above(), true)).isEqualTo(10);
            assertThat(light(world, AT.plus(-6, 0, 0), false)).isEqualTo(9);
            assertThat(light(world, AT.up(4), true)).isEqualTo(15);
        }
        assertThat(level(CHUNK).keySet())
                .contains("mod")
                .doesNotContain("isLightOn", "starlight.light_version", "Heightmaps");
        assertThat(level(CHUNK.plus(-1, 0)).keySet())
                .contains("Heightmaps")
                .doesNotContain("isLightOn", "starlight.light_version");
        assertThat(SavedWorld.nbt(root.resolve("region"), new ChunkPos(3, 3))).isEqualTo(far);
    }

    @Test
    void aModsLampKeepsShining() throws IOException {
        Scene scene = Scene.flat(4);
        scene.set(new Pos(16, 64, 16), "mod:lamp");
        byte[] stored = new byte[2048];
        stored[0] = 12;
        SavedWorld.write(
                root,
                scene,
                3955,
                (pos, tag) -> !pos.equals(CHUNK)
                        ? tag
                        : tag.put(
                                "sections",
                                tag.getList("sections")
                                        .set(
                                                8,
                                                tag.getList("sections")
                                                        .getCompound(8)
                                                        .putByteArray("BlockLight", stored),
                                                null)));
        SavedWorld.play(root, AREA, edit -> edit.set(AT, BlockState.of("stone")));
        try (World world = SavedWorld.open(root)) {
            assertThat(light(world, new Pos(18, 64, 16), false)).isEqualTo(10);
        }
    }

    private static int light(World world, Pos pos, boolean sky) {
        int index = Section.index(pos.x(), pos.y(), pos.z());
        return world.chunk(pos.chunk()).storedLight(pos.y() >> 4, sky)[index / 2] >> (index % 2 * 4) & 15;
    }

    @ParameterizedTest
    @CsvSource({"1631,2", "3465,2", "4903,0"})
    void bedsHaveBlockEntitiesWhereTheVersionDoes(int version, int count) throws IOException {
        SavedWorld.play(SavedWorld.write(root, Scene.flat(4), version), AREA, edit -> {
            edit.set(AT, BlockState.of("red_bed[part=head]"));
            edit.set(AT.step(Side.SOUTH), BlockState.of("red_bed[part=foot]"));
        });
        assertThat(blockEntities())
                .hasSize(count)
                .allMatch(tag -> tag.getString("id").equals("minecraft:bed"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1631, 3337, 3465, 3955, 4325})
    void signsAndItemsTakeTheFormOfTheirVersion(int version) throws IOException {
        SavedWorld.play(SavedWorld.write(root, Scene.flat(4), version), AREA, edit -> {
            edit.set(AT, BlockState.of("oak_sign"));
            edit.attach(AT, new BlockData.SignText(List.of("a\"\\é")));
            edit.set(AT.above(), BlockState.of("chest"));
            edit.attach(AT.above(), new BlockData.Contents(List.of(new BlockData.Stack(2, "bread", 5))));
        });
        CompoundBinaryTag sign = blockEntities().get(0);
        assertThat(
                        version < 3439
                                ? sign.getString("Text1")
                                : sign.getCompound("front_text")
                                        .getList("messages")
                                        .getString(0))
                .isEqualTo(version < 4290 ? "{\"text\":\"a\\\"\\\\é\"}" : "a\"\\é");
        assertThat(blockEntities().get(1).getList("Items"))
                .containsExactly(
                        SavedWorld.tag("{Slot:2b,id:'minecraft:bread'," + (version < 3818 ? "Count:5b}" : "count:5}")));
    }

    @Test
    void aReplacedBlockTakesItsBlockEntityTickAndPoiRecordAlong() throws IOException {
        Scene scene = Scene.flat(4);
        scene.set(AT, "barrel");
        SavedWorld.write(
                root,
                scene,
                3955,
                (pos, tag) -> !pos.equals(CHUNK)
                        ? tag
                        : tag.put(
                                SavedWorld.tag(
                                        "{block_entities:[{id:'minecraft:barrel',x:20,y:64,z:20}],block_ticks:[{x:20,y:64,z:20},{x:21,y:64,z:20}]}")));
        SavedWorld.writeRegions(
                root.resolve("poi"),
                Map.of(
                        CHUNK,
                        SavedWorld.bytes(
                                SavedWorld.tag(
                                        "{Sections:{'4':{Valid:1b,Records:[{pos:[I;20,64,20]},{pos:[I;25,64,20]}]},'1':{Valid:1b}}}"))),
                Compression.ZLIB);
        SavedWorld.play(root, AREA, edit -> edit.restore(AT, BlockState.of("stone")));
        assertThat(blockEntities()).isEmpty();
        assertThat(level(CHUNK).getList("block_ticks")).containsExactly(SavedWorld.tag("{x:21,y:64,z:20}"));
        assertThat(SavedWorld.chunk(root.resolve("poi"), CHUNK))
                .isEqualTo(SavedWorld.tag("{Sections:{'4':{Valid:0b,Records:[{pos:[I;25,64,20]}]},'1':{Valid:1b}}}"));
    }

    @Test
    void in1_13NewSectionsAreWholeAndHeightsAreWritten() throws IOException {
        SavedWorld.play(
                SavedWorld.write(root, Scene.flat(4), 1631), AREA, edit -> edit.set(AT.up(40), BlockState.of("stone")));
        assertThat(level(CHUNK).getList("Sections"))
                .hasSize(5)
                .allSatisfy(section -> assertThat(((CompoundBinaryTag) section).keySet())
                        .contains("Palette", "BlockStates", "SkyLight", "BlockLight"));
        char[] heights = BitPacking.SPANNING.unpack(
                level(CHUNK).getCompound("Heightmaps").getLongArray("WORLD_SURFACE"), 256, 9);
        assertThat(List.of((int) heights[0], (int) heights[4 * 16 + 4])).containsExactly(64, 105);
    }

    @Test
    void eachChunkOfAMixedRegionKeepsItsOwnEraAndHeight() throws IOException {
        Scene scene = Scene.flat(4);
        SavedWorld.write(root, scene, 3955, (pos, tag) -> pos.equals(CHUNK) ? ChunkTags.of(scene, pos, 2586) : tag);
        SavedWorld.play(
                root,
                AREA,
                edit -> Stream.of(AT, AT.up(-70), AT.plus(16, 0, 0), AT.plus(16, -70, 0))
                        .forEach(pos -> edit.set(pos, BlockState.of("dirt_path"))));
        try (World world = SavedWorld.open(root)) {
            assertThat(Stream.of(AT, AT.up(-70), AT.plus(16, 0, 0), AT.plus(16, -70, 0))
                            .map(pos -> world.get(pos).name()))
                    .containsExactly("grass_path", "air", "dirt_path", "dirt_path");
        }
    }

    @ParameterizedTest
    @CsvSource({"1631,false", "2586,false", "2730,true", "5023,true"})
    void villagersGoWhereTheirVersionKeepsThem(int version, boolean ownFile) throws IOException {
        SavedWorld.write(root, Scene.flat(4), version);
        for (int run = 0; run < 2; run++) {
            SavedWorld.play(root, AREA, edit -> edit.spawn(new Creature.Villager(AT, "plains", "cleric", "", false)));
        }
        try (World world = SavedWorld.open(root)) {
            assertThat(world.chunk(CHUNK).entities()).hasSize(ownFile ? 0 : 2);
            assertThat(world.entities(CHUNK).stream().map(EntityChunk::uuidOf))
                    .hasSize(2)
                    .doesNotHaveDuplicates();
            assertThat(world.entities(CHUNK).get(0).names())
                    .contains(version < 1952 ? "Profession" : "VillagerData", version < 2514 ? "UUIDMost" : "UUID");
        }
    }

    @Test
    void theGuardKeepsBuildsTheOutsideAndUnfinishedLand() throws IOException {
        Scene scene = Scene.flat(5);
        scene.set(AT, "oak_planks");
        scene.set(AT.above(), "mod:thing");
        SavedWorld.write(
                root,
                scene,
                3955,
                (pos, tag) -> pos.equals(new ChunkPos(3, 3)) ? tag.putString("Status", "features") : tag);
        try (World world = SavedWorld.open(root)) {
            Edit edit = new Edit(world, AREA);
            Stream.of(AT, AT.above(), new Pos(50, 64, 20), new Pos(40, 64, 40), AT.up(900), AT.up(2))
                    .forEach(pos -> edit.set(pos, BlockState.of("stone")));
            assertThat(edit.changes()).containsExactly(AT.up(2));
        }
    }

    @Test
    void fencesWallsAndStairsJoinUp() throws IOException {
        settled(
                Scene.flat(4),
                edit -> {
                    Area.sized(20, 20, 2, 1).forEach(p -> edit.set(p.at(64), BlockState.of("oak_fence")));
                    Area.sized(20, 24, 3, 1).forEach(p -> edit.set(p.at(64), BlockState.of("cobblestone_wall")));
                    edit.set(new Pos(30, 64, 30), BlockState.of("oak_stairs[facing=north]"));
                    edit.set(new Pos(30, 64, 29), BlockState.of("oak_stairs[facing=west]"));
                },
                edit -> {
                    assertThat(edit.get(AT).properties())
                            .containsEntry("east", "true")
                            .containsEntry("west", "false");
                    assertThat(edit.get(21, 64, 24).properties())
                            .containsEntry("east", "low")
                            .containsEntry("up", "false");
                    assertThat(edit.get(30, 64, 30).get("shape")).isEqualTo("outer_left");
                });
    }

    @Test
    void nothingIsLeftToFlowFallOrHang() throws IOException {
        Scene scene = Scene.flat(4);
        scene.set(new Pos(21, 63, 20), "water");
        scene.set(new Pos(30, 63, 30), "sand");
        scene.set(new Pos(35, 64, 35), "tall_grass[half=lower]");
        scene.set(new Pos(35, 65, 35), "tall_grass[half=upper]");
        scene.fill(Area.sized(40, 40, 1, 1), 64, 68, "packed_ice");
        scene.fill(Area.sized(41, 40, 1, 1), 65, 68, "vine[west=true]");
        settled(
                scene,
                edit -> Stream.of(AT.below(), new Pos(30, 62, 30), new Pos(35, 63, 35), new Pos(40, 64, 40))
                        .forEach(pos -> edit.set(pos, BlockState.AIR)),
                edit -> {
                    assertThat(edit.get(AT.below()).isCube()).isTrue();
                    assertThat(edit.get(30, 63, 30).name()).isEqualTo("sandstone");
                    assertThat(List.of(
                                    edit.get(35, 64, 35),
                                    edit.get(35, 65, 35),
                                    edit.get(40, 68, 40),
                                    edit.get(41, 65, 40)))
                            .allMatch(BlockState::isAir);
                });
    }
}
