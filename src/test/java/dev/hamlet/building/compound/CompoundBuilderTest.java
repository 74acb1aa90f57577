package dev.hamlet.building.compound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Versions;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lots;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.KindReader;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.style.Styles;
import dev.hamlet.style.Temple;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws every kind that is composed of parts, on each of its plots and in every style. */
class CompoundBuilderTest {
    private static final String FORT = """
            format = 1
            name = "fort"
            nearest = "watchtower"
            [plot]
            sizes = [[27, 27]]
            [[compound]]
            least = [27, 27]
            parts = [
              { x = "-6..6", z = "12..back", storeys = 3, with = "battlements" },
              { is = "tower", x = "6..12", z = "0..6", eave = 13, with = ["round", "battlements"] },
              { is = "tower", x = "-10..-6", z = "2..6", eave = 18 },
              { is = "court", x = "-6..6", z = "0..12" },
            ]
            """;

    @TempDir
    static Path root;

    private static Lots flat;

    @BeforeAll
    static void surveyFlatLand() throws IOException {
        flat = new Lots(root.resolve("flat"));
    }

    private static Builder builder(Lots lots, String style) {
        Workshop workshop = lots.workshop(style);
        return new CraftedBuilder(workshop.style(), workshop.land(), Optional.empty());
    }

    private static Drawing largest(Lots lots, BuildingKind kind, String style, int seed) {
        Builder builder = builder(lots, style);
        return lots.draw(builder, kind, builder.needs().sizesFor(kind).get(0), seed);
    }

    private static BuildingKind kind(String name) {
        return Catalogue.builtIn().named(name);
    }

    private static List<Pos> blocks(Drawing drawing, String nameEnding) {
        return drawing.canvas().positions().stream()
                .filter(pos -> drawing.canvas().get(pos).name().endsWith(nameEnding))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "nordic", "desert", "savanna", "stilts", "mountain"})
    void everyBuildingIsLivedInAndWalkedWithoutAJump(String style) {
        Builder builder = builder(flat, style);
        Set<BlockState> placed = new HashSet<>();
        int seed = Styles.NAMES.indexOf(style);
        for (BuildingKind kind : Catalogue.builtIn().kinds()) {
            for (PlotNeeds.Size size : kind.compounds().isEmpty()
                    ? List.<PlotNeeds.Size>of()
                    : builder.needs().sizesFor(kind)) {
                String name = kind + " " + size + " seed " + ++seed;
                Drawing drawing = flat.draw(builder, kind, size, seed);
                Set<Pos> reached = Lots.assertWalkable(drawing, false, name);
                Lots.assertFitForVillagers(drawing, name);
                assertThat(drawing.building().workers()).as(name).isNotEmpty();
                assertThat(blocks(drawing, "_bed"))
                        .as(name)
                        .hasSizeGreaterThanOrEqualTo(
                                2 * Math.min(2, kind.household().size()));
                assertThat(blocks(drawing, "wall_sign")).as(name).hasSize(1);
                for (Pos door : blocks(drawing, "_door")) {
                    Side through = drawing.canvas().get(door).facing();
                    assertThat(List.of(door.step(through), door.step(through, -1)))
                            .as("door at %s of %s", door, name)
                            .noneMatch(side -> drawing.canvas().get(side).isCube());
                }
                for (Pos lamp : blocks(drawing, "lantern")) {
                    Pos hold = drawing.canvas().get(lamp).is("hanging") ? lamp.above() : lamp.below();
                    assertThat(drawing.canvas().get(hold).name())
                            .as("lamp at %s of %s", lamp, name)
                            .isNotIn("air", "lantern");
                }
                for (Pos bell : blocks(drawing, "bell")) {
                    boolean inTower = drawing.canvas().get(bell.up(-5)).name().endsWith("_planks");
                    assertThat(!inTower || reached.contains(bell.up(-4)))
                            .as("belfry of %s", name)
                            .isTrue();
                }
                drawing.canvas()
                        .positions()
                        .forEach(pos -> placed.add(drawing.canvas().get(pos)));
            }
        }
        assertThat(placed).allMatch(Versions::isValid);
        assertThat(placed.stream()
                        .filter(state ->
                                !state.isAir() && Versions.fit(state, 1519).isAir()))
                .isEmpty();
    }

    @Test
    void aGreatChurchIsLargeAndStoutAndHasACrypt() {
        BuildingKind kind = kind("great_church");
        for (String style : Styles.NAMES) {
            Builder builder = builder(flat, style);
            List<PlotNeeds.Size> sizes = builder.needs().sizesFor(kind);

            for (PlotNeeds.Size size : sizes) {
                Drawing drawing = flat.draw(builder, kind, size, size.width() + style.length());
                String name = style + " " + size;
                assertThat(drawing.canvas().positions().stream()
                                .filter(pos -> pos.y() > 4
                                        && drawing.canvas().get(pos).isSolid()
                                        && drawing.canvas().isDrawn(pos.column().at(-1)))
                                .map(Pos::column)
                                .distinct())
                        .as(name)
                        .hasSizeGreaterThanOrEqualTo(550);
                assertThat(drawing.building().bounds().maxY()
                                - drawing.building().door().y())
                        .as(name)
                        .isBetween(34, 45);
                assertThat(Lots.assertWalkable(drawing, false, name).stream().filter(pos -> pos.y() == -5))
                        .as("crypt of %s", name)
                        .hasSizeGreaterThan(60);
            }
        }
    }

    @Test
    void snowLiesOnAGreatRoofInSnowyLandOnly() throws IOException {
        Scene scene = new Scene(5, "snowy_plains");
        scene.area().forEach(p -> scene.ground(p, 63, "snow_block", "dirt"));
        BuildingKind kind = kind("great_church");
        assertThat(blocks(largest(new Lots(root.resolve("snow"), scene), kind, "nordic", 1), "snow_block"))
                .hasSizeGreaterThan(100);
        assertThat(blocks(largest(flat, kind, "nordic", 1), "snow_block")).isEmpty();
    }

    @Test
    void eachStyleHasAFrontAndANaveOfItsOwn() {
        List<Temple> temples =
                Styles.NAMES.stream().map(name -> Styles.builtIn(name).temple()).toList();
        assertThat(temples.stream().flatMap(temple -> temple.fronts().stream().distinct()))
                .doesNotHaveDuplicates();
        assertThat(temples.stream().flatMap(temple -> temple.naves().stream().distinct()))
                .doesNotHaveDuplicates();
        for (String style : Styles.NAMES) {
            Drawing church = largest(flat, kind("great_church"), style, 1);
            Pos door = Lots.door(church);
            assertThat(blocks(church, "gold_block")).as(style).noneMatch(pos -> pos.z() <= door.z());
            assertThat(blocks(church, "campfire").isEmpty()).as(style).isEqualTo(!style.equals("nordic"));
            assertThat(blocks(church, "_carpet").size() > 130)
                    .as(style)
                    .isEqualTo(List.of("desert", "stilts").contains(style));
        }
    }

    @Test
    void aParishChurchAndAManorHaveOneDoorUnderARoof() {
        for (String style : Styles.NAMES) {
            for (String name : List.of("church", "manor")) {
                Drawing drawing = largest(flat, kind(name), style, 1);
                Pos door = Lots.door(drawing);
                assertThat(drawing.canvas().get(door.plus(1, 0, 0)).isCube())
                        .as("%s %s", style, name)
                        .isTrue();
                assertThat(IntStream.range(3, 7).mapToObj(y -> drawing.canvas().get(door.plus(0, y, -2))))
                        .as("%s %s", style, name)
                        .anyMatch(BlockState::isSolid);
            }
        }
    }

    @Test
    void oneWalksIntoAnOpenRoomOfDoubleHeight() {
        for (String name : List.of("great_church", "town_hall", "coaching_inn", "manor", "guildhall")) {
            Drawing drawing = largest(flat, kind(name), "timber", 1);
            Pos door = Lots.door(drawing);
            for (int ahead = 1; ahead <= 5; ahead++) {
                assertThat(Body.GUEST.in(drawing.canvas()).canStand(door.plus(0, 0, ahead)))
                        .as(name)
                        .isTrue();
            }
            assertThat(IntStream.range(3, 7).mapToObj(y -> drawing.canvas().get(door.plus(0, y, 2))))
                    .as(name)
                    .noneMatch(BlockState::isCube);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"air", "water", "lava", "bricks"})
    void noCryptIsDugWhereTheGroundHoldsAnythingElse(String block) throws IOException {
        Scene scene = Scene.flat(5);
        scene.fill(new Area(33, 22, 33, 62), 60, 60, block);
        Drawing drawing = largest(new Lots(root.resolve(block), scene), kind("great_church"), "timber", 1);
        assertThat(drawing.canvas().positions()).allMatch(pos -> pos.y() >= -2);
    }

    @Test
    void onASlopeEveryWallReachesTheGround() throws IOException {
        Scene scene = new Scene(5, "plains");
        scene.area()
                .forEach(p -> scene.ground(p, 63 - Math.max(0, p.z() - 20) / 6, "grass_block[snowy=false]", "dirt"));
        Drawing drawing = largest(new Lots(root.resolve("slope"), scene), kind("great_church"), "mountain", 1);
        Canvas canvas = drawing.canvas();
        for (Pos pos : canvas.positions()) {
            if (pos.y() == -1 && canvas.get(pos).isCube()) {
                assertThat(canvas.isDrawn(pos.column().at(-1 - pos.z() / 6)))
                        .as("under %s", pos)
                        .isTrue();
            }
        }
        Lots.assertWalkable(drawing, false, "on a slope");
    }

    @Test
    void theTopsOfAKeepAndItsTowersAreReached() {
        Drawing fort = largest(flat, KindReader.read("fort.toml", FORT), "mountain", 1);
        Set<Integer> heights = Lots.assertWalkable(fort, false, "fort").stream()
                .filter(pos -> fort.canvas().get(pos.below()).isCube()
                        && fort.canvas().get(pos.plus(1, -1, 1)).isCube())
                .map(pos -> Math.abs(pos.x()) < 6 ? pos.y() : -pos.y())
                .collect(Collectors.toSet());
        assertThat(heights).contains(5, 9, 13, -13, -14);
    }

    @Test
    void seedsGiveDifferentChurchesAndOneSeedTheSame() {
        Function<Integer, List<Pos>> outline = seed ->
                largest(flat, kind("great_church"), "timber", seed).canvas().positions();
        assertThat(Stream.of(1, 2, 3, 4, 5, 6)
                        .map(seed -> blocks(largest(flat, kind("great_church"), "timber", seed), "bell"))
                        .distinct())
                .hasSizeGreaterThan(2);
        assertThat(outline.apply(1)).isEqualTo(outline.apply(1));
    }

    @Test
    void aPlotTooSmallForEveryCompoundGetsTheKindsMassing() {
        Drawing drawing = flat.draw(builder(flat, "timber"), kind("manor"), new PlotNeeds.Size(13, 13), 1);
        assertThat(Lots.assertWalkable(drawing, false, "small manor")).isNotEmpty();
    }

    /** Users join parts in ways that no built-in kind does. */
    @Test
    void anyPartsRoundAHallCanBeWalkedThrough() {
        for (int seed = 0; seed < Integer.getInteger("kinds", 60); seed++) {
            Rng rng = new Rng(seed);
            int half = rng.between(3, 5);
            int back = rng.between(8, 14);
            String text = FORT.substring(0, FORT.indexOf("parts")) + "parts = [\n"
                    + part(
                            rng.pick(List.of("hall", "hall", "range")),
                            new Area(-half, rng.between(0, 2), half, back),
                            rng)
                    + part(anySort(rng), new Area(half, rng.between(0, 3), half + rng.between(4, 7), back), rng)
                    + part(anySort(rng), new Area(-half - rng.between(4, 7), 2, -half, rng.between(7, back)), rng)
                    + part(
                            anySort(rng),
                            new Area(-rng.between(2, half), back, rng.between(2, half), back + rng.between(4, 9)),
                            rng)
                    + "]";
            String style = rng.pick(Styles.NAMES);
            Drawing drawing = largest(flat, KindReader.read("any.toml", text), style, seed);
            Lots.assertWalkable(drawing, true, "seed " + seed + ", " + style + ":\n" + text);
        }
    }

    private static String anySort(Rng rng) {
        return rng.pick(List.of("range", "range", "hall", "aisle", "tower", "court"));
    }

    private static String part(String sort, Area walls, Rng rng) {
        String more = switch (sort) {
            case "range" ->
                ", storeys = " + rng.between(1, 3) + ", with = "
                        + rng.pick(List.of("'stone'", "'stepped'", "'battlements'", "'chimney'"));
            case "hall" ->
                ", eave = " + rng.between(4, 14) + ", with = "
                        + rng.pick(List.of("['pews', 'altar']", "['tables', 'hearth']", "['benches', 'throne']", "[]"));
            case "tower" ->
                ", eave = " + rng.between(10, 24) + ", with = "
                        + rng.pick(List.of("'bell'", "'round'", "'battlements'"));
            default -> "";
        };
        return "{ is = '%s', x = '%d..%d', z = '%d..%d'%s },%n"
                .formatted(sort, walls.minX(), walls.maxX(), walls.minZ(), walls.maxZ(), more);
    }
}
