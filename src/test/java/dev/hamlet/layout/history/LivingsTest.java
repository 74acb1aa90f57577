package dev.hamlet.layout.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LivingsTest {
    private static List<Livelihood> drawn(Surroundings land, boolean hasCalling) {
        Livings livings = new Livings(land, hasCalling);
        Plot plot = new Plot(1, Purpose.COTTAGE, Area.sized(0, 0, 11, 11), Side.NORTH, new Point(5, 0), 64, 0, 0);
        List<Household> households = new ArrayList<>();
        while (households.size() < 20) {
            households.add(new Household(plot, livings.mostVacant(households), 1));
        }
        return households.stream().map(house -> house.livelihood).toList();
    }

    @Test
    void householdsComeOnlyForWhatTheLandOffers() {
        assertThat(drawn(new Surroundings(0, 0.9, 0, 0, false, false), false)).containsOnly(Livelihood.FARMING);
        assertThat(drawn(new Surroundings(0.3, 0.3, 0.3, 0.02, false, false), false))
                .containsOnly(Livelihood.FARMING, Livelihood.FISHING, Livelihood.FORESTRY, Livelihood.QUARRYING);
    }

    @Test
    void mostComeForWhatThereIsMostOf() {
        assertThat(Collections.frequency(
                        drawn(new Surroundings(0.4, 0.05, 0, 0, false, false), false), Livelihood.FISHING))
                .isGreaterThan(12);
        assertThat(Collections.frequency(
                        drawn(new Surroundings(0, 0.1, 0.2, 0, false, false), true), Livelihood.CALLING))
                .isGreaterThan(10);
    }

    @Test
    void coldSoilYieldsLess() {
        assertThat(new Livings(new Surroundings(0, 0.6, 0, 0, true, false), false).yieldOf(Livelihood.FARMING))
                .isLessThan(
                        new Livings(new Surroundings(0, 0.6, 0, 0, false, false), false).yieldOf(Livelihood.FARMING));
    }
}
