package dev.hamlet.building.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hamlet.Builds;
import dev.hamlet.anvil.carry.HeldTags;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Decor;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Lots;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.shape.KindNeeds;
import dev.hamlet.building.tiles.TileBuilder;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.SchematicFiles;
import dev.hamlet.style.Palette;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.walk.Body;
import dev.hamlet.wfc.Extent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    @TempDir
    static Path root;

    private static Lots lots;

    @BeforeAll
    static void survey() throws IOException {
        lots = new Lots(root.resolve("world"));
    }

    /** A plain L with a flat roof and a door in its south wall. */
    private static BlockGrid bunker() {
        BlockGrid grid = BlockGrid.sized(12, 5, 12);
        Predicate<Point> inside = p -> grid.area().contains(p) && (p.x() < 7 || p.z() >= 5);
        for (Pos pos : grid.positions()) {
            boolean wall = !Area.around(pos.column(), 3).all(inside);
            if (inside.test(pos.column()) && (wall || pos.y() % 4 == 0)) {
                grid.set(pos, BlockState.of(pos.y() == 0 ? "stone" : pos.y() == 4 ? "oak_planks" : "bricks"));
            }
        }
        Doorways.hang(grid, new Pos(3, 1, 11), BlockState.of("birch_door"));
        return grid;
    }

    /** A furnished house with no two walls alike, as the tiles draw it. */
    private static BlockGrid detailed() {
        Builder builder = new TileBuilder(lots.workshop("timber"));
        Canvas canvas = lots.draw(builder, Purpose.COTTAGE, new PlotNeeds.Size(15, 10), 3)
                .canvas();
        BlockGrid grid = new BlockGrid(new Box(new Area(-7, 1, 7, 9), -1, 12));
        canvas.positions().forEach(pos -> grid.set(pos, canvas.get(pos)));
        return grid;
    }

    private static Path file(String name, BlockGrid grid) {
        Path file = root.resolve(name + ".schem");
        SchematicFiles.write(Builds.schematic(grid, Lots.VERSION), file);
        return file;
    }

    @ParameterizedTest
    @CsvSource({"plain,OVERLAP", "detailed,SLICES"})
    void housesAreWholeOfTheTemplatesBlocksAndVaried(String kind, HouseFamily.Origin origin) {
        BlockGrid source = kind.equals("plain") ? bunker() : detailed();
        Set<String> names =
                source.positions().stream().map(pos -> source.get(pos).name()).collect(Collectors.toSet());
        HouseFamily family = new HouseFamily(Template.of(kind, source, List.of()), 2);
        Set<String> shapes = new HashSet<>();
        int made = 0;
        for (int seed = 0; seed < 8; seed++) {
            HouseFamily.Member member = family.within(21, 16, new Rng(seed)).orElseThrow();
            BlockGrid grid = member.house().blocks();
            assertThat(member.house().isClosed()).isTrue();
            assertThat(grid.get(TemplateHouse.DOOR).kind()).isEqualTo(Kind.DOOR);
            assertThat(grid.where(BlockState::isCube))
                    .allMatch(pos -> names.contains(grid.get(pos).name()));
            shapes.add(grid.size() + grid.where(BlockState::isSolid).size());
            made += member.origin() == origin ? 1 : 0;
        }
        assertThat(shapes).hasSizeGreaterThan(4);
        assertThat(made).isGreaterThan(5);
    }

    @Test
    void everyWindowOfAReplicaOccursInTheTemplateTurnedWithItsBlocks() {
        BlockGrid template = BuiltInTemplates.schematic("cottage").blocks();
        Set<List<BlockState>> known = new HashSet<>();
        for (int turn = 0; turn < 8; turn++) {
            known.addAll(windows(template.turned(turn % 4, turn >= 4)));
        }
        for (BlockGrid replica :
                new Replicator(template, 2).replicate(new Extent(17, 9, 15)).solve(3, new Rng(1))) {
            assertThat(known.containsAll(windows(replica.trimmed()))).isTrue();
            assertThat(replica.where(state -> state.kind() == Kind.STAIRS)).hasSizeGreaterThan(50);
        }
    }

    private static Set<List<BlockState>> windows(BlockGrid grid) {
        BlockGrid padded = grid.within(
                new Box(grid.area().grown(1), grid.box().minY() + 1, grid.box().maxY()));
        return padded.positions().stream()
                .map(pos -> Area.around(pos.column(), 3)
                        .points()
                        .flatMap(p -> IntStream.rangeClosed(-1, 1).mapToObj(dy -> grid.get(p.at(pos.y() + dy))))
                        .toList())
                .collect(Collectors.toSet());
    }

    @Test
    void aShutRoomGetsADoor() {
        BlockGrid grid = bunker();
        grid.positions().stream()
                .filter(pos -> pos.z() == 5 && pos.x() < 7 && pos.y() > 0)
                .forEach(pos -> grid.set(pos, BlockState.of("bricks")));
        Template template = Template.of("divided", grid, List.of());
        int before = template.house().walk().size();
        Doorways.connect(template.house(), template.door(), Optional.empty());
        assertThat(template.house().walk()).hasSize(before + 5 * 4 + 1);
        assertThat(template.house().blocks().where(state -> state.name().equals("birch_door")))
                .hasSize(4);
    }

    @Test
    void aHouseSavedWithItsLandOrWithoutItsFloorIsTheSameHouse() {
        BlockGrid house = bunker();
        BlockGrid withLand = house.within(new Box(house.area().grown(3), -2, 4));
        withLand.where(BlockState::isAir).stream()
                .filter(pos -> pos.y() <= 0)
                .forEach(pos -> withLand.set(pos, BlockState.of("dirt")));
        withLand.set(new Pos(-2, 1, -2), BlockState.of("oak_log"));
        for (BlockGrid saved : List.of(withLand, house.within(new Box(house.area(), 1, 4)))) {
            TemplateHouse read = Template.of("saved", saved, List.of()).house();
            assertThat(read.blocks().size()).isEqualTo("12x5x12");
            assertThat(read.isClosed()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"timber,own", "desert,own", "stilts,own", "timber,plain", "timber,detailed"})
    void onAPlotEveryHouseIsClosedLivedInAndReachedFromTheStreet(String style, String kind) {
        Builder builder = new TemplateBuilder(
                kind.equals("own")
                        ? lots.workshop(style)
                        : lots.workshop(style, file(kind, kind.equals("plain") ? bunker() : detailed())));
        for (int seed = 0; seed < 4; seed++) {
            Purpose purpose = seed % 2 == 0 ? Purpose.COTTAGE : Purpose.TOWN_HOUSE;
            Drawing drawing =
                    lots.draw(builder, purpose, builder.needs().sizes(purpose).get(seed), seed);
            String name = style + " " + kind + " " + seed;
            Lots.assertClosed(drawing, name);
            Lots.assertWalkable(drawing, false, name);
            assertThat(drawing.building().generator()).as(name).isEqualTo("templates");
            assertThat(drawing.building().workers()).as(name).isNotEmpty();
            assertThat(drawing.canvas().positions().stream()
                            .map(drawing.canvas()::get)
                            .distinct())
                    .allMatch(Versions::isValid);
        }
        assertThat(builder.warnings()).isEmpty();
    }

    @Test
    void aPlotTooSmallForTheTemplateIsBuiltInItsMaterialsAndReported() {
        Builder builder = new TemplateBuilder(lots.workshop(
                "timber", file("large", BuiltInTemplates.schematic("hall").blocks())));
        assertThat(lots.draw(builder, Purpose.COTTAGE, new PlotNeeds.Size(9, 9), 1)
                        .building()
                        .generator())
                .isEqualTo("crafted");
        assertThat(builder.warnings()).singleElement().asString().contains("too small");
    }

    /** The bunker on a lawn, with a bed of wheat in its corner. */
    private static BlockGrid withGarden(String besideTheBed) {
        BlockGrid grid = bunker().within(new Box(bunker().area().grown(2), 0, 4));
        grid.where(BlockState::isAir).stream()
                .filter(pos -> pos.y() == 0)
                .forEach(pos -> grid.set(pos, BlockState.of("grass_block")));
        grid.set(new Pos(7, 0, 2), BlockState.of("farmland"));
        grid.set(new Pos(7, 1, 2), BlockState.of("wheat"));
        grid.set(new Pos(8, 0, 2), BlockState.of(besideTheBed));
        return grid;
    }

    @Test
    void aGardenKeepsItsWaterWithABedUnderIt() {
        Builder builder = new TemplateBuilder(lots.workshop("timber", file("garden", withGarden("water"))));
        Canvas canvas = lots.draw(
                        builder,
                        Purpose.COTTAGE,
                        builder.needs().sizes(Purpose.COTTAGE).get(0),
                        1)
                .canvas();
        assertThat(canvas.positions()).anyMatch(pos -> canvas.get(pos).name().equals("wheat"));
        assertThat(canvas.positions().stream().filter(pos -> canvas.get(pos).isFluid()))
                .isNotEmpty()
                .allMatch(water -> water.neighbours().stream()
                        .allMatch(next ->
                                next.y() > water.y() || !canvas.get(next).isAir()));
    }

    @Test
    void aBedWithItsHeadInANookIsTurnedRoundAndACoupleGetsASecond() {
        BlockGrid grid = bunker();
        grid.set(new Pos(1, 1, 1), BlockState.of("blue_bed[part=head,facing=north]"));
        grid.set(new Pos(1, 1, 2), BlockState.of("blue_bed[part=foot,facing=north]"));
        List.of(new Pos(2, 1, 1), new Pos(1, 2, 1), new Pos(1, 2, 2))
                .forEach(pos -> grid.set(pos, BlockState.of("oak_slab[type=top]")));
        TemplateHouse house = TemplateHouse.of(grid, BlockState.of("oak_door")).orElseThrow();
        HouseRepair.apply(house);
        Workshop workshop = lots.workshop("timber");
        Builder asItIs = new Builder() {
            @Override
            public PlotNeeds needs() {
                return KindNeeds.usual(workshop.style().form());
            }

            @Override
            public Drawing draw(Lot lot, int dataVersion, Rng rng) {
                return HousePlacer.place(
                        house, lot, new Palette(workshop.style(), workshop.land(), rng), false, dataVersion, rng);
            }
        };
        Drawing drawing = lots.draw(asItIs, Purpose.COTTAGE, new PlotNeeds.Size(19, 17), 1);
        Canvas canvas = drawing.canvas();

        Set<Pos> reached = Body.VILLAGER.in(canvas).from(Lots.door(drawing), pos -> true);
        List<Pos> claimed = canvas.positions().stream()
                .filter(pos -> canvas.get(pos).is("part", "head")
                        && pos.neighbours().stream().anyMatch(reached::contains))
                .toList();

        assertThat(claimed)
                .hasSizeGreaterThanOrEqualTo(2)
                .anyMatch(head -> canvas.get(head).name().equals("blue_bed")
                        && canvas.get(head.above()).name().equals("oak_slab")
                        && canvas.get(head.step(canvas.get(head).facing().opposite()))
                                .is("part", "foot"));
    }

    @Test
    void farmlandWithNoWaterGoesWithItsCropAndIsNamed() {
        Template dry = Template.of("dry", withGarden("grass_block"), List.of());
        assertThat(dry.house().blocks().where(state -> state.name().matches("farmland|wheat")))
                .isEmpty();
        assertThat(dry.warnings()).singleElement().asString().contains("farmland (1)");
    }

    @Test
    void aRoofOfCrossedGablesIsNeverCutIntoAZigzag() {
        BlockGrid grid = BlockGrid.sized(13, 13, 13);
        for (Pos pos : grid.positions()) {
            int roof = 12 - Math.min(Math.abs(pos.x() - 6), Math.abs(pos.z() - 6));
            if (pos.y() == 0 || (pos.y() <= roof && (pos.y() >= 5 || grid.area().isEdge(pos.column())))) {
                grid.set(pos, BlockState.of(pos.y() % 2 == 0 ? "bricks" : "oak_planks"));
            }
        }
        Doorways.hang(grid, new Pos(6, 1, 12), BlockState.of("oak_door"));
        grid.decorate(new Decor.Standing(
                new Pos(2, 1, 2), 0, 0, 0, 0, new HeldTags("armor_stand", SavedWorld.tag("{}"), Lots.VERSION)));
        HouseFamily family = new HouseFamily(Template.of("gables", grid, List.of()), 2);
        for (int seed = 0; seed < 12; seed++) {
            BlockGrid house =
                    family.within(21, 21, new Rng(seed)).orElseThrow().house().blocks();
            assertThat(house.decor()).hasSize(1);
            for (Side side : Side.ALL) {
                List<Integer> line = house.area()
                        .edge(side)
                        .points()
                        .map(p -> BuildParts.top(house, p))
                        .toList();
                assertThat(IntStream.range(1, line.size() - 1)
                                .filter(i -> line.get(i) >= line.get(i - 1) && line.get(i) >= line.get(i + 1)))
                        .as("peaks of %s", line)
                        .hasSize(1);
            }
        }
    }

    @Test
    void aChestThatIsWalledInGoesAndItsContentsAreNamed() {
        BlockGrid grid = bunker();
        Pos chest = new Pos(1, 1, 1);
        grid.set(chest, BlockState.of("chest"));
        grid.attach(chest, new HeldTags("chest", SavedWorld.tag("{Items:[{id:bread}]}"), Lots.VERSION));
        assertThat(Template.of("open", grid, List.of()).warnings()).isEmpty();
        List.of(chest.above(), chest.step(Side.EAST), chest.step(Side.SOUTH))
                .forEach(pos -> grid.set(pos, BlockState.of("oak_stairs")));
        grid.set(chest.above().above(), BlockState.of("bricks"));
        assertThat(Template.of("shut", grid, List.of()).warnings())
                .singleElement()
                .asString()
                .contains("chest with what it holds (1)");
    }

    @Test
    void whatIsNoHouseIsRefused() {
        BlockGrid pillar = BlockGrid.sized(2, 5, 2).mapped(air -> BlockState.of("bricks"));
        assertThatThrownBy(() -> Template.of("pillar", pillar, List.of()))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("is no house");
    }
}
