package dev.hamlet.story;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Divides the roads into streets, longest first, and names each after what stands on it or where it leads. */
public final class StreetNames {
    private static final int SHORTEST = 16;
    /** Cells this near a street's course are its width and its doorsteps. */
    private static final int BREADTH = 9;

    private static final int TRIES = 6;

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
            course.forEach(p -> Area.around(p, BREADTH).forEach(claimed::add));
            List<Plot> fronting = unplaced.stream()
                    .filter(plot -> claimed.contains(plot.doorstep()))
                    .toList();
            unplaced.removeAll(fronting);
            name(course, fronting)
                    .ifPresent(name -> streets.add(new Street(
                            name, course, fronting.stream().map(Plot::id).toList())));
        }
        return streets;
    }

    private void walkOutward() {
        Set<Point> roads = names.plan.roads().stream().map(RoadCell::at).collect(Collectors.toSet());
        names.plan.roads().stream()
                .map(RoadCell::at)
                .min(Comparator.comparingDouble(names.plan.centre()::distance))
                .ifPresent(root -> {
                    steps.put(root, 0);
                    Flood.from(root, (from, to) -> {
                        if (roads.contains(to)) {
                            inward.put(to, from);
                            steps.put(to, steps.getOrDefault(from, 0) + 1);
                        }
                        return roads.contains(to);
                    });
                });
    }

    private Optional<String> name(List<Point> course, List<Plot> fronting) {
        Facts facts = new Facts().with(Blank.DIRECTION, names.direction(course.get(course.size() - 1)));
        fronting.stream()
                .flatMap(plot -> names.plan.history().household(plot.id()).stream())
                .min(Comparator.comparingInt(Person::born))
                .ifPresent(eldest -> facts.with(Blank.FAMILY, names.family(eldest)));
        String list = streets.isEmpty()
                ? "street-name.first"
                : fronting.stream()
                        .map(plot -> "street-name." + Phrase.id(plot.kind()))
                        .filter(name -> !names.phrases.choices(name).isEmpty())
                        .findFirst()
                        .orElse("street-name");
        return Stream.generate(() -> grammar.say(list, facts))
                .limit(TRIES)
                .filter(name -> !name.isEmpty()
                        && streets.stream().noneMatch(street -> street.name().equals(name)))
                .findFirst();
    }
}
