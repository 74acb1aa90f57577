package dev.hamlet.story;

import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    private final Set<Integer> founders = new HashSet<>();

    FactFinder(Names names, String village, String land, Findable findable) {
        this.names = names;
        this.history = names.plan.history();
        this.village = village;
        this.land = land;
        this.findable = findable;
        events(Event.Type.FOUNDING).forEach(event -> founders.addAll(event.people()));
    }

    Stream<Event> events(Event.Type type) {
        return history.events().stream().filter(event -> event.type() == type);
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

    /** Nothing if the user has deleted it, or it has no sign. */
    Optional<Plot> plot(Event event) {
        return event.plot().isPresent()
                        && findable.plots().contains(event.plot().getAsInt())
                ? names.plan.plot(event.plot().getAsInt())
                : Optional.empty();
    }

    Facts ofVillage() {
        return new Facts().with(Blank.VILLAGE, village).with(Blank.LAND, land);
    }

    Facts of(Event event) {
        Facts facts = ofVillage().with(Blank.YEAR, Integer.toString(event.year()));
        List<Person> people = people(event);
        plot(event).ifPresent(plot -> addPlot(facts, plot));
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
                .when(hasJustCome(person, year), Blank.IF_NEWCOMER);
        if (knows(person)) {
            facts.with(Blank.WHO, names.full(person))
                    .with(Blank.FIRST, names.first(person))
                    .with(Blank.FAMILY, names.family(person));
        }
        person.spouse().stream()
                .mapToObj(history.people()::get)
                .filter(spouse -> knows(spouse) && spouse.died().orElse(Integer.MAX_VALUE) > year)
                .forEach(spouse -> facts.with(Blank.SPOUSE, names.first(spouse)));
        events(Event.Type.BUILT)
                .filter(event -> event.year() < year && event.people().indexOf(person.id()) == 0)
                .flatMap(event -> plot(event).stream())
                .filter(plot -> !plot.ruined())
                .forEach(plot -> facts.with(Blank.DEED, names.building(plot)));
        person.parents().stream()
                .map(history.people()::get)
                .filter(this::knows)
                .findFirst()
                .ifPresent(parent -> facts.with(Blank.PARENT, names.full(parent)));
        return facts;
    }

    private boolean hasJustCome(Person person, int year) {
        return events(Event.Type.ARRIVAL)
                .anyMatch(event -> event.year() == year && event.people().contains(person.id()));
    }
}
