package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.layout.Planned;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Setting;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How many buildings there are, and of what kinds. */
class BuildingScheduleTest {
    @Test
    void whereThereIsRoomAsManyAreBuiltAsWereAskedFor() {
        Stream<Planned> small = IntStream.of(1, 2, 3, 5, 9)
                .mapToObj(houses -> Grown.trial(Terrain.PLAIN, houses, houses).run());
        each(
                Stream.concat(small, Grown.on(Terrain.PLAIN, Terrain.VALLEY)),
                village -> assertThat(village.plan().plots()).hasSize(village.get(Setting.HOUSES)));
    }

    @Test
    void whereTheLandRunsOutFewerAreBuilt() {
        Grown.trial(Terrain.RIVERSIDE, 0, 100)
                .run()
                .check(village -> assertThat(village.plan().plots()).hasSizeBetween(3, 99));
    }

    @Test
    void aVillageOfThirtyHasWhatItsTypeCannotBeWithout() {
        each(
                Grown.all().filter(village -> village.get(Setting.HOUSES) >= 30),
                village -> assertThat(village.plan().plots())
                        .extracting(plot -> plot.kind().name())
                        .contains("church", "manor", "farmhouse"));
    }

    @Test
    void plotsAreNumberedInTheOrderOfTheFiveCycles() {
        each(Grown.on(Terrain.PLAIN, Terrain.VALLEY), village -> {
            List<Plot> plots = village.plan().plots();
            assertThat(plots)
                    .extracting(Plot::id)
                    .isEqualTo(IntStream.rangeClosed(1, plots.size()).boxed().toList());
            assertThat(plots).extracting(Plot::cycle).isSorted().containsOnly(0, 1, 2, 3, 4);
        });
    }
}
