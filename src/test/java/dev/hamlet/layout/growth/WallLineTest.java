package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Planned;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Setting;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WallLineTest {
    private static final int FROM_PLOTS = 4;
    private static final Set<Purpose> RURAL =
            Set.of(Purpose.FARMHOUSE, Purpose.BARN, Purpose.WINDMILL, Purpose.FISHER_HUT, Purpose.WATCHTOWER);

    /** The wall has gaps only where deep water, or something that must stay, bars the way instead. */
    private static Mask inside(Planned village) {
        Survey land = village.survey();
        Mask barred =
                Mask.where(land.area(), p -> !land.isOpen(p) || land.column(p).liquidDepth() > 2);
        village.plan().wall().forEach(p -> barred.set(p, true));
        Mask inside = new Mask(land.area());
        Flood.from(village.plan().centre(), (from, to) -> land.area().contains(to) && !barred.has(to))
                .forEach(p -> inside.set(p, true));
        return inside;
    }

    @Test
    void thereIsAWallOnlyWhereOneIsAskedFor() {
        each(
                Grown.all(),
                village -> assertThat(!village.plan().wall().isEmpty()).isEqualTo(village.get(Setting.WALL)));
    }

    @Test
    void theWallShutsInTheSquare() {
        each(Grown.walled(), village -> {
            Area built =
                    village.bounds().stream().reduce(Area::union).orElseThrow().grown(FROM_PLOTS);
            assertThat(inside(village).points().stream()
                            .filter(p -> !built.contains(p))
                            .findFirst())
                    .as("a way out")
                    .isEmpty();
        });
    }

    @Test
    void onOpenLandTheWallIsOneRingWithNoDiagonalGapRoundAllButRuralBuildings() {
        each(Grown.walled().filter(village -> village.isOn(Terrain.PLAIN)), village -> {
            List<Point> wall = village.plan().wall();
            assertThat(wall).doesNotHaveDuplicates();
            for (int i = 0; i < wall.size(); i++) {
                assertThat(wall.get(i).manhattan(wall.get((i + 1) % wall.size())))
                        .as("after %s", wall.get(i))
                        .isOne();
            }
            Mask inside = inside(village);
            assertThat(village.plan().plots())
                    .filteredOn(plot -> !RURAL.contains(plot.purpose()))
                    .allMatch(plot -> inside.hasAll(plot.bounds().grown(2)));
        });
    }

    @Test
    void theWallCrossesNoPlotNorParcelNorAnythingThatMustStay() {
        each(Grown.walled(), village -> {
            List<Area> bounds = village.bounds();
            assertThat(village.plan().wall().stream()
                            .filter(p -> !village.survey().isOpen(p)
                                    || bounds.stream().anyMatch(b -> b.grown(1).contains(p))))
                    .isEmpty();
        });
    }

    @Test
    void onOpenLandRoadsLeadOutThroughThreeGatesOrMore() {
        each(Grown.walled().filter(village -> village.isOn(Terrain.PLAIN)), village -> {
            Set<Point> walked = village.roads().walkedFrom(village.plan().centre());
            List<Point> wall = village.plan().wall();
            long gates = IntStream.range(0, wall.size())
                    .filter(i -> walked.contains(wall.get(i)) && !walked.contains(wall.get((i + 1) % wall.size())))
                    .count();
            assertThat(gates).isGreaterThanOrEqualTo(3);
        });
    }
}
