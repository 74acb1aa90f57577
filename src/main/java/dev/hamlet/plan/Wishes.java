package dev.hamlet.plan;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What the user asks of a layout beyond its settings.
 *
 * @param kindCounts how many buildings of a kind there are to be, where the user cares
 * @param destinations places that a road must reach
 */
public record Wishes(List<Count> kindCounts, List<Pin> pins, List<Point> destinations) {
    public static final Wishes NONE = new Wishes(List.of(), List.of(), List.of());

    /** The order in which wishes are met, whatever the order that they were given in. */
    public static final Comparator<BuildingKind> ORDER =
            Comparator.comparing(Purpose::of).thenComparing(BuildingKind::name);

    public record Count(BuildingKind kind, int buildings) {}

    /** A building that is to stand over a column. */
    public record Pin(BuildingKind kind, Point at) {
        public Pin(Purpose purpose, Point at) {
            this(purpose.kind(), at);
        }

        public Purpose purpose() {
            return Purpose.of(kind);
        }
    }

    public Wishes(SortedMap<Purpose, Integer> counts, List<Pin> pins, List<Point> destinations) {
        this(
                counts.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(count -> new Count(count.getKey().kind(), count.getValue()))
                        .toList(),
                pins,
                destinations);
    }

    /** The counts, added up by purpose. */
    public SortedMap<Purpose, Integer> counts() {
        SortedMap<Purpose, Integer> counts = new TreeMap<>();
        kindCounts.forEach(count -> counts.merge(Purpose.of(count.kind()), count.buildings(), Integer::sum));
        return counts;
    }

    public boolean isCounted(BuildingKind kind) {
        return kindCounts.stream().anyMatch(count -> count.kind().equals(kind));
    }
}
