package dev.hamlet.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Creature;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
    private static final Area LAND = new Area(16, 16, 63, 63);
    private static final int FLOOR = 64;

    @TempDir
    Path scratch;

    /** Measures the changes in memory and as saved, which must agree. */
    private Evaluation measure(Scene scene, int version, Consumer<Edit> changes) throws IOException {
        Path before = SavedWorld.write(scratch.resolve("before"), scene, version);
        Path after = SavedWorld.copy(before, scratch.resolve("after"));
        SavedWorld.play(after, LAND, changes);
        try (World was = SavedWorld.open(before);
                World is = SavedWorld.open(after)) {
            Edit edit = new Edit(was, LAND);
            changes.accept(edit);
            Evaluation saved = Evaluation.of(Settlement.between(was, is, Optional.empty()), Metrics.all());
            assertThat(Evaluation.of(Settlement.of(edit), Metrics.all()).figures())
                    .isEqualTo(saved.figures());
            return saved;
        }
    }

    private Evaluation measure(Consumer<Edit> changes) throws IOException {
        return measure(Scene.flat(5), SavedWorld.V1_21_1, changes);
    }

    private static void fill(Edit edit, Area area, int low, int high, String block) {
        IntStream.rangeClosed(low, high).forEach(y -> area.forEach(p -> edit.set(p.at(y), BlockState.of(block))));
    }

    /** Five by five and four high, with its door in the middle of the south wall. */
    private static void hut(Edit edit, int x, int z) {
        Area outline = Area.sized(x, z, 5, 5);
        fill(edit, outline, FLOOR - 1, FLOOR + 3, "oak_planks");
        fill(edit, outline.grown(-1), FLOOR, FLOOR + 2, "air");
        edit.set(new Pos(x + 2, FLOOR, z + 4), BlockState.of("oak_door[half=lower]"));
        edit.set(new Pos(x + 2, FLOOR + 1, z + 4), BlockState.of("oak_door[half=upper]"));
        edit.set(new Pos(x + 1, FLOOR, z + 1), BlockState.of("red_bed[part=head,facing=north]"));
        edit.set(new Pos(x + 1, FLOOR, z + 2), BlockState.of("red_bed[part=foot,facing=north]"));
    }

    private static void assertFigures(Evaluation evaluation, String expected) {
        for (String figure : TextFiles.words(expected)) {
            String name = figure.substring(0, figure.indexOf('='));
            assertThat(evaluation.value(name))
                    .as(name)
                    .hasValueCloseTo(Double.parseDouble(figure.substring(name.length() + 1)), within(1e-4));
        }
    }

    @Test
    void twoHutsOfWhichOneIsLit() throws IOException {
        Evaluation evaluation = measure(edit -> {
            hut(edit, 20, 20);
            hut(edit, 50, 20);
            edit.set(new Pos(23, FLOOR, 21), BlockState.of("torch"));
            edit.spawn(new Creature.Villager(new Pos(30, FLOOR, 30), "plains", "none", "", false));
        });
        // The walk from door to door is a step out, thirty along and a step in.
        assertFigures(
                evaluation,
                "doors=2 doorsReachableShare=1 doorsNoJumpShare=1 meanJumps=0 meanDetour=1.0667 beds=2 bedsReachableShare=1 lights=1 litShare=0.5 indoorLitShare=0.5 "
                        + "villagers=1 bedsPerVillager=2 roofedBuildings=2 distinctShapes=1 meanFootprint=25 meanHeight=4 blockKinds=4 cutVolume=0 localMaterialShare=0");
    }

    @ParameterizedTest
    @CsvSource({
        "cobblestone,doorsReachableShare=1 doorsNoJumpShare=0.5 meanJumps=1",
        "oak_slab,doorsNoJumpShare=1",
        "oak_fence,doorsReachableShare=0.5 bedsReachableShare=0.5"
    })
    void aRingRoundOneHutIsJumpedWalkedOrImpassable(String block, String expected) throws IOException {
        assertFigures(
                measure(edit -> {
                    hut(edit, 20, 20);
                    hut(edit, 50, 20);
                    Area ring = Area.sized(47, 17, 11, 11);
                    Side.ALL.forEach(side -> fill(edit, ring.edge(side), FLOOR, FLOOR, block));
                }),
                expected);
    }

    @Test
    void earthAndTreesAreCounted() throws IOException {
        Scene scene = Scene.flat(5);
        scene.tree(new Pos(40, FLOOR, 40), "oak", 5);
        assertFigures(
                measure(scene, SavedWorld.V1_21_1, edit -> {
                    fill(edit, Area.sized(20, 20, 2, 2), FLOOR - 3, FLOOR - 1, "air");
                    fill(edit, Area.sized(30, 20, 5, 1), FLOOR, FLOOR, "dirt");
                    fill(edit, Area.sized(40, 40, 1, 1), FLOOR, FLOOR + 1, "air");
                }),
                "cutVolume=12 fillVolume=5 groundMovedShare=0.4 treesFelled=1 manMadeOverwritten=0");
    }

    @Test
    void spatialMetricsOfTwoSteps() throws IOException {
        assertFigures(
                measure(edit -> {
                    fill(edit, Area.sized(20, 20, 1, 4), FLOOR, FLOOR, "oak_planks");
                    fill(edit, Area.sized(21, 20, 1, 4), FLOOR + 1, FLOOR + 1, "glowstone");
                }),
                "blockEntropy=1 lightFrequency=0.5 density=1 fillingRatio=0.5 linearity=1 platformSize=4");
    }

    @ParameterizedTest
    @ValueSource(ints = {2230, 3337, 3955, 4671})
    void textIsReadInEveryVersionsForm(int version) throws IOException {
        assertFigures(
                measure(Scene.flat(5), version, edit -> {
                    Pos sign = new Pos(20, FLOOR, 20);
                    edit.set(sign, BlockState.of("oak_wall_sign"));
                    edit.attach(sign, new BlockData.SignText(List.of("Old Mill", "- * -", "1204")));
                    Pos lectern = new Pos(22, FLOOR, 20);
                    edit.set(lectern, BlockState.of("lectern[has_book=true]"));
                    edit.attach(
                            lectern,
                            new BlockData.Book("Annals", "Ann", List.of("It \"rained\".", "Then it stopped.")));
                    edit.spawn(new Creature.Villager(new Pos(21, FLOOR, 22), "plains", "none", "Ann", false));
                }),
                "signs=1 signWords=3 books=1 bookWords=5 names=1");
    }

    @Test
    void noChangeGivesAWarningAndNoShares() throws IOException {
        Evaluation evaluation = measure(edit -> {});
        assertThat(evaluation.warnings()).containsExactly("No block differs.");
        assertThat(evaluation.value("doors")).hasValue(0);
        assertThat(evaluation.value("doorsReachableShare")).isEmpty();
    }

    @Test
    void metricsAreChosenByNameAndEachIsDefinedOnce() throws IOException {
        assertThat(Metrics.named(List.of("BEDS", "narrative")))
                .extracting(Metric::name)
                .startsWith("beds", "signs");
        assertThatThrownBy(() -> Metrics.named(List.of("bedz"))).hasMessageContaining("Did you mean 'beds'?");
        List<String> page = Files.readAllLines(Path.of("docs/evaluation.md"));
        for (Metric metric : StandardMetrics.all()) {
            assertThat(page)
                    .as(metric.name())
                    .filteredOn(line -> line.startsWith("| `")
                            && line.substring(0, line.indexOf(" |")).contains("`" + metric.name() + "`"))
                    .hasSize(1);
        }
    }
}
