package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hamlet.Hamlet;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.settings.Selection;
import dev.hamlet.style.Styles;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.text.Coordinates;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkflowTest {
    @TempDir
    static Path shared;

    private static Path world;

    @TempDir
    Path scratch;

    @BeforeAll
    static void makeWorld() throws IOException {
        world = SavedWorld.write(shared.resolve("world"), Scene.flat(16), SavedWorld.V1_21_1);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(scratch.resolve(name), text);
    }

    private static Cli dryRun(Object... options) {
        return Cli.run(Stream.concat(Stream.of("generate", world, "--dry-run", "--json"), Stream.of(options))
                .toArray());
    }

    private static Stream<JsonNode> items(JsonNode list) {
        return IntStream.range(0, list.size()).mapToObj(list::get);
    }

    private static Area bounds(JsonNode building) {
        JsonNode box = building.get("bounds");
        return new Area(
                box.get(0).asInt(),
                box.get(2).asInt(),
                box.get(3).asInt(),
                box.get(5).asInt());
    }

    @Test
    void flagsWinOverTheConfig() throws IOException {
        Path config = file(
                "a.toml", "Seed = 3\nname = 'Oak'\nhouses = 9\ncenter = [0, 0]\nlife = False\n[Ants]\nalpha = 2\n");
        assertThat(dryRun("--config", config, "--houses", 3, "--area", "20,20,110,110")
                        .hash())
                .isEqualTo(dryRun(
                                "--seed",
                                3,
                                "--name",
                                "Oak",
                                "--houses",
                                3,
                                "--area",
                                "20,20,110,110",
                                "--set",
                                "life=no",
                                "--set",
                                "ants.alpha=2")
                        .hash());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "howses = 3|Did you mean 'houses'?",
                "style = \"timbre\"|Did you mean 'timber'?",
                "count.tavren = 1|Did you mean 'tavern'?",
                "houses = \"many\"|a whole number",
                "center = [1]|X,Z",
                "name = Oak|name = \"Oakford\"",
                "format = 2|newer Hamlet"
            })
    void aMistakeInAConfigIsNamedWithItsLine(String line, String message) throws IOException {
        dryRun("--config", file("a.toml", "# Mine\n\n" + line + "\n")).failed(2, "a.toml, line 3", message);
    }

    @Test
    void theListingOfSettingsIsAConfigWhoseTuningKeysChangeNothing() throws IOException {
        String listing = Cli.run("settings", "ants", "--toml").out().replaceAll("(?m)^#(?=\\w)", "");
        assertThat(listing).contains("\nants.alpha = 3.0");
        assertThat(dryRun("--seed", 1, "--houses", 3, "--size", 80, "--config", file("all.toml", listing))
                        .hash())
                .isEqualTo(dryRun("--seed", 1, "--houses", 3, "--size", 80).hash());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamlet", "ants", "leiden"})
    void theWishesOfAConfigOfTheFirstFormatAreMet(String preset) throws IOException {
        JsonNode village = dryRun(
                        "--config", "src/test/fixtures/config-1.toml", "--preset", preset, "--buildings", "mixed")
                .json();
        assertThat(village.get("warnings").toString()).doesNotContain("count.", "pinned", "No road");
        assertThat(items(village.get("buildings"))
                        .map(building -> building.get("function").asText()))
                .containsOnlyOnce("library")
                .doesNotContain("smithy")
                .filteredOn("bakery"::equals)
                .hasSize(2);
        assertThat(items(village.get("buildings")))
                .anyMatch(building -> building.get("function").asText().equals("library")
                        && bounds(building).grown(4).contains(70, 70))
                .noneMatch(building -> bounds(building).overlaps(new Area(90, 90, 105, 105)));
    }

    @Test
    void filesAreFoundFromTheFolderOfTheConfigAndOfThePlan() throws IOException {
        Files.copy(Path.of("src/test/fixtures/words-1.txt"), scratch.resolve("words.txt"));
        file("mine.toml", Styles.source("nordic"));
        Path config =
                file("a.toml", "seed = 1\nhouses = 3\nsize = 80\nstyle = 'mine.toml'\nstory.words = 'words.txt'\n");
        Path plan = scratch.resolve("plan.json");
        assertThat(Cli.run("plan", world, "--config", config, "--plan", plan).exit())
                .isZero();
        assertThat(plan).content().contains("\"mine.toml\"", "\"words.txt\"");
        assertThat(Cli.run("build", world, "--plan", plan, "--dry-run", "--json")
                        .hash())
                .isEqualTo(dryRun("--config", config).hash());
    }

    @Test
    void aWishThatCannotBeMetIsWarnedOf() throws IOException {
        JsonNode village = dryRun(
                        "--seed",
                        1,
                        "--houses",
                        3,
                        "--area",
                        "20,20,110,110",
                        "--set",
                        "pin.church=900,900",
                        "--set",
                        "reach=-900,0")
                .json();
        assertThat(village.get("warnings").toString())
                .contains("No church could be pinned at 900,900", "No road reaches -900,0: it lies outside");
    }

    @Test
    void coordinatesMayBePastedAsTheGameShowsThem() throws IOException {
        for (String pasted : List.of("80 64 70", "80.7, 64.0, 70.2", "80.700 / 64.00000 / 70.200", "80,70")) {
            assertThat(Cli.run(Stream.concat(
                                            Stream.of("inspect", world, "--size", 16, "--json", "--center"),
                                            Pattern.compile(" ").splitAsStream(pasted))
                                    .toArray())
                            .json()
                            .get("extent"))
                    .as(pasted)
                    .hasToString("[72,62,87,77]");
        }
        dryRun("--center", "~ ~ ~").failed(2, "X,Z such as 120,-35");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlySelectedChunksAreBuiltIn(boolean inverted) throws IOException {
        Predicate<ChunkPos> wanted = chunk -> chunk.x() + chunk.z() < 14 && chunk.x() > 1;
        String rows = new Area(0, 0, 255, 255)
                .chunks().stream()
                        .filter(chunk -> wanted.test(chunk) != inverted)
                        .map(chunk -> "0;0;" + chunk.x() + ";" + chunk.z() + "\r\n")
                        .collect(Collectors.joining());
        Path selection = Files.writeString(
                scratch.resolve("chunks.csv"),
                "\uFEFF" + (inverted ? "Inverted\r\n" : "") + rows,
                StandardCharsets.UTF_16LE);
        Request request = Request.withSeed(1).set("houses", "8").selection(Selection.read(selection));
        Hamlet.of(world)
                .generate(
                        request,
                        new Target.DryRun(),
                        built -> assertThat(built.works().edit().changes())
                                .isNotEmpty()
                                .allMatch(pos -> wanted.test(pos.chunk())));
    }

    @Test
    void sitesAvoidWaterAndDoNotOverlap() throws IOException {
        JsonNode sites = Cli.run(
                        "sites",
                        "testworlds/island",
                        "--size",
                        48,
                        "--count",
                        3,
                        "--map",
                        scratch.resolve("sites.png"),
                        "--json")
                .json()
                .get("sites");
        assertThat(items(sites).map(site -> -site.get("score").asDouble()).toList())
                .isNotEmpty()
                .isSorted();
        assertThat(sites.get(0).get("waterShare").asDouble()).isLessThan(0.4);
        List<Area> areas = items(sites)
                .map(site -> Coordinates.area("area", site.get("area").toString()))
                .toList();
        assertThat(areas).allMatch(area -> areas.stream().filter(area::overlaps).count() == 1);
        assertThat(sites.get(0).get("command").asText())
                .isEqualTo("hamlet generate testworlds/island --area " + areas.get(0) + " --dry-run");
        assertThat(scratch.resolve("sites.png")).isNotEmptyFile();
    }

    @Test
    void populateIsOneRunOfDifferingVillagesJoinedByRoads() throws IOException {
        Path copy = SavedWorld.copy(world, scratch.resolve("copy"));
        Map<String, String> before = SavedWorld.snapshot(copy);
        JsonNode run = Cli.run("populate", copy, "--villages", 3, "--houses", 9, "--seed", 1, "--in-place", "--json")
                .json();
        for (String field : List.of("name", "style")) {
            assertThat(items(run.get("villages")).map(village -> village.get(field)))
                    .hasSize(3)
                    .doesNotHaveDuplicates();
        }
        assertThat(items(run.get("villages"))
                        .map(village -> village.get("buildings").size()))
                .doesNotHaveDuplicates();
        assertThat(run.get("roads"))
                .hasSize(2)
                .allSatisfy(road -> assertThat(road.get("signposts")).isNotEmpty());
        JsonNode sign = run.get("roads").get(0).get("signposts").get(0);
        try (World built = SavedWorld.open(copy)) {
            assertThat(built.get(
                                    sign.get(0).asInt(),
                                    sign.get(1).asInt(),
                                    sign.get(2).asInt())
                            .kind())
                    .isEqualTo(Kind.SIGN);
        }
        assertThat(Cli.run("undo", copy).exit()).isZero();
        Map<String, String> after = SavedWorld.snapshot(copy);
        after.keySet().removeIf(name -> name.equals("session.lock") && !before.containsKey(name));
        assertThat(after).isEqualTo(before);
    }

    @Test
    void theReportsCommandRepeatsTheRunAndItsTextStaysText() throws IOException {
        String hash = dryRun(
                        "--houses",
                        3,
                        "--center",
                        "64,64",
                        "--size",
                        90,
                        "--seed",
                        5,
                        "--set",
                        "life=false",
                        "--name",
                        "</script><b>",
                        "--report",
                        scratch.resolve("report"))
                .hash();
        String page = Files.readString(scratch.resolve("report/index.html"));
        assertThat(page).doesNotContain("<b>", "http:", "https:");
        JsonNode data =
                new ObjectMapper().readTree(page.substring(page.indexOf("id=\"data\">") + "id=\"data\">".length()));
        assertThat(Cli.run(words(data.get("command").asText() + " --json").toArray())
                        .hash())
                .isEqualTo(hash);
    }

    @Test
    void nothingOfTheUsersIsOverwrittenAndNothingGoesIntoTheWorld() throws IOException {
        file("index.html", "mine");
        dryRun("--report", scratch).failed(2, "is not a report");
        dryRun("--report", world.resolve("report")).failed(2, "inside the world");
        Cli.run("plan", world, "--plan", world.resolve("level.dat")).failed(2, "inside the world");
    }

    /** Without the program's name. */
    private static List<String> words(String command) {
        return Pattern.compile("\"([^\"]*)\"|(\\S+)")
                .matcher(command)
                .results()
                .skip(1)
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group(2)))
                .toList();
    }

    @Test
    void theManualsWalkWorks() throws IOException {
        SavedWorld.copy(Path.of("testworlds/valley"), scratch.resolve("my-world"));
        Path plan = scratch.resolve("plan.json");
        List<String> ran = new ArrayList<>();
        String removed = "";
        for (String line : Files.readAllLines(Path.of("docs/walk.md"))) {
            if (line.startsWith("hamlet ")) {
                Cli result = Cli.run(words(line).stream()
                        .map(word -> word.matches("my-world|preview|\\w+\\.(png|json)") ? scratch.resolve(word) : word)
                        .toArray());
                assertThat(result.exit()).as(line + "\n" + result.err()).isZero();
                ran.add(result.out());
            } else if (line.matches("-\\s*\\{?\"\\w+\":.*")) {
                removed = line.substring(1).strip();
            } else if (line.startsWith("+")) {
                assertThat(plan).content().contains(removed);
                Files.writeString(
                        plan,
                        Files.readString(plan)
                                .replaceFirst(
                                        Pattern.quote(removed),
                                        Matcher.quoteReplacement(
                                                line.substring(1).strip())));
            }
        }
        assertThat(ran).hasSize(6);
        assertThat(ran.get(4)).contains("Oakford: 13 buildings", "/tp ", "hamlet undo");
        assertThat(ran.get(5)).contains("byte for byte");
    }
}
