package dev.hamlet.landscape.mine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.Blueprint;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.landscape.Works;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.plan.Feature;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MineTest {
    private static final Body ON_FOOT =
            new Body(Body.GUEST.height(), Body.GUEST.jump(), Body.GUEST.drop(), Set.of(Body.Habit.OPENS_GATES));

    @TempDir
    static Path scratch;

    /** Made for a whole hill, and built in changed ones. */
    private static Blueprint stored;

    private static List<Pos> adit;

    @BeforeAll
    static void planInWholeRock() throws IOException {
        try (OpenWorld world = Hill.open(scratch, Hill.rising(30))) {
            Land land = world.survey(Hill.mine(1, "timber"));
            stored = land.plan(Hill.mine(1, "timber"));
            adit = Hill.all(land.build(stored).works(), Feature.Sort.ADIT)
                    .get(0)
                    .line();
        }
    }

    @ParameterizedTest
    @CsvSource({"30, timber, 1", "5, desert, 2"})
    void everyGalleryIsWalkedLitAndRailedAndNoVillagerGetsIn(int height, String style, long seed) throws IOException {
        Hill.build(scratch, Hill.rising(height), Hill.mine(seed, style), works -> {
            assertThat(Hill.all(works, Feature.Sort.GALLERY)).hasSizeGreaterThan(1);
            assertThat(Hill.all(works, Feature.Sort.CHAMBER)).isNotEmpty();
            assertThat(Hill.all(works, Feature.Sort.QUARRY)).hasSize(1);
            assertWalked(works);
            assertRailed(works);
            assertShaftIsSafe(works);
            List<Pos> lamps = works.edit().changes().stream()
                    .filter(pos -> works.edit().get(pos).name().equals("lantern"))
                    .toList();
            assertThat(Hill.galleryPoints(works))
                    .as("lit")
                    .allMatch(pos -> lamps.stream()
                            .anyMatch(
                                    lamp -> lamp.column().manhattan(pos.column()) + Math.abs(lamp.y() - pos.y()) <= 8));
            assertThat(works.edit().changes())
                    .as("ore")
                    .noneMatch(pos -> works.edit().get(pos).name().endsWith("_ore"));
            Set<Pos> strolls = Hill.reached(works, Body.VILLAGER, true);
            List<Pos> points = Hill.galleryPoints(works);
            assertThat(strolls).contains(points.get(0));
            assertThat(points.subList(3, points.size()))
                    .as("where villagers get")
                    .noneMatch(strolls::contains);
        });
    }

    /** From the square, with no jump and no ladder. Each gallery has floor beside its rails. */
    private static void assertWalked(Works works) {
        Set<Pos> walked = Hill.reached(works, ON_FOOT, false);
        Predicate<Pos> isMet = pos -> Area.around(pos.column(), 3)
                .any(p -> walked.contains(p.at(pos.y())) || walked.contains(p.at(pos.y() + 1)));
        assertThat(Hill.galleryPoints(works)).as("walked").allMatch(isMet);
        for (Feature gallery : Hill.all(works, Feature.Sort.ADIT, Feature.Sort.GALLERY)) {
            assertThat(walked.contains(gallery.line().get(gallery.line().size() - 1)))
                    .as("the end of %s", gallery)
                    .isTrue();
        }
        assertThat(Hill.all(works, Feature.Sort.CHAMBER, Feature.Sort.QUARRY, Feature.Sort.HEADFRAME))
                .as("floors walked")
                .allMatch(floor -> 3 * floor.bounds().count(p -> walked.contains(p.at(floor.level())))
                        > floor.bounds().size());
    }

    /** Every rail leads on toward the tip, so that a cart pushed from any face comes out there. */
    private static void assertRailed(Works works) {
        List<Pos> tramway = Hill.all(works, Feature.Sort.TRAMWAY).get(0).line();
        for (int i = 1; i < tramway.size(); i++) {
            assertThat(leadsTo(works, tramway.get(i), tramway.get(i - 1))
                            && leadsTo(works, tramway.get(i - 1), tramway.get(i)))
                    .as("the tramway at %s", tramway.get(i))
                    .isTrue();
        }
        List<Pos> points = Hill.all(works, Feature.Sort.GALLERY).stream()
                .map(gallery -> gallery.line().get(0))
                .toList();
        for (Feature gallery : Hill.all(works, Feature.Sort.ADIT, Feature.Sort.GALLERY)) {
            List<Pos> line = gallery.line();
            for (int i = 1; i < line.size(); i++) {
                Pos outer = line.get(i - 1);
                assertThat(leadsTo(works, line.get(i), outer))
                        .as("outward at %s", line.get(i))
                        .isTrue();
                assertThat(leadsTo(works, outer, line.get(i)) || (i > 1 && points.contains(outer)))
                        .as("inward at %s", outer)
                        .isTrue();
                assertThat(works.edit().get(outer.below()).isCube())
                        .as("held at %s", outer)
                        .isTrue();
            }
        }
    }

    private static boolean leadsTo(Works works, Pos rail, Pos next) {
        Side side = rail.column().toward(next.column());
        String shape = works.edit().get(rail).get("shape");
        return next.y() > rail.y()
                ? shape.equals("ascending_" + side.id())
                : shape.equals("ascending_" + side.opposite().id())
                        || (!shape.startsWith("ascending") && shape.contains(side.id()));
    }

    private static void assertShaftIsSafe(Works works) {
        Feature frame = Hill.all(works, Feature.Sort.HEADFRAME).get(0);
        Pos foot = frame.line().get(0);
        Area collar = Area.around(foot.column(), 5);
        assertThat(collar.points()
                        .filter(collar::isEdge)
                        .map(p -> works.edit().get(p.at(frame.level())).kind()))
                .containsOnly(Kind.FENCE, Kind.GATE);
        Set<Pos> climbed =
                Body.GUEST.in(works.edit()).from(foot, pos -> collar.grown(1).contains(pos.column()));
        assertThat(climbed)
                .as("up the ladder")
                .anyMatch(pos -> pos.y() == frame.level() && !collar.contains(pos.column()));
        assertThat(climbed).as("to the adit").contains(foot.step(frame.facing(), 3));
    }

    @Test
    void galleriesArePlannedClearOfWhatIsInTheHill() throws IOException {
        Scene scene = Hill.rising(30);
        List<String> contents = List.of("water[level=0]", "lava[level=0]", "air", "bricks");
        List<Box> pockets = new ArrayList<>();
        for (int x = 20; x < 140; x += 24) {
            for (int z = 22; z < 48; z += 20) {
                Box pocket = new Box(Area.sized(x + z / 4, z, 3, 3), 44, 72);
                scene.fill(pocket.area(), pocket.minY(), pocket.maxY(), contents.get(pockets.size() % contents.size()));
                pockets.add(pocket);
            }
        }
        Hill.build(scratch, scene, Hill.mine(1, "timber"), works -> {
            pockets.forEach(pocket -> assertSealed(works, pocket));
            assertThat(pockets)
                    .as("in the mine's way")
                    .anyMatch(pocket -> Hill.galleryPoints(works).stream()
                            .anyMatch(pos -> pocket.area().grown(8).contains(pos.column())));
            assertWalked(works);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"water[level=0]", "lava[level=0]", "air", "bricks"})
    void aGalleryStopsShortOfWhatHasComeSinceThePlan(String content) throws IOException {

        Pos blocked = adit.get(adit.size() - 4);
        Box pocket = new Box(Area.around(blocked.column(), 3), blocked.y(), blocked.y() + 1);
        Scene changed = Hill.rising(30);
        changed.fill(pocket.area(), pocket.minY(), pocket.maxY(), content);
        buildStored(changed, works -> {
            assertSealed(works, pocket);
            Set<Pos> walked = Hill.reached(works, ON_FOOT, false);
            assertThat(walked.contains(adit.get(adit.size() / 2)))
                    .as("walked as far as it goes")
                    .isTrue();
            assertThat(Hill.galleryPoints(works))
                    .as("dug, and cut off")
                    .noneMatch(pos -> works.edit().get(pos).name().equals("rail")
                            && works.edit().get(pos.above()).isAir()
                            && !walked.contains(pos)
                            && !walked.contains(pos.above()));
        });
    }

    @Test
    void aVillageUnderAFaceOnlyOpensAQuarry() throws IOException {
        Path type = Files.writeString(scratch.resolve("quarrymen.toml"), """
                format = 1
                name = "quarrymen"
                buildings = [10, 20]
                homes = ["cottage"]
                also = [{ calling = "lode", from = 1, kinds = ["mason"] }]
                """);
        Hill.build(scratch, Hill.rising(30), Hill.mine(1, "timber").set("type", type.toString()), works -> {
            assertThat(works.plan().features())
                    .extracting(Feature::sort)
                    .contains(Feature.Sort.QUARRY)
                    .doesNotContain(Feature.Sort.ADIT);
            Feature quarry = Hill.all(works, Feature.Sort.QUARRY).get(0);
            Set<Pos> walked = Hill.reached(works, ON_FOOT, false);
            assertThat(quarry.bounds().count(p -> walked.contains(p.at(quarry.level()))))
                    .isGreaterThan(quarry.bounds().size() / 2);
        });
    }

    @Test
    void gravelIsLined() throws IOException {
        Pos middle = adit.get(adit.size() - 6);
        Scene changed = Hill.rising(30);
        changed.fill(Area.around(middle.column(), 9), middle.y() - 3, middle.y() + 6, "gravel");
        buildStored(changed, works -> {
            assertWalked(works);
            assertThat(Area.around(middle.column(), 9)
                            .points()
                            .flatMap(p -> IntStream.rangeClosed(-3, 6).mapToObj(up -> p.at(middle.y() + up)))
                            .filter(pos -> works.edit().get(pos).kind() == Kind.SAND))
                    .isNotEmpty()
                    .allMatch(pos -> pos.neighbours().stream()
                            .allMatch(next -> works.edit().get(next).isCube()));
        });
    }

    private static void buildStored(Scene changed, Consumer<Works> check) throws IOException {
        try (OpenWorld world = Hill.open(scratch, changed)) {
            check.accept(world.survey(Hill.mine(1, "timber")).build(stored).works());
        }
    }

    /** Nothing changes in it, or within two blocks of it but for lining and timber. */
    private static void assertSealed(Works works, Box pocket) {
        Box round = Bore.withPillars(pocket);
        for (Point p : round.area()) {
            for (int y = round.minY(); y <= round.maxY(); y++) {
                boolean touches =
                        pocket.area().grown(1).contains(p) && y >= pocket.minY() - 1 && y <= pocket.maxY() + 1;
                assertThat(works.edit().isChanged(p.at(y))
                                && (touches || !works.edit().get(p.at(y)).isCube()))
                        .as("broken into at %s", p.at(y))
                        .isFalse();
            }
        }
    }
}
