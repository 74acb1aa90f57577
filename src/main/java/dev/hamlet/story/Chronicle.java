package dev.hamlet.story;

import dev.hamlet.block.BlockData;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Person;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The village's book: its chief events in order, told by one of its people in a voice of their own. */
final class Chronicle {
    static final int MOST_PAGES = 12;
    private static final int GROWN = 18;
    private static final int FIRST_MEMORIES = 6;
    /** The voice of a book whose writer is gone, and which has nobody to send the reader to. */
    private static final String NAMELESS = "nameless";
    /** Within a year: its troubles, then what was built, then who moved in. */
    private static final List<String> ORDER =
            List.of("founding", "hardship", "walled", "wall-with-gap", "dyke", "death", "ruined");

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

        this.elders = history.people().stream()
                .filter(person ->
                        person.isAlive() && finder.knows(person) && history.present() - person.born() >= GROWN)
                .sorted(Comparator.comparingInt(finder::hereSince))
                .limit(5)
                .toList();
        this.author = elders.isEmpty() ? Optional.empty() : Optional.of(rng.pick(elders));
        this.voice = elders.isEmpty() ? NAMELESS : Phrase.plain(rng.pick(finder.names.phrases.combinations("voices")));
    }

    /** One of these is the author. */
    List<Person> elders() {
        return elders;
    }

    BlockData.Book write() {

        List<String> subjects = finder.names.phrases.combinations("subject." + voice);
        List<Episode> chosen = Highlights.choose(finder, author, subjects, rng.between(16, 26), rng.fork("highlights"));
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

    private String text(List<Episode> chosen) {
        Grammar grammar = grammar("text");
        Rng pauses = rng.fork("pauses");
        StringBuilder text = new StringBuilder(grammar("title").say("title." + voice, today()))
                .append("\n\n")
                .append(grammar.say("opening." + voice, today()));
        int lastYear = 0;
        int undated = 0;
        for (Episode episode : inOrder(chosen)) {
            int gap = episode.year() - lastYear;
            boolean newParagraph = lastYear == 0 || (gap > 0 && (undated >= 2 || gap > 9 || pauses.chance(0.25)));
            Facts facts = episode.facts()
                    .when(remembers(episode.year()), Blank.IF_REMEMBERED)
                    .with(Blank.GAP, finder.names.phrases.number(gap));
            String since = gap == 0 ? "when-same" : gap == 1 ? "when-next" : "when-later";
            String when = grammar.say(newParagraph ? "when-dated." + voice : since, facts);
            String passage = passage(episode, facts.with(Blank.WHEN, when), grammar, pauses);
            if (!passage.isEmpty()) {
                text.append(newParagraph ? "\n\n" : " ").append(passage);
                undated = newParagraph ? 0 : undated + 1;
                // "A year later" counts from the last date that the reader was given.
                boolean dated = passage.contains(when.substring(Math.min(1, when.length())))
                        || passage.matches(".* " + episode.year() + "[.,].*");
                lastYear = dated ? episode.year() : lastYear;
            }
        }
        String sights = new Episodes(finder)
                .sights().stream()
                        .map(sight -> grammar.say(sight.topic(), sight.facts()))
                        .filter(sentence -> !sentence.isEmpty())
                        .collect(Collectors.joining(" "));
        String closing = grammar.say(finder.names.isDeserted() ? "closing-deserted" : "closing." + voice, today());
        return text + (sights.isEmpty() ? "" : "\n\n" + sights) + "\n\n" + closing;
    }

    private boolean remembers(int year) {
        return author.filter(person -> year >= Math.max(finder.hereSince(person), person.born() + FIRST_MEMORIES))
                .isPresent();
    }

    /** A couple moves into a house in the year in which it is built, and is told of after it. */
    private static List<Episode> inOrder(List<Episode> chosen) {
        return chosen.stream()
                .sorted(Comparator.comparingInt(Episode::year)
                        .thenComparingInt(episode ->
                                ORDER.contains(episode.sort()) ? ORDER.indexOf(episode.sort()) : ORDER.size())
                        .thenComparing(episode -> !episode.sort().equals("built"))
                        .thenComparing(episode -> !episode.topic().startsWith("birth.first")))
                .toList();
    }

    private String passage(Episode episode, Facts facts, Grammar grammar, Rng moods) {
        // Nobody gossips about themselves.
        boolean isDetached = author.filter(episode.people()::contains).isEmpty();
        String own = isDetached && moods.chance(OWN_WORDS_CHANCE)
                ? grammar.sayOnce("own-" + voice + "." + episode.topic(), facts)
                : "";
        if (!own.isEmpty()) {
            return own;
        }
        String told = grammar.say(episode.topic(), facts);
        boolean remarks = isDetached && !told.isEmpty() && moods.chance(ASIDE_CHANCE);
        return remarks ? (told + " " + grammar.sayOnce("aside-" + episode.sort() + "." + voice, facts)).strip() : told;
    }

    private Facts today() {
        Phrasebook phrases = finder.names.phrases;
        List<Person> living = history.people().stream()
                .filter(person -> person.isAlive() && person.home().isPresent())
                .toList();
        // A count of only those who walk about would be less than the doors name.
        int people = living.stream().allMatch(finder::knows) ? living.size() : 0;
        long graves = history.people().stream()
                .filter(person -> !person.isAlive() && finder.knows(person))
                .count();
        long roofs = finder.names.plan.plots().stream()
                .filter(plot -> !plot.ruined())
                .count();
        Facts facts = finder.ofVillage()
                .with(Blank.YEAR, Integer.toString(history.present()))
                .with(Blank.PEOPLE, phrases.plural(people))
                .with(Blank.GRAVES, phrases.plural(graves))
                .with(Blank.ROOFS, phrases.plural(roofs));
        author.ifPresent(person -> {
            finder.addPerson(facts, person, history.present()).with(Blank.AUTHOR, finder.names.full(person));
            person.home().stream()
                    .boxed()
                    .flatMap(id -> finder.plot(id).stream())
                    .findFirst()
                    .ifPresent(home -> finder.addPlot(facts, home));
        });
        return facts;
    }
}
