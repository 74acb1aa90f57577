package dev.hamlet.layout.ants;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Point;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Roads;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.settings.Setting;
import dev.hamlet.testworlds.Terrain;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The functions of the houses, and the paths between them (section 3.6). */
class AntVillageTest {
    private static final double NEVER = 100;
    private static final Planned SMALL =
            AntVillages.trial(Terrain.RIVERSIDE, 0, 5).run();

    private static List<Purpose> fromTheCentreOut(Planned village) {
        return village.plan().plots().stream()
                .sorted(Comparator.comparingDouble(village::fromCentre))
                .map(Plot::purpose)
                .toList();
    }

    /** The levels play no part until the houses stand, so these villages differ in their paths alone. */
    private static Planned ranked(int seed, double track, double lane, double street, double widening) {
        return AntVillages.trial(Terrain.RIVERSIDE, seed, 5)
                .with(Setting.ANTS_TRACK, track)
                .with(Setting.ANTS_LANE, lane)
                .with(Setting.ANTS_STREET, street)
                .with(Setting.ANTS_WIDENING, widening)
                .run();
    }

    @Test
    void theHospitalTheTavernAndTheChurchAreTheMostCentral() {
        each(AntVillages.all(), village -> {
            List<Purpose> purposes = fromTheCentreOut(village);
            assertThat(purposes).startsWith(Purpose.HOSPITAL, Purpose.TAVERN, Purpose.CHURCH);
            assertThat(purposes.subList(3, purposes.size())).isSubsetOf(Purpose.COTTAGE, Purpose.FARMHOUSE);
        });
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.2,2", "0.5,5", "1,7"})
    void theOutermostShareOfTenHousesAreFarms(double share, int farms) {
        AntVillages.hasty(Terrain.PLAIN, farms, 10)
                .with(Setting.ANTS_FARM_SHARE, share)
                .run()
                .check(village -> {
                    assertThat(village.plots(Purpose.FARMHOUSE)).hasSize(farms);
                    assertThat(fromTheCentreOut(village).subList(10 - farms, 10))
                            .allMatch(Purpose.FARMHOUSE::equals);
                });
    }

    @Test
    void everyDoorIsWalkedToFromEveryOtherWithoutAJump() {
        each(AntVillages.all(), village -> {
            Roads roads = village.roads();
            assertThat(village.doorsteps())
                    .allMatch(roads.walkedFrom(village.doorsteps().get(0))::contains);
            assertThat(village.plan().plots())
                    .allMatch(plot -> roads.at(plot.doorstep()).orElseThrow().level() == plot.streetY());
        });
    }

    @Test
    void pathsFormOneNetworkOnDryOpenLandOffThePlots() {
        each(AntVillages.all(), village -> {
            Roads roads = village.roads();
            Set<Point> joined = roads.stepsFrom(village.doorsteps().get(0), Integer.MAX_VALUE)
                    .keySet();
            assertThat(roads.columns().stream()
                            .filter(p ->
                                    !joined.contains(p) || !village.survey().isOpenLand(p)))
                    .isEmpty();
            assertThat(village.bounds()).noneMatch(plot -> plot.any(roads::has));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void ranksFollowThePheromoneLevels(int seed) {
        Planned usual = ranked(seed, 1.2, 2, 3, 0);
        Roads roads = usual.roads();
        usual.check(village -> assertThat(village.plan().roads())
                .extracting(RoadCell::rank)
                .containsOnly(Rank.TRACK, Rank.LANE, Rank.STREET));
        ranked(seed, 1.2, 2, 3.6, 0)
                .check(fewerStreets -> assertThat(fewerStreets.roads().columns(Rank.STREET))
                        .isNotEmpty()
                        .isSubsetOf(roads.columns(Rank.STREET))
                        .hasSizeLessThan(roads.columns(Rank.STREET).size()));
        ranked(seed, 1.2, 3, 3, 0).check(noLanes -> {
            assertThat(noLanes.roads().columns(Rank.LANE)).isEmpty();
            assertThat(noLanes.roads().columns(Rank.STREET)).isEqualTo(roads.columns(Rank.STREET));
            assertThat(noLanes.roads().columns()).isEqualTo(roads.columns());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void withNoTrailStrongEnoughTracksStillJoinTheDoors(int seed) {
        int withTrails = ranked(seed, 1.2, NEVER, NEVER, 0).plan().roads().size();
        ranked(seed, NEVER, NEVER, NEVER, 0).check(village -> {
            assertThat(village.plan().roads()).hasSizeLessThan(withTrails).allMatch(cell -> cell.rank() == Rank.TRACK);
            assertThat(village.doorsteps())
                    .allMatch(village.roads().walkedFrom(village.doorsteps().get(0))::contains);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aLaneIsWidenedByChanceUpToTheWidthOfAStreet(int seed) {
        Set<Point> narrow = ranked(seed, 1.2, 2, NEVER, 0).roads().columns();
        Set<Point> streets = ranked(seed, 1.2, 2, 2, 0).roads().columns();
        ranked(seed, 1.2, 2, NEVER, 1)
                .check(village -> assertThat(village.roads().columns()).isEqualTo(streets));
        ranked(seed, 1.2, 2, NEVER, 0.25)
                .check(village ->
                        assertThat(village.roads().columns()).hasSizeBetween(narrow.size() + 1, streets.size() - 1));
    }

    @Test
    void noTrailIsStrongerThanTheStrongest() {
        SMALL.trial()
                .with(Setting.ANTS_STRONGEST, 2.9)
                .run()
                .check(village -> assertThat(village.plan().roads())
                        .extracting(RoadCell::rank)
                        .containsOnly(Rank.TRACK, Rank.LANE));
    }

    @Test
    void anotherPathMethodIsLeftTheHousesAndNoRoads() {
        AntVillages.hasty(Terrain.RIVERSIDE, 0, 5)
                .run()
                .check(village -> assertThat(village.trial().plan("astar"))
                        .contains(village.plan().withRoads(List.of())));
    }

    /** The equations have tests of their own; this one shows that the layout hands each setting on to them. */
    @ParameterizedTest
    @CsvSource({
        "simulation-cycles,5",
        "per-villager,1",
        "retries,0",
        "length-limit,1.5",
        "alpha,1",
        "beta,8",
        "gamma,6",
        "h-min,0.4",
        "h-max,2",
        "recovery,12",
        "rho,0.5",
        "run,9",
        "phi,4",
        "chi,8"
    })
    void everySettingOfTheAntsChangesThePaths(String key, String value) {
        SMALL.trial()
                .with("ants." + key, value)
                .run()
                .check(village -> assertThat(village.plan().roads())
                        .isNotEqualTo(SMALL.plan().roads()));
    }
}
