package dev.hamlet.layout.ants;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Liquid;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Terrain;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildableAreaTest {
    private static BuildableArea on(Terrain terrain, Settings settings) {
        return new BuildableArea(terrain.survey(), new Segments(terrain.survey()).largest(), settings);
    }

    @ParameterizedTest
    @CsvSource({"LAVA_POOL,11,1,3,6", "LAVA_POOL,9,2,12,2", "RIVERSIDE,13,4,3,3", "CRAGS,11,1,3,4"})
    void aCentreIsBuildableJustWhereTheMarginsAndTheReliefAllow(
            Terrain terrain, int size, int margin, int lavaMargin, int relief) {
        Survey land = terrain.survey();
        Mask connected = new Segments(land).largest();
        Mask nearLava = Mask.where(land.area(), p -> land.column(p).liquid() == Liquid.LAVA)
                .grown(lavaMargin);
        Set<Point> centres = new HashSet<>(on(
                        terrain,
                        Settings.DEFAULTS
                                .with(Setting.ANTS_HOUSE_SIZE, size)
                                .with(Setting.ANTS_MARGIN, margin)
                                .with(Setting.ANTS_LAVA_MARGIN, lavaMargin)
                                .with(Setting.ANTS_MAX_RELIEF, relief))
                .points());
        assertThat(centres).isNotEmpty();
        assertThat(land.area().points().filter(p -> {
                    Area plot = Area.around(p, size);
                    // The relief takes in the doorstep, on whichever side it will be.
                    boolean allowed = plot.grown(margin).all(connected::has)
                            && !nearLava.hasAny(plot)
                            && relief(land, plot.grown(1)) <= relief;
                    return allowed != centres.contains(p);
                }))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aHouseTakesJustTheCentresWhosePlotsWouldComeWithinItsMargin(int margin) {
        BuildableArea buildable = on(Terrain.RIVERSIDE, Settings.DEFAULTS.with(Setting.ANTS_MARGIN, margin));
        Rng rng = new Rng(margin);
        for (int house = 0; house < 3; house++) {
            List<Point> before = buildable.points();
            Point at = rng.pick(before);
            Area kept = buildable.plotAt(at).grown(margin);
            buildable.occupy(at);
            assertThat(buildable.points())
                    .isEqualTo(before.stream()
                            .filter(p -> !buildable.plotAt(p).overlaps(kept))
                            .toList());
        }
    }

    @Test
    void aCentreIsDrawnOnlyFromBuildableLandWithinTheBounds() {
        BuildableArea buildable = on(Terrain.RIVERSIDE, Settings.DEFAULTS);
        Area land = Terrain.RIVERSIDE.survey().area();
        List<Point> centres = buildable.points();
        for (int seed = 0; seed < 100; seed++) {
            Rng rng = new Rng(seed);
            Area bounds = Area.around(land.point(rng.nextInt(land.size())), 9);
            List<Point> options = centres.stream().filter(bounds::contains).toList();
            assertThat(buildable.draw(bounds, land.centre(), rng).stream().toList())
                    .as("seed %d", seed)
                    .hasSize(Math.min(1, options.size()))
                    .isSubsetOf(options);
        }
    }

    /** The weights are those of the page on the paper. */
    @ParameterizedTest
    @CsvSource({"0,0", "3,0", "0,2", "3,2", "1,8"})
    void centresAreDrawnByTheirFlatnessAndCentrality(double flatness, double centrality) {
        Survey land = Terrain.CRAGS.survey();
        BuildableArea buildable = on(
                Terrain.CRAGS,
                Settings.DEFAULTS.with(Setting.ANTS_FLATNESS, flatness).with(Setting.ANTS_CENTRALITY, centrality));
        Point centre = new Rng(1).pick(buildable.points());
        Area bounds = Area.around(centre, 25);
        List<Point> options =
                buildable.points().stream().filter(bounds::contains).toList();
        double[] weights = options.stream()
                .mapToDouble(p -> Math.pow(1 + variance(land, Area.around(p, 11)), -flatness)
                        * Math.pow(1 + p.distance(centre) / 11, -centrality))
                .toArray();
        for (int seed = 0; seed < 30; seed++) {
            assertThat(buildable.draw(bounds, centre, new Rng(seed)))
                    .as("seed %d", seed)
                    .contains(options.get(new Rng(seed).weighted(weights, weights.length)));
        }
    }

    private static int relief(Survey land, Area part) {
        IntSummaryStatistics ground = part.points().mapToInt(land::ground).summaryStatistics();
        return ground.getMax() - ground.getMin();
    }

    private static double variance(Survey land, Area part) {
        double mean = part.points().mapToInt(land::ground).average().orElseThrow();
        return part.points()
                .mapToDouble(p -> Math.pow(land.ground(p) - mean, 2))
                .average()
                .orElseThrow();
    }
}
