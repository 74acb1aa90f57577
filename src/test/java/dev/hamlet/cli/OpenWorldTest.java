package dev.hamlet.cli;

import static dev.hamlet.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is written into a world that a game has open, by whatever path it is reached. */
class OpenWorldTest {
    private static final String DEEP = "dimensions/pack/caves/deep";

    @TempDir
    static Path shared;

    private static Path closed;
    private static Path plan;
    private static Path schematic;

    @TempDir
    Path scratch;

    private Path world;

    @BeforeAll
    static void prepare() throws IOException {
        closed = SavedWorld.write(shared.resolve("closed"), Scene.flat(6), SavedWorld.V1_21_1);
        plan = shared.resolve("plan.json");
        schematic = shared.resolve("patch.schem");
        run("plan", closed, "--seed", 1, "--houses", 2, "--plan", plan, "--json")
                .json();
        run("export", closed, "--area", "30,30,33,33", "--y", "60,66", "--to", schematic, "--json")
                .json();
    }

    @BeforeEach
    void copyWorld() throws IOException {
        world = SavedWorld.copy(closed, scratch.resolve("world"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "world",
                "world/DIM-1",
                "world/DIM1",
                "world/DIM7",
                "world/dimensions/minecraft/overworld",
                "world/" + DEEP,
                "world/dimensions/pack/a/b/c/d/e/f",
                "world/some_mod/its_own_layout",
                "world_the_end/DIM1",
                "world_nether/DIM-1",
                "world_pack_sky/dimensions/pack/sky"
            })
    void everyFolderOfAnOpenWorldIsRefused(String dimension) throws IOException {
        Path folder = landAt(scratch.resolve(dimension));
        Files.write(
                scratch.resolve(Path.of(dimension).getName(0)).resolve("level.dat"),
                Files.readAllBytes(closed.resolve("level.dat")));
        assertRefusedWhileOpen(folder, folder.resolve("region"));
    }

    @Test
    void aDimensionWithALevelDatOfItsOwnIsStillPartOfTheWorld() throws IOException {
        assertRefusedWhileOpen(SavedWorld.copy(closed, world.resolve("mining")));
    }

    @Test
    void aWorldWithoutItsLevelDatIsStillLocked() throws IOException {
        Files.delete(world.resolve("level.dat"));
        assertRefusedWhileOpen(world.resolve("region"));
    }

    @Test
    void linksIntoAndOutOfAnOpenWorldAreRefused() throws IOException {
        Path into = Files.createSymbolicLink(scratch.resolve("into"), landAt(world.resolve(DEEP)));
        Path outOf = Files.createSymbolicLink(world.resolve("dimensions/pack/far"), landAt(scratch.resolve("disk")));
        Path through = Files.createSymbolicLink(scratch.resolve("through"), scratch.relativize(outOf));
        Path borrower = Files.createDirectory(scratch.resolve("borrower"));
        Files.copy(closed.resolve("level.dat"), borrower.resolve("level.dat"));
        Files.createSymbolicLink(borrower.resolve("region"), world.resolve("region"));
        assertRefusedWhileOpen(into, outOf, outOf.resolve("region"), through, borrower);
    }

    @Test
    void noCopyIsPutIntoAnOpenWorld() throws IOException {
        Path into = Files.writeString(scratch.resolve("into.csv"), "world,houses,out\n" + closed + ",2,world/a/b\n");
        Path from = Files.writeString(
                scratch.resolve("from.csv"), "world,houses,out\n" + landAt(world.resolve(DEEP)) + ",2,copy\n");
        whileOpen(world, () -> {
            run("generate", closed, "--out", world.resolve("dimensions/pack/new"))
                    .failed(3, "open in a game");
            for (Path jobs : List.of(into, from)) {
                run("batch", jobs, "--results", jobs + ".results", "--metrics", "none")
                        .failed(5, "failed: " + world + " is open");
            }
        });
        assertThat(scratch.resolve("copy")).doesNotExist();
    }

    @Test
    void aWorldBesideAnOpenOneIsBuiltIn() throws IOException {
        Path neighbour = SavedWorld.copy(closed, scratch.resolve("world_the_end"));
        whileOpen(
                world,
                () -> assertThat(run("generate", neighbour, "--houses", 2, "--in-place")
                                .exit())
                        .isZero());
    }

    @Test
    void aNestedDimensionIsFoundByItsIdAndByItsFolder() throws IOException {
        landAt(world.resolve(DEEP).getParent());
        Path deep = landAt(world.resolve(DEEP));
        Files.createSymbolicLink(deep.resolve("loop"), world.resolve("dimensions/pack"));
        Map<String, String> before = SavedWorld.snapshot(world);
        run("generate", world, "--dimension", "pack:caves/deep", "--houses", 2, "--in-place", "--json")
                .json();
        assertThat(run("undo", world, "--list", "--json")
                        .json()
                        .at("/runs/0/dimension")
                        .asText())
                .isEqualTo("pack:caves/deep");
        assertThat(run("undo", deep).out()).contains("byte for byte");
        assertThat(SavedWorld.snapshot(world)).isEqualTo(before);
        run("inspect", world, "--dimension", "pack:deep").failed(2, "pack:caves, pack:caves/deep");
    }

    @Test
    void aJournalInsideANestedDimensionIsUndoneThere() throws IOException {
        Path alone = landAt(scratch.resolve("alone"));
        Map<String, String> before = SavedWorld.snapshot(alone);
        run("generate", alone, "--houses", 2, "--in-place", "--json").json();
        Path deep = SavedWorld.copy(alone, world.resolve(DEEP));
        assertRefusedWhileOpen(deep);
        assertThat(run("undo", deep).out()).contains("byte for byte");
        assertThat(SavedWorld.snapshot(deep)).isEqualTo(before);
    }

    private static Path landAt(Path folder) throws IOException {
        SavedWorld.copy(closed.resolve("region"), folder.resolve("region"));
        return folder;
    }

    private void assertRefusedWhileOpen(Path... paths) throws IOException {
        whileOpen(scratch, () -> {
            for (Path path : paths) {
                for (List<?> command : List.of(
                        List.of("generate", path, "--in-place"),
                        List.of("generate", path, "--out", scratch.resolve("copy")),
                        List.of("build", path, "--plan", plan, "--in-place"),
                        List.of("populate", path, "--villages", 1, "--in-place"),
                        List.of("template", "load", schematic, "--world", path, "--at", "40,40", "--in-place"),
                        List.of("undo", path))) {
                    run(command.toArray()).failed(3, world + " is open in a game");
                }
            }
        });
    }

    private void whileOpen(Path unchanged, Runnable attempts) throws IOException {
        Path lock = Files.writeString(world.resolve("session.lock"), "");
        Map<String, String> before = SavedWorld.snapshot(unchanged);
        try (FileChannel game = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            assertThat(game.lock().isValid()).isTrue();
            attempts.run();
        }
        assertThat(SavedWorld.snapshot(unchanged)).isEqualTo(before);
    }
}
