package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The water of a harbour while it is shared out: what is decked over, and what is spoken for. */
final class Basin {
    /** A column of a deck with water beside it, and the way to the water. */
    record Brink(Point at, Side out) {}

    final Haven haven;
    final Soundings water;

    private final Predicate<Area> isOpen;
    private final Set<Point> deck = new LinkedHashSet<>();
    private final Mask taken;
    private final List<Feature> features = new ArrayList<>();

    Basin(Haven haven, Predicate<Area> isOpen) {
        this.haven = haven;
        this.water = haven.water();
        this.isOpen = isOpen;
        this.taken = new Mask(water.survey.area());
    }

    List<Feature> features() {
        return features;
    }

    /** Something to walk on. */
    void pave(Feature.Sort sort, Area bounds, Side facing) {
        features.add(new Feature(sort, bounds, facing, haven.quayLevel()));
        bounds.forEach(deck::add);
        take(bounds);
    }

    void add(Feature feature) {
        features.add(feature);
        feature.line().forEach(plank -> take(Area.around(plank.column(), 3)));
        take(feature.bounds());
    }

    void take(Area part) {
        taken.set(part, true);
    }

    boolean isFree(Area part) {
        return !taken.hasAny(part) && isOpen.test(part);
    }

    boolean isDeck(Area part) {
        return part.all(deck::contains);
    }

    /** Where so long an edge, with the brink in its middle, has free water before it. */
    List<Brink> brinks(int length) {
        return deck.stream()
                .flatMap(p -> Side.ALL.stream().map(out -> new Brink(p, out)))
                .filter(brink -> {
                    Area before = Haven.strip(brink.at(), brink.out(), length, 1, 1);
                    return water.isWater(before, 1) && isFree(before) && isDeck(before.shifted(brink.out(), -1));
                })
                .toList();
    }

    double fromMiddle(Point p) {
        return p.distance(haven.edge());
    }
}
