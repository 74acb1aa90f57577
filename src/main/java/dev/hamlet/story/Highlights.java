package dev.hamlet.story;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Event;
import dev.hamlet.plan.History;
import dev.hamlet.plan.Mark;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the events worth a chronicle's few pages. Each chronicler follows one family and has pet subjects. */
public final class Highlights {

    /** Each telling of a type of event makes the next one this much less likely. */
    private static final double WEARINESS = 0.72;

    private static final double INDISPENSABLE = 1e6;

    private Highlights() {}

    /** Those who most deserve a headstone first, as the chronicle can name no other dead. */
    public static List<Person> dead(History history) {
        Map<Integer, Integer> renown = new HashMap<>();
        for (Event event : history.events()) {
            int weight = switch (event.type()) {
                case RUINED -> 20;
                case FOUNDING -> 10;
                case BUILT -> 3;
                case DEATH -> event.cause() == Event.Cause.OLD_AGE ? 0 : 4;
                default -> 1;
            };
            event.people().forEach(person -> renown.merge(person, weight, Integer::sum));
        }
        return history.people().stream()
                .filter(person -> !person.isAlive())
                .sorted(Comparator.comparingInt(person -> -renown.getOrDefault(person.id(), 0)))
                .toList();
    }

    /** The best first, and before all others what explains something that can be seen. */
    static List<Episode> choose(FactFinder finder, Optional<Person> author, List<String> subjects, int most, Rng rng) {
        List<Event> events = finder.history.events();
        Episodes episodes = new Episodes(finder);

        double[] interest = new double[events.size()];
        List<String> topics = new ArrayList<>();
        for (int i = 0; i < interest.length; i++) {
            Event event = events.get(i);
            boolean kin = finder.people(event).stream()
                    .anyMatch(person -> author.filter(one -> one.family() == person.family())
                            .isPresent());
            topics.add(episodes.topic(event));
            // Some topics leave this chronicler cold, so that no two books tell of the same things.
            double taste = 0.15 + 1.5 * rng.fork(topics.get(i)).nextDouble();
            interest[i] = interest(event, finder)
                    * (kin ? 2.5 : 1)
                    * (subjects.contains(Phrase.id(event.type())) ? 3.5 : 1)
                    * taste
                    * (0.7 + 0.6 * rng.nextDouble());
        }
        List<Episode> chosen = new ArrayList<>(
                marks(finder, rng.fork("marks")).map(episodes::of).toList());
        while (chosen.size() < most) {
            Optional<Integer> best = IntStream.range(0, interest.length)
                    .filter(i -> interest[i] > 0)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> interest[i]));
            if (best.isEmpty()) {
                break;
            }
            int told = best.get();
            List<Person> people = finder.people(events.get(told));
            // The book has no words for its own author but those for a stranger.
            boolean misleads = author.filter(people::contains).isPresent() || hasNamesake(people, chosen, finder.names);
            if (misleads && interest(events.get(told), finder) < INDISPENSABLE) {
                interest[told] = 0;
                continue;
            }
            chosen.add(episodes.of(events.get(told)));
            for (int i = 0; i < interest.length; i++) {
                boolean sameType = events.get(i).type() == events.get(told).type();
                boolean sameTime =
                        Math.abs(events.get(i).year() - events.get(told).year()) <= 1;
                boolean sameTopic = topics.get(i).equals(topics.get(told));
                interest[i] *= (sameType ? WEARINESS : 1) * (sameTopic ? WEARINESS : 1) * (sameTime ? 0.8 : 1);
            }
            interest[told] = 0;
        }
        return chosen;
    }

    /** Every fire and dyke, and one of each other sort of mark. */
    private static Stream<Mark> marks(FactFinder finder, Rng rng) {
        Set<Mark.Sort> told = EnumSet.noneOf(Mark.Sort.class);
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : rng.shuffled(finder.history.marks())) {
            boolean isSigned =
                    mark.plots().stream().anyMatch(id -> finder.plot(id).isPresent());
            if (mark.sort() == Mark.Sort.REBUILT_IN_STONE
                    || mark.sort() == Mark.Sort.DYKE
                    || (isSigned && told.add(mark.sort()))) {
                marks.add(mark);
            }
        }
        return marks.stream();
    }

    /** A reader would take two people of one first name for one. */
    private static boolean hasNamesake(List<Person> people, List<Episode> told, Names names) {
        return told.stream()
                .flatMap(episode -> episode.people().stream())
                .anyMatch(known -> people.stream()
                        .anyMatch(one ->
                                one.id() != known.id() && names.first(one).equals(names.first(known))));
    }

    private static double interest(Event event, FactFinder finder) {
        List<Person> people = finder.people(event);
        Optional<Plot> plot = finder.plot(event);
        boolean named = !people.isEmpty() && finder.knows(people.get(0));
        boolean isFall = event.type() == Event.Type.RUINED;
        if (event.plot().isPresent()
                && plot.filter(told -> told.ruined() == isFall).isEmpty()) {
            return 0;
        }
        if (event.type() == Event.Type.BUILT
                && plot.map(Plot::kind).filter(CastleGround::isCastle).isPresent()) {
            return INDISPENSABLE;
        }
        return switch (event.type()) {
            case FOUNDING, RUINED -> INDISPENSABLE;
            case WALLED -> finder.names.plan.wall().isEmpty() ? 0 : INDISPENSABLE;
            case HARDSHIP -> leavesTrace(event, finder) ? INDISPENSABLE : 7;
            case BUILT ->
                (plot.filter(built -> built.kind().household().isHome()).isPresent() ? 4 : 11) * (named ? 1 : 0.7);
            case FEAST, PAVED, FARMED -> 3;
            case DEPARTURE -> 2;
            case DEATH -> !named || event.cause() != Event.Cause.OLD_AGE ? 0 : finder.isFounder(people.get(0)) ? 6 : 2;
            case MARRIAGE -> people.stream().allMatch(finder::knows) ? 3 : 0;
            case BIRTH -> !named ? 0 : finder.isFirstBirth(event) ? 4 : 2;
            case INHERITED -> named ? 2.5 : 0;
            case ARRIVAL -> named && !buildsAtOnce(event, finder.history) ? 3 : 0;
            case HUNTED, FOUND_FOOD, EXPLORED, SOUGHT_MATE -> named ? 1 : 0;
            case ATE, SLEPT -> 0;
        };
    }

    /** A ruin, a wall or a dyke. */
    private static boolean leavesTrace(Event hardship, FactFinder finder) {
        return Stream.concat(finder.events(Event.Type.RUINED), finder.events(Event.Type.WALLED))
                        .anyMatch(event -> event.year() == hardship.year() && event.cause() == hardship.cause())
                || finder.history.marks().stream()
                        .anyMatch(mark -> mark.sort() == Mark.Sort.DYKE && mark.year() == hardship.year());
    }

    /** Then the building tells of the arrival too. */
    private static boolean buildsAtOnce(Event arrival, History history) {
        return history.events().stream()
                .anyMatch(event -> event.year() == arrival.year()
                        && event.plot().equals(arrival.plot())
                        && (event.type() == Event.Type.BUILT || event.type() == Event.Type.INHERITED));
    }
}
