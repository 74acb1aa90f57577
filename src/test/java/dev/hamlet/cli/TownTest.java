package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A town as the command line gives it: its JSON, its market, and its plan under a user's edits. */
class TownTest {
    private static final Path VALLEY = Path.of("testworlds/valley");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path scratch;

    private static JsonNode town;
    private static Path planFile;

    @BeforeAll
    static void build() throws IOException {
        planFile = scratch.resolve("plan.json");
        Cli.run("plan", VALLEY, "--seed", 2, "--type", "town", "--houses", 50, "--plan", planFile, "--json")
                .json();
        town = Cli.run("build", VALLEY, "--plan", planFile, "--out", scratch.resolve("town"), "--json")
                .json();
    }

    private static Pos pos(JsonNode xyz) {
        return new Pos(xyz.get(0).asInt(), xyz.get(1).asInt(), xyz.get(2).asInt());
    }

    @Test
    void everyStreetHasANameOfItsOwnAndIsWalkedBlockByBlock() {
        assertThat(town.get("type").asText()).isEqualTo("town");
        assertThat(town.get("streets").findValuesAsText("name"))
                .hasSizeGreaterThan(4)
                .doesNotHaveDuplicates();
        assertThat(town.get("streets").findValuesAsText("rank")).contains("street", "lane");
        try (World world = SavedWorld.open(scratch.resolve("town"))) {
            for (JsonNode street : town.get("streets")) {
                Pos before = null;
                for (JsonNode point : street.get("points")) {
                    Pos here = pos(point);
                    assertThat(world.get(here.below()).isSolid())
                            .as("ground at %s", here)
                            .isTrue();
                    assertThat(world.get(here).isCube()
                                    || world.get(here.above()).isCube())
                            .as("blocked at %s", here)
                            .isFalse();
                    assertThat(before == null || before.column().manhattan(here.column()) == 1)
                            .isTrue();
                    before = here;
                }
            }
        }
    }

    @Test
    void everyBuildingHasANameAndItsDoorOpensTheWayItFaces() {
        try (World world = SavedWorld.open(scratch.resolve("town"))) {
            assertThat(town.get("buildings")).allSatisfy(building -> {
                assertThat(building.get("name").asText()).isNotBlank();
                Side facing = Side.named(building.get("facing").asText());
                BlockState door = world.get(pos(building.get("door")));
                assertThat(door.is("facing", facing.id())
                                || door.is("facing", facing.opposite().id()))
                        .as("%s", building)
                        .isTrue();
            });
        }
    }

    @Test
    void theMarketHasABellAndStallsAndItsMiddleIsFree() {
        Pos middle = pos(town.get("arrival"));
        try (World world = SavedWorld.open(scratch.resolve("town"))) {
            assertThat(Area.around(middle.column(), 5))
                    .allMatch(p -> world.get(p.at(middle.y())).isAir());
            Area market = Area.around(middle.column(), 25);
            assertThat(market)
                    .anyMatch(p -> world.get(p.at(middle.y() + 2)).name().equals("bell"));
            assertThat(market.count(p -> world.get(p.at(middle.y())).name().equals("chest")))
                    .isGreaterThan(1);
        }
    }

    @Test
    void aHouseInARowCanBeDeletedOrGivenAnotherKindAndTheRestStay() throws IOException {
        ObjectNode plan = (ObjectNode) JSON.readTree(planFile.toFile());
        ArrayNode buildings = (ArrayNode) plan.get("buildings");
        List<Integer> narrow = IntStream.range(0, buildings.size())
                .filter(i -> buildings.get(i).get("size").get(0).asInt() < 9)
                .boxed()
                .toList();
        ((ObjectNode) buildings.get(narrow.get(0))).put("function", "weaver");
        int gone = buildings.remove(narrow.get(1)).get("id").asInt();
        Path edited = scratch.resolve("edited.json");
        JSON.writeValue(edited.toFile(), plan);
        JsonNode after = Cli.run("build", VALLEY, "--plan", edited, "--dry-run", "--json")
                .json();
        assertThat(after.get("buildings").findValues("id"))
                .hasSize(town.get("buildings").size() - 1)
                .noneMatch(id -> id.asInt() == gone);
        assertThat(after.get("buildings").get(narrow.get(0)).get("function").asText())
                .isEqualTo("weaver");
        Function<JsonNode, List<String>> places =
                built -> StreamSupport.stream(built.get("buildings").spliterator(), false)
                        .map(one -> one.get("id") + " " + one.get("facing") + " "
                                + one.get("door").get(1))
                        .toList();
        assertThat(places.apply(town)).containsAll(places.apply(after));
        assertThat(after.get("streets").get(0).get("points"))
                .isEqualTo(town.get("streets").get(0).get("points"));
    }

    @Test
    void aCopiedTypeIsBuiltUnderItsOwnName() throws IOException {
        String copy = Cli.run("types", "village")
                .out()
                .replace("name = \"village\"", "name = \"thorp\"")
                .replace("[15, 35]", "6");
        Path file = Files.writeString(scratch.resolve("thorp.toml"), copy);
        JsonNode built = Cli.run("generate", VALLEY, "--seed", 1, "--type", file, "--dry-run", "--json")
                .json();
        assertThat(built.get("type").asText()).isEqualTo("thorp");
        assertThat(built.get("buildings")).hasSize(6);
    }

    @Test
    void aLayoutThatKnowsNoTypesSaysSo() throws IOException {
        JsonNode built = Cli.run(
                        "generate",
                        VALLEY,
                        "--seed",
                        1,
                        "--type",
                        "town",
                        "--preset",
                        "ants",
                        "--houses",
                        5,
                        "--dry-run",
                        "--json")
                .json();
        assertThat(built.get("type").asText()).isEqualTo("village");
        assertThat(built.get("warnings").toString()).contains("knows no types", "--layout growth");
    }

    @Test
    void noBareSoilLiesBetweenAStreetAndTheWallBesideIt() {
        int walls = 0;
        int bare = 0;
        try (World world = SavedWorld.open(scratch.resolve("town"))) {
            for (JsonNode point : town.get("streets").get(0).get("points")) {
                for (Side side : Side.ALL) {
                    Pos wall = pos(point).above();
                    int steps = 0;
                    while (steps++ < 5 && world.get(wall).isAir()) {
                        wall = wall.step(side);
                    }
                    if (world.get(wall).isCube()
                            && !world.get(wall).kind().isGround()
                            && !world.get(wall).kind().isTree()) {
                        walls++;
                        Pos foot = wall.step(side.opposite()).below();
                        bare += world.get(foot.below()).name().equals("grass_block")
                                        && !world.get(foot).isSolid()
                                ? 1
                                : 0;
                    }
                }
            }
        }
        assertThat(walls).isGreaterThan(20);
        assertThat(bare).isLessThan(walls / 10);
    }
}
