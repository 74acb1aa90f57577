package dev.hamlet.schematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.anvil.BlockEntityCodec;
import dev.hamlet.anvil.Compression;
import dev.hamlet.anvil.Tag;
import dev.hamlet.anvil.carry.HeldTags;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.testworlds.SavedWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchematicTest {
    private static final int VERSION = 3955;
    private static final Translation.Keep NOTHING = new Translation.Keep(false, false);

    @TempDir
    Path folder;

    private Path save(String name, String snbt) throws IOException {
        return Files.write(folder.resolve(name), Compression.GZIP.pack(SavedWorld.bytes(SavedWorld.tag(snbt))));
    }

    private static List<String> blocks(Schematic schematic) {
        return schematic.blocks().positions().stream()
                .map(pos -> schematic.blocks().get(pos).name())
                .toList();
    }

    /** Over 127 kinds, so that numbers take two bytes. */
    private static Schematic sample(Rng rng) {
        List<String> names = Versions.names().stream()
                .sorted()
                .filter(name -> !name.equals("structure_void"))
                .limit(300)
                .toList();
        BlockGrid grid = BlockGrid.sized(rng.between(5, 12), rng.between(5, 9), rng.between(5, 12));
        grid.positions().forEach(pos -> grid.set(pos, Versions.fit(BlockState.of(rng.pick(names)), VERSION)));
        Pos chest = new Pos(1, 2, 3);
        grid.set(chest, Versions.fit(BlockState.of("chest[facing=west]"), VERSION));
        Tag held = BlockEntityCodec.encode(
                        chest,
                        grid.get(chest),
                        new BlockData.Contents(List.of(new BlockData.Stack(4, "bread", 7))),
                        VERSION)
                .orElseThrow();
        return new Schematic(
                grid, VERSION, new TreeMap<>(Map.of(chest, Schematic.unplaced(held.asCompound()))), List.of());
    }

    @ParameterizedTest
    @CsvSource({"build.schem", "BUILD.NBT"})
    void whatIsWrittenReadsBackTheSame(String name) {
        for (int seed = 0; seed < 10; seed++) {
            Schematic written = sample(new Rng(seed));
            SchematicFiles.write(written, folder.resolve(name));
            Schematic read = SchematicFiles.read(folder.resolve(name));
            assertThat(read.blocks().hasSameBlocks(written.blocks())).isTrue();
            assertThat(read.dataVersion()).isEqualTo(VERSION);
            assertThat(Translation.of(read, name, VERSION, NOTHING).blocks().data(new Pos(1, 2, 3)))
                    .contains(new HeldTags(
                            "chest", SavedWorld.tag("{Items:[{Slot:4b,id:\"minecraft:bread\",count:7}]}"), VERSION));
        }
    }

    @Test
    void aTemplateOfFormatOneOpens() {
        Schematic saved = SchematicFiles.read(Path.of("src/test/fixtures/template-1.schem"));
        assertThat(saved.blocks().size()).isEqualTo("15x9x17");
        assertThat(saved.blocks().where(state -> state.kind() == Kind.DOOR)).hasSize(2);
    }

    @Test
    void spongeVersionThreeIsOneLevelDown() throws IOException {
        assertThat(blocks(SchematicFiles.read(save(
                        "a.schem",
                        "{Schematic:{Version:3,DataVersion:3465,Width:2s,Height:1s,Length:1s,"
                                + "Blocks:{Palette:{\"minecraft:stone\":1,\"minecraft:glass\":0},Data:[B;1b,0b]}}}"))))
                .containsExactly("stone", "glass");
    }

    @Test
    void aLitematicRegionMayReachBackFromItsPosition() throws IOException {
        assertThat(
                        blocks(
                                SchematicFiles.read(
                                        save(
                                                "a.litematic",
                                                "{Version:6,MinecraftDataVersion:3465,Regions:{a:{Position:{x:2,y:0,z:0},Size:{x:-3,y:1,z:1},"
                                                        + "BlockStatePalette:[{Name:\"minecraft:air\"},{Name:\"minecraft:stone\"},{Name:\"minecraft:glass\"}],BlockStates:[L;33l]}}}"))))
                .containsExactly("stone", "air", "glass");
    }

    @Test
    void legacyNumbersBecomeBlocksAndADoorsHalvesAgree() throws IOException {
        Schematic old = SchematicFiles.read(save(
                "a.schematic",
                "{Width:2s,Height:2s,Length:1s,Materials:\"Alpha\",Blocks:[B;64b,35b,64b,5b],Data:[B;1b,14b,9b,1b]}"));
        assertThat(blocks(old)).containsExactly("oak_door", "red_wool", "oak_door", "spruce_planks");
        assertThat(List.of(old.blocks().at(0), old.blocks().at(2)))
                .allMatch(half -> half.facing() == Side.SOUTH && half.is("hinge", "right"));
    }

    @Test
    void litematicRegionsKeepTheirPlacesAndBlockEntitiesCountFromTheLeastCorner() throws IOException {
        String palette = "BlockStatePalette:[{Name:\"air\"},{Name:\"stone\"},{Name:\"chest\"}]";
        Schematic read = SchematicFiles.read(save(
                "a.litematic",
                "{Version:7,MinecraftDataVersion:3955,Regions:{"
                        + "a:{Position:{x:0,y:-3,z:0},Size:{x:1,y:-2,z:1},BlockStates:[L;6l]," + palette
                        + ",TileEntities:[{id:\"chest\",x:0,y:0,z:0}]},"
                        + "b:{Position:{x:0,y:-1,z:0},Size:{x:-1,y:1,z:-1},BlockStates:[L;1l]," + palette + "}}}"));
        assertThat(blocks(read)).containsExactly("chest", "stone", "structure_void", "stone");
        assertThat(read.blockEntities()).containsOnlyKeys(new Pos(0, 0, 0));
    }

    @Test
    void aStructureTakesItsFirstPaletteAndAJigsawItsFinalState() throws IOException {
        Schematic read = SchematicFiles.read(
                save(
                        "a.nbt",
                        "{DataVersion:3465,size:[3,1,1],palettes:[[{Name:\"oak_log\"},{Name:\"jigsaw\"}],[{Name:\"birch_log\"},{Name:\"jigsaw\"}]],"
                                + "blocks:[{pos:[0,0,0],state:0},{pos:[1,0,0],state:1,nbt:{final_state:\"minecraft:oak_stairs[facing=east]\"}}]}"));
        assertThat(blocks(read)).containsExactly("oak_log", "oak_stairs", "structure_void");
        assertThat(read.blocks().at(1).facing()).isEqualTo(Side.EAST);
        assertThat(read.blockEntities()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Version:1", "Version:2,DataVersion:-1"})
    void aSpongeFileOfNoKnownGameIsTakenForTheOldest(String head) throws IOException {
        Path file = save("a.schem", "{" + head + ",Width:1s,Height:1s,Length:1s,Palette:{stone:0},BlockData:[B;0b]}");
        assertThat(SchematicFiles.read(file).dataVersion()).isEqualTo(DataVersion.V1_13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AddBlocks:[B;32b]", "AddBlocks:[B;2b],SchematicaMapping:{}", "Add:[B;0b,2b]"})
    void legacyNumbersOver255AreReadAsEachToolStoresThem(String high) throws IOException {
        Path file = save("a.schematic", "{Width:2s,Height:1s,Length:1s,Blocks:[B;1b,1b],Data:[B;0b,0b]," + high + "}");
        assertThat(blocks(SchematicFiles.read(file))).containsExactly("stone", "legacy:513");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "140|0|Item:\"minecraft:red_flower\",Data:2|potted_allium",
                "140|0|Item:6,Data:1|potted_spruce_sapling",
                "140|1|Item:\"minecraft:air\"|flower_pot",
                "140|9|id:\"FlowerPot\"|potted_cactus",
                "144|1|SkullType:4b,Rot:6b|creeper_head[rotation=6]",
                "144|4|SkullType:1b,Rot:0b|wither_skeleton_wall_skull[facing=west]",
                "176|3|Base:1|red_banner[rotation=3]"
            })
    void aLegacyBlockLooksAsItsBlockEntitySays(int id, int data, String fields, String expected) throws IOException {
        Path file = save(
                "a.schematic",
                "{Width:1s,Height:1s,Length:1s,Blocks:[B;" + (byte) id + "b],Data:[B;" + data
                        + "b],TileEntities:[{x:0,y:0,z:0," + fields + "}]}");
        assertThat(SchematicFiles.read(file).blocks().at(0)).hasToString(expected);
    }

    @Test
    void translationNamesWhatItReplacesAndDropsCommandsUnlessAsked() throws IOException {
        Schematic schematic = SchematicFiles.read(save(
                "a.schem",
                "{Version:2,DataVersion:3465,Width:4s,Height:1s,Length:1s,BlockData:[B;0b,1b,2b,3b],"
                        + "Palette:{\"minecraft:cherry_planks\":0,\"mod:fir_stairs[facing=east]\":1,\"minecraft:command_block\":2,\"minecraft:dirt_path\":3},"
                        + "BlockEntities:[{Id:\"minecraft:command_block\",Pos:[I;2,0,0],Command:\"say hi\"}]}"));
        Translation plain = Translation.of(schematic, "a", 2586, NOTHING);
        assertThat(plain.blocks().at(0).name()).endsWith("_planks").isNotEqualTo("cherry_planks");
        assertThat(plain.blocks().at(1).facing()).isEqualTo(Side.EAST);
        assertThat(plain.blocks().at(2).isAir()).isTrue();
        assertThat(plain.blocks().at(3).name()).isEqualTo("grass_path");
        assertThat(String.join(" ", plain.warnings()))
                .contains("cherry_planks", "mod:fir_stairs", "command blocks were left out")
                .doesNotContain("dirt_path");
        assertThat(plain.blocks().data(new Pos(2, 0, 0))).isEmpty();
        assertThat(Translation.of(schematic, "a", 2586, new Translation.Keep(true, false))
                        .blocks()
                        .data(new Pos(2, 0, 0)))
                .contains(new BlockData.Command("say hi", false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{Version:2,Width:30000s,Height:300s,Length:30000s}|the limit is",
                "{Version:4,Width:1s}|version 4",
                "{Version:2,Width:1s,Metadata:{HamletFormat:2}}|newer Hamlet",
                "{Version:2,Width:2s,Height:1s,Length:1s,Palette:{stone:0},BlockData:[B;0b]}|blocks end before",
                "{size:[1,1,1],palette:[],blocks:[{pos:[0,0,0],state:3}]}|palette lacks",
                "{Data:{}}|holds no build"
            })
    void aBadFileIsRefusedWithItsCause(String snbt, String cause) throws IOException {
        Path file = save("bad.schem", snbt);
        assertThatThrownBy(() -> SchematicFiles.read(file))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mod:candle_lantern[face=wall,facing=east]|wall_torch",
                "mod:paper_lantern|lantern",
                "mod:kitchen_sink_light|stone",
                "mod:oak_window2_tall|glass",
                "mod:birch_chair[facing=west]|oak_stairs"
            })
    void aModsBlockBecomesOneThatCanStandInItsPlace(String stored, String expected) {
        assertThat(Likeness.of(BlockState.of(stored)).name()).isEqualTo(expected);
    }

    @Test
    void aFileCutShortAnywhereIsRefused() throws IOException {
        Path file = folder.resolve("cut.nbt");
        SchematicFiles.write(sample(new Rng(1)), file);
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length; length += 97) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> SchematicFiles.read(file)).isInstanceOf(UsageException.class);
        }
    }
}
