package dev.hamlet.terrain.nature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.Hamlet;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.OddLand;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NatureTest {
    private static final Area AREA = new Area(16, 16, 127, 127);
    private static final String GRASS = "grass_block[snowy=false]";
    private static final String PLACED_LEAVES = "oak_leaves[distance=7,persistent=true]";

    @TempDir
    Path temp;

    private final List<Pos> blockEntities = new ArrayList<>();

    private Path save(Scene scene) throws IOException {
        return SavedWorld.write(
                temp.resolve("world"),
                scene,
                SavedWorld.V1_21_1,
                (chunk, tag) -> tag.put(
                        "block_entities",
                        ListBinaryTag.from(blockEntities.stream()
                                .filter(pos -> pos.chunk().equals(chunk))
                                .map(pos -> CompoundBinaryTag.empty()
                                        .putString("id", "any:thing")
                                        .putInt("x", pos.x())
                                        .putInt("y", pos.y())
                                        .putInt("z", pos.z()))
                                .toList())));
    }

    private Survey survey(Scene scene, String... natural) throws IOException {
        try (World world = SavedWorld.open(save(scene))) {
            return new Survey(Nature.seenIn(world, List.of(natural)), AREA);
        }
    }

    private static double builtShare(Survey survey) {
        return AREA.count(survey::isManMade) / (double) AREA.size();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a:lush_grass_block[snowy=false] | a:lush_dirt
            a:verdure[snowy=false]          | a:grume
            a:overgrown_grass               | dirt
            a:white_sand                    | a:white_sand
            a:peat                          | dirt
            a:chalk                         | a:chalk
            b:zorvath                       | b:zorvath
            b:zorvath                       | dirt
            """)
    void aModsGroundIsLand(String top, String under) throws IOException {
        Scene scene = OddLand.rolling(9, top, under);
        Survey survey = survey(scene);
        assertThat(AREA.count(survey::isOpenLand)).isGreaterThan(AREA.size() * 9 / 10);
        assertThat(survey.ground(AREA.centre()))
                .isEqualTo(OddLand.foot(scene, AREA.centre()).y() - 1);
    }

    @ParameterizedTest
    @CsvSource({"a:sprout,2", "a:blue_wildflower,300", "b:quixel,6", "b:quixel[age=2],40"})
    void aModsPlantsAreCoverAndNoGround(String plant, int oneIn) throws IOException {
        Scene scene = Scene.flat(9);
        OddLand.scatter(scene, plant, oneIn);
        Survey survey = survey(scene);
        assertThat(builtShare(survey)).isZero();
        assertThat(AREA.points().map(survey::ground)).containsOnly(63);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            oak_log[axis=y]   | oak_leaves[persistent=true]
            oak_wood[axis=y]  | oak_leaves[persistent=true]
            a:fir_log[axis=y] | a:fir_leaves[distance=1,persistent=false]
            b:ulmo[axis=y]    | b:ulmo_crown[distance=1,persistent=false]
            a:fir_log[axis=y] | a:fir_leaves
            """)
    void aForestIsLandWhoeverPlantedIt(String log, String leaves) throws IOException {
        Scene scene = OddLand.rolling(9, GRASS, "dirt");
        OddLand.forest(scene, log, leaves, p -> true);
        Survey survey = survey(scene);
        assertThat(builtShare(survey)).isZero();
        assertThat(survey.forest().treeAt(OddLand.foot(scene, new Point(67, 67)).below()))
                .hasValueSatisfying(tree -> assertThat(List.of(
                                tree.stays(), tree.logs().size(), tree.crown().size()))
                        .containsExactly(false, 6, 57));
    }

    @Test
    void aFewHandMadeTreesStay() throws IOException {
        Scene scene = Scene.flat(9);
        OddLand.forest(scene, "oak_log", PLACED_LEAVES, Area.sized(54, 54, 27, 18)::contains);
        Survey survey = survey(scene);
        assertThat(AREA.count(survey::isManMade)).isEqualTo(6 * 25);
    }

    @Test
    void aShortHedgeThatReachesIntoACrownStaysThoughASlopeMayRiseIntoOne() throws IOException {
        Scene scene = Scene.flat(9);
        OddLand.forest(scene, "oak_log", PLACED_LEAVES, p -> true);
        Area hedge = Area.sized(65, 69, 5, 1);
        scene.fill(hedge, 64, 64, GRASS);
        scene.fill(hedge, 65, 67, PLACED_LEAVES);
        scene.fill(Area.sized(38, 42, 5, 2), 64, 67, "dirt");
        assertThat(AREA.points().filter(survey(scene)::isManMade)).containsExactlyElementsOf(hedge);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b:garden_lamp", "b:quixel[powered=false]", "b:quixel[facing=north]", "b:flower_box"})
    void whatIsMadeStaysHoweverItIsScattered(String block) throws IOException {
        Scene scene = Scene.flat(9);
        OddLand.scatter(scene, block, 40);
        Survey survey = survey(scene);
        assertThat(AREA.points().filter(p -> !scene.get(p.at(64)).equals("air")))
                .isNotEmpty()
                .allMatch(survey::isManMade);
    }

    @Test
    void aLevelFloorIsNoLandHoweverLargeUntilItIsNamed() throws IOException {
        Scene scene = Scene.flat(9);
        scene.fill(scene.area(), 63, 63, "b:zorvath");
        assertThat(builtShare(survey(scene))).isOne();
        assertThat(builtShare(survey(scene, "c:*"))).isOne();
        assertThat(builtShare(survey(scene, "cobblestone, B:z*v*h"))).isZero();
    }

    @Test
    void aNamedBlockTakesItsKindFromWhereItIsAndABlockEntityIsNeverFreed() throws IOException {
        Scene scene = Scene.flat(4);
        List<Pos> places = List.of(new Pos(20, 63, 20), new Pos(24, 64, 24), new Pos(28, 70, 28), new Pos(30, 64, 30));
        places.forEach(pos -> scene.set(pos, "b:machine"));
        blockEntities.add(places.get(3));
        try (World stored = SavedWorld.open(save(scene))) {
            World world = Nature.seenIn(stored, List.of("b:*"));
            assertThat(places.stream().map(pos -> world.get(pos).kind()))
                    .containsExactly(Kind.ROCK, Kind.PLANT, Kind.LEAVES, Kind.UNKNOWN);
            assertThat(places.stream().map(world::get)).containsOnly(BlockState.of("b:machine"));
            Edit edit = new Edit(world, AREA);
            places.forEach(pos -> edit.set(pos, BlockState.AIR));
            assertThat(edit.changes()).containsExactlyInAnyOrderElementsOf(places.subList(0, 3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "*,every build",
        "minecraft:*,every build",
        "cobblestne,cobblestone",
        "a:b[c=d],without their properties"
    })
    void aNameThatMeansNoBlockOrAllIsRefused(String value, String words) {
        assertThatThrownBy(() -> Request.withSeed(1).set("natural", value))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(words);
    }

    /** Each is of blocks that the land round it has too, or that nothing but their shape tells from land. */
    private Map<String, Area> raiseBuilds(Scene scene, String log) {
        Map<String, Area> builds = new LinkedHashMap<>();
        builds.put("limestone hut", Area.sized(28, 28, 7, 7));
        OddLand.hut(scene, Area.sized(28, 28, 7, 7), "a:limestone");
        builds.put("hut of an unheard-of block", Area.sized(100, 30, 9, 7));
        OddLand.hut(scene, Area.sized(100, 30, 9, 7), "b:zorvath");
        builds.put("log cabin", Area.sized(62, 24, 7, 7));
        OddLand.hut(scene, Area.sized(62, 24, 7, 7), log);
        builds.put("machine", Area.sized(90, 70, 1, 1));
        blockEntities.add(OddLand.foot(scene, new Point(90, 70)));
        scene.set(blockEntities.get(0), "b:sap_root");
        builds.put("hedge", Area.sized(36, 69, 24, 1));
        builds.put("hedge of a mod's shrubs", Area.sized(96, 96, 1, 14));
        builds.put("dirt road", Area.sized(16, 108, 60, 3));
        builds.put("road of a mod's dirt", Area.sized(80, 116, 48, 3));
        builds.put("limestone yard", Area.sized(108, 54, 9, 9));
        Map.of("hedge", PLACED_LEAVES, "hedge of a mod's shrubs", "a:box_shrub").forEach((name, block) -> {
            for (Point p : builds.getOrDefault(name, AREA)) {
                int y = OddLand.foot(scene, p).y();
                scene.fill(Area.around(p, 1), y, y + (block.equals(PLACED_LEAVES) ? 3 : 0), block);
            }
        });
        Map.of("dirt road", "dirt_path", "road of a mod's dirt", "a:coarse_loam", "limestone yard", "a:limestone")
                .forEach((name, block) -> builds.getOrDefault(name, AREA)
                        .forEach(p -> scene.set(OddLand.foot(scene, p).below(), block)));
        builds.put("tree house", Area.around(new Point(76, 85), 5));
        Pos foot = OddLand.foot(scene, new Point(76, 85));
        scene.fill(Area.around(foot.column(), 5), foot.y() + 3, foot.y() + 3, "oak_planks");
        OddLand.tree(scene, foot, log, PLACED_LEAVES);
        return builds;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grass_block[snowy=false]        | dirt        | oak_log[axis=y]   | oak_leaves[persistent=true]
            a:lush_grass_block[snowy=false] | a:lush_dirt | a:fir_log[axis=y] | a:fir_leaves[distance=1,persistent=false]
            """)
    void buildsInSuchLandKeepEveryBlockWhileAVillageGoesUpRoundThem(String top, String under, String log, String leaves)
            throws IOException {
        Scene scene = OddLand.rolling(9, top, under);
        scene.fill(scene.area(), 50, 57, "a:limestone");
        Map<String, Area> builds = raiseBuilds(scene, log);
        // Crowns come right up to the hedge and the cabin.
        OddLand.forest(
                scene,
                log,
                leaves,
                p -> builds.values().stream().noneMatch(Area.around(p, 3)::overlaps)
                        && !builds.getOrDefault("tree house", AREA).overlaps(Area.around(p, 5)));
        Path world = save(scene);
        Path out = temp.resolve("out");
        assertThat(Hamlet.of(world)
                        .generate(Request.withSeed(1).area(AREA), new Target.Copy(out))
                        .buildings())
                .hasSizeGreaterThanOrEqualTo(12);
        try (World before = SavedWorld.open(world);
                World after = SavedWorld.open(out)) {
            Survey survey = new Survey(Nature.seenIn(before, List.of()), AREA);
            builds.forEach((name, area) -> {
                assertThat(area.points()).as(name).noneMatch(survey::isOpen);
                assertThat(changed(before, after, area)).as(name).isEmpty();
            });
            assertThat(changed(before, after, AREA).stream()
                            .map(pos -> before.get(pos).name()))
                    .contains(
                            BlockState.of(top).name(),
                            BlockState.of(log).name(),
                            BlockState.of(leaves).name());
        }
    }

    private static List<Pos> changed(World before, World after, Area area) {
        return area.points()
                .flatMap(p -> IntStream.range(50, 80).mapToObj(p::at))
                .filter(pos -> !before.get(pos).equals(after.get(pos)))
                .toList();
    }
}
