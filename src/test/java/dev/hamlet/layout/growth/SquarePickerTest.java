package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Needs;
import dev.hamlet.layout.Roads;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Terrain;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SquarePickerTest {
    @Test
    void theSquareLiesRoundTheCentreOnDryLevelLandAndIsPavedAtOneHeight() {
        each(Grown.all(), village -> {
            Survey land = village.survey();
            Roads roads = village.roads();
            Set<Point> paving = roads.columns(Rank.SQUARE);
            Area square = Area.holding(paving, p -> p);
            assertThat(square.centre()).isEqualTo(village.plan().centre());
            assertThat(square.width()).isEqualTo(square.depth()).isBetween(9, 17);
            assertThat(square).allMatch(land::isOpenLand);
            double mean = square.points().mapToInt(land::ground).average().orElseThrow();
            assertThat(square.points()
                            .mapToDouble(p -> Math.pow(land.ground(p) - mean, 2))
                            .average()
                            .orElseThrow())
                    .as("variance of the ground")
                    .isLessThan(2.3);
            assertThat(paving.stream()
                            .map(p -> roads.at(p).orElseThrow().level())
                            .distinct())
                    .singleElement()
                    .satisfies(level -> assertThat(level - 1.0).isCloseTo(mean, within(1.0)));
        });
    }

    @Test
    void aLargerVillageHasALargerSquare() {
        int least = Grown.trial(Terrain.PLAIN, 0, 4)
                .run()
                .roads()
                .columns(Rank.SQUARE)
                .size();
        each(
                Grown.on(Terrain.PLAIN),
                village ->
                        assertThat(village.roads().columns(Rank.SQUARE).size()).isGreaterThan(least));
    }

    @Test
    void thereIsNoVillageWithoutDryLand() {
        assertThat(Grown.trial(Terrain.SEA, 0, 10).with(Needs.ON_STILTS).plan("worn"))
                .isEmpty();
    }
}
