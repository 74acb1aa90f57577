package dev.hamlet.story;

import dev.hamlet.block.BlockData;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What is told of one building: its narration, and the diary that is kept in it. */
final class HouseBook {
    private static final int LATEST_ENTRIES = 5;
    private static final int NEIGHBOURLY = 45;

    private record Entry(int year, String text) {}

    private final FactFinder finder;
    private final Names names;
    private final Plot plot;
    private final List<Person> household;
    private final List<Event> events;

    /** Of the household, only those who are there to be met count. */
    HouseBook(FactFinder finder, Plot plot, Set<Integer> present) {
        this.finder = finder;
        this.names = finder.names;

        this.plot = plot;
        this.household = finder.history.household(plot.id()).stream()
                .filter(person -> present.contains(person.id()))
                .toList();
        this.events = finder.history.events().stream()
                .filter(event -> event.plot().equals(OptionalInt.of(plot.id())))
                .toList();
    }

    List<String> household() {
        return household.stream().map(names::full).toList();
    }

    /** Of the building, then its household, then its neighbours. */
    String narration() {
        Grammar grammar = names.grammar("narration " + plot.id());
        Facts facts = today();
        List<String> lists = plot.ruined()
                ? List.of("about-ruin", "about-neighbours")
                : List.of("about." + Phrase.id(plot.kind()), "about-household", "about-neighbours");
        return lists.stream()
                .map(list -> grammar.say(list, facts))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private Facts today() {
        Facts facts = finder.addPlot(finder.ofVillage(), plot)
                .when(household.size() == 1, Blank.IF_ALONE)
                .when(events.stream().anyMatch(event -> event.type() == Event.Type.INHERITED), Blank.IF_INHERITED);
        names.yearBuilt(plot)
                .ifPresent(year -> facts.with(Blank.YEAR, Integer.toString(year))
                        .when(finder.history.present() - year < 8, Blank.IF_NEW));
        household.stream()
                .findFirst()
                .or(this::lastOfLine)
                .ifPresent(head -> finder.addPerson(facts, head, finder.history.present()));
        List<String> others = household.stream().skip(1).map(names::first).toList();
        facts.with(Blank.OTHERS, names.phrases.listed(others));
        names.plan.plots().stream()
                .filter(other -> other.id() != plot.id() && other.gate().distance(plot.gate()) <= NEIGHBOURLY)
                .min(Comparator.comparingDouble(other -> other.gate().distance(plot.gate())))
                .ifPresent(next -> {
                    facts.with(Blank.NEXT_DOOR, names.building(next));
                    finder.history.household(next.id()).stream()
                            .findFirst()
                            .ifPresent(head -> facts.with(Blank.NEIGHBOUR, names.full(head)));
                });
        return facts;
    }

    private Optional<Person> lastOfLine() {
        return chiefOf(Event.Type.RUINED).filter(last -> plot.ruined());
    }

    private Optional<Person> chiefOf(Event.Type type) {
        return events.stream()
                .filter(event -> event.type() == type)
                .flatMap(event -> finder.people(event).stream())
                .findFirst();
    }

    /** A settler of the settler paper writes down every decision; anyone else, the latest news of the house. */
    BlockData.Book diary(String narration) {
        Optional<Person> settler = chiefOf(Event.Type.BUILT)
                .filter(builder -> deedsOf(builder).stream().anyMatch(Event::isDecision));
        Optional<Person> author =
                settler.or(() -> household.stream().findFirst()).or(this::lastOfLine);
        Grammar grammar = names.grammar("diary " + plot.id());
        List<Entry> entries = settler.map(this::deedsOf).orElse(events).stream()
                .map(event -> new Entry(event.year(), sentence(event, author, grammar)))
                .filter(entry -> !entry.text().isEmpty())
                .toList();
        int first = settler.isPresent() ? 0 : Math.max(0, entries.size() - LATEST_ENTRIES);
        List<String> paragraphs = byYear(entries.subList(first, entries.size()), grammar);
        Facts facts = today();
        if (author.filter(household::contains).isPresent()) {
            paragraphs.add(grammar.say("musing." + Phrase.id(plot.kind()), facts));
        }
        List<String> pages = new ArrayList<>(Typesetter.pages(narration));
        pages.addAll(Typesetter.pages(String.join("\n\n", paragraphs)));
        author.ifPresent(person -> facts.with(Blank.AUTHOR, names.first(person)));
        return new BlockData.Book(
                grammar.say(author.isPresent() ? "diary-title" : "ledger-title", facts),
                author.map(names::full).orElse(facts.get(Blank.VILLAGE)),
                pages);
    }

    private static List<String> byYear(List<Entry> entries, Grammar grammar) {
        Map<Integer, String> years = new TreeMap<>();
        entries.forEach(entry -> years.merge(entry.year(), entry.text(), (earlier, later) -> earlier + " " + later));
        years.replaceAll((year, text) ->
                grammar.say("diary-date", new Facts().with(Blank.YEAR, year.toString())) + " " + text);
        return new ArrayList<>(years.values());
    }

    private List<Event> deedsOf(Person person) {
        return finder.history.events().stream()
                .filter(event -> event.people().contains(person.id()))
                .toList();
    }

    private String sentence(Event event, Optional<Person> author, Grammar grammar) {
        List<Integer> people = new ArrayList<>(event.people());
        int place = author.map(person -> people.indexOf(person.id())).orElse(-1);
        if (place == 1 && event.type() != Event.Type.BIRTH && event.cause() != Event.Cause.KIN) {
            Collections.swap(people, 0, 1);
            place = 0;
        }
        boolean parents = event.type() == Event.Type.BIRTH && place > 0;
        String list = (place == 0 ? "mine." : parents ? "ours." : "noted.") + Phrase.id(event.type()) + "."
                + Phrase.id(event.cause());
        boolean afterDeath =
                author.stream().flatMapToInt(person -> person.died().stream()).anyMatch(died -> event.year() >= died);
        Facts facts = finder.of(new Event(event.year(), event.type(), event.cause(), people, event.plot()));
        return afterDeath ? "" : grammar.say(list, facts);
    }
}
