package dev.hamlet.story;

import dev.hamlet.plan.Event;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What is said of one building as it is today. */
final class Narration {
    private static final int NEIGHBOURLY = 30;
    private static final int NEW_FOR = 8;

    private final FactFinder finder;
    private final Names names;
    private final Plot plot;
    private final List<Person> household;

    Narration(FactFinder finder, Plot plot) {
        this.finder = finder;
        this.names = finder.names;
        this.plot = plot;
        this.household = householdOf(plot);
    }

    private List<Person> householdOf(Plot home) {
        return finder.history.household(home.id()).stream()
                .filter(finder::knows)
                .toList();
    }

    List<String> household() {
        return household.stream().map(names::full).toList();
    }

    /** Of the building, then its marks, its household and its neighbours. One that opens a book avoids the others' words. */
    String text(Repeats repeats, boolean opensBook) {
        Grammar grammar = names.grammar("narration " + plot.id());
        BiFunction<String, Facts, String> fresh = (list, known) -> opensBook
                ? repeats.say(grammar, list, known, Repeats.MOST)
                : grammar.sayIf(list, known, (phrase, text) -> repeats.admit(text));
        Facts facts = today(household.stream().findFirst().or(this::lastKeeper));
        String about = plot.ruined() ? "about-ruin" : "about." + Phrase.id(plot.kind());
        String opening = fresh.apply(about, facts);
        List<String> sentences = new ArrayList<>(List.of(opening.isEmpty() ? grammar.say(about, facts) : opening));
        if (!plot.ruined()) {
            for (Mark mark : finder.history.marks()) {
                if (mark.plots().contains(plot.id())) {
                    sentences.add(fresh.apply("about-mark." + Phrase.id(mark.sort()), finder.of(mark)));
                }
            }
            sentences.add(grammar.sayIf("about-household", facts, (phrase, text) -> repeats.admit(text)));
            sentences.add(fresh.apply("about-neighbours", facts));
        }
        sentences.removeIf(String::isEmpty);
        return String.join(" ", sentences);
    }

    /** With one person as the chief of the house. */
    Facts today(Optional<Person> chief) {
        Facts facts = finder.addPlot(finder.ofVillage(), plot)
                .when(household.size() == 1, Blank.IF_ALONE)
                .when(eventsHere(Event.Type.INHERITED).findAny().isPresent(), Blank.IF_INHERITED);
        names.yearBuilt(plot)
                .ifPresent(year -> facts.with(Blank.YEAR, Integer.toString(year))
                        .when(finder.history.present() - year < NEW_FOR, Blank.IF_NEW));
        chief.ifPresent(person -> finder.addPerson(facts, person, finder.history.present()));
        List<String> others = household.stream()
                .filter(one -> !chief.equals(Optional.of(one)))
                .map(names::first)
                .toList();
        facts.with(Blank.OTHERS, names.phrases.listed(others));
        names.plan.plots().stream()
                .filter(other -> other.id() != plot.id() && other.gate().distance(plot.gate()) <= NEIGHBOURLY)
                .filter(other -> !other.ruined() && finder.plot(other.id()).isPresent())
                .min(Comparator.comparingDouble(other -> other.gate().distance(plot.gate())))
                .ifPresent(next -> {
                    facts.with(Blank.NEXT_DOOR, names.building(next));
                    householdOf(next).stream()
                            .findFirst()
                            .ifPresent(head -> facts.with(Blank.NEIGHBOUR, names.full(head)));
                });
        return facts;
    }

    private Optional<Person> lastKeeper() {
        return eventsHere(Event.Type.RUINED)
                .filter(fall -> plot.ruined())
                .flatMap(fall -> finder.people(fall).stream())
                .findFirst();
    }

    private Stream<Event> eventsHere(Event.Type type) {
        return finder.events(type).filter(event -> event.plot().equals(OptionalInt.of(plot.id())));
    }
}
