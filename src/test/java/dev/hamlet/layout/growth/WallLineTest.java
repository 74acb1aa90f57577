package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Planned;
import dev.hamlet.plan.Parcel;
import dev.hamlet.settings.Setting;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WallLineTest {
    private static Mask outside(Planned village) {
        Mask line = new Mask(village.survey().area());
        village.plan().wall().forEach(p -> line.set(p, true));
        return line.outside();
    }

    private static Stream<Planned> onOpenLand() {
        return Grown.walled().filter(village -> village.isOn(Terrain.PLAIN));
    }

    @Test
    void thereIsAWallOnlyWhereOneIsAskedFor() {
        each(
                Grown.all(),
                village -> assertThat(!village.plan().wall().isEmpty()).isEqualTo(village.get(Setting.WALL)));
    }

    @Test
    void theWallIsOneClosedRingRoundTheSquare() {
        each(Grown.walled(), village -> {
            List<Point> wall = village.plan().wall();
            assertThat(wall).doesNotHaveDuplicates();
            for (int i = 0; i < wall.size(); i++) {
                assertThat(wall.get(i).distance(wall.get((i + 1) % wall.size())))
                        .as("after %s", wall.get(i))
                        .isLessThan(1.5);
            }
            assertThat(outside(village).has(village.plan().centre())).isFalse();
        });
    }

    @Test
    void onOpenLandAllButRuralBuildingsAreWithinAndTheFieldsWithout() {
        each(onOpenLand(), village -> {
            Mask outside = outside(village);
            assertThat(village.plan().plots())
                    .filteredOn(plot -> !plot.kind().siting().isRural())
                    .noneMatch(plot -> outside.hasAny(plot.bounds()));
            assertThat(village.plan().parcels())
                    .filteredOn(Parcel::isShaped)
                    .isNotEmpty()
                    .allMatch(close -> close.columns().stream().allMatch(outside::has));
        });
    }

    @Test
    void theWallTouchesNoPlotNorParcelNorAnythingThatMustStay() {
        each(Grown.walled(), village -> {
            List<Area> bounds = village.bounds();
            assertThat(village.plan().wallGround().stream()
                            .filter(p -> !village.survey().isOpen(p)
                                    || bounds.stream().anyMatch(b -> b.grown(1).contains(p))))
                    .isEmpty();
        });
    }

    @Test
    void onOpenLandRoadsLeadOutThroughThreeGatesOrMore() {
        each(onOpenLand(), village -> {
            Set<Point> walked = village.roads().walkedFrom(village.plan().centre());
            List<Point> wall = village.plan().wall();
            long gates = IntStream.range(0, wall.size())
                    .filter(i -> walked.contains(wall.get(i)) && !walked.contains(wall.get((i + 1) % wall.size())))
                    .count();
            assertThat(gates).isGreaterThanOrEqualTo(3);
        });
    }

    @Test
    void whereTheCoreReachesTheEdgeThereIsNoRingAndNoGroundIsTaken() {
        GrowthMap map = Clearing.of(Terrain.PLAIN, 0).map();
        Area core = Area.between(map.centre.plus(8, 0), new Point(map.area.maxX() - 2, map.centre.z() + 9));
        map.occupy(core);
        int blocked = map.blocked.count();
        assertThat(WallLine.plan(map, List.of(core))).isEmpty();
        assertThat(map.blocked.count()).isEqualTo(blocked);
    }
}
