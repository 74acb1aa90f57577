package dev.hamlet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hamlet.experiment.BitmapFiles;
import dev.hamlet.geom.Area;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Voxels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateCommandTest {
    @TempDir
    Path scratch;

    /** The JSON result, or for a failure the message. */
    private static JsonNode run(int exit, Object... args) throws IOException {
        Cli result =
                Cli.run(Stream.concat(Arrays.stream(args), Stream.of("--json")).toArray());
        assertThat(result.exit()).as(result.err()).isEqualTo(exit);
        JsonNode json = result.document();
        return exit == 0 ? json : json.get("error");
    }

    @Test
    void aBuildGoesIntoAWorldIsSavedFromThereAndIsUndone() throws IOException {
        Path world = SavedWorld.write(scratch.resolve("world"), Scene.flat(5), SavedWorld.V1_21_1);
        Path library = scratch.resolve("library");
        int blocks = run(
                        0,
                        "template",
                        "load",
                        "cottage",
                        "--library",
                        library,
                        "--world",
                        world,
                        "--at",
                        "24,24",
                        "--in-place")
                .get("blocks")
                .asInt();
        assertThat(run(
                                4,
                                "template",
                                "load",
                                "hall",
                                "--library",
                                library,
                                "--world",
                                world,
                                "--at",
                                "26,26",
                                "--in-place")
                        .asText())
                .contains("would run into");

        run(0, "template", "save", world, "my house", "--area", "20,20,44,44", "--library", library);
        assertThat(run(2, "template", "save", world, "my house", "--area", "20,20,44,44", "--library", library)
                        .asText())
                .contains("--replace");
        assertThat(run(0, "template", "list", "--library", library).findValuesAsText("name"))
                .containsExactly("my house", "cottage", "town_house", "hall");
        assertThat(run(0, "template", "house", "My House", "--library", library, "--seed", 1, "--dry-run")
                        .get("blocks")
                        .asInt())
                .isBetween(blocks / 3, blocks * 2);

        Path exported = scratch.resolve("house.nbt");
        assertThat(run(0, "export", world, "--area", "20,20,44,44", "--to", exported)
                        .get("blocks")
                        .asInt())
                .isEqualTo(blocks + 25 * 25);
        run(0, "undo", world);
        assertThat(run(0, "export", world, "--area", "20,20,44,44", "--to", exported, "--replace")
                        .get("blocks")
                        .asInt())
                .isEqualTo(25 * 25);
    }

    @Test
    void theSameSeedGivesTheSameFile() throws IOException {
        for (String name : List.of("a.schem", "b.schem")) {
            run(
                    0,
                    "template",
                    "replicate-many",
                    "cottage",
                    "--library",
                    scratch,
                    "--count",
                    2,
                    "--size",
                    "15x13",
                    "--seed",
                    5,
                    "--to",
                    scratch.resolve(name));
        }
        assertThat(scratch.resolve("a.schem")).hasSameBinaryContentAs(scratch.resolve("b.schem"));
        assertThat(run(
                                0,
                                "template",
                                "generate",
                                "cottage",
                                "--library",
                                scratch,
                                "--size",
                                "8x6x7",
                                "--seed",
                                5,
                                "--dry-run")
                        .get("size"))
                .hasToString("[8,6,7]");
    }

    @Test
    void wrongCallsNameTheWayOut() throws IOException {
        assertThat(run(2, "template", "house", "cotage", "--library", scratch, "--dry-run")
                        .asText())
                .contains("template list");
        assertThat(run(2, "template", "house", "cottage", "--library", scratch).asText())
                .contains("--to FILE", "--world");
        assertThat(run(2, "template", "replicate", "cottage", "--library", scratch, "--size", "900x900", "--dry-run")
                        .asText())
                .contains("at most");
        assertThat(run(2, "template", "replicate", "cottage", "--library", scratch, "--size", "4x4", "--dry-run")
                        .asText())
                .contains("no solution");
        assertThat(run(2, "template", "save", scratch, "../up", "--area", "0,0,9,9", "--library", scratch)
                        .asText())
                .contains("name");
    }

    @Test
    void wfcRepeatsAPictureAndSaysWhenItCannot() throws IOException {
        Path sample = scratch.resolve("board.png");
        Path out = scratch.resolve("out.png");
        BitmapFiles.write(
                Voxels.of(Extent.flat(4, 4), (x, y, z) -> (x + z) % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF), sample);
        JsonNode json = run(0, "wfc", sample, "--out", out, "--size", "20x16", "--periodic", "--runs", 3);
        assertThat(List.of(json.get("patterns").asInt(), json.get("failures").asInt()))
                .containsExactly(2, 0);
        Voxels board = BitmapFiles.read(out);
        assertThat(Area.sized(0, 0, 19, 16).all(p -> board.get(p.x(), 0, p.z()) != board.get(p.x() + 1, 0, p.z())))
                .isTrue();
        assertThat(run(2, "wfc", sample, "--out", out, "--size", "21x16", "--periodic")
                        .asText())
                .contains("no solution");
        assertThat(run(2, "wfc", sample, "--out", sample).asText()).contains("the sample itself");
        assertThat(run(0, "experiment", "wfc-speed", "--set", "wfc.runs=2").findValuesAsText("paper"))
                .contains("352.0", "890.0");
    }
}
