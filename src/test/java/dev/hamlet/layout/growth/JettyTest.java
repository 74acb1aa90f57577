package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Roads;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.Wishes;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JettyTest {
    /** The jetty's length, and two plots more. */
    private static final int SHORT_WALK = 36;

    @Test
    void dryLandHasNoFishersEvenIfTheyAreAskedFor() {
        Wishes fishers = new Wishes(new TreeMap<>(Map.of(Purpose.FISHER_HUT, 2)), List.of(), List.of());
        Planned asked = Grown.trial(Terrain.PLAIN, 0, 8).with(fishers).run();
        each(Stream.concat(Grown.on(Terrain.PLAIN), Stream.of(asked)), village -> {
            assertThat(village.plots(Purpose.FISHER_HUT)).isEmpty();
            assertThat(village.plan().jettyEnds()).isEmpty();
        });
    }

    @Test
    void anIslandHasFishers() {
        each(
                Grown.on(Terrain.ISLAND),
                village -> assertThat(village.plots(Purpose.FISHER_HUT)).isNotEmpty());
    }

    /** A later one may find the shore taken. */
    @Test
    void theFirstFisherLivesNearAJetty() {
        each(Grown.all().filter(village -> !village.plots(Purpose.FISHER_HUT).isEmpty()), village -> {
            Plot hut = village.plots(Purpose.FISHER_HUT).get(0);
            assertThat(village.plan().jettyEnds())
                    .as("%s", hut)
                    .anyMatch(end -> end.distance(hut.gate()) <= SHORT_WALK);
        });
    }

    @Test
    void aJettyEndsOverOpenWaterThatFloatsABoatAndIsWalkedToFromTheSquare() {
        each(Grown.all().filter(village -> !village.plan().jettyEnds().isEmpty()), village -> {
            Roads roads = village.roads();
            Set<Point> walked = roads.walkedFrom(village.plan().centre());
            assertThat(village.plan().jettyEnds())
                    .allMatch(walked::contains, "walked to")
                    .allMatch(end -> roads.at(end).orElseThrow().overWater(), "a deck")
                    .allMatch(end -> village.survey().column(end).liquidDepth() >= 2, "deep")
                    .allMatch(end -> Area.around(end, 5).all(village.survey()::isWet), "in open water");
        });
    }

    @Test
    void anotherPathMethodIsLeftTheSquareAndTheWaysToTheJetties() {
        each(Grown.on(Terrain.ISLAND).limit(2), village -> {
            Plan draft = village.trial().plan("astar").orElseThrow();
            Roads kept = new Roads(draft.roads());
            assertThat(draft.plots()).isEqualTo(village.plan().plots());
            assertThat(kept.columns(Rank.SQUARE)).isEqualTo(village.roads().columns(Rank.SQUARE));
            assertThat(draft.jettyEnds()).isNotEmpty().allMatch(kept.walkedFrom(draft.centre())::contains);
            assertThat(village.doorsteps().stream().filter(kept::has))
                    .hasSizeLessThan(village.doorsteps().size() / 2);
        });
    }
}
