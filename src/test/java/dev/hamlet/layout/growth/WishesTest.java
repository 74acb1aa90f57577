package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Point;
import dev.hamlet.layout.Planned;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Wishes;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layout grows round counts, pins and places to reach. */
class WishesTest {
    private static final int HOUSES = 16;
    private static final List<Planned> VILLAGES = IntStream.range(0, 2)
            .boxed()
            .flatMap(seed -> Stream.of(
                    village(Terrain.PLAIN, seed, new Point(70, 60), new Point(22, 152)),
                    village(Terrain.VALLEY, seed, new Point(100, 120), new Point(200, 60))))
            .toList();

    private static Planned village(Terrain terrain, int seed, Point pins, Point destination) {
        Wishes wishes = new Wishes(
                new TreeMap<>(Map.of(Purpose.TAVERN, 2 + seed % 2, Purpose.SMITHY, 0, Purpose.TOWN_HOUSE, 2)),
                List.of(
                        new Wishes.Pin(Purpose.CHURCH, pins.plus(seed, 0)),
                        new Wishes.Pin(Purpose.COTTAGE, pins.plus(0, 40 + seed))),
                List.of(destination));
        return Grown.trial(terrain, seed, HOUSES).with(wishes).run();
    }

    @Test
    void countsAreMetExactlyAndTheRestIsFilledUp() {
        each(VILLAGES.stream(), village -> {
            village.trial()
                    .wishes()
                    .counts()
                    .forEach((purpose, count) ->
                            assertThat(village.plots(purpose)).as("%s", purpose).hasSize(count));
            assertThat(village.plan().plots()).hasSize(HOUSES);
        });
    }

    @Test
    void countsWinOverTheNumberOfHouses() {
        Wishes wishes = new Wishes(new TreeMap<>(Map.of(Purpose.BAKERY, 5)), List.of(), List.of());
        Grown.trial(Terrain.PLAIN, 0, 3)
                .with(wishes)
                .run()
                .check(village ->
                        assertThat(village.plan().plots()).hasSize(5).isEqualTo(village.plots(Purpose.BAKERY)));
    }

    @Test
    void aPinnedBuildingStandsOverItsPoint() {
        each(VILLAGES.stream(), village -> {
            for (Wishes.Pin pin : village.trial().wishes().pins()) {
                assertThat(village.plots(pin.purpose()))
                        .as("%s", pin)
                        .anyMatch(plot -> plot.bounds().contains(pin.at()) && !plot.ruined());
            }
        });
    }

    @Test
    void nothingThatWasCountedIsARuin() {
        each(
                VILLAGES.stream(),
                village -> assertThat(village.plots(Purpose.TOWN_HOUSE)).noneMatch(Plot::ruined));
    }

    @Test
    void theSquareLiesNearThePinsButNotOnThem() {
        each(VILLAGES.stream(), village -> {
            for (Wishes.Pin pin : village.trial().wishes().pins()) {
                assertThat(pin.at().distance(village.plan().centre()))
                        .as("%s", pin)
                        .isBetween(22.0, 88.0);
            }
        });
    }

    @Test
    void aPlaceToReachIsWalkedToFromTheSquare() {
        each(
                VILLAGES.stream(),
                village -> assertThat(village.trial().wishes().destinations())
                        .allMatch(village.roads().walkedFrom(village.plan().centre())::contains));
    }
}
