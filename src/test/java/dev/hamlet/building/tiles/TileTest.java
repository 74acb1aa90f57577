package dev.hamlet.building.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.Versions;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lots;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.style.Styles;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Lattice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileTest {
    /** Seeds for which a building is drawn and walked through; {@code .ci/houses} asks for 1,000. */
    private static final int DRAWN = Integer.getInteger("hamlet.tileSeeds", 24);

    @TempDir
    static Path root;

    private static Lots lots;

    @BeforeAll
    static void survey() throws IOException {
        lots = new Lots(root);
    }

    @ParameterizedTest
    @CsvSource({"house,stairs", "farm,pen", "bakery,bakehouse", "school,stairs", "church,chancel"})
    void aThousandSeedsGiveOneBuildingEachWithItsRequiredTiles(String name, String required) {
        Set<List<Tile>> different = new HashSet<>();
        for (int seed = 0; seed < 1000; seed++) {
            int columns = 1 + seed % 3;
            Assembly assembly = Assembly.solve(
                            TileSet.named(name),
                            columns,
                            name.equals("church") ? 3 : 2,
                            seed / 3 % columns,
                            new Rng(seed))
                    .orElseThrow();
            assertThat(assembly.tiles())
                    .as(() -> picture(assembly))
                    .filteredOn(tile -> tile.has("entrance"))
                    .hasSize(1);
            assertThat(assembly.tiles()).as(() -> picture(assembly)).anyMatch(tile -> tile.has(required));
            assertThat(reachedFromEntrance(assembly))
                    .as(() -> picture(assembly))
                    .hasSize((int)
                            assembly.tiles().stream().filter(Tile::isWalked).count());
            different.add(assembly.tiles());
        }
        assertThat(different.size()).isGreaterThan(name.equals("church") ? 8 : 300);
    }

    /** Each row from the street back, its levels side by side. */
    private static String picture(Assembly assembly) {
        Extent size = assembly.size();
        StringBuilder text = new StringBuilder();
        for (int z = 0; z < size.z(); z++) {
            text.append('\n');
            for (int level = 0; level < size.y(); level++) {
                for (int x = 0; x < size.x(); x++) {
                    text.append(assembly.tiles()
                                    .get(size.index(x, level, z))
                                    .definition()
                                    .name())
                            .append(' ');
                }
                text.append("| ");
            }
        }
        return text.toString();
    }

    private static Set<Integer> reachedFromEntrance(Assembly assembly) {
        Lattice lattice = new Lattice(assembly.size(), false);
        List<Tile> tiles = assembly.tiles();
        List<Integer> reached = new ArrayList<>(IntStream.range(0, tiles.size())
                .filter(i -> tiles.get(i).has("entrance"))
                .boxed()
                .toList());
        for (int i = 0; i < reached.size(); i++) {
            for (int direction = 0; direction < Lattice.DIRECTIONS; direction++) {
                int next = lattice.neighbour(reached.get(i), direction);
                if (tiles.get(reached.get(i)).leadsTo(direction) && !reached.contains(next)) {
                    reached.add(next);
                }
            }
        }
        return new HashSet<>(reached);
    }

    @ParameterizedTest
    @CsvSource({"TOWN_HOUSE", "FARMHOUSE", "BAKERY", "SCHOOL", "CHURCH"})
    void drawnBuildingsAreClosedAndWalkedThroughWithoutAJump(Purpose purpose) {
        for (int seed = 0; seed < DRAWN; seed++) {
            String style = Styles.NAMES.get(seed % Styles.NAMES.size());
            Builder builder = new TileBuilder(lots.workshop(style));
            List<PlotNeeds.Size> sizes = builder.needs().sizes(purpose);
            Drawing drawing = lots.draw(builder, purpose, sizes.get(seed / Styles.NAMES.size() % sizes.size()), seed);
            String name = style + " " + purpose + " " + seed;
            Lots.assertClosed(drawing, name);
            Lots.assertFitForVillagers(drawing, name);
            Set<Pos> reached = Lots.assertWalkable(drawing, false, name);
            assertThat(drawing.building().generator()).as(name).isEqualTo("tiles");
            assertThat(drawing.building().workers()).as(name).isNotEmpty();
            if (purpose == Purpose.TOWN_HOUSE || purpose == Purpose.SCHOOL) {
                assertThat(reached)
                        .as("upstairs in %s", name)
                        .anyMatch(pos -> pos.y() == 4
                                && drawing.canvas().get(pos.below()).isCube());
            }
        }
    }

    @Test
    void everyPurposeGetsValidBlocksOnItsOwnPlotAndOnTheSmallest() {
        for (Purpose purpose : EnumSet.complementOf(EnumSet.of(Purpose.MARKET))) {
            for (String style : List.of("timber", "desert")) {
                Builder builder = new TileBuilder(lots.workshop(style));
                for (PlotNeeds.Size size :
                        List.of(builder.needs().sizes(purpose).get(0), new PlotNeeds.Size(9, 9))) {
                    Drawing drawing =
                            lots.draw(builder, purpose, size, purpose.id().length());
                    Lots.assertWalkable(drawing, false, style + " " + purpose + " " + size);
                    assertThat(drawing.building().generator()).isEqualTo("tiles");
                    assertThat(drawing.canvas().positions().stream()
                                    .map(drawing.canvas()::get)
                                    .distinct())
                            .allMatch(Versions::isValid);
                }
            }
        }
    }

    @Test
    void anOuterWallMeetsAirFromEitherSideAndNeverAnotherWall() {
        for (String name : TileSet.NAMES) {
            TileSet set = TileSet.named(name);
            for (int direction : List.of(Lattice.EAST, Lattice.SOUTH)) {
                Set<String> ahead =
                        set.tiles.stream().map(tile -> tile.socket(direction)).collect(Collectors.toSet());
                Set<String> behind = set.tiles.stream()
                        .map(tile -> tile.socket(direction ^ 1))
                        .collect(Collectors.toSet());
                assertThat(ahead)
                        .as(name)
                        .contains("wall air", "air wall")
                        .allMatch(joint -> !joint.equals("wall wall"));
                assertThat(behind).as(name).contains("wall air", "air wall");
            }
        }
    }

    @Test
    void aPlotTooSmallForTheRequiredTilesHasNoSolution() {
        assertThat(Assembly.solve(TileSet.named("church"), 1, 1, 0, new Rng(1))).isEmpty();
    }
}
