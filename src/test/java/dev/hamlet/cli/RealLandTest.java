package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.testworlds.OddLand;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say and do on land that is short of room, or that another tool made. */
class RealLandTest {
    private static final String AREA = "16,16,111,111";
    private static final String GRASS = "grass_block[snowy=false]";

    @TempDir
    Path temp;

    private Path save(Scene scene) throws IOException {
        return save(scene, UnaryOperator.identity());
    }

    private Path save(Scene scene, UnaryOperator<CompoundBinaryTag> change) throws IOException {
        return SavedWorld.write(temp.resolve("world"), scene, SavedWorld.V1_21_1, (pos, tag) -> change.apply(tag));
    }

    private static Cli dryRun(Path world, Object... more) {
        return Cli.run(Stream.concat(Stream.of("generate", world, "--seed", 1, "--dry-run", "--json"), Stream.of(more))
                .toArray());
    }

    private static Area area(JsonNode corners) {
        return new Area(
                corners.get(0).asInt(),
                corners.get(1).asInt(),
                corners.get(2).asInt(),
                corners.get(3).asInt());
    }

    private static Scene sea(String biome) {
        Scene scene = new Scene(8, biome);
        scene.area().forEach(p -> scene.ground(p, 45, "gravel", "stone"));
        scene.fill(scene.area(), 46, 62, "water[level=0]");
        return scene;
    }

    private Path paved() throws IOException {
        Scene scene = Scene.flat(8);
        scene.fill(scene.area(), 63, 63, "b:zorvath");
        return save(scene);
    }

    @Test
    void aWorldWithoutEmptySectionsGetsTheSameVillage() throws IOException {
        String whole = dryRun(save(Scene.flat(8)), "--area", AREA)
                .json()
                .get("buildings")
                .toString();
        assertThat(dryRun(save(Scene.flat(8), OddLand::withoutEmptySections), "--area", AREA)
                        .json()
                        .get("buildings"))
                .hasToString(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamlet", "ants", "organic", "wfc", "leiden", "settlers"})
    void aRefusalNamesTheBlocksInTheWayAndTheSetting(String preset) throws IOException {
        dryRun(paved(), "--area", AREA, "--preset", preset)
                .failed(
                        4,
                        "100% is on, over or beside builds",
                        "b:zorvath (9216 columns)",
                        "--set natural=b:zorvath",
                        "hamlet sites");
    }

    @Test
    void inspectAndSitesSayTheSameAndTakeTheSetting() throws IOException {
        Path world = paved();
        assertThat(Cli.run("inspect", world, "--area", AREA).out())
                .contains("100% is on, over or beside builds", "b:zorvath (9216 columns)", "--set natural=b:zorvath");
        JsonNode found = Cli.run("inspect", world, "--area", AREA, "--json").json();
        assertThat(Stream.of("/inTheWay/0/block", "/freeWith", "/room/causes/0/cause")
                        .map(path -> found.at(path).asText()))
                .containsExactly("b:zorvath", "natural=b:zorvath", "builds");
        assertThat(Cli.run("inspect", world, "--set", "natural=b:*", "--json")
                        .json()
                        .get("inTheWay"))
                .isEmpty();
        Cli.run("sites", world).failed(4, "--set natural=b:zorvath");
        dryRun(world).failed(4, "--set natural=b:zorvath", "hamlet sites");
        assertThat(Cli.run("sites", world, "--set", "natural=b:zorvath").out())
                .contains("--set natural=b:zorvath --dry-run");
        Cli.run("sites", world, "--set", "wall=true").failed(2, "Only natural");
    }

    @Test
    void naturalWorksInAConfigAPlanAndAJobsFile() throws IOException {
        Path world = paved();
        Path config = Files.writeString(
                temp.resolve("c.toml"), "natural = [\"a:x\", \"b:*\"]\nhouses = 4\narea = [" + AREA + "]");
        String hash = dryRun(world, "--config", config).hash();
        Path plan = temp.resolve("plan.json");
        assertThat(Cli.run("plan", world, "--config", config, "--seed", 1, "--plan", plan)
                        .exit())
                .isZero();
        assertThat(Cli.run("build", world, "--plan", plan, "--dry-run", "--json")
                        .hash())
                .isEqualTo(hash);
        Path jobs = Files.writeString(
                temp.resolve("jobs.csv"),
                "world,seed,houses,area,natural\nworld,1,4,\"%s\",\nworld,1,4,\"%s\",b:*\n".formatted(AREA, AREA));
        Cli batch = Cli.run("batch", jobs, "--results", temp.resolve("results"));
        List<String> rows = Files.readAllLines(temp.resolve("results/results.csv"));
        assertThat(rows.get(1)).as(batch.err()).contains("No room");
        assertThat(rows.get(2)).contains(hash);
    }

    @Test
    void populateReplacesAModsSoilAndUndoPutsItBack() throws IOException {
        Path world = save(OddLand.rolling(8, "a:lush_grass_block[snowy=false]", "a:lush_dirt"));
        var before = SavedWorld.snapshot(world.resolve("region"));
        assertThat(Cli.run("populate", world, "--villages", 1, "--houses", 4, "--seed", 1, "--in-place")
                        .exit())
                .isZero();
        try (World built = SavedWorld.open(world)) {
            assertThat(new Area(16, 16, 111, 111)
                            .count(p -> IntStream.range(58, 70)
                                    .noneMatch(y -> built.get(p.at(y)).name().equals("a:lush_grass_block"))))
                    .isGreaterThan(200);
        }
        assertThat(Cli.run("undo", world).exit()).isZero();
        assertThat(SavedWorld.snapshot(world.resolve("region"))).isEqualTo(before);
    }

    @Test
    void aLargeShortfallIsWarnedOfUnasked() throws IOException {
        Scene scene = sea("ocean");
        Area.sized(40, 40, 50, 50).forEach(p -> scene.ground(p, 63, GRASS, "dirt"));
        assertThat(dryRun(save(scene), "--area", AREA).json().get("warnings").toString())
                .contains("of the usual 15 buildings", "73% is water", "hamlet sites");
    }

    @Test
    void aLayoutThatStopsShortOnGoodLandIsTheCause() throws IOException {
        Cli run = dryRun(save(Scene.flat(8)), "--area", AREA, "--preset", "settlers", "--set", "settlers.count=1");
        run.failed(4, "the settlers layout", "settlers.count=1", "with --layout growth");
        assertThat(run.err()).doesNotContain("steep", "builds");
    }

    @Test
    void landThatOptimizeWorldLeftHalfDoneIsSaidToBeSo() throws IOException {
        Path world = save(
                Scene.flat(8),
                tag -> tag.put(SavedWorld.tag("{Status:'empty',below_zero_retrogen:{target_status:'heightmaps'}}")));
        for (Cli run : List.of(dryRun(world), dryRun(world, "--area", AREA), Cli.run("sites", world))) {
            run.failed(4, "Optimize World", "visit the land");
        }
        assertThat(Cli.run("inspect", world).err()).contains("64 chunks of older land");
    }

    @Test
    void chunksInAToolsOwnFormAreNotCalledOld() throws IOException {
        Cli run = dryRun(save(
                Scene.flat(3),
                tag -> CompoundBinaryTag.empty()
                        .put("Level", tag.remove("DataVersion").remove("Status"))));
        run.failed(3, "Another tool wrote", "save them once");
        assertThat(run.err()).doesNotContain("too old");
    }

    @Test
    void chosenSitesLieInsideTheBorderAndAGivenOneIsWarnedOf() throws IOException {
        Path world = save(Scene.flat(12));
        OddLand.changeLevel(
                world, data -> data.put(SavedWorld.tag("{BorderCenterX:133d,BorderCenterZ:55d,BorderSize:70d}")));
        Area border = new Area(98, 20, 167, 89);
        JsonNode chosen = dryRun(world, "--houses", 3).json();
        assertThat(area(chosen.get("area"))).isEqualTo(border);
        assertThat(chosen.get("warnings")).isEmpty();
        assertThat(Cli.run("sites", world, "--size", 48, "--json").json().get("sites"))
                .isNotEmpty()
                .allMatch(site -> border.contains(area(site.get("area"))));
        assertThat(Cli.run("populate", world, "--villages", 2, "--seed", 1, "--dry-run", "--json")
                        .json()
                        .get("villages"))
                .isNotEmpty()
                .allMatch(village -> border.contains(area(village.get("area"))));
        assertThat(dryRun(world, "--area", "80,20,150,89", "--houses", 3)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("crosses the world border", "--area 98,20,150,89");
    }

    @Test
    void aChosenSiteAvoidsLandStrewnWithBlocksThatMustStay() throws IOException {
        Scene scene = Scene.flat(12);
        Area strewn = new Area(0, 0, 127, 191);
        // None lies on a column that is sampled.
        strewn.points().filter(p -> p.x() % 8 == 0 && p.z() % 8 == 0).forEach(p -> scene.set(p.at(64), "b:lamp"));
        Path world = save(scene);
        assertThat(area(dryRun(world, "--size", 48, "--houses", 3).json().get("area"))
                        .centre()
                        .x())
                .isGreaterThan(127);
        assertThat(area(Cli.run("sites", world, "--size", 48, "--json").json().at("/sites/0/area"))
                        .centre()
                        .x())
                .isGreaterThan(127);
    }

    @Test
    void icebergsAreNoLandAfloatOrAground() throws IOException {
        Scene scene = sea("frozen_ocean");
        scene.fill(Area.sized(16, 16, 96, 48), 55, 64, "packed_ice");
        scene.fill(Area.sized(16, 64, 96, 48), 46, 64, "packed_ice");
        scene.fill(Area.sized(16, 16, 96, 96), 65, 66, "snow_block");
        dryRun(save(scene), "--area", AREA).failed(4, "100% is ice afloat");
    }

    @Test
    void aGlacierIsLand() throws IOException {
        Scene scene = Scene.flat(8);
        scene.fill(scene.area(), 58, 63, "packed_ice");
        assertThat(dryRun(save(scene), "--area", AREA, "--houses", 3).json().get("buildings"))
                .hasSize(3);
    }

    @Test
    void aVillageStartsOnTheLargestPieceThoughASmallerOneIsFlatter() throws IOException {
        Scene scene = new Scene(12, "plains");
        Area large = new Area(16, 16, 100, 175);
        Area small = new Area(110, 50, 175, 140);
        for (Point p : scene.area()) {
            int hills = p.x() < 40 && p.z() < 40 ? 66 : 64 + Math.abs(p.z() / 2 % 12 - 6);
            scene.ground(p, large.contains(p) ? hills : small.contains(p) ? 64 : 50, GRASS, "dirt");
            scene.fill(Area.around(p, 1), OddLand.foot(scene, p).y(), 62, "water[level=0]");
        }
        Request request = Request.withSeed(1).area(scene.area()).set("houses", "3");
        try (OpenWorld open = Hamlet.of(save(scene)).open()) {
            Land land = open.survey(request);
            assertThat(land.plan(request).plan().centre()).matches(large::contains);
        }
    }

    @Test
    void anUnreadableLevelDatIsWarnedOf() throws IOException {
        Path world = save(Scene.flat(3));
        Files.writeString(world.resolve("level.dat"), "not tags");
        assertThat(Cli.run("inspect", world).err()).contains("level.dat cannot be read");
    }
}
