package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Roads;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.settings.Setting;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.Terrain;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The roads of whole villages. */
class VillageRoadsTest {
    /** A road may run on this far beyond a door, as it is up to three wide. */
    private static final int STUB = 6;

    @Test
    void everyDoorstepIsWalkedToFromTheSquareWithoutAJump() {
        each(
                Grown.all(),
                village -> assertThat(village.doorsteps())
                        .allMatch(village.roads().walkedFrom(village.plan().centre())::contains));
    }

    @Test
    void roadsKeepOffWhatMustStayWithinTwoBlocksOfTheLandAndClearOfTheWater() {
        each(Grown.all(), village -> {
            Survey land = village.survey();
            assertThat(village.plan().roads().stream()
                            .filter(cell -> cell.rank() != Rank.SQUARE)
                            .filter(cell -> {
                                int above = cell.level() - 1 - land.top(cell.at());
                                return !land.isOpen(cell.at())
                                        || cell.overWater() != land.isWet(cell.at())
                                        || (cell.overWater() ? above < 1 || above > 3 : Math.abs(above) > 2);
                            }))
                    .isEmpty();
        });
    }

    /** Large villages fill their main streets, so small ones are tried too. A road may end at the edge of the land. */
    @Test
    void noRoadLeadsNowhere() {
        Stream<Planned> small = IntStream.range(0, 4)
                .mapToObj(seed -> Grown.trial(Terrain.PLAIN, seed, 4).run());
        each(Stream.concat(small, Grown.unwalled()), village -> {
            Roads roads = village.roads();
            Set<Point> goals = new HashSet<>(village.doorsteps());
            goals.addAll(village.plan().jettyEnds());
            village.plan().features().stream()
                    .filter(feature -> feature.sort() == Feature.Sort.QUARRY)
                    .forEach(quarry -> quarry.bounds().forEach(goals::add));
            goals.addAll(roads.columns(Rank.SQUARE));
            Map<Point, Integer> steps = roads.stepsFrom(village.plan().centre(), Integer.MAX_VALUE);
            assertThat(steps.keySet().stream()
                            .filter(p -> Side.ALL.stream()
                                    .allMatch(side -> steps.getOrDefault(p.step(side), 0) < steps.get(p)))
                            .filter(farthest -> !isAtTheEdge(village, farthest) && isDeadEnd(roads, farthest, goals)))
                    .isEmpty();
        });
    }

    /** The land that a village may use ends twice its radius from the centre, or with the area. */
    private static boolean isAtTheEdge(Planned village, Point p) {
        int radius = 16 + (int) (9 * Math.sqrt(village.get(Setting.HOUSES)));
        Area usable = Area.around(village.plan().centre(), 4 * radius);
        return !Area.around(p, 2 * STUB + 3)
                .all(near -> usable.contains(near) && village.survey().isEditable(near));
    }

    @Test
    void aRoadArrivesFromTheEdgeOfTheLand() {
        each(
                Grown.on(Terrain.PLAIN, Terrain.VALLEY),
                village -> assertThat(village.roads().walkedFrom(village.plan().centre()))
                        .anyMatch(p -> isAtTheEdge(village, p)));
    }

    /** The far side of a loop has two ways out, and an end has one. */
    private static boolean isDeadEnd(Roads roads, Point end, Set<Point> goals) {
        Map<Point, Integer> near = roads.stepsFrom(end, STUB + 2);
        List<Point> exits =
                near.keySet().stream().filter(p -> near.get(p) > STUB).toList();
        return near.keySet().stream().noneMatch(p -> goals.contains(p) && near.get(p) <= STUB)
                && Flood.from(exits.get(0), (from, to) -> exits.contains(to)).size() == exits.size();
    }

    @Test
    void noTrackIsTheOnlyWayToTwoDoors() {
        each(Grown.all(), village -> {
            Roads roads = village.roads();
            Set<Point> tracks = roads.columns(Rank.TRACK);
            Set<Point> offTracks =
                    Flood.from(village.plan().centre(), (from, to) -> roads.has(to) && !tracks.contains(to));
            List<Point> beyond = village.doorsteps().stream()
                    .filter(p -> !offTracks.contains(p))
                    .toList();
            Map<Point, Integer> doorsServed = new HashMap<>();
            for (Point door : beyond) {
                for (Point track : branch(roads, offTracks, door, door)) {
                    if (tracks.contains(track) && isCutOff(branch(roads, offTracks, door, track), offTracks, track)) {
                        doorsServed.merge(track, 1, Integer::sum);
                    }
                }
            }
            assertThat(doorsServed)
                    .allSatisfy((track, doors) ->
                            assertThat(doors).as("doors beyond %s", track).isOne());
        });
    }

    /** What is reached from a door short of the larger roads, and without passing a column. */
    private static Set<Point> branch(Roads roads, Set<Point> larger, Point door, Point closed) {
        return Flood.from(door, (from, to) -> roads.has(to) && !larger.contains(to) && !to.equals(closed));
    }

    private static boolean isCutOff(Set<Point> branch, Set<Point> larger, Point closed) {
        return branch.stream()
                .noneMatch(
                        p -> !p.equals(closed) && Side.ALL.stream().map(p::step).anyMatch(larger::contains));
    }

    @Test
    void streetsLeaveTheSquareAndLieNearerToItThanLanes() {
        each(Grown.unwalled().filter(village -> village.get(Setting.HOUSES) >= 30), village -> {
            Roads roads = village.roads();
            Set<Point> square = roads.columns(Rank.SQUARE);
            assertThat(roads.columns(Rank.STREET).stream()
                            .anyMatch(p -> Area.around(p, 3).any(square::contains)))
                    .as("a street at the square")
                    .isTrue();
            Map<Point, Integer> steps = roads.stepsFrom(village.plan().centre(), Integer.MAX_VALUE);
            assertThat(meanSteps(steps, roads.columns(Rank.STREET)))
                    .isLessThan(meanSteps(steps, roads.columns(Rank.LANE)));
        });
    }

    private static double meanSteps(Map<Point, Integer> steps, Set<Point> columns) {
        return columns.stream()
                .filter(steps::containsKey)
                .mapToInt(steps::get)
                .average()
                .orElseThrow();
    }

    @Test
    void inMostLargeVillagesOneCanWalkRoundABlock() {
        List<Planned> large = Grown.unwalled()
                .filter(village -> village.get(Setting.HOUSES) >= 30)
                .toList();
        assertThat(large).filteredOn(VillageRoadsTest::hasBlock).hasSizeGreaterThan(large.size() / 2);
    }

    private static boolean hasBlock(Planned village) {
        Mask roads = new Mask(village.survey().area());
        village.plan().roads().forEach(cell -> roads.set(cell.at(), true));
        Mask outside = roads.outside();
        return village.bounds().stream().anyMatch(bounds -> !outside.has(bounds.centre()));
    }

    /** An errand starts on a doorstep, which may be a deck over water. */
    @Test
    void feetWearOnlyDoorstepsAndDryOpenLand() {
        each(Grown.all(), village -> {
            Set<Point> doorsteps = Set.copyOf(village.doorsteps());
            assertThat(village.plan().wear()).isNotEmpty();
            assertThat(village.plan().wear().stream()
                            .map(Plan.Wear::at)
                            .filter(p -> !village.survey().isOpenLand(p) && !doorsteps.contains(p)))
                    .isEmpty();
            assertThat(village.plan().wear()).allMatch(wear -> wear.level() > 0 && wear.level() <= 1);
        });
    }

    @Test
    void fewStepsInARoadAreAWholeBlockHigh() {
        int steps = 0;
        int ledges = 0;
        for (Planned village : Grown.on(Terrain.VALLEY, Terrain.CRAGS).toList()) {
            Roads roads = village.roads();
            for (RoadCell cell : village.plan().roads()) {
                if (Side.ALL.stream()
                        .anyMatch(side -> roads.at(cell.at().step(side))
                                .filter(next -> next.level() == cell.level() + 1)
                                .isPresent())) {
                    steps++;
                    ledges += cell.tread() == RoadCell.Tread.FLAT ? 1 : 0;
                }
            }
        }
        assertThat(ledges).isLessThan(steps / 8);
    }
}
