package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Builds;
import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DecorCodec;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.Tag;
import dev.hamlet.anvil.carry.HeldTags;
import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Decor;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.SchematicFiles;
import dev.hamlet.schematic.Translation;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a builder's file carries, on its way through the commands. */
class KeepsakesTest {
    private static final int VERSION = SavedWorld.V1_21_1;
    private static final Pos CHEST = new Pos(1, 1, 3);

    @TempDir
    Path scratch;

    private static BlockData.Carried held(String id, String fields) {
        return new HeldTags(id, SavedWorld.tag(fields), VERSION);
    }

    /** A hut with a named sword in a chest, a banner, a painting, a frame on its outside and an armour stand. */
    private static BlockGrid hut(String shown) {
        BlockGrid grid = BlockGrid.sized(9, 6, 7);
        Area walls = Area.sized(0, 0, 8, 7);
        for (Pos pos : grid.positions()) {
            if (walls.contains(pos.column()) && (walls.isEdge(pos.column()) || pos.y() % 5 == 0)) {
                grid.set(pos, BlockState.of("bricks"));
            }
        }
        grid.set(new Pos(3, 1, 6), BlockState.of("oak_door[half=lower]"));
        grid.set(new Pos(3, 2, 6), BlockState.of("oak_door[half=upper]"));
        grid.set(CHEST, BlockState.of("chest[facing=east]"));
        grid.attach(
                CHEST,
                held(
                        "chest",
                        "{Items:[{Slot:0b,id:'minecraft:iron_sword',count:1,"
                                + "components:{'minecraft:custom_name':'{\"text\":\"Old Faithful\"}'}}]}"));
        grid.set(new Pos(6, 3, 3), BlockState.of("white_wall_banner[facing=west]"));
        grid.attach(new Pos(6, 3, 3), held("banner", "{patterns:[{pattern:'minecraft:cross',color:red}]}"));
        grid.decorate(new Decor.Standing(new Pos(6, 1, 1), 0, 0, 0, 45, held("armor_stand", "{ShowArms:1b}")));
        grid.decorate(new Decor.OnWall(
                new Pos(3, 2, 1), Side.SOUTH, new Decor.Size(2, 2), held("painting", "{variant:'minecraft:bust'}")));
        grid.decorate(new Decor.OnWall(
                new Pos(8, 2, 3),
                Side.EAST,
                Decor.Size.ONE,
                held("item_frame", "{Item:{id:'" + shown + "',count:1}}")));
        return grid;
    }

    private Path file(BlockGrid grid) {
        Path file = scratch.resolve("hut.schem");
        SchematicFiles.write(Builds.schematic(grid, VERSION), file);
        return file;
    }

    private static List<Compound> decorIn(Path root, Area area) {
        try (World world = SavedWorld.open(root)) {
            return area.chunks().stream()
                    .flatMap(chunk -> world.entities(chunk).stream())
                    .filter(entity -> entity.get("id").asText().matches(".*(frame|painting|stand)"))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"1631,a.nbt", "2586,a.schem", "3465,a.nbt", "4189,a.schem", "4786,a.nbt"})
    void aBuildComesBackOutOfAWorldOfAnyVersionAsItWentIn(int version, String name) throws IOException {
        Scene scene = Scene.flat(5);
        Path world = SavedWorld.write(scratch.resolve("world"), scene, version);
        BlockGrid hut = hut("minecraft:green_dye");
        Cli loaded =
                Cli.run("template", "load", file(hut), "--world", world, "--at", "28,90,30", "--in-place", "--json");
        assertThat(loaded.json().get("warnings").toString()).doesNotContain("left out");
        assertThat(decorIn(world, scene.area()).stream().map(EntityChunk::uuidOf))
                .hasSize(3)
                .doesNotHaveDuplicates();

        Path out = scratch.resolve(name);
        Cli.run("export", world, "--area", "28,90,30,36,95,36", "--to", out, "--json")
                .json();
        Translation back = Translation.of(SchematicFiles.read(out), name, VERSION, new Translation.Keep(false, false));
        assertThat(back.warnings()).isEmpty();
        assertThat(back.blocks().decor()).isEqualTo(hut.decor());
        assertThat(back.blocks().holders())
                .isEqualTo(hut.holders())
                .allMatch(pos -> back.blocks().data(pos).equals(hut.data(pos)));
    }

    @Test
    void decorCountsInTheHashAndIsTakenBackFromAWorldThatWasPlayed() throws IOException {
        Scene scene = Scene.flat(5);
        Path world = SavedWorld.write(scratch.resolve("world"), scene, VERSION);
        List<String> hashes = new ArrayList<>();
        for (String shown : List.of("minecraft:apple", "minecraft:bread", "minecraft:bread")) {
            String target = hashes.size() < 2 ? "--dry-run" : "--in-place";
            hashes.add(
                    Cli.run("template", "load", file(hut(shown)), "--world", world, "--at", "28,30", target, "--json")
                            .hash());
        }
        assertThat(hashes.get(2)).isEqualTo(hashes.get(1)).isNotEqualTo(hashes.get(0));

        SavedWorld.play(world, scene.area(), edit -> edit.set(new Pos(20, 100, 20), BlockState.of("glass")));
        Cli.run("undo", world, "--json").json();
        assertThat(decorIn(world, scene.area())).isEmpty();
    }

    @Test
    void everyHouseOfAVillageHasTheTemplatesKeepsakesOnItsOwnWalls() throws IOException {
        Scene scene = Scene.flat(9);
        Path root = SavedWorld.write(scratch.resolve("world"), scene, 2586);
        long houses = Cli.run(
                        "generate",
                        root,
                        "--area",
                        "16,16,127,127",
                        "--houses",
                        5,
                        "--seed",
                        1,
                        "--template",
                        file(hut("minecraft:apple")),
                        "--in-place",
                        "--json")
                .json()
                .get("buildings")
                .findValuesAsText("generator")
                .stream()
                .filter("templates"::equals)
                .count();
        assertThat(houses).isGreaterThan(2);
        try (World world = SavedWorld.open(root)) {
            assertThat(decorIn(root, scene.area()))
                    .hasSize(3 * (int) houses)
                    .allMatch(entity -> DecorCodec.decode(entity, new Passage(2586, 2586, false))
                            .orElseThrow()
                            .staysAmong(world::get));
            List<Tag> swords = scene.area().chunks().stream()
                    .map(world::chunk)
                    .filter(Objects::nonNull)
                    .map(Chunk::blockEntities)
                    .flatMap(List::stream)
                    .flatMap(fields -> fields.get("Items").asList().stream())
                    .filter(item ->
                            item.get("tag").get("display").get("Name").asText().contains("Old Faithful"))
                    .toList();
            assertThat(swords).hasSize((int) houses);
        }
    }

    @Test
    void aTreeInTheWayOfALoadGoesWholeAndAnotherStays() throws IOException {
        Scene scene = Scene.flat(6);
        int ground = IntStream.range(0, Scene.HEIGHT)
                .filter(y -> scene.get(new Pos(0, y, 0)).contains("grass_block"))
                .findFirst()
                .orElseThrow();
        scene.tree(new Pos(31, ground + 1, 33), "oak", 8);
        scene.tree(new Pos(52, ground + 1, 33), "birch", 5);
        Path root = withHutAt28And30(scene);
        try (World world = SavedWorld.open(root)) {
            assertThat(scene.area()
                            .points()
                            .flatMap(p -> IntStream.range(ground, ground + 14).mapToObj(y -> world.get(p.at(y))))
                            .filter(state -> state.kind().isTree())
                            .map(BlockState::name)
                            .distinct())
                    .containsExactlyInAnyOrder("birch_log", "birch_leaves");
        }
    }

    @Test
    void aLoadOnTheGroundFillsTheHollowUnderIt() throws IOException {
        Scene scene = Scene.flat(5);
        Point corner = new Point(28, 30);
        scene.ground(corner.plus(4, 3), 100, "grass_block", "dirt");
        scene.ground(corner, 96, "grass_block", "dirt");
        Path root = withHutAt28And30(scene);
        try (World world = SavedWorld.open(root)) {
            assertThat(world.get(corner.at(101)).name()).isEqualTo("bricks");
            assertThat(world.get(corner.at(99)).kind()).isEqualTo(Kind.SOIL);
            assertThat(world.get(corner.plus(1, 1).at(99)).isAir()).isTrue();
        }
    }

    @Test
    void aBuildTooLargeForTheHeapIsRefusedBeforeItsBlocksAreRead() throws IOException, InterruptedException {
        Path file = Files.write(
                scratch.resolve("cube.schem"),
                SavedWorld.bytes(SavedWorld.tag("{Version:2,Width:256s,Height:256s,Length:256s}")));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "template",
                        "load",
                        file.toString(),
                        "--dry-run")
                .start();
        assertThat(java.getErrorStream()).asString(StandardCharsets.UTF_8).contains("256x256x256", "-Xmx512m");
        assertThat(java.waitFor()).isEqualTo(2);
    }

    private Path withHutAt28And30(Scene scene) throws IOException {
        Path root = SavedWorld.write(scratch.resolve("world"), scene, VERSION);
        Cli.run(
                        "template",
                        "load",
                        file(hut("minecraft:apple")),
                        "--world",
                        root,
                        "--at",
                        "28,30",
                        "--in-place",
                        "--json")
                .json();
        return root;
    }
}
