package dev.hamlet.building.row;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lots;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.mixed.MixedBuilder;
import dev.hamlet.building.template.TemplateBuilder;
import dev.hamlet.building.tiles.TileBuilder;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.walk.Body;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowTest {
    private static final BuildingKind HOME = Catalogue.builtIn().named("town_house");
    private static final PlotNeeds.Size USUAL = new PlotNeeds.Size(8, 14);

    @TempDir
    static Path root;

    private static Lots lots;

    @BeforeAll
    static void surveyFlatLand() throws IOException {
        lots = new Lots(root);
    }

    private static CraftedBuilder crafted(String style) {
        Workshop workshop = lots.workshop(style);
        return new CraftedBuilder(workshop.style(), workshop.land(), Optional.empty());
    }

    private static Street homes(Builder builder, int gap, long seed) {
        return Street.of(
                lots,
                builder,
                IntStream.range(0, 4)
                        .mapToObj(i -> new Street.House(HOME, USUAL, i == 2 ? gap : 0, 0))
                        .toList(),
                seed);
    }

    /** Every size of every kind, by threes, with steps and alleys between them. */
    private static List<Street> everyHouse(String style) {
        Builder builder = crafted(style);
        Rng rng = new Rng(1).fork(style);
        List<Street.House> houses = rng.shuffled(Catalogue.builtIn().kinds().stream()
                .filter(kind -> kind.exterior().massing() == Exterior.Mass.HOUSE)
                .flatMap(kind -> builder.needs().rowSizesFor(kind).stream()
                        .map(size -> new Street.House(
                                kind, size, rng.pick(List.of(0, 0, 0, 0, 1, 2)), rng.pick(List.of(0, 0, 0, 1, 2, 3)))))
                .toList());
        return IntStream.range(0, houses.size() / 3)
                .mapToObj(i -> Street.of(lots, builder, houses.subList(3 * i, 3 * i + 3), rng.nextLong()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "nordic", "mountain", "desert", "savanna", "stilts"})
    void everyHouseIsClosedUntouchedByItsNeighboursAndFitToLiveIn(String style) {
        for (Street street : everyHouse(style)) {
            for (Drawing house : street.drawings()) {
                String name = house.building() + " on "
                        + street.plots().get(house.building().id()).bounds();
                Lots.assertFitForVillagers(house, name);
                assertThat(house.building().workers()).as(name).isNotEmpty();
                assertThat(house.canvas().positions())
                        .as(name)
                        .anyMatch(pos -> house.canvas().get(pos).kind() == Kind.BED);
                assertThat(house.canvas().positions())
                        .as(name)
                        .noneMatch(pos -> house.canvas().get(pos).name().equals("ladder"));
                assertThat(house.canvas().positions().stream()
                                .map(house.canvas()::get)
                                .distinct())
                        .allMatch(Versions::isValid);
                Lots.assertWalkable(house, false, name);
                assertKeptWhole(street, house, name);
                assertKeptWhole(street.reversed(), house, name);
            }
            assertLanternsHang(street.blocks());
            assertLanternsHang(street.reversed().blocks());
        }
    }

    private static void assertLanternsHang(Canvas blocks) {
        assertThat(blocks.positions())
                .filteredOn(pos -> blocks.get(pos).is("hanging", "true"))
                .noneMatch(pos ->
                        blocks.isAir(pos.above()) || blocks.get(pos.above()).is("type", "top"));
    }

    /** Its rooms are as it drew them, and no stair or slab in a wall that it shares leaves a slot. */
    private static void assertKeptWhole(Street street, Drawing house, String name) {
        Pos origin = house.transform().origin();
        Area plot = street.plots().get(house.building().id()).bounds();
        for (Pos pos : street.airIn(house)) {
            assertThat(street.blocks().get(pos))
                    .as("%s in %s", pos, name)
                    .isEqualTo(house.canvas().get(pos.plus(-origin.x(), -origin.y(), -origin.z())));
            for (Side side : List.of(Side.WEST, Side.EAST)) {
                Pos wall = pos.step(side);
                BlockState state = street.blocks().get(wall);
                if ((wall.x() == plot.maxX() || wall.x() == plot.minX() - 1)
                        && (state.kind() == Kind.STAIRS || state.kind() == Kind.SLAB)) {
                    assertThat(state)
                            .as("%s in %s", wall, name)
                            .isEqualTo(house.canvas().get(wall.plus(-origin.x(), -origin.y(), -origin.z())));
                }
            }
        }
    }

    @Test
    void neighboursShareOneWallAndDifferInHeight() {
        int alike = 0;
        for (int seed = 0; seed < 5; seed++) {
            Street street = homes(crafted("timber"), 0, seed);
            for (int i = 1; i < street.drawings().size(); i++) {
                Drawing west = street.drawings().get(i - 1);
                Drawing east = street.drawings().get(i);
                int wall = street.plots().get(i - 1).bounds().maxX();
                assertThat(street.airIn(west))
                        .anyMatch(pos -> pos.x() == wall - 1)
                        .allMatch(pos -> pos.x() < wall);
                assertThat(street.airIn(east))
                        .anyMatch(pos -> pos.x() == wall + 1)
                        .allMatch(pos -> pos.x() > wall);
                assertThat(west.building()
                                .bounds()
                                .area()
                                .overlaps(east.building().bounds().area()))
                        .isFalse();
                alike += west.building().bounds().maxY()
                                == east.building().bounds().maxY()
                        ? 1
                        : 0;
            }
        }
        assertThat(alike).as("of 15 pairs").isLessThanOrEqualTo(3);
    }

    @Test
    void someAlleysAreBridgedAndAllCanBeWalked() {
        int bridged = 0;
        for (int seed = 0; seed < 8; seed++) {
            Street street = homes(crafted("timber"), 2, seed);
            Plot after = street.plots().get(2);
            Area alley = Area.sized(after.bounds().minX() - 2, after.bounds().minZ(), 2, USUAL.depth());
            for (int y = after.streetY(); y < after.streetY() + 3; y++) {
                int height = y;
                assertThat(alley.points())
                        .noneMatch(p -> street.blocks().get(p.at(height)).isSolid());
            }
            bridged += street.airIn(street.drawings().get(2)).stream().anyMatch(pos -> alley.contains(pos.column()))
                    ? 1
                    : 0;
        }
        assertThat(bridged).isBetween(1, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "nordic", "mountain", "desert", "savanna", "stilts"})
    void eachFrontLightsTheStreetAndLeavesItClear(String style) {
        Street street = homes(crafted(style), 0, 1);
        for (Drawing house : street.drawings()) {
            Canvas canvas = house.canvas();
            int street0 =
                    street.plots().get(0).streetY() - house.transform().origin().y();
            assertThat(canvas.positions())
                    .anyMatch(pos -> pos.z() < Lots.door(house).z()
                            && canvas.get(pos).name().equals("lantern"))
                    .noneMatch(pos -> pos.z() < 0 && pos.y() < street0 + 3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "desert", "stilts"})
    void aDeepPlotHasAYardBehindABackDoor(String style) {
        for (Drawing house : homes(crafted(style), 0, 2).drawings()) {
            assertThat(Body.GUEST.in(house.canvas()).from(Lots.door(house), pos -> true, false))
                    .anyMatch(pos -> pos.y() == 0 && pos.z() >= USUAL.depth() - 3);
        }
    }

    @Test
    void aCornerHouseHasWindowsOnTheSideStreet() {
        Street street = homes(crafted("timber"), 3, 1);
        int edge = street.plots().get(2).bounds().minX();
        assertThat(street.blocks().positions())
                .filteredOn(pos -> (pos.x() == edge || pos.x() == edge + 1)
                        && street.blocks().get(pos).kind() == Kind.PANE)
                .hasSizeGreaterThan(15);
    }

    @Test
    void buildersWithoutRowsAskForNoneAndStillFillOne() {
        Workshop workshop = lots.workshop("timber");
        for (Builder builder : List.of(new TileBuilder(workshop), new TemplateBuilder(workshop))) {
            assertThat(builder.needs().rowSizesFor(HOME)).isEmpty();
            Street street = homes(builder, 0, 1);
            street.drawings()
                    .forEach(house ->
                            assertKeptWhole(street, house, house.building().toString()));
        }
        assertThat(new MixedBuilder(workshop).needs().rowSizesFor(HOME)).isNotEmpty();
    }

    @Test
    void theViewFromTheDoorRunsDownAHighRoom() {
        Builder builder = crafted("timber");
        List<Drawing> houses = new ArrayList<>(homes(builder, 0, 3).drawings());
        IntStream.range(0, 8).forEach(seed -> houses.add(lots.draw(builder, HOME, new PlotNeeds.Size(15, 15), seed)));
        for (Drawing house : houses) {
            for (int steps = 1; steps <= 3; steps++) {
                Pos floor = Lots.door(house).step(Side.SOUTH, steps);
                assertThat(house.canvas().get(floor).kind())
                        .as("%s", house.building())
                        .isIn(Kind.AIR, Kind.CARPET);
                assertThat(List.of(floor.up(1), floor.up(2))).allMatch(house.canvas()::isAir);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"timber", "savanna"})
    void aHighPlinthIsOfOneStoneWithABandAndArches(String style) {
        Street.House raised = new Street.House(HOME, USUAL, 3, 3);
        Canvas house = Street.of(lots, crafted(style), List.of(raised), 1)
                .drawings()
                .get(0)
                .canvas();
        int west = house.positions().stream()
                .filter(pos -> pos.y() == -2)
                .mapToInt(Pos::x)
                .min()
                .orElseThrow();
        List<Pos> side = house.positions().stream()
                .filter(pos -> pos.x() == west && pos.z() > 2 && pos.z() < 9)
                .toList();
        List<BlockState> below =
                side.stream().filter(pos -> pos.y() < -1).map(house::get).toList();
        assertThat(below.stream().filter(BlockState::isCube).distinct()).hasSize(1);
        assertThat(below).anyMatch(state -> state.kind() == Kind.STAIRS && state.is("half", "top"));
        assertThat(side.stream().filter(pos -> pos.y() == -1).map(house::get).distinct())
                .hasSize(1)
                .doesNotContainAnyElementsOf(below);
    }

    @Test
    void aShopSetsOutNoCounterOrAwningWhereTheStreetIsAboveItsGate() {
        BuildingKind bakery = Catalogue.builtIn().named("bakery");
        for (int step : List.of(0, -1)) {
            List<String> outside = IntStream.range(0, 6)
                    .mapToObj(seed -> Street.of(
                                    lots, crafted("timber"), List.of(new Street.House(bakery, USUAL, 0, step)), seed)
                            .drawings()
                            .get(0))
                    .flatMap(house -> house.canvas().positions().stream()
                            .filter(pos -> pos.z() < Lots.door(house).z() && pos.y() <= 3)
                            .map(pos -> house.canvas().get(pos).name()))
                    .toList();
            assertThat(List.of(outside.contains("cake"), outside.contains("quartz_slab")))
                    .containsOnly(step == 0);
        }
    }

    @Test
    void noWindowLooksAcrossAnAlleyAtAWall() {
        Street street = homes(crafted("timber"), 2, 1);
        Area plot = street.plots().get(2).bounds();
        assertThat(street.blocks().positions())
                .filteredOn(pos -> (pos.x() == plot.minX() || pos.x() == plot.minX() - 3)
                        && pos.z() > plot.minZ() + 2
                        && pos.z() < plot.minZ() + 9
                        && pos.y() < street.plots().get(2).streetY() + 5)
                .isNotEmpty()
                .noneMatch(pos -> street.blocks().get(pos).kind() == Kind.PANE);
    }

    @Test
    void nothingButAStaircaseStandsBesideAHearth() {
        for (int seed = 0; seed < 6; seed++) {
            for (Drawing house : homes(crafted("timber"), 0, seed).drawings()) {
                Canvas canvas = house.canvas();
                assertThat(canvas.positions())
                        .filteredOn(
                                pos -> pos.y() == 0 && canvas.get(pos).name().equals("campfire"))
                        .allSatisfy(fire -> assertThat(List.of(fire.plus(-1, 0, -1), fire.plus(1, 0, -1)))
                                .map(pos -> canvas.get(pos).kind())
                                .isSubsetOf(Kind.AIR, Kind.CARPET, Kind.STAIRS));
            }
        }
    }
}
