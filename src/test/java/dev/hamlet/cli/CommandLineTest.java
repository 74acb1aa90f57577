package dev.hamlet.cli;

import static dev.hamlet.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.text.TextFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final Scene FLAT = Scene.flat(7);

    @TempDir
    Path scratch;

    private Path world;

    @BeforeEach
    void makeWorld() throws IOException {
        world = SavedWorld.write(scratch.resolve("my world"), FLAT, 3955);
    }

    private void assertRefused(Path path, String... words) throws IOException {
        Map<String, String> before = SavedWorld.snapshot(scratch);
        run("generate", path, "--in-place").failed(3, words);
        run("generate", path, "--area", "0,0,99,99", "--out", scratch.resolve("out"))
                .failed(3, words);
        run("inspect", path).failed(3, words);
        assertThat(SavedWorld.snapshot(scratch)).isEqualTo(before);
    }

    @Test
    void generateReportsWhatTheContractPromises() throws IOException {
        JsonNode json = run(
                        "generate",
                        world,
                        "--area",
                        "111,-5,-5,111",
                        "--seed",
                        7,
                        "--houses",
                        3,
                        "--name",
                        "Ann's \"End\"",
                        "--dry-run",
                        "--json")
                .json();
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "format",
                        "seed",
                        "area",
                        "name",
                        "style",
                        "buildings",
                        "changedBlocks",
                        "changedChunks",
                        "contentHash",
                        "warnings",
                        "timingsMs");
        assertThat(json.get("area")).hasToString("[-5,-5,111,111]");
        assertThat(json.get("name").asText()).isEqualTo("Ann's \"End\"");
        assertThat(json.get("buildings"))
                .hasSize(3)
                .allSatisfy(building -> assertThat(building.fieldNames())
                        .toIterable()
                        .containsExactly("id", "function", "generator", "bounds", "door", "name", "facing"));
    }

    @Test
    void inspectReportsAndDrawsTheLand() throws IOException {
        Path map = scratch.resolve("maps/island.png");
        JsonNode json =
                run("inspect", "testworlds/island", "--map", map, "--json").json();
        assertThat(json.get("version").asText()).isEqualTo("1.21.1");
        assertThat(json.get("extent")).hasToString("[0,0,191,191]");
        assertThat(json.get("waterShare").asDouble()).isBetween(0.5, 0.8);
        assertThat(ImageIO.read(map.toFile()).getRGB(110 * 4, 86 * 4))
                .as("the lava pool")
                .isEqualTo(0xFFF2600C);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--seed 1;--out DIR (a copy), --in-place",
                "--dry-run --in-place;exactly one",
                "--dry-run --set ants.alfa=2;Did you mean 'ants.alpha'",
                "--dry-run --set ants.rho=7;from 0.001 to 1",
                "--dry-run --set wall;KEY=VALUE",
                "--dry-run --preset ant;Did you mean 'ants'",
                "--dry-run --area 1,2,3;X1,Z1,X2,Z2",
                "--dry-run --area 0,0,5000,9;from 1 to 1024",
                "--dry-run --center 1,64,3,5;X,Z such as",
                "--dry-run --style timbre;Did you mean 'timber'",
                "--dry-run --houses 0;from 1",
                "--dry-run --dimension end;minecraft:overworld",
                "--dryrun;--dry-run"
            })
    void aWrongCallExits2(String arguments, String complaint) {
        run(Stream.concat(Stream.of("generate", world), TextFiles.words(arguments).stream())
                        .toArray())
                .failed(2, complaint);
    }

    @Test
    void outRefusesAFolderInUseAndTheWorldItself() {
        run("generate", world, "--out", scratch).failed(2, "not an empty folder");
        run("generate", world, "--out", world.resolve("new/copy")).failed(2, "inside it");
    }

    @Test
    void noRoomExits4WithTheReason() throws IOException {
        run("generate", world, "--center", "9000,9000", "--dry-run").failed(4, "100% is not fully generated", "--area");
        run("generate", world, "--center", "50,50", "--size", 12, "--dry-run").failed(4, "too small");
        Scene sea = Scene.flat(7);
        sea.fill(sea.area(), 55, 63, "water");
        Cli result = run(
                "generate",
                SavedWorld.write(scratch.resolve("sea"), sea, 3955),
                "--area",
                "0,0,111,111",
                "--preset",
                "ants",
                "--dry-run",
                "--json");
        result.failed(4, "51% is water");
        assertThat(result.document().get("exitCode").asInt()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({
        "db/CURRENT,Bedrock",
        "region/r.0.0.mcr,McRegion",
        "region/r.0.0.linear,.linear format",
        "notes.txt,not a Minecraft Java world"
    })
    void otherFormatsAreRefusedByName(String file, String name) throws IOException {
        Path other = scratch.resolve("other");
        Files.createDirectories(other.resolve(file).getParent());
        Files.writeString(other.resolve(file), "x");
        assertRefused(other, name);
    }

    @ParameterizedTest
    @CsvSource({"1343,Optimize World", "2800,snapshot", "5120,newer Minecraft"})
    void otherVersionsAreRefusedByName(int version, String name) throws IOException {
        assertRefused(
                SavedWorld.write(
                        scratch.resolve("other"), FLAT, 3955, (pos, tag) -> tag.putInt("DataVersion", version)),
                name);
    }

    @Test
    void zipsAndRoofsAreRefused() throws IOException {
        assertRefused(Files.writeString(scratch.resolve("world.zip"), "PK"), "zip", "Unpack");
        Scene roofed = Scene.flat(7);
        roofed.fill(roofed.area(), 127, 127, "bedrock");
        assertRefused(SavedWorld.write(scratch.resolve("cave"), roofed, 3955), "roof");
    }

    @Test
    void aWorldThatIsOpenIsRefused() throws IOException {
        try (FileChannel game = FileChannel.open(
                        world.resolve("session.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = game.lock()) {
            assertThat(lock.isValid()).isTrue();
            assertRefused(world, "open in a game");
        }
    }

    @Test
    void everyWayOfNamingAWorldGivesTheSameVillage() throws IOException {
        Path bare = SavedWorld.copy(world.resolve("region"), scratch.resolve("bare"));
        Path link = Files.createSymbolicLink(scratch.resolve("link"), world);
        SavedWorld.copy(world.resolve("region"), scratch.resolve("my world_the_end/DIM1/region"));
        SavedWorld.copy(world.resolve("region"), world.resolve("dimensions/mod/sky/region"));
        Set<String> hashes = new HashSet<>();
        for (List<?> form : List.of(
                List.of(world + "/"),
                List.of(world.resolve("level.dat")),
                List.of(world.resolve("region")),
                List.of(link),
                List.of(bare),
                List.of(world, "--dimension", "the_end"),
                List.of(world, "--dimension", "mod:sky"))) {
            hashes.add(run(Stream.concat(
                                    Stream.of(
                                            "generate",
                                            "--area",
                                            "0,0,111,111",
                                            "--seed",
                                            1,
                                            "--houses",
                                            3,
                                            "--dry-run",
                                            "--json"),
                                    form.stream())
                            .toArray())
                    .json()
                    .get("contentHash")
                    .asText());
        }
        assertThat(hashes).hasSize(1);
    }

    @Test
    void aBareRegionFolderIsBuiltInAndUndone() throws IOException {
        Path bare = SavedWorld.copy(world.resolve("region"), scratch.resolve("bare"));
        Map<String, String> before = SavedWorld.snapshot(scratch);
        assertThat(run("generate", bare, "--houses", 3, "--in-place").out()).contains("/tp ", "hamlet undo");
        assertThat(run("undo", bare, "--list", "--json").json().get("runs")).hasSize(1);
        assertThat(run("undo", bare).out()).contains("byte for byte");
        assertThat(SavedWorld.snapshot(scratch)).isEqualTo(before);
    }
}
