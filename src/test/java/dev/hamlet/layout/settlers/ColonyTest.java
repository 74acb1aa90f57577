package dev.hamlet.layout.settlers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.experiment.PathNetworks;
import dev.hamlet.experiment.RollingLand;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.SquareGrid;
import dev.hamlet.terrain.Surface;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ColonyTest {
    private static Agent founder() {
        return new Agent(0, -20, List.of(), new Point(0, 0), Settings.DEFAULTS, new Rng(1));
    }

    @Test
    void aSettlerWantsFoodThenShelterThenChildren() {
        Agent agent = founder();
        assertThat(Impulse.strongest(agent)).isEqualTo(Impulse.HUNGER);
        agent.food = 1.8;
        assertThat(Impulse.strongest(agent)).isEqualTo(Impulse.SHELTER);
        agent.stepsAwake = 10;
        assertThat(Impulse.strongest(agent)).isEqualTo(Impulse.SLEEP);
        agent.food = 2;
        agent.house = OptionalInt.of(1);
        assertThat(Impulse.strongest(agent)).isEqualTo(Impulse.CHILDREN);
    }

    @Test
    void aChildLivesNineTenthsAsLong() {
        assertThat(new Agent(1, 1, List.of(founder()), new Point(0, 0), Settings.DEFAULTS, new Rng(1)).lifetime)
                .isEqualTo(22);
    }

    @Test
    void theGridHoldsOnlyWholeSquaresOfItsSegment() {
        Mask ell = Mask.where(Area.sized(0, 0, 12, 12), p -> p.x() < 6 || p.z() < 5);
        assertThat(SquareGrid.of(ell))
                .containsExactly(Area.sized(0, 0, 5, 5), Area.sized(5, 0, 5, 5), Area.sized(0, 5, 5, 5));
    }

    @Test
    void everyHouseIsADecisionOfAFedSettlerAndStandsApartOnDryLand() {
        for (int seed = 0; seed < 12; seed++) {
            Surface land = new RollingLand(160, new Rng(seed));
            Plan plan = Colony.settle(
                            land,
                            centre -> PathNetworks.usualPlots(),
                            Settings.DEFAULTS,
                            Catalogue.builtIn(),
                            new Rng(seed))
                    .orElseThrow();
            List<Event> events = plan.history().events();
            assertThat(events).extracting(Event::year).isSorted();
            for (Plot plot : plan.plots()) {
                Event built = events.stream()
                        .filter(event ->
                                event.type() == Event.Type.BUILT && event.plot().getAsInt() == plot.id())
                        .findFirst()
                        .orElseThrow();
                assertThat(events.subList(0, events.indexOf(built)))
                        .anyMatch(event -> event.type() == Event.Type.FOUND_FOOD
                                && event.people().equals(built.people()));
                assertThat(plot.bounds().any(land::isWet)).isFalse();
                assertThat(plan.plots())
                        .filteredOn(
                                other -> other.bounds().overlaps(plot.bounds().grown(2)))
                        .containsExactly(plot);
            }
        }
    }
}
