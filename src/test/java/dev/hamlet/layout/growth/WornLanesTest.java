package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.history.Errand;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Rank;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.testworlds.Terrain;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WornLanesTest {
    private static final int FAR = Integer.MAX_VALUE;

    /** Two long roads side by side, with a house at the end of each. */
    private record Hairpin(Clearing clearing, Plot one, Plot other) {
        static Hairpin in(Clearing clearing, int length) {
            return new Hairpin(
                    clearing, house(clearing.map(), Side.WEST, length), house(clearing.map(), Side.EAST, length));
        }

        private static Plot house(GrowthMap map, Side out, int length) {
            Point corner = StreetsTest.lay(map, Rank.LANE, map.centre.step(out, 4), out, 4);
            Point end = StreetsTest.lay(map, Rank.LANE, corner, Side.SOUTH, length);
            Point gate = end.step(out);
            return new Plot(
                    out.turns(), Purpose.COTTAGE, Area.around(gate.step(out), 3), out.opposite(), gate, 64, 0, 0);
        }

        List<Plot> wear(Settings settings, int errands) {
            Trails trails = new Trails(clearing.map(), settings, new Rng(clearing.seed()));
            return new WornLanes(clearing.map(), trails, List.of())
                    .wear(
                            1,
                            () -> Collections.nCopies(errands, new Errand(one, Optional.of(other), false)),
                            List.of(one, other));
        }

        int walk() {
            return clearing.roads().stepsFrom(one.doorstep(), FAR).get(other.doorstep());
        }
    }

    @Test
    void errandsBetweenRoadsThatAreALongWalkApartWearALane() {
        Clearing.on(4, Terrain.PLAIN).forEach(clearing -> {
            Hairpin hairpin = Hairpin.in(clearing, 36);
            int before = hairpin.walk();
            assertThat(hairpin.wear(Settings.DEFAULTS, 2))
                    .as(clearing::toString)
                    .containsExactly(hairpin.one());
            assertThat(hairpin.walk()).as(clearing::toString).isLessThan(before / 2);
        });
    }

    @Test
    void noLaneIsWornWithoutErrandsOrPheromoneOrWhereTheRoadIsShort() {
        assertThat(Hairpin.in(Clearing.of(Terrain.PLAIN, 0), 36).wear(Settings.DEFAULTS, 0))
                .isEmpty();
        assertThat(Hairpin.in(Clearing.of(Terrain.PLAIN, 0), 36).wear(Settings.DEFAULTS.with(Setting.OMIT, "ants"), 2))
                .isEmpty();
        assertThat(Hairpin.in(Clearing.of(Terrain.PLAIN, 0), 6).wear(Settings.DEFAULTS, 2))
                .isEmpty();
    }
}
