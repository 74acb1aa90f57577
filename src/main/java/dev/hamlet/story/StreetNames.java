package dev.hamlet.story;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.CostQueue;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.plan.Way;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Divides the roads into streets, first as they were laid out and then the longest, and names each after what stands on it or where it leads. */
public final class StreetNames {
    private static final int SHORTEST = 16;
    /** Cells this near a street's course are its width and its doorsteps. */
    private static final int BREADTH = 9;

    private static final int TRIES = 12;
    private static final int LEADS_TO = 6;

    /** A course keeps to the middle of its road by counting each kerb as so many steps. */
    private static final int KERB = 2;

    private final Names names;

    private final Grammar grammar;
    private final Map<Point, Point> inward = new HashMap<>();
    private final Map<Point, Integer> steps = new HashMap<>();
    private final Set<Point> claimed = new HashSet<>();
    private final List<Street> streets = new ArrayList<>();

    private StreetNames(Names names) {
        this.names = names;

        this.grammar = names.grammar("streets");
    }

    public static List<Street> of(Names names) {
        return new StreetNames(names).divide();
    }

    private List<Street> divide() {
        walkOutward();
        names.plan.roads().stream().filter(cell -> cell.rank() == Rank.SQUARE).forEach(cell -> claimed.add(cell.at()));
        List<Plot> unplaced = new ArrayList<>(names.plan.plots());
        unplaced.removeIf(plot -> !steps.containsKey(plot.doorstep()));
        unplaced.sort(Comparator.comparingInt(plot -> -steps.getOrDefault(plot.doorstep(), 0)));
        for (Way way : names.plan.ways()) {
            // An edited plan may have built over part of it.
            List<Point> course =
                    way.points().stream().takeWhile(steps::containsKey).toList();
            if (way.rank() == Rank.TRACK) {
                // No door opens on an alley, so it needs no name.
                claimed.addAll(course);
            } else if (course.size() > 1) {
                add(course, unplaced);
            }
        }
        while (!unplaced.isEmpty()) {
            List<Point> course = new ArrayList<>();
            for (Point p = unplaced.get(0).doorstep(); p != null && !claimed.contains(p); p = inward.get(p)) {
                course.add(p);
            }
            if (course.size() < SHORTEST) {
                unplaced.remove(0);
                continue;
            }
            Collections.reverse(course);
            add(course, unplaced);
        }
        return streets;
    }

    private void add(List<Point> course, List<Plot> unplaced) {
        Set<Point> own = new HashSet<>();
        course.forEach(p -> Area.around(p, BREADTH).forEach(own::add));
        claimed.addAll(own);
        List<Plot> fronting =
                unplaced.stream().filter(plot -> own.contains(plot.doorstep())).toList();
        unplaced.removeAll(fronting);
        name(course, fronting)
                .ifPresent(name -> streets.add(
                        new Street(name, course, fronting.stream().map(Plot::id).toList())));
    }

    private void walkOutward() {
        Map<Point, RoadCell> roads = new HashMap<>();
        List<RoadCell> cells = names.plan.roads();
        cells.forEach(cell -> roads.put(cell.at(), cell));
        Area area = Area.holding(cells, RoadCell::at);
        CostQueue open = new CostQueue();
        cells.stream()
                .map(RoadCell::at)
                .min(Comparator.comparingDouble(names.plan.centre()::distance))
                .ifPresent(root -> {
                    steps.put(root, 0);
                    open.add(area.index(root), 0);
                });
        while (!open.isEmpty()) {
            Point from = area.point(open.take());
            for (Side side : Side.ALL) {
                Point to = from.step(side);
                RoadCell next = roads.get(to);
                // The legs of a hairpin lie side by side.
                if (next != null
                        && !steps.containsKey(to)
                        && Math.abs(next.level()
                                        - requireNonNull(roads.get(from)).level())
                                <= 1) {
                    int cost = open.cost() + 1 + KERB * Area.around(to, 3).count(p -> !roads.containsKey(p));
                    inward.put(to, from);
                    steps.put(to, cost);
                    open.add(area.index(to), cost);
                }
            }
        }
    }

    private Optional<String> name(List<Point> course, List<Plot> fronting) {
        Facts facts = new Facts().with(Blank.DIRECTION, names.direction(course.get(course.size() - 1)));
        fronting.stream()
                .filter(plot -> !plot.ruined())
                .flatMap(plot -> names.plan.history().household(plot.id()).stream())
                .min(Comparator.comparingInt(Person::born))
                .ifPresent(eldest -> facts.with(Blank.FAMILY, names.family(eldest)));
        String type = Phrase.plain(names.plan.type());
        Stream<String> first = streets.isEmpty() ? Stream.of("street-name.first." + type) : Stream.empty();
        Stream<String> particular = Stream.of(
                        featureLists("on-", course.get(course.size() / 2), 0),
                        featureLists("to-", course.get(course.size() - 1), LEADS_TO),
                        fronting.stream().map(plot -> "street-name." + Phrase.id(plot.kind())))
                .flatMap(Function.identity())
                .filter(name -> !names.phrases.choices(name).isEmpty())
                .limit(1);
        List<String> offered = Stream.of(first, particular, Stream.of("street-name.in-" + type, "street-name"))
                .flatMap(Function.identity())
                .flatMap(one ->
                        IntStream.range(0, TRIES).mapToObj(i -> grammar.sayIf(one, facts, (phrase, text) -> true)))
                .filter(name -> !name.isEmpty()
                        && streets.stream().noneMatch(street -> street.name().equals(name)))
                .toList();
        // An East Row, an East Lane and an East Road are one street too many to tell apart.
        return offered.stream()
                .filter(name ->
                        streets.stream().noneMatch(street -> street.name().startsWith(name.split(" ", 2)[0] + " ")))
                .findFirst()
                .or(() -> offered.stream().findFirst());
    }

    private Stream<String> featureLists(String relation, Point place, int reach) {
        return names.plan.features().stream()
                .filter(feature -> feature.bounds().grown(reach).contains(place))
                .map(feature -> "street-name." + relation + Phrase.id(feature.sort()));
    }
}
