package dev.hamlet.layout.ants;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Trial;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Setting;
import dev.hamlet.terrain.Liquid;
import dev.hamlet.testworlds.Terrain;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where the houses go, and when (sections 3.2, 3.3 and 3.5). */
class AntLayoutTest {
    @Test
    void everyPlotIsASquareOfTheHouseSizeWithItsGateInTheMiddleOfItsFront() {
        each(AntVillages.all(), village -> {
            for (Plot plot : village.plan().plots()) {
                assertThat(plot.bounds().toString())
                        .isEqualTo(Area.around(plot.bounds().centre(), village.get(Setting.ANTS_HOUSE_SIZE))
                                .toString());
                assertThat(plot.gate())
                        .isEqualTo(plot.bounds().edge(plot.facing()).centre());
            }
        });
    }

    @Test
    void housesKeepTheirMarginFromWaterTheEdgeWhatMustStayAndEachOther() {
        each(AntVillages.all(), village -> {
            for (Area plot : village.bounds()) {
                Area withMargin = plot.grown(village.get(Setting.ANTS_MARGIN));
                assertThat(withMargin.points().filter(p -> !village.survey().isOpenLand(p)))
                        .as("%s", plot)
                        .isEmpty();
                assertThat(village.bounds().stream().filter(withMargin::overlaps))
                        .containsExactly(plot);
            }
        });
    }

    @Test
    void housesKeepTheirMarginFromCliffs() {
        each(AntVillages.all(), village -> {
            for (Area plot : village.bounds()) {
                assertThat(plot.points().filter(p -> village.survey().slope(p) > 1))
                        .as("%s", plot)
                        .isEmpty();
            }
        });
    }

    @Test
    void housesKeepTheirMarginFromLava() {
        each(AntVillages.on(Terrain.LAVA_POOL), village -> {
            Predicate<Point> lava = p -> village.survey().column(p).liquid() == Liquid.LAVA;
            assertThat(village.survey().area().any(lava)).isTrue();
            assertThat(village.bounds())
                    .noneMatch(plot ->
                            plot.grown(village.get(Setting.ANTS_LAVA_MARGIN)).any(lava));
        });
    }

    @Test
    void aPlotsGroundVariesByNoMoreThanTheLimit() {
        each(AntVillages.all(), village -> {
            for (Area plot : village.bounds()) {
                IntSummaryStatistics ground =
                        plot.points().mapToInt(village.survey()::ground).summaryStatistics();
                assertThat(ground.getMax() - ground.getMin())
                        .as("%s", plot)
                        .isLessThanOrEqualTo(village.get(Setting.ANTS_MAX_RELIEF));
            }
        });
    }

    @Test
    void openLandHoldsTheHousesAskedForAndNoLandHoldsMore() {
        each(AntVillages.all(), village -> {
            int wanted = village.get(Setting.HOUSES);
            assertThat(village.plan().plots()).hasSizeBetween(village.isOn(Terrain.PLAIN) ? wanted : 1, wanted);
        });
    }

    @Test
    void unlessToldOtherwiseItBuildsThePapersTwentyFiveHouses() {
        Trial.of(new AntMethod(), Terrain.PLAIN, 0)
                .with(Setting.ANTS_SIMULATION_CYCLES, 1)
                .run()
                .check(village -> assertThat(village.plan().plots()).hasSize(25));
    }

    @Test
    void noCycleAddsMoreThanItsHousesAndOnOpenLandSomeAddJustSoMany() {
        each(AntVillages.all(), village -> {
            long most = Collections.max(village.plan().plots().stream()
                    .collect(Collectors.groupingBy(Plot::cycle, Collectors.counting()))
                    .values());
            long perCycle = village.get(Setting.ANTS_HOUSES_PER_CYCLE);
            assertThat(most).isBetween(village.isOn(Terrain.PLAIN) ? perCycle : 1, perCycle);
        });
    }

    @Test
    void growthEndsAfterTheLastCycle() {
        AntVillages.hasty(Terrain.PLAIN, 0, 40)
                .with(Setting.ANTS_GROWTH_CYCLES, 3)
                .run()
                .check(village -> assertThat(village.plan().plots())
                        .extracting(Plot::cycle)
                        .containsOnly(0, 1, 2));
    }

    @Test
    void theVillageGrowsOutwardFromTheMiddleOfTheLand() {
        each(AntVillages.on(Terrain.PLAIN), village -> {
            int size = village.get(Setting.ANTS_HOUSE_SIZE);
            Area first = Area.around(
                            village.survey().area().centre(), village.get(Setting.ANTS_HOUSES_PER_CYCLE) * size / 2)
                    .grown(1);
            assertThat(village.plan().plots())
                    .filteredOn(plot -> plot.cycle() == 0)
                    .isNotEmpty()
                    .allMatch(plot -> first.contains(plot.bounds().centre()));
            assertThat(village.bounds()).anyMatch(plot -> !first.overlaps(plot));
        });
    }

    @Test
    void thereIsNoVillageWithoutDryLand() {
        assertThat(AntVillages.trial(Terrain.SEA, 0, 5).plan("ants")).isEmpty();
    }

    @Test
    void theSameSeedGivesTheSamePlanAndAnotherSeedAnother() {
        each(
                IntStream.range(0, 2)
                        .mapToObj(seed ->
                                AntVillages.trial(Terrain.RIVERSIDE, seed, 6).run()),
                village -> {
                    assertThat(village.trial().run().plan().equals(village.plan()))
                            .as("the same again")
                            .isTrue();
                    assertThat(AntVillages.trial(
                                            Terrain.RIVERSIDE, village.trial().seed() + 2, 6)
                                    .run()
                                    .bounds())
                            .isNotEqualTo(village.bounds());
                });
    }
}
