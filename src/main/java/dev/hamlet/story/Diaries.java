package dev.hamlet.story;

import dev.hamlet.block.BlockData;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Chooses the households that have something to tell, and writes their diaries. */
record Diaries(FactFinder finder, Repeats repeats) {
    static final int MOST_ENTRIES = 7;
    private static final int MOST_HEARSAY = 2;
    private static final int FEWEST = 3;
    private static final int BUILDINGS_FOR_EACH = 12;

    /** Each diary that is kept for a reason makes the next for that reason this much less likely. */
    private static final double WEARINESS = 0.6;

    /** At most one for each house, the best first. */
    List<Memoir> choose() {
        List<Plot> plots = finder.names.plan.plots();
        Grammar grammar = finder.names.grammar("diaries");
        List<Memoir> chosen = new ArrayList<>();
        List<Memoir> offered = new ArrayList<>();
        for (Plot plot : plots) {
            Memoir.ofDecisions(finder, plot)
                    .ifPresentOrElse(
                            chosen::add,
                            () -> finder.history.people().stream()
                                    .filter(person -> finder.knows(person)
                                            && person.home().equals(OptionalInt.of(plot.id())))
                                    .map(person ->
                                            Memoir.of(finder, plot, person).tellable(grammar))
                                    .filter(memoir -> memoir.worth() > 0)
                                    .max(Comparator.comparingDouble(Memoir::worth))
                                    .ifPresent(offered::add));
        }
        Map<Memoir.Reason, Double> appetite = new EnumMap<>(Memoir.Reason.class);
        for (int i = 0; i < FEWEST + plots.size() / BUILDINGS_FOR_EACH && !offered.isEmpty(); i++) {
            Memoir best = Collections.max(
                    offered,
                    Comparator.comparingDouble(
                            memoir -> memoir.worth() * appetite.getOrDefault(memoir.chiefReason(), 1.0)));
            appetite.put(best.chiefReason(), WEARINESS * appetite.getOrDefault(best.chiefReason(), 1.0));
            offered.remove(best);
            chosen.add(best);
        }
        return chosen;
    }

    /** The narration has the first page. */
    BlockData.Book write(Memoir memoir, String narration) {
        Names names = finder.names;
        Person author = memoir.author();
        Grammar grammar = names.grammar("diary " + memoir.plot().id());
        Facts facts = new Narration(finder, memoir.plot()).today(Optional.of(author));
        List<Episode> entries = new ArrayList<>(entries(memoir));
        boolean isKnown = finder.knows(author);
        boolean isInMourning = entries.stream()
                .anyMatch(entry -> entry.year() == finder.history.present()
                        && entry.people().stream().anyMatch(person -> !person.isAlive()));
        if (author.isAlive() && isKnown && !isInMourning) {
            entries.add(new Episode(
                    finder.history.present(),
                    "musing." + Phrase.id(memoir.plot().kind()),
                    List.of(author),
                    facts));
        }
        String preface = author.isAlive()
                ? ""
                : grammar.sayIf(
                        "diary-left",
                        finder.addPerson(new Facts(), author, author.died().orElseThrow())
                                .with(Blank.YEAR, Integer.toString(author.died().orElseThrow())),
                        (phrase, words) -> repeats.admit(words));
        List<String> pages = new ArrayList<>(Typesetter.pages(narration + "\n\n" + preface));
        pages.addAll(Typesetter.pages(byYear(entries, memoir.isOfDecisions(), grammar)));
        return isKnown
                ? new BlockData.Book(
                        grammar.say("diary-title", facts.with(Blank.AUTHOR, names.first(author))),
                        names.full(author),
                        pages)
                : unsigned(memoir.plot(), pages);
    }

    BlockData.Book unsigned(Plot plot, List<String> pages) {
        Facts facts = finder.addPlot(finder.ofVillage(), plot);
        return new BlockData.Book(
                finder.names.grammar("ledger " + plot.id()).say("ledger-title", facts),
                facts.get(Blank.VILLAGE),
                pages);
    }

    /** In order of time. */
    private static List<Episode> entries(Memoir memoir) {
        List<Memoir.Memory> all = memoir.memories();
        List<Memoir.Memory> kept = memoir.isOfDecisions()
                ? all
                : Stream.concat(
                                all.stream()
                                        .filter(memory -> memory.reason() != Memoir.Reason.TALK)
                                        .sorted(Comparator.comparing(Memoir.Memory::reason)),
                                all.stream()
                                        .filter(memory -> memory.reason() == Memoir.Reason.TALK)
                                        .limit(MOST_HEARSAY))
                        .limit(MOST_ENTRIES)
                        .toList();
        return all.stream().filter(kept::contains).map(Memoir.Memory::episode).toList();
    }

    /** Decisions are too many and too alike for each to have words of its own: their dates tell them apart. */
    private String byYear(List<Episode> entries, boolean areDecisions, Grammar grammar) {
        StringBuilder text = new StringBuilder();
        int lastYear = Integer.MIN_VALUE;
        for (Episode entry : entries) {
            boolean isNewYear = entry.year() != lastYear;
            String date = isNewYear
                    ? grammar.say("diary-date", new Facts().with(Blank.YEAR, Integer.toString(entry.year()))) + " "
                    : "";
            // What befell everyone is not worth reading twice.
            String said = areDecisions
                    ? grammar.sayIf(entry.topic(), entry.facts(), (phrase, words) -> repeats.admit(date + words))
                    : repeats.say(
                            grammar,
                            entry.topic(),
                            entry.facts(),
                            entry.people().isEmpty() && !entry.facts().has(Blank.HOUSE) ? 1 : 2);
            if (!said.isEmpty()) {
                text.append(isNewYear ? "\n\n" : " ").append(date).append(said);
                lastYear = entry.year();
            }
        }
        return text.toString();
    }
}
