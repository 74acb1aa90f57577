package dev.hamlet.layout.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadCostsTest {
    private static final int STEP = 10;

    @ParameterizedTest
    @ValueSource(ints = {260, 900})
    void costsKeptUpToDateEqualCostsWorkedOutAfresh(int budget) {
        Clearing.everywhere(2).forEach(clearing -> {
            GrowthMap map = clearing.map();
            Rng rng = new Rng(clearing.seed());
            RoadCosts kept = new RoadCosts(map, budget).upToDate();
            for (int round = 0; round < 8; round++) {
                for (int changes = rng.between(1, 3); changes > 0; changes--) {
                    change(clearing, rng);
                }
                kept.upToDate();
                RoadCosts fresh = new RoadCosts(map, budget).upToDate();
                assertThat(map.area.points().filter(p -> kept.cost(p) != fresh.cost(p)))
                        .as("round %d on %s", round, clearing)
                        .isEmpty();
            }
        });
    }

    /** Puts up a house, or lays a road. */
    private static void change(Clearing clearing, Rng rng) {
        GrowthMap map = clearing.map();
        Point at = map.area.point(rng.nextInt(map.area.size()));
        Area house = Area.around(at, rng.between(3, 13)).intersection(map.area);
        if (rng.chance(0.6) && !house.any(map.roads::has)) {
            map.occupy(house);
        } else {
            clearing.wayFrom(at, 1500).ifPresent(way -> map.lay(way, rng.pick(List.of(Rank.TRACK, Rank.LANE)), 1));
        }
    }

    @Test
    void onLevelLandTheCostIsTheWalkFromTheSquareUpToTheBudget() {
        Clearing clearing = Clearing.of(Terrain.PLAIN, 0);
        GrowthMap map = clearing.map();
        Set<Point> square = clearing.roads().columns();
        RoadCosts costs = new RoadCosts(map, 12 * STEP).upToDate();
        for (Point p : Area.around(map.centre, 41)) {
            int walk = walk(square, p);
            assertThat(costs.cost(p)).as("%s", p).isEqualTo(walk <= 12 ? STEP * walk : RoadCosts.UNREACHED);
        }
    }

    @Test
    void landThatIsShutOffIsNoLongerReached() {
        GrowthMap map = Clearing.of(Terrain.PLAIN, 0).map();
        Area yard = Area.around(map.centre.plus(15, 0), 5);
        RoadCosts costs = new RoadCosts(map, 900).upToDate();
        assertThat(yard).noneMatch(p -> costs.cost(p) == RoadCosts.UNREACHED);
        Side.ALL.forEach(side -> map.occupy(yard.edge(side)));
        costs.upToDate();
        assertThat(yard).allMatch(p -> costs.cost(p) == RoadCosts.UNREACHED);
    }

    @Test
    void climbingAndWaterCostMoreThanLevelLand() {
        Clearing.on(2, Terrain.CRAGS, Terrain.ISLAND).forEach(clearing -> {
            GrowthMap map = clearing.map();
            RoadCosts costs = new RoadCosts(map, 900).upToDate();
            Set<Point> square = clearing.roads().columns();
            int level = map.survey.top(map.centre);
            assertThat(costs.reached(p ->
                            !square.contains(p) && (map.survey.isWet(p) || Math.abs(map.survey.top(p) - level) > 4)))
                    .as(clearing::toString)
                    .isNotEmpty()
                    .allMatch(p -> costs.cost(p) > STEP * walk(square, p));
        });
    }

    private static int walk(Set<Point> square, Point to) {
        return square.stream().mapToInt(to::manhattan).min().orElseThrow();
    }
}
