package dev.hamlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.Building;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.revision.Revision;
import dev.hamlet.layout.revision.RoadMap;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Styles;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFileTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Area SITE = new Area(16, 16, 175, 175);
    private static final Area POND = new Area(20, 20, 39, 39);

    @TempDir
    static Path scratch;

    private static OpenWorld world;
    private static Land land;
    private static Construction original;
    private static Path saved;

    @BeforeAll
    static void plan() throws IOException {
        Scene scene = Scene.flat(12);
        int ground = IntStream.range(0, Scene.HEIGHT)
                .filter(y -> scene.get(new Pos(0, y, 0)).contains("grass_block"))
                .max()
                .orElseThrow();
        scene.fill(POND, ground - 2, ground, "water");
        world = Hamlet.of(SavedWorld.write(scratch.resolve("world"), scene, SavedWorld.V1_21_1))
                .open();
        land = world.survey(SITE);
        Blueprint blueprint = land.plan(Request.withSeed(4).set("houses", "12"));
        saved = scratch.resolve("plan.json");
        blueprint.save(saved);
        original = land.build(blueprint);
    }

    @org.junit.jupiter.api.AfterAll
    static void close() {
        world.close();
    }

    private static Path edited(Consumer<ObjectNode> edit) throws IOException {
        ObjectNode plan = (ObjectNode) JSON.readTree(saved.toFile());
        edit.accept(plan);
        return Files.writeString(scratch.resolve("edited.json"), plan.toPrettyString());
    }

    private static Construction build(Consumer<ArrayNode> edit) throws IOException {
        return land.build(land.fit(PlanFile.read(edited(plan -> edit.accept((ArrayNode) plan.get("buildings"))))));
    }

    private static ObjectNode building(ArrayNode buildings, int id) {
        return (ObjectNode) buildings.get(id - 1);
    }

    private static Plot plot(Construction built, int id) {
        return built.village().plan().plot(id).orElseThrow();
    }

    /** Every block of a building, with the text of its signs. */
    private static List<String> blocks(Construction built, Building building) {
        Edit edit = built.works().edit();
        return building.bounds()
                .area()
                .points()
                .flatMap(p -> IntStream.rangeClosed(
                                building.bounds().minY(), building.bounds().maxY())
                        .mapToObj(p::at))
                // A yard's fence joins whatever stands in the street beside it.
                .map(pos -> pos + " "
                        + (edit.get(pos).kind() == Kind.FENCE ? edit.get(pos).name() : edit.get(pos))
                        + edit.attached(pos)
                                .filter(BlockData.SignText.class::isInstance)
                                .map(Object::toString)
                                .orElse(""))
                .toList();
    }

    private static void assertOnlyChanged(Construction built, int id) {
        for (Building building : original.village().buildings()) {
            if (building.id() != id) {
                assertThat(built.village().buildings()).contains(building);
                List<String> differing = new ArrayList<>(blocks(built, building));
                differing.removeAll(Set.copyOf(blocks(original, building)));
                assertThat(differing)
                        .as("building %d after an edit of %d", building.id(), id)
                        .isEmpty();
            }
        }
        Plan plan = built.village().plan();
        assertThat(new RoadMap(plan.roads()).mainNetwork(plan.centre()).keySet())
                .containsAll(plan.plots().stream().map(Plot::doorstep).toList());
        assertThat(plan.roads())
                .noneMatch(cell ->
                        plan.plots().stream().anyMatch(plot -> plot.bounds().contains(cell.at())));
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void anUneditedPlanBuildsWhatGenerateDoes(Preset preset) {
        Request request = Request.withSeed(2)
                .preset(preset)
                .set("houses", "5")
                .set("wall", "true")
                .keepClear(new Area(80, 80, 90, 90));
        Land surveyed = world.survey(request.area(new Area(40, 40, 150, 150)));
        Blueprint blueprint = surveyed.plan(request);
        Path file = scratch.resolve(preset + ".json");
        blueprint.save(file);
        PlanFile read = PlanFile.read(file);
        Land again = world.survey(read.request());
        assertThat(again.build(again.fit(read)).village().content())
                .isEqualTo(surveyed.build(blueprint).village().content());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 9})
    void deletingABuildingChangesNoOther(int id) throws IOException {
        Construction built = build(buildings -> buildings.remove(id - 1));
        assertThat(built.village().buildings()).hasSize(11);
        assertOnlyChanged(built, id);
    }

    @Test
    void aMovedBuildingGetsARoad() throws IOException {
        Construction built = build(buildings ->
                building(buildings, 2).put("at", "160.5 / 64 / 160.2").put("facing", "North"));
        assertThat(plot(built, 2).bounds().centre()).isEqualTo(new Point(160, 160));
        assertOnlyChanged(built, 2);
    }

    @Test
    void renamingAndRepurposingChangeNoOther() throws IOException {
        Construction built = build(
                buildings -> building(buildings, 1).put("function", "Library").put("name", "Old Vellum"));
        assertThat(plot(built, 1).purpose()).isEqualTo(Purpose.LIBRARY);
        assertThat(blocks(built, built.village().buildings().get(0))).anyMatch(block -> block.contains("Vellum"));
        assertOnlyChanged(built, 1);
    }

    @Test
    void aNewBuildingNeedsOnlyAFunctionAndAPlace() throws IOException {
        Construction built = build(buildings -> buildings
                .addObject()
                .put("function", "watchtower")
                .putArray("at")
                .add(160)
                .add(160));
        assertThat(plot(built, 13).purpose()).isEqualTo(Purpose.WATCHTOWER);
        assertOnlyChanged(built, 13);
    }

    @Test
    void aRoadThatIsBuiltOverGoesRound() {
        Plot home = new Plot(
                1,
                Purpose.COTTAGE,
                Area.sized(140, 95, 11, 11),
                Side.WEST,
                new Point(140, 100),
                plot(original, 1).streetY(),
                0,
                0);
        List<RoadCell> road = IntStream.range(60, 140)
                .mapToObj(x -> new RoadCell(
                        new Point(x, 100), home.streetY(), RoadCell.Tread.FLAT, Side.EAST, Rank.LANE, false))
                .toList();
        Plan plan = new Plan(new Point(60, 100), List.of(home), road, List.of(), List.of(), List.of());
        Placement inTheWay = new Placement(
                2,
                Purpose.BARN,
                Optional.empty(),
                new Point(115, 100),
                Optional.empty(),
                Optional.of(Side.NORTH),
                false);
        Plan revised = new Revision(
                        land.survey(), KindNeeds.usual(Styles.builtIn("timber").form()), plan, part -> false)
                .apply(List.of(Placement.of(home), inTheWay), List.of());
        assertThat(revised.roads())
                .noneMatch(cell -> revised.plots().get(1).bounds().contains(cell.at()));
        assertThat(new RoadMap(revised.roads()).walkFrom(plan.centre()))
                .containsKeys(home.doorstep(), revised.plots().get(1).doorstep());
    }

    @Test
    void aMisfitNamesTheBuildingTheReasonAndAPlaceThatFits() {
        assertThatThrownBy(() -> build(buildings -> {
                    building(buildings, 1).put("at", POND.centre().toString());
                    building(buildings, 2).set("at", building(buildings, 3).get("at"));
                    building(buildings, 4).put("at", "500,500");
                }))
                .isInstanceOf(NoRoomException.class)
                .hasMessageMatching(
                        "(?s).*building 1 [^\n]*stands in water[^\n]*There is room at.*building 2 [^\n]*overlaps building 3.*building 4 [^\n]*outside the plan's area.*");
    }

    @Test
    void landThatHasBeenBuiltOnSinceIsNoticed() throws IOException {
        Path played = SavedWorld.copy(scratch.resolve("world"), scratch.resolve("played"));
        Plot plot = plot(original, 5);
        SavedWorld.play(
                played, SITE, edit -> edit.set(plot.bounds().centre().at(plot.streetY()), BlockState.of("bricks")));
        try (OpenWorld open = Hamlet.of(played).open()) {
            PlanFile plan = PlanFile.read(saved);
            assertThatThrownBy(() -> open.survey(plan.request()).fit(plan))
                    .hasMessageContaining("building 5 (")
                    .hasMessageContaining(
                            "something is built at " + plot.bounds().centre());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 2|\"format\": 3|line 2: this Hamlet reads plans of format 1 to 2",
                "\"tavern\"|\"tavren\"|Did you mean 'tavern'?",
                "\"facing\"|\"faceing\"|Did you mean 'facing'?",
                "\"id\": 2,|\"id\": 1,|two buildings have the id 1",
                "\"narrator\"|\"houses\"|has no effect"
            })
    void aMistakeIsNamedWithItsLine(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(
                scratch.resolve("wrong.json"), Files.readString(saved).replaceFirst(right, wrong));
        assertThatThrownBy(() -> PlanFile.read(file))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(", line ")
                .hasMessageContaining(message);
    }

    @Test
    void anEditedPlanIsNeverOverwritten() throws IOException {
        Path file = scratch.resolve("again.json");
        assertThat(original.blueprint().save(file)).isEmpty();
        assertThat(original.blueprint().save(file)).isEmpty();
        String mine = Files.readString(file).replace("tavern", "bakery");
        Files.writeString(file, mine);
        assertThat(original.blueprint().save(file).orElseThrow()).hasContent(mine);
        assertThat(file).hasSameTextualContentAs(saved);
    }

    @Test
    void aPlanOfTheFirstFormatStillBuilds() {
        PlanFile plan = PlanFile.read(Path.of("src/test/fixtures/plan-1.json"));
        try (OpenWorld valley = Hamlet.of(Path.of("testworlds/valley")).open()) {
            Land surveyed = valley.survey(plan.request());
            assertThat(surveyed.build(surveyed.fit(plan)).village().buildings()).hasSize(4);
        }
    }

    @Test
    void aTownOfTheSecondFormatStillBuildsWithItsBuildingsInTheirPlaces() throws IOException {
        Path file = Path.of("src/test/fixtures/plan-2.json");
        PlanFile plan = PlanFile.read(file);
        try (OpenWorld valley = Hamlet.of(Path.of("testworlds/valley")).open()) {
            Land surveyed = valley.survey(plan.request());
            Village town = surveyed.build(surveyed.fit(plan)).village();
            assertThat(town.plan().type()).isEqualTo("town");
            assertThat(town.plan().wall()).isNotEmpty();
            assertThat(town.plan().plots()).anyMatch(Plot::inRow);
            JsonNode stored = new ObjectMapper().readTree(file.toFile()).get("buildings");
            assertThat(town.buildings()).hasSize(stored.size());
            for (JsonNode building : stored) {
                Point at = new Point(
                        building.get("at").get(0).asInt(),
                        building.get("at").get(1).asInt());
                assertThat(town.plan()
                                .plot(building.get("id").asInt())
                                .orElseThrow()
                                .bounds()
                                .centre())
                        .isEqualTo(at);
            }
        }
    }
}
