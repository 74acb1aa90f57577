package dev.hamlet.paths.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.experiment.NetworkMeasures;
import dev.hamlet.experiment.PathNetworks;
import dev.hamlet.experiment.RollingLand;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.slope.SlopeLayout;
import dev.hamlet.paths.PathSite;
import dev.hamlet.paths.RoadLaying;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Surface;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The five demands of the Leiden paper's section 3.3, over seeded villages. */
class FlowTest {
    private record Case(Surface land, Plan draft, PathSite site, List<List<Point>> trails) {
        NetworkMeasures measure(List<List<Point>> lines) {
            return NetworkMeasures.of(
                    lines.stream().flatMap(List::stream).collect(Collectors.toSet()), land::top, site.doors());
        }

        /** The same lines, led round the buildings but not left to flow. */
        NetworkMeasures unflowed() {
            return measure(new FlowPlanner().trails(site, Settings.DEFAULTS.with("flow.rounds", "0"), new Rng(1)));
        }
    }

    private static final List<Case> CASES =
            IntStream.range(0, 8).mapToObj(FlowTest::village).toList();

    private static Case village(int seed) {
        Surface land = new RollingLand(128, new Rng(seed));
        Plan draft = new SlopeLayout(land, Catalogue.builtIn(), new Rng(seed))
                .plan(10, 1.3, centre -> PathNetworks.usualPlots())
                .orElseThrow();
        PathSite site = PathSite.of(land, draft);
        return new Case(land, draft, site, new FlowPlanner().trails(site, Settings.DEFAULTS, new Rng(1)));
    }

    @Test
    void pathsMoveToSmootherLand() {
        assertThat(CASES.stream()
                        .mapToDouble(
                                village -> village.measure(village.trails()).climb())
                        .sum())
                .isLessThan(CASES.stream()
                        .mapToDouble(village -> village.unflowed().climb())
                        .sum());
    }

    @Test
    void pathsMergeAndDoNotRunSideBySide() {
        for (Case village : CASES) {
            assertThat(village.measure(village.trails()).length())
                    .isLessThan(village.unflowed().length());
            assertThat(village.measure(village.trails()).parallel()).isLessThan(0.03);
        }
    }

    @Test
    void noPathTouchesABuilding() {
        for (Case village : CASES) {
            Plan laid = RoadLaying.along(village.trails(), village.site(), village.draft());
            assertThat(Stream.concat(
                            village.trails().stream().flatMap(List::stream),
                            laid.roads().stream().map(RoadCell::at)))
                    .isNotEmpty()
                    .noneMatch(village.site().built()::has);
        }
    }

    @Test
    void everyBuildingIsReachedByAWayNotMuchLongerThanTheStraightLine() {
        for (Case village : CASES) {
            assertThat(village.measure(village.trails()).joined()).isEqualTo(1);
            assertThat(village.measure(village.trails()).detour()).isBetween(1.0, 1.6);
            assertThat(RoadLaying.along(village.trails(), village.site(), village.draft())
                            .plots())
                    .hasSameSizeAs(village.draft().plots());
        }
    }

    @Test
    void theMeasuresSeeTwoPathsSideBySide() {
        Set<Point> hairpin = new Area(0, 0, 40, 3)
                .points()
                .filter(p -> p.z() % 3 == 0 || p.x() == 40)
                .collect(Collectors.toSet());
        NetworkMeasures measures = NetworkMeasures.of(hairpin, Point::x, List.of(new Point(0, 0), new Point(0, 3)));
        assertThat(measures.parallel()).isGreaterThan(0.8);
        assertThat(measures.detour()).isBetween(27.0, 28.0);
        assertThat(measures.climb()).isBetween(97.0, 98.0);
    }
}
