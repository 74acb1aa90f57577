package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Needs;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Roads;
import dev.hamlet.layout.Trial;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.plan.Wishes;
import dev.hamlet.testworlds.Terrain;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The streets, rows and squares of whole towns. */
class TownFormTest {
    private static final List<Planned> TOWNS = Stream.of(
                    town(Terrain.PLAIN, 0, 60),
                    town(Terrain.VALLEY, 1, 70),
                    town(Terrain.VALLEY, 2, 80),
                    town(Terrain.CRAGS, 3, 60))
            .map(Trial::run)
            .toList();

    private static Trial town(Terrain terrain, int seed, int houses) {
        return Grown.trial(terrain, seed, houses).with(Needs.IN_ROWS);
    }

    private static Stream<Planned> onGoodLand() {
        return TOWNS.stream().filter(town -> !town.isOn(Terrain.CRAGS));
    }

    private static List<Plot> rows(Planned town) {
        return town.plan().plots().stream().filter(Plot::inRow).toList();
    }

    private static List<Plot> ofKind(Planned town, String kind) {
        return town.plan().plots().stream()
                .filter(plot -> plot.kind().name().equals(kind))
                .toList();
    }

    private static boolean sharesAWall(Plot plot, Plot other) {
        return !other.equals(plot)
                && Stream.of(plot.facing().left(), plot.facing().right())
                        .anyMatch(side ->
                                plot.bounds().edge(side).shifted(side, 1).overlaps(other.bounds()));
    }

    @Test
    void everyDoorstepIsLevelRoadThatIsWalkedToWithoutAJump() {
        each(TOWNS.stream(), town -> {
            Roads roads = town.roads();
            assertThat(town.doorsteps()).allMatch(roads.walkedFrom(town.plan().centre())::contains);
            assertThat(rows(town)).allSatisfy(plot -> {
                RoadCell step = roads.at(plot.doorstep()).orElseThrow();
                assertThat(step.tread()).isEqualTo(RoadCell.Tread.FLAT);
                assertThat(step.level()).isEqualTo(plot.streetY());
            });
        });
    }

    @Test
    void noPlotOverlapsAnotherOrAStreetOrWhatMustStay() {
        each(TOWNS.stream(), town -> {
            Set<Point> taken = new HashSet<>(town.roads().columns());
            town.plan()
                    .plots()
                    .forEach(plot ->
                            assertThat(plot.bounds()).allMatch(taken::add).allMatch(town.survey()::isOpen));
        });
    }

    @Test
    void streetsKeepWithinThreeBlocksOfTheLandAndLetNoWaterIn() {
        each(
                TOWNS.stream(),
                town -> assertThat(town.plan().roads())
                        .filteredOn(cell -> cell.rank() != Rank.SQUARE)
                        .allMatch(cell -> town.survey().isOpen(cell.at())
                                && cell.overWater() == town.survey().isWet(cell.at()))
                        .filteredOn(cell -> !cell.overWater())
                        .allMatch(cell ->
                                Math.abs(cell.level() - 1 - town.survey().ground(cell.at())) <= Terraces.MOST_OFFSET)
                        .allMatch(cell -> cell.level() > town.survey().lowestCut(cell.at())));
    }

    @Test
    void mostHousesStandInRowsWithTheirWholeFrontOnTheStreet() {
        each(onGoodLand(), town -> {
            List<Plot> rows = rows(town);
            Roads roads = town.roads();
            assertThat(rows).hasSizeGreaterThan(town.plan().plots().size() / 2);
            assertThat(rows)
                    .allMatch(plot -> plot.bounds()
                            .edge(plot.facing())
                            .shifted(plot.facing(), 1)
                            .all(roads::has));
            assertThat(rows).allMatch(plot -> plot.bounds().extent(plot.facing().right()) <= Siting.WIDEST_IN_ROW);
            assertThat(rows)
                    .filteredOn(plot -> rows.stream().anyMatch(other -> sharesAWall(plot, other)))
                    .hasSizeGreaterThan(rows.size() * 2 / 3);
        });
    }

    @Test
    void aStreetRunsThirtyBlocksAtMostBeforeItJogsOrTurns() {
        each(
                TOWNS.stream(),
                town -> assertThat(town.plan().ways())
                        .filteredOn(way -> way.rank() != Rank.TRACK)
                        .isNotEmpty()
                        .flatMap(way -> new Course(way.points(), 1).straights(0))
                        .allMatch(straight -> ((Area) straight).size() <= MainStreets.LONGEST_STRAIGHT));
    }

    @Test
    void lanesCloseIntoLoopsRoundBlocksOfHouses() {
        each(onGoodLand(), town -> {
            Mask roads = new Mask(town.survey().area());
            town.roads().columns().forEach(p -> roads.set(p, true));
            Mask outside = roads.outside();
            assertThat(rows(town)).filteredOn(plot -> !outside.has(plot.gate())).hasSizeGreaterThan(8);
        });
    }

    @Test
    void theSquareIsClosedOnThreeSidesAndHasTheGreatChurchOnIt() {
        each(onGoodLand(), town -> {
            Area square = Area.holding(town.roads().columns(Rank.SQUARE), p -> p);
            Predicate<Point> isBuilt = p ->
                    town.plan().plots().stream().anyMatch(plot -> plot.bounds().contains(p));
            assertThat(Side.ALL)
                    .filteredOn(side -> square.edge(side).shifted(side, 1).count(isBuilt)
                            > 0.6 * square.edge(side).size())
                    .hasSizeGreaterThanOrEqualTo(3);
            assertThat(ofKind(town, "great_church"))
                    .singleElement()
                    .matches(church -> square.contains(church.doorstep()));
            assertThat(ofKind(town, "church")).isEmpty();
            assertThat(ofKind(town, "farmhouse")).hasSizeLessThanOrEqualTo(2);
        });
    }

    @Test
    void aRoadArrivesFromTheEdgeOfTheLand() {
        each(
                onGoodLand(),
                town -> assertThat(town.roads().walkedFrom(town.plan().centre()))
                        .anyMatch(p -> !Area.around(p, 13).all(town.survey()::isEditable)
                                || p.distance(town.plan().centre()) > 130));
    }

    @Test
    void homesGrowSmallerAndLooserOutward() {
        each(TOWNS.stream().filter(town -> town.isOn(Terrain.VALLEY)), town -> {
            ToDoubleFunction<Predicate<Plot>> distance = which -> town.plan().plots().stream()
                    .filter(which)
                    .mapToDouble(town::fromCentre)
                    .average()
                    .orElseThrow();
            double merchants = distance.applyAsDouble(plot -> plot.kind().name().equals("merchant_house"));
            double cottages = distance.applyAsDouble(plot -> plot.kind().name().equals("cottage"));
            assertThat(merchants).isLessThan(cottages);
            assertThat(distance.applyAsDouble(Plot::inRow))
                    .isLessThan(
                            distance.applyAsDouble(plot -> plot.kind().siting().isRural()));
        });
    }

    @Test
    void twoHundredHousesMakeQuartersWithSquaresAndTradesOfTheirOwn() {
        town(Terrain.STEPPE, 0, 200).run().check(town -> {
            Set<Point> paving = town.roads().columns(Rank.SQUARE);
            List<Point> squares = paving.stream()
                    .filter(p -> !paving.contains(p.step(Side.NORTH)) && !paving.contains(p.step(Side.WEST)))
                    .toList();
            assertThat(town.plan().plots()).hasSize(200);
            assertThat(squares).hasSize(3);
            assertThat(town.doorsteps())
                    .allMatch(town.roads().walkedFrom(town.plan().centre())::contains);
            Map<Point, Long> weavers = ofKind(town, "weaver").stream()
                    .collect(Collectors.groupingBy(
                            plot -> Collections.min(squares, Comparator.comparingDouble(plot.gate()::distance)),
                            Collectors.counting()));
            assertThat(weavers).anySatisfy((square, count) -> {
                assertThat(count).isGreaterThanOrEqualTo(4);
                assertThat(square.distance(town.plan().centre())).isGreaterThan(50);
            });
        });
    }

    @Test
    void countsAndPinsHoldInATown() {
        Catalogue kinds = Catalogue.builtIn();
        Point pin = Terrain.PLAIN.survey().area().centre().plus(30, 20);
        Wishes wishes = new Wishes(
                List.of(new Wishes.Count(kinds.named("tavern"), 4), new Wishes.Count(kinds.named("great_church"), 0)),
                List.of(new Wishes.Pin(kinds.named("library"), pin)),
                List.of());
        town(Terrain.PLAIN, 5, 60).with(wishes).run().check(town -> {
            assertThat(ofKind(town, "tavern")).hasSize(4);
            assertThat(ofKind(town, "great_church")).isEmpty();
            assertThat(ofKind(town, "church")).hasSize(1);
            assertThat(ofKind(town, "library"))
                    .singleElement()
                    .matches(library -> library.bounds().contains(pin));
        });
    }

    @Test
    void anotherPathMethodKeepsTheStreetsThatTheRowsStandOn() {
        Plan draft = town(Terrain.PLAIN, 0, 60).plan("flow").orElseThrow();
        Set<Point> walked = new Roads(draft.roads()).walkedFrom(draft.centre());
        assertThat(draft.plots())
                .filteredOn(Plot::inRow)
                .isNotEmpty()
                .allMatch(plot -> walked.contains(plot.doorstep()));
    }

    @Test
    void aBuilderThatDrawsNoRowsGetsWholePlotsAlongTheStreets() {
        Grown.trial(Terrain.PLAIN, 0, 60).run().check(town -> {
            assertThat(town.plan().type()).isEqualTo("town");
            assertThat(town.plan().plots()).hasSizeGreaterThan(30).noneMatch(Plot::inRow);
        });
    }

    @ParameterizedTest
    @CsvSource({"20, 7, 7", "13, 7, 7", "12, 7, 6", "12, 10, 6", "11, 7, 11", "9, 7, 9", "6, 8, 6", "5, 7, 5"})
    void theLastPlotsOfARowLeaveNoSliver(int free, int wanted, int width) {
        assertThat(Frontage.width(free, wanted, 6, 11)).isEqualTo(width);
    }
}
