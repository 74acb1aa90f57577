package dev.hamlet.plan;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Who lived in a village and what befell them. It holds no names: the story gives those.
 *
 * @param events oldest first
 * @param present the year in which the village stands as it is built; the founding is year 1
 */
public record History(List<Person> people, List<Event> events, int present, List<Mark> marks) {
    public static final History NONE = new History(List.of(), List.of(), 1);

    public History(List<Person> people, List<Event> events, int present) {
        this(people, events, present, List.of());
    }

    /** The last year in which a building got such a mark. */
    public OptionalInt yearOf(Mark.Sort sort, int plotId) {
        return marks.stream()
                .filter(mark -> mark.sort() == sort && mark.plots().contains(plotId))
                .mapToInt(Mark::year)
                .max();
    }

    /** With one more event, of the present year, that concerns nobody in particular. */
    public History and(Event.Type type) {
        Event last = new Event(present, type, Event.Cause.NONE, List.of(), OptionalInt.empty());
        return new History(
                people, Stream.concat(events.stream(), Stream.of(last)).toList(), present, marks);
    }

    /** The living people of a house, eldest first. */
    public List<Person> household(int plotId) {
        return people.stream()
                .filter(person -> person.isAlive() && person.home().equals(OptionalInt.of(plotId)))
                .sorted(Comparator.comparingInt(Person::born))
                .toList();
    }
}
