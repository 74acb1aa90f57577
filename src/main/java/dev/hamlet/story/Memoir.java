package dev.hamlet.story;

import dev.hamlet.plan.Event;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.WallGap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one person saw in one house, from the day that they came to it until their death.
 *
 * @param isOfDecisions whether they are a settler of the settler paper, who writes down every step
 */
record Memoir(Plot plot, Person author, List<Memory> memories, boolean isOfDecisions) {
    private static final int LEARNS_TO_WRITE = 14;

    /** Why something is worth writing down, the best reason first. */
    enum Reason {
        FOUNDING(10),
        FIRE(10),
        LOSS(8),
        ENLARGING(7),
        TRADE(6),
        DYKE(5),
        WIDOWING(3),
        NEWS(0),
        TALK(0);

        final int worth;

        Reason(int worth) {
            this.worth = worth;
        }
    }

    record Memory(Episode episode, Reason reason) {}

    /** Nothing unless the house was built by a settler of the paper. */
    static Optional<Memoir> ofDecisions(FactFinder finder, Plot plot) {
        return finder.events(Event.Type.BUILT)
                .filter(event -> isAt(event, plot))
                .flatMap(event -> finder.people(event).stream())
                .findFirst()
                .filter(builder -> deedsOf(finder, builder).anyMatch(Event::isDecision))
                .map(builder -> new Memoir(
                        plot,
                        builder,
                        deedsOf(finder, builder)
                                .filter(event -> FactFinder.outlives(builder, event.year()))
                                .map(event -> new Memory(episode(finder, event, builder), Reason.NEWS))
                                .toList(),
                        true));
    }

    private static Stream<Event> deedsOf(FactFinder finder, Person person) {
        return finder.history.events().stream().filter(event -> event.people().contains(person.id()));
    }

    static Memoir of(FactFinder finder, Plot plot, Person author) {
        List<Event> events = finder.history.events();
        int came = IntStream.range(0, events.size())
                .filter(i -> events.get(i).people().contains(author.id())
                        && (isAt(events.get(i), plot) || isFounding(events.get(i), plot, finder)))
                .findFirst()
                .orElse(0);
        int from = Math.max(events.isEmpty() ? 1 : events.get(came).year(), author.born() + LEARNS_TO_WRITE);
        IntPredicate saw = year -> year >= from && FactFinder.outlives(author, year);
        List<Memory> memories = new ArrayList<>();
        for (Event event : events.subList(came, events.size())) {
            boolean isOwn = isAt(event, plot)
                    || (event.type() == Event.Type.FOUNDING && event.people().contains(author.id()));
            if (saw.test(event.year()) && (isOwn || isTalkedOf(event, finder.names.plan))) {
                memories.add(
                        new Memory(episode(finder, event, author), isOwn ? reason(event, plot, author) : Reason.TALK));
            }
        }
        for (Mark mark : finder.history.marks()) {
            boolean isOwn = mark.people().contains(author.id());
            // In the year of their coming, the mark may have been there before them.
            if (mark.plots().contains(plot.id()) && saw.test(mark.year()) && (isOwn || mark.year() > from)) {
                String topic = (isOwn ? "mine." : "noted.") + Phrase.id(mark.sort());
                Facts facts = finder.addPlot(finder.of(mark), plot);
                memories.add(new Memory(new Episode(mark.year(), topic, finder.people(mark), facts), reason(mark)));
            }
        }
        memories.sort(Comparator.comparingInt(memory -> memory.episode().year()));
        return new Memoir(plot, author, memories, false);
    }

    private static boolean isAt(Event event, Plot plot) {
        return event.plot().equals(OptionalInt.of(plot.id()));
    }

    private static boolean isFounding(Event event, Plot plot, FactFinder finder) {
        return event.type() == Event.Type.FOUNDING
                && finder.names.yearBuilt(plot).equals(OptionalInt.of(event.year()));
    }

    private static boolean isTalkedOf(Event event, Plan plan) {
        return switch (event.type()) {
            case HARDSHIP, FEAST -> true;
            case WALLED -> !plan.wall().isEmpty() && WallGap.in(plan).isEmpty();
            default -> false;
        };
    }

    private static Reason reason(Event event, Plot plot, Person author) {
        return switch (event.type()) {
            case FOUNDING -> Reason.FOUNDING;
            case BUILT -> plot.kind().household().isHome() ? Reason.NEWS : Reason.TRADE;
            case DEATH ->
                event.cause() != Event.Cause.OLD_AGE
                        ? Reason.LOSS
                        : isOfSpouse(event, author) ? Reason.WIDOWING : Reason.NEWS;
            default -> Reason.NEWS;
        };
    }

    private static Reason reason(Mark mark) {
        return switch (mark.sort()) {
            case REBUILT_IN_STONE -> Reason.FIRE;
            case ENLARGED -> Reason.ENLARGING;
            case DYKE -> Reason.DYKE;
            case LANE -> Reason.NEWS;
        };
    }

    private static boolean isOfSpouse(Event event, Person author) {
        return author.spouse().stream().anyMatch(event.people()::contains);
    }

    /** Of two who did something together, the author comes first. */
    private static Episode episode(FactFinder finder, Event event, Person author) {
        List<Integer> people = new ArrayList<>(event.people());
        int place = people.indexOf(author.id());
        boolean isShared = switch (event.type()) {
            case BIRTH -> false;
            case BUILT -> event.cause() != Event.Cause.KIN || place < people.size() - 1;
            default -> event.cause() != Event.Cause.KIN;
        };
        if (place > 0 && isShared) {
            Collections.swap(people, 0, place);
            place = 0;
        }
        boolean isFamily = event.type() == Event.Type.BIRTH
                ? place > 0
                : event.type() == Event.Type.DEATH && isOfSpouse(event, author);
        boolean isTrade = event.type() == Event.Type.BUILT
                && finder.plot(event)
                        .filter(plot -> !plot.kind().household().isHome())
                        .isPresent();
        String topic = String.join(
                ".",
                place == 0 ? "mine" : isFamily ? "ours" : "noted",
                Phrase.id(event.type()),
                isTrade ? "trade" : Phrase.id(event.cause()),
                Phrase.plain(finder.names.plan.type()));
        Event seen = new Event(event.year(), event.type(), event.cause(), people, event.plot());
        Facts facts = finder.of(seen);
        if (event.type() == Event.Type.DEPARTURE) {
            // There is nobody to find, and the entry says so.
            finder.people(event).forEach(gone -> facts.with(Blank.FIRST, finder.names.first(gone)));
        }
        return new Episode(event.year(), topic, finder.people(seen), facts);
    }

    /** Without what there are no true words for, such as the death of someone who has no grave. */
    Memoir tellable(Grammar grammar) {
        return new Memoir(
                plot,
                author,
                memories.stream()
                        .filter(memory -> grammar.canSay(
                                memory.episode().topic(), memory.episode().facts()))
                        .toList(),
                isOfDecisions);
    }

    Reason chiefReason() {
        return memories.stream()
                .map(Memory::reason)
                .min(Comparator.naturalOrder())
                .orElse(Reason.TALK);
    }

    /** 0 if there is nothing to tell but everyday news. */
    double worth() {
        int worth = memories.stream()
                .map(Memory::reason)
                .distinct()
                .mapToInt(reason -> reason.worth)
                .sum();
        return worth == 0 ? 0 : worth + 0.5 * Math.min(memories.size(), Diaries.MOST_ENTRIES);
    }
}
