package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Point;
import dev.hamlet.layout.Planned;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Rank;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Where each kind of building and parcel comes to lie. */
class PlotChooserTest {
    /** No house fits into a gap smaller than this. */
    private static final int NARROWEST_PLOT = 9;

    private static double meanFromCentre(Planned village, Predicate<Plot> which) {
        return village.plan().plots().stream()
                .filter(which)
                .mapToDouble(village::fromCentre)
                .average()
                .orElseThrow(() -> new AssertionError("There is no such plot"));
    }

    /** Among crags the sides of the square may be too steep. */
    @Test
    void onGentleLandTheChurchAndTheTavernStandByTheSquare() {
        each(Grown.on(Terrain.PLAIN, Terrain.VALLEY, Terrain.ISLAND), village -> {
            Set<Point> square = village.roads().columns(Rank.SQUARE);
            for (Purpose purpose : List.of(Purpose.CHURCH, Purpose.TAVERN)) {
                assertThat(village.plots(purpose))
                        .as("%s", purpose)
                        .anyMatch(plot -> plot.bounds().grown(NARROWEST_PLOT).any(square::contains));
            }
        });
    }

    @Test
    void farmsLieFurtherOutThanTownHouses() {
        each(
                Grown.unwalled().filter(village -> village.isOn(Terrain.PLAIN, Terrain.VALLEY)),
                village -> assertThat(meanFromCentre(village, plot -> plot.purpose() == Purpose.FARMHOUSE))
                        .isGreaterThan(meanFromCentre(village, plot -> plot.purpose() == Purpose.TOWN_HOUSE)));
    }

    @Test
    void olderHomesLieNearerTheSquare() {
        each(
                Grown.unwalled().filter(village -> village.isOn(Terrain.PLAIN, Terrain.VALLEY)),
                village -> assertThat(
                                meanFromCentre(village, plot -> plot.purpose().isDwelling() && plot.cycle() < 3))
                        .isLessThan(
                                meanFromCentre(village, plot -> plot.purpose().isDwelling() && plot.cycle() >= 3)));
    }

    @Test
    void lateAndRuralBuildingsKeepTheirDistanceFromOlderOnes() {
        each(Grown.all(), village -> {
            List<Plot> plots = village.plan().plots();
            for (Plot plot : plots) {
                // The manor has its land from the founding.
                boolean lateHome = plot.purpose().isDwelling()
                        && plot.cycle() >= 3
                        && !plot.kind().name().equals("manor");
                int gap = plot.kind().name().equals("windmill")
                        ? 5
                        : lateHome || plot.purpose() == Purpose.FARMHOUSE ? 2 : 1;
                assertThat(plots.subList(0, plots.indexOf(plot)))
                        .as("within %d of %s", gap, plot)
                        .noneMatch(
                                older -> older.bounds().overlaps(plot.bounds().grown(gap)));
            }
        });
    }

    @Test
    void cottagesOnStiltsSeekTheWater() {
        each(
                Grown.all().filter(village -> village.trial().needs().wades()),
                village -> assertThat(village.plots(Purpose.COTTAGE))
                        .anyMatch(plot -> plot.bounds().any(village.survey()::isWet)));
    }

    @Test
    void onOpenLandEachFarmHasAPenAndEachFarmBarnAndMillAField() {
        each(Grown.on(Terrain.PLAIN), village -> {
            int farms = village.plots(Purpose.FARMHOUSE).size();
            assertThat(village.parcels(Parcel.Use.PEN))
                    .filteredOn(pen -> !pen.isShaped())
                    .isNotEmpty()
                    .hasSize(farms);
            assertThat(village.parcels(Parcel.Use.FIELD))
                    .hasSizeGreaterThanOrEqualTo(farms
                            + village.plots(Purpose.BARN).size()
                            + village.plots(Purpose.WINDMILL).size());
        });
    }

    @Test
    void thereIsOneGraveyardAndItIsNearerTheChurchThanTheFieldsAre() {
        each(Grown.on(Terrain.PLAIN, Terrain.VALLEY), village -> {
            Point church = village.plots(Purpose.CHURCH).get(0).bounds().centre();
            assertThat(village.parcels(Parcel.Use.GRAVEYARD)).hasSize(1);
            assertThat(village.parcels(Parcel.Use.GRAVEYARD).get(0).gate().distance(church))
                    .isLessThan(village.parcels(Parcel.Use.FIELD).stream()
                            .mapToDouble(field -> field.gate().distance(church))
                            .average()
                            .orElseThrow());
        });
    }
}
