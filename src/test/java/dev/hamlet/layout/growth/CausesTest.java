package dev.hamlet.layout.growth;

import static dev.hamlet.layout.Planned.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.layout.Needs;
import dev.hamlet.layout.Planned;
import dev.hamlet.layout.Trial;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Purpose;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Omission;
import dev.hamlet.settings.Setting;
import dev.hamlet.testworlds.Terrain;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cause is shown by taking it away. */
class CausesTest {
    private static final List<Planned> VILLAGES = IntStream.range(0, 8)
            .mapToObj(seed ->
                    Grown.trial(Terrain.VALLEY, seed, 30).with(Needs.IN_ROWS).run())
            .toList();
    private static final List<Planned> TOWNS = IntStream.range(0, 3)
            .mapToObj(seed ->
                    Grown.trial(Terrain.STEPPE, seed, 60).with(Needs.IN_ROWS).run())
            .toList();

    private static Planned without(Planned village, Omission omission) {
        return village.trial().with(Setting.OMIT, omission.id()).run();
    }

    private static List<String> kinds(Planned village) {
        return village.plan().plots().stream()
                .map(plot -> plot.kind().name())
                .sorted()
                .toList();
    }

    private static List<Mark> marks(Planned village, Mark.Sort sort) {
        return village.plan().history().marks().stream()
                .filter(mark -> mark.sort() == sort)
                .toList();
    }

    private static Optional<Event> first(Planned village, Event.Type type, Event.Cause cause) {
        return village.plan().history().events().stream()
                .filter(event -> event.type() == type && event.cause() == cause)
                .findFirst();
    }

    @Test
    void noWaterNoPortAndNoFisher() {
        Trial port = Trial.of(new GrowthMethod(), Terrain.COAST, 1)
                .with(Needs.IN_ROWS)
                .as("port");
        assertThat(port.run().plan().features()).isNotEmpty();
        assertThat(Trial.of(new GrowthMethod(), Terrain.PLAIN, 1)
                        .with(Needs.IN_ROWS)
                        .as("port")
                        .plan("worn"))
                .isEmpty();
        each(TOWNS.stream(), town -> {
            assertThat(kinds(town)).doesNotContain("fisher_hut", "watermill");
            assertThat(first(town, Event.Type.ARRIVAL, Event.Cause.WATER)).isEmpty();
        });
        assertThat(VILLAGES)
                .anyMatch(village ->
                        first(village, Event.Type.ARRIVAL, Event.Cause.WATER).isPresent());
    }

    @ParameterizedTest
    @CsvSource({"FEVER, FEVER, hospital", "RAID, RAID, watchtower"})
    void noBadYearNoBuildingAgainstIt(Omission omission, Event.Cause cause, String kind) {
        each(VILLAGES.stream().filter(village -> kinds(village).contains(kind)), village -> {
            assertThat(first(village, Event.Type.HARDSHIP, cause).orElseThrow().year())
                    .isLessThanOrEqualTo(first(village, Event.Type.BUILT, cause)
                            .orElseThrow()
                            .year());
            assertThat(kinds(without(village, omission))).doesNotContain(kind).hasSize(30);
        });
    }

    @Test
    void noRaidNoWallUnlessTheUserAsks() {
        Planned town = TOWNS.stream()
                .filter(one -> !one.plan().wall().isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(first(town, Event.Type.HARDSHIP, Event.Cause.RAID)
                        .orElseThrow()
                        .year())
                .isLessThanOrEqualTo(first(town, Event.Type.WALLED, Event.Cause.RAID)
                        .orElseThrow()
                        .year());
        Planned peaceful = without(town, Omission.RAID);
        assertThat(peaceful.plan().wall()).isEmpty();
        assertThat(peaceful.plan().history().events()).noneMatch(event -> event.type() == Event.Type.WALLED);
        Planned asked = peaceful.trial().with(Setting.WALL, true).run();
        assertThat(asked.plan().wall()).isNotEmpty();
        assertThat(first(asked, Event.Type.WALLED, Event.Cause.NONE)).isPresent();
    }

    @Test
    void aFireTakesNeighboursAndWithNoFireOrNoWoodNothingIsRebuilt() {
        each(
                TOWNS.stream()
                        .filter(town -> !marks(town, Mark.Sort.REBUILT_IN_STONE).isEmpty()),
                town -> {
                    List<Area> burnt = marks(town, Mark.Sort.REBUILT_IN_STONE).get(0).plots().stream()
                            .map(id -> town.plan().plot(id).orElseThrow().bounds())
                            .toList();
                    assertThat(burnt)
                            .hasSizeBetween(3, 7)
                            .allMatch(one -> burnt.stream()
                                            .filter(one.grown(4)::overlaps)
                                            .count()
                                    > 1);
                    assertThat(marks(without(town, Omission.FIRE), Mark.Sort.REBUILT_IN_STONE))
                            .isEmpty();
                });
        each(
                Grown.all(),
                unburnable -> assertThat(marks(unburnable, Mark.Sort.REBUILT_IN_STONE))
                        .isEmpty());
    }

    @Test
    void aDykeFollowsAFloodAlongTheShoreAndWithNoFloodThereIsNone() {
        each(VILLAGES.stream().filter(village -> !marks(village, Mark.Sort.DYKE).isEmpty()), village -> {
            assertThat(first(village, Event.Type.HARDSHIP, Event.Cause.FLOOD)).isPresent();
            Feature dyke = village.plan().features().stream()
                    .filter(feature -> feature.sort() == Feature.Sort.DYKE)
                    .findFirst()
                    .orElseThrow();
            assertThat(dyke.ground())
                    .allMatch(p -> Area.around(p, 9).any(village.survey()::isWet), "by the water")
                    .noneMatch(p -> Area.around(p, 3).any(village.survey()::isWet))
                    .noneMatch(p -> village.bounds().stream().anyMatch(bounds -> bounds.contains(p)))
                    .doesNotContainAnyElementsOf(village.roads().columns());
            assertThat(without(village, Omission.FLOOD).plan().features())
                    .noneMatch(feature -> feature.sort() == Feature.Sort.DYKE);
        });
    }

    @Test
    void noPheromoneOtherLanes() {
        each(
                VILLAGES.stream()
                        .filter(village -> !marks(village, Mark.Sort.LANE).isEmpty())
                        .limit(3),
                village -> {
                    Planned untrodden = without(village, Omission.ANTS);
                    assertThat(marks(untrodden, Mark.Sort.LANE)).isEmpty();
                    assertThat(untrodden.roads().columns(Rank.LANE))
                            .isNotEqualTo(village.roads().columns(Rank.LANE));
                    assertThat(village.trial()
                                    .with(Setting.ANTS_ALPHA, 0.0)
                                    .run()
                                    .roads()
                                    .columns(Rank.LANE))
                            .isNotEqualTo(village.roads().columns(Rank.LANE));
                });
    }

    @Test
    void noNeedsOtherBuildingsButAsMany() {
        each(Stream.concat(VILLAGES.stream().limit(4), TOWNS.stream().limit(1)), village -> {
            Planned idle = without(village, Omission.SETTLERS);
            assertThat(kinds(idle))
                    .hasSameSizeAs(kinds(village))
                    .doesNotContain("smithy", "bakery", "barn", "school", "hospital");
            assertThat(kinds(village)).containsAnyOf("smithy", "bakery", "barn");
            assertThat(marks(idle, Mark.Sort.ENLARGED)).isEmpty();
        });
    }

    @Test
    void oneLandAndSizeGiveManyListsOfTrades() {
        assertThat(VILLAGES.stream().map(village -> Set.copyOf(kinds(village))).distinct())
                .hasSizeGreaterThanOrEqualTo(6);
    }

    @Test
    void whatTheUserCountsIsBuiltWithoutItsCause() {
        BuildingKind hospital = Purpose.HOSPITAL.kind();
        Trial trial = Grown.trial(Terrain.PLAIN, 2, 20)
                .with(Setting.OMIT, "fever,settlers")
                .with(new Wishes(List.of(new Wishes.Count(hospital, 2)), List.of(), List.of()));
        assertThat(kinds(trial.run()))
                .hasSize(20)
                .filteredOn(hospital.name()::equals)
                .hasSize(2);
    }

    @Test
    void aHouseIsEnlargedByAGrownChildOfItsOwn() {
        each(
                Stream.concat(VILLAGES.stream(), TOWNS.stream())
                        .filter(village -> !marks(village, Mark.Sort.ENLARGED).isEmpty()),
                village -> {
                    for (Mark mark : marks(village, Mark.Sort.ENLARGED)) {
                        Person child = village.plan()
                                .history()
                                .people()
                                .get(mark.people().get(0));
                        assertThat(mark.year() - child.born()).isGreaterThanOrEqualTo(18);
                        assertThat(child.home()).hasValue(mark.plots().get(0));
                        assertThat(child.parents())
                                .anyMatch(parent -> village.plan()
                                        .history()
                                        .people()
                                        .get(parent)
                                        .home()
                                        .equals(child.home()));
                        assertThat(village.plan()
                                        .plot(mark.plots().get(0))
                                        .orElseThrow()
                                        .kind()
                                        .household()
                                        .size())
                                .isGreaterThan(3);
                    }
                });
    }
}
