package dev.hamlet.layout.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
    /** Plots in a row, of every purpose in turn. */
    private record Row(int size, List<Plot> raised) implements PlotSource {
        @Override
        public Surroundings surroundings() {
            return new Surroundings(0.1, 0.5, 0.1, 0.01, false, false);
        }

        @Override
        public boolean isComplete() {
            return raised.size() == size;
        }

        @Override
        public Optional<BuildingKind> due(Census census) {
            return Optional.of(plot(raised.size() + 1).kind());
        }

        @Override
        public Optional<Plot> raise(BuildingKind kind, Optional<Plot> kin) {
            raised.add(plot(raised.size() + 1));
            return Optional.of(plot(raised.size()));
        }

        static Plot plot(int id) {
            Purpose purpose =
                    id % 3 == 0 ? List.of(Purpose.values()).get(id / 3 % Purpose.values().length) : Purpose.COTTAGE;
            return new Plot(
                    id, purpose, Area.sized(12 * id, 0, 11, 11), Side.NORTH, new Point(12 * id + 5, 0), 64, 0, 0);
        }

        @Override
        public boolean mayFall(Plot plot) {
            return plot.purpose() == Purpose.COTTAGE;
        }
    }

    private static Stream<History> histories(int size) {
        return IntStream.range(0, 120)
                .mapToObj(seed -> Generations.of(new Row(size, new ArrayList<>()), Settings.DEFAULTS, new Rng(seed)));
    }

    private static List<Event> ofType(History history, Event.Type type) {
        return history.events().stream().filter(event -> event.type() == type).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12, 44})
    void everyHouseIsBuiltOnceAndHoldsOneFamilyWithAGrownHead(int size) {
        histories(size).forEach(history -> {
            assertThat(ofType(history, Event.Type.BUILT)).hasSize(size);
            List<Integer> ruins = ofType(history, Event.Type.RUINED).stream()
                    .map(event -> event.plot().getAsInt())
                    .toList();
            for (int id = 1; id <= size; id++) {
                int room =
                        ruins.contains(id) ? 0 : Row.plot(id).kind().household().size();
                List<Person> household = history.household(id);
                assertThat(household.size()).isBetween(Math.min(1, room), room);
                if (room > 0) {
                    assertThat(household)
                            .extracting(Person::family)
                            .containsOnly(household.get(0).family());
                    assertThat(history.present() - household.get(0).born())
                            .isGreaterThanOrEqualTo(Settler.COMES_OF_AGE);
                }
            }
        });
    }

    @Test
    void eventsAreInOrderAndBefallTheLiving() {
        histories(44).forEach(history -> {
            assertThat(history.events()).extracting(Event::year).isSorted();
            for (Event event : history.events()) {
                for (int id :
                        event.people().subList(0, Math.min(1, event.people().size()))) {
                    Person person = history.people().get(id);
                    assertThat(event.year())
                            .as("%s", event)
                            .isBetween(person.born(), person.died().orElse(history.present()));
                }
            }
            for (Person person : history.people()) {
                for (int parent : person.parents()) {
                    assertThat(person.born() - history.people().get(parent).born())
                            .isGreaterThanOrEqualTo(Settler.COMES_OF_AGE);
                }
            }
        });
    }

    @Test
    void aRuinStandsOnlyWhereALineEndedAndNobodyDiesToMakeOne() {
        List<History> all = histories(44).toList();
        for (History history : all) {
            for (Event ruin : ofType(history, Event.Type.RUINED)) {
                assertThat(ofType(history, Event.Type.BUILT))
                        .anyMatch(built -> built.plot().equals(ruin.plot()) && ruin.year() - built.year() >= 10);
                int family = history.people().get(ruin.people().get(0)).family();
                assertThat(history.people()).noneMatch(person -> person.isAlive() && person.family() == family);
            }
        }
        assertThat(all.stream()
                        .filter(history -> ofType(history, Event.Type.RUINED).size() == 1))
                .hasSizeBetween(12, 108);
    }

    @Test
    void aNeedIsFeltOnlyAfterItsCause() {
        histories(44).forEach(history -> {
            Set<Event.Cause> suffered = EnumSet.noneOf(Event.Cause.class);
            for (Event event : history.events()) {
                if (event.type() == Event.Type.HARDSHIP) {
                    suffered.add(event.cause());
                } else if (event.type() == Event.Type.DEATH) {
                    suffered.add(Event.Cause.MOURNING);
                } else if (event.type() == Event.Type.BUILT
                        && EnumSet.of(Event.Cause.FEVER, Event.Cause.RAID, Event.Cause.HUNGER, Event.Cause.MOURNING)
                                .contains(event.cause())) {
                    assertThat(suffered).contains(event.cause());
                }
            }
        });
    }
}
