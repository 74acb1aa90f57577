package dev.hamlet.story;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns people, buildings and events into the words for a sentence's blanks. */
final class FactFinder {
    private static final int MOST_LISTED = 3;
    private static final int OLD = 66;

    final Names names;
    final History history;
    private final String village;
    private final String land;
    private final Findable findable;
    private final Map<Event.Type, List<Event>> byType;
    private final Set<Integer> founders = new HashSet<>();

    FactFinder(Names names, String village, String land, Findable findable) {
        this.names = names;
        this.history = names.plan.history();
        this.village = village;
        this.land = land;
        this.findable = findable;
        this.byType = history.events().stream().collect(Collectors.groupingBy(Event::type));
        events(Event.Type.FOUNDING).forEach(event -> founders.addAll(event.people()));
    }

    Stream<Event> events(Event.Type type) {
        return byType.getOrDefault(type, List.of()).stream();
    }

    boolean isFirstBirth(Event birth) {
        return events(Event.Type.BIRTH).findFirst().equals(Optional.of(birth));
    }

    boolean knows(Person person) {
        return findable.people().contains(person.id());
    }

    boolean isFounder(Person person) {
        return founders.contains(person.id());
    }

    List<Person> people(Event event) {
        return event.people().stream().map(history.people()::get).toList();
    }

    List<Person> people(Mark mark) {
        return mark.people().stream().map(history.people()::get).toList();
    }

    Optional<Plot> plot(Event event) {
        return event.plot().isPresent() ? plot(event.plot().getAsInt()) : Optional.empty();
    }

    /** Nothing if the user has deleted it, or it has no sign. */
    Optional<Plot> plot(int id) {
        return findable.plots().contains(id) ? names.plan.plot(id) : Optional.empty();
    }

    Stream<BuildingKind> builtBefore(Plot plot) {
        return events(Event.Type.BUILT)
                .flatMapToInt(event -> event.plot().stream())
                .takeWhile(id -> id != plot.id())
                .boxed()
                .flatMap(id -> names.plan.plot(id).stream())
                .map(Plot::kind);
    }

    /** The year from which someone is known to have been in the place. */
    int hereSince(Person person) {
        return history.events().stream()
                .filter(event -> event.people().contains(person.id()))
                .mapToInt(Event::year)
                .findFirst()
                .orElse(1);
    }

    Facts of(Mark mark) {
        Facts facts = ofVillage().with(Blank.YEAR, Integer.toString(mark.year()));
        List<Plot> signed =
                mark.plots().stream().flatMap(id -> plot(id).stream()).toList();
        signed.stream().findFirst().ifPresent(plot -> addPlot(facts, plot));
        people(mark).stream().findFirst().ifPresent(person -> addPerson(facts, person, mark.year()));
        if (mark.sort() == Mark.Sort.DYKE) {
            StandingMarks.dyke(names.plan)
                    .ifPresent(dyke -> facts.with(
                            Blank.DIRECTION, names.direction(dyke.bounds().centre())));
        }
        List<String> houses =
                signed.stream().limit(MOST_LISTED).map(names::building).toList();
        return facts.with(Blank.HOUSE_NAMES, names.phrases.listed(houses))
                .with(Blank.COUNT, names.phrases.plural(mark.plots().size()));
    }

    Facts ofVillage() {
        return new Facts().with(Blank.VILLAGE, village).with(Blank.LAND, land);
    }

    Facts of(Event event) {
        Facts facts = ofVillage()
                .with(Blank.YEAR, Integer.toString(event.year()))
                .when(event.year() == 1, Blank.IF_FIRST_YEAR);
        List<Person> people = people(event);
        plot(event)
                .ifPresent(plot -> addPlot(facts, plot)
                        .when(
                                event.type() == Event.Type.BUILT
                                        && builtBefore(plot)
                                                .noneMatch(kind -> kind.nearest()
                                                        .equals(plot.kind().nearest())),
                                Blank.IF_FIRST));
        if (!people.isEmpty()) {
            addPerson(facts, people.get(0), event.year());
        }
        boolean endsWithParent = event.type() == Event.Type.BUILT && event.cause() == Event.Cause.KIN;
        if (people.size() > (endsWithParent ? 2 : 1) && knows(people.get(1))) {
            facts.with(Blank.OTHER, names.first(people.get(1)));
        }
        if (event.type() == Event.Type.HARDSHIP) {
            List<Person> dead = victims(event);
            addGroup(facts, dead).when(dead.isEmpty(), Blank.IF_SPARED);
        } else if (event.type() == Event.Type.FOUNDING) {
            addGroup(facts, people);
        }
        boolean suffered = events(Event.Type.HARDSHIP)
                .anyMatch(other -> other.cause() == event.cause() && other.year() <= event.year());
        return suffered
                ? facts.with(Blank.TROUBLE, names.phrases.entry("trouble-name." + Phrase.id(event.cause()), 0))
                : facts;
    }

    private List<Person> victims(Event hardship) {
        return events(Event.Type.DEATH)
                .filter(event -> event.year() == hardship.year() && event.cause() == hardship.cause())
                .flatMap(event -> people(event).stream())
                .toList();
    }

    private Facts addGroup(Facts facts, List<Person> group) {
        List<String> known = group.stream()
                .filter(this::knows)
                .limit(MOST_LISTED)
                .map(names::full)
                .toList();
        return facts.with(Blank.OTHERS, names.phrases.listed(known))
                .with(Blank.COUNT, names.phrases.plural(group.size()));
    }

    Facts addPlot(Facts facts, Plot plot) {
        findable.streets().stream()
                .filter(street -> street.plots().contains(plot.id()))
                .findFirst()
                .ifPresent(street -> facts.with(Blank.STREET, street.name()));
        boolean outlying = plot.gate().distance(names.plan.centre()) > 30;
        return facts.with(Blank.HOUSE, names.building(plot))
                .with(Blank.KIND, names.phrases.entry("kind-name." + Phrase.id(plot.kind()), 0))
                .with(Blank.DIRECTION, outlying ? names.direction(plot.gate()) : "");
    }

    Facts addPerson(Facts facts, Person person, int year) {
        String pronouns = person.female() ? "pronouns-woman" : "pronouns-man";
        int age = year - person.born();
        facts.with(Blank.HE, names.phrases.entry(pronouns, 0))
                .with(Blank.HIM, names.phrases.entry(pronouns, 1))
                .with(Blank.HIS, names.phrases.entry(pronouns, 2))
                .with(Blank.CHILD, names.phrases.entry(pronouns, 3))
                .with(Blank.AGE, names.phrases.plural(age))
                .when(age >= OLD, Blank.IF_OLD)
                .when(isFounder(person), Blank.IF_FOUNDER)
                .when(person.isAlive(), Blank.IF_ALIVE)
                .when(hasJustCome(person, year), Blank.IF_NEWCOMER);
        if (knows(person)) {
            facts.with(Blank.WHO, names.full(person))
                    .with(Blank.FIRST, names.first(person))
                    .with(Blank.FAMILY, names.family(person));
        }
        person.spouse().stream()
                .mapToObj(history.people()::get)
                .filter(spouse -> knows(spouse) && outlives(spouse, year))
                .forEach(spouse -> facts.with(Blank.SPOUSE, names.first(spouse)));
        events(Event.Type.BUILT)
                .filter(event -> event.year() < year && event.people().indexOf(person.id()) == 0)
                .flatMap(event -> plot(event).stream())
                .filter(plot -> !plot.ruined())
                .forEach(plot -> facts.with(Blank.DEED, names.building(plot)));
        person.parents().stream()
                .map(history.people()::get)
                .filter(parent -> knows(parent) && outlives(parent, year))
                .findFirst()
                .ifPresent(parent -> facts.with(Blank.PARENT, names.full(parent)));
        return facts;
    }

    static boolean outlives(Person person, int year) {
        return person.died().orElse(Integer.MAX_VALUE) > year;
    }

    private boolean hasJustCome(Person person, int year) {
        return events(Event.Type.ARRIVAL)
                .anyMatch(event -> event.year() == year && event.people().contains(person.id()));
    }
}
