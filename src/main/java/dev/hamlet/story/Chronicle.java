package dev.hamlet.story;

import dev.hamlet.block.BlockData;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The village's book: its chief events in order, told by one of its people in a voice of their own. */
final class Chronicle {
    static final int MOST_PAGES = 12;
    private static final int GROWN = 18;
    private static final double ASIDE_CHANCE = 0.3;
    private static final double OWN_WORDS_CHANCE = 0.5;

    private final FactFinder finder;
    private final History history;
    private final Rng rng;
    private final String voice;
    private final List<Person> elders;
    private final Optional<Person> author;

    Chronicle(FactFinder finder, Rng rng) {
        this.finder = finder;
        this.history = finder.history;
        this.rng = rng;
        this.voice = Phrase.plain(rng.pick(finder.names.phrases.combinations("voices")));
        this.elders = history.people().stream()
                .filter(person ->
                        person.isAlive() && finder.knows(person) && history.present() - person.born() >= GROWN)
                .sorted(Comparator.comparing((Person one) -> one.parents().isEmpty())
                        .thenComparingInt(Person::born))
                .limit(5)
                .toList();
        this.author = elders.isEmpty() ? Optional.empty() : Optional.of(rng.pick(elders));
    }

    /** One of these is the author. */
    List<Person> elders() {
        return elders;
    }

    BlockData.Book write() {
        OptionalInt family = author.stream().mapToInt(Person::family).findFirst();
        List<String> subjects = finder.names.phrases.combinations("subject." + voice);
        List<Integer> chosen = Highlights.choose(finder, family, subjects, rng.between(16, 26), rng.fork("highlights"));
        List<String> pages = Typesetter.pages(text(chosen));
        while (pages.size() > MOST_PAGES && !chosen.isEmpty()) {
            chosen.remove(chosen.size() - 1);
            pages = Typesetter.pages(text(chosen));
        }
        Facts facts = today();
        return new BlockData.Book(
                grammar("title").say("title." + voice, facts),
                facts.get(author.isPresent() ? Blank.AUTHOR : Blank.VILLAGE),
                pages.subList(0, Math.min(MOST_PAGES, pages.size())));
    }

    private Grammar grammar(String part) {
        return new Grammar(finder.names.phrases, rng.fork(part));
    }

    private String text(List<Integer> chosen) {
        Grammar grammar = grammar("text");
        Rng pauses = rng.fork("pauses");
        StringBuilder text = new StringBuilder(grammar("title").say("title." + voice, today()))
                .append("\n\n")
                .append(grammar.say("opening." + voice, today()));
        int lastYear = 0;
        int undated = 0;
        for (Event event : inOrder(chosen)) {
            int gap = event.year() - lastYear;
            boolean newParagraph = lastYear == 0 || (gap > 0 && (undated >= 2 || gap > 9 || pauses.chance(0.25)));
            Facts facts = finder.of(event).with(Blank.GAP, finder.names.phrases.number(gap));
            String since = gap == 0 ? "when-same" : gap == 1 ? "when-next" : "when-later";
            String when = grammar.say(newParagraph ? "when-dated." + voice : since, facts);
            String passage = passage(event, facts.with(Blank.WHEN, when), grammar, pauses);
            if (!passage.isEmpty()) {
                text.append(newParagraph ? "\n\n" : " ").append(passage);
                undated = newParagraph ? 0 : undated + 1;
                // "A year later" counts from the last date that the reader was given.
                boolean dated = passage.contains(when.substring(Math.min(1, when.length())))
                        || passage.contains(" " + event.year());
                lastYear = dated ? event.year() : lastYear;
            }
        }
        return text + "\n\n" + grammar.say("closing." + voice, today());
    }

    /** A couple moves into a house in the year in which it is built, and is told of after it. */
    private List<Event> inOrder(List<Integer> chosen) {
        return chosen.stream()
                .sorted()
                .map(history.events()::get)
                .sorted(Comparator.comparingInt(Event::year)
                        .thenComparing(event -> event.type() == Event.Type.MARRIAGE))
                .toList();
    }

    private String passage(Event event, Facts facts, Grammar grammar, Rng moods) {
        String topic = topic(event, finder);
        String own = moods.chance(OWN_WORDS_CHANCE) ? grammar.sayOnce("own-" + voice + "." + topic, facts) : "";
        if (!own.isEmpty()) {
            return own;
        }
        String told = grammar.say(topic, facts);
        boolean remarks = !told.isEmpty() && moods.chance(ASIDE_CHANCE);
        return remarks
                ? (told + " " + grammar.sayOnce("aside-" + Phrase.id(event.type()) + "." + voice, facts)).strip()
                : told;
    }

    private Facts today() {
        Phrasebook phrases = finder.names.phrases;
        long living = history.people().stream()
                .filter(person -> person.isAlive() && person.home().isPresent() && finder.knows(person))
                .count();
        long graves = history.people().stream()
                .filter(person -> !person.isAlive() && finder.knows(person))
                .count();
        long roofs = finder.names.plan.plots().stream()
                .filter(plot -> !plot.ruined())
                .count();
        Facts facts = finder.ofVillage()
                .with(Blank.YEAR, Integer.toString(history.present()))
                .with(Blank.PEOPLE, phrases.plural(living))
                .with(Blank.GRAVES, phrases.plural(graves))
                .with(Blank.ROOFS, phrases.plural(roofs));
        author.ifPresent(person -> {
            finder.addPerson(facts, person, history.present()).with(Blank.AUTHOR, finder.names.full(person));
            finder.plot(new Event(history.present(), Event.Type.SLEPT, Event.Cause.NONE, List.of(), person.home()))
                    .ifPresent(home -> finder.addPlot(facts, home));
        });
        return facts;
    }

    /** The list that tells of an event. */
    static String topic(Event event, FactFinder finder) {
        String type = Phrase.id(event.type());
        String cause = "." + Phrase.id(event.cause());
        return switch (event.type()) {
            case BUILT -> type + finder.plot(event).map(Chronicle::subtopic).orElse("") + cause;
            case BIRTH -> finder.isFirstBirth(event) ? type + ".first" : type;
            default -> type + cause;
        };
    }

    private static String subtopic(Plot built) {
        return built.kind().household().isHome() ? ".home" : "." + Phrase.id(built.kind());
    }
}
