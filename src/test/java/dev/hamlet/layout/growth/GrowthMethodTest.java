package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Setting;
import org.junit.jupiter.api.Test;

class GrowthMethodTest {
    @Test
    void theSameSeedGivesTheSamePlan() {
        each(
                Grown.all().filter(village -> village.trial().seed() == 1 && village.get(Setting.HOUSES) < 30),
                village -> assertThat(village.trial().run().plan().equals(village.plan()))
                        .as("the same again")
                        .isTrue());
    }

    @Test
    void anotherSeedGivesAnotherPlan() {
        each(
                Grown.all(),
                village -> assertThat(Grown.all().filter(other -> other.bounds().equals(village.bounds())))
                        .hasSize(1));
    }

    @Test
    void onlyHomesOnDryLandAwayFromTheHeartFallIntoRuin() {
        each(
                Grown.all().filter(village -> village.plan().plots().stream().anyMatch(Plot::ruined)),
                village -> assertThat(village.plan().plots())
                        .filteredOn(Plot::ruined)
                        .allMatch(ruin -> ruin.purpose().isDwelling(), "a home")
                        .allMatch(ruin -> ruin.density() < 0.6, "away from the heart")
                        .noneMatch(ruin -> ruin.bounds().any(village.survey()::isWet)));
    }
}
