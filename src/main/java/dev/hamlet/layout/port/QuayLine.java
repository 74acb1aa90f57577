package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Carries a quay on along the shore from its first straight, in further straights that step in and out with it. */
final class QuayLine {
    private record Stretch(Area joint, Area straight, double worth) {}

    private static final int LONGEST_STEP = 12;
    private static final List<Integer> LENGTHS = List.of(9, 12, 16, 21, 27);

    /** Of water before it and low land behind it, each from 0 to 1, together. */
    private static final double LEAST_FIT = 1.0;

    /** A quay that stands in deep water takes it from the ships. */
    private static final double INTO_DEEP = 0.4;

    private static final double STEP_COST = 2;

    private final Soundings water;
    private final Side out;
    private final Predicate<Area> isFree;

    private QuayLine(Haven haven, Predicate<Area> isFree) {
        this.water = haven.water();
        this.out = haven.out();
        this.isFree = isFree;
    }

    /** Its rectangles, the front first, up to about so far each way from that. */
    static List<Area> of(Haven haven, int reach, Predicate<Area> isFree) {
        QuayLine line = new QuayLine(haven, isFree);
        List<Area> parts = new ArrayList<>(List.of(haven.front()));
        int left = 2 * reach;
        for (Side along : List.of(haven.out().left(), haven.out().right())) {
            Area last = haven.front();
            int allowed = along == haven.out().left() ? reach : Math.min(left, 3 * reach / 2);
            for (Optional<Stretch> next = line.after(last, along, allowed);
                    next.isPresent();
                    next = line.after(last, along, allowed)) {
                last = next.get().straight();
                if (!last.contains(next.get().joint())) {
                    parts.add(next.get().joint());
                }
                parts.add(last);
                allowed -= last.extent(along);
                left -= last.extent(along);
            }
        }
        return parts;
    }

    private Optional<Stretch> after(Area last, Side along, int longest) {
        Area mouth = last.edge(along).shifted(along, 1);
        List<Stretch> options = new ArrayList<>();
        for (int step = -LONGEST_STEP; step <= LONGEST_STEP; step++) {
            Area start = mouth.shifted(out, step);
            Area joint = mouth.union(start).grown(along, Haven.QUAY_WIDTH - 1);
            for (int length : LENGTHS) {
                Area straight = start.grown(along, length - 1);
                if (Math.abs(step) != 1
                        && length <= longest
                        && fits(joint)
                        && fits(straight)
                        && !water.dams(straight, out)) {
                    double worth = length * (fit(straight) - LEAST_FIT) - (step == 0 ? 0 : STEP_COST);
                    options.add(new Stretch(joint, straight, worth));
                }
            }
        }
        return options.stream().filter(one -> one.worth() > 0).max(Comparator.comparingDouble(Stretch::worth));
    }

    private boolean fits(Area part) {
        return water.carriesQuay(part) && isFree.test(part.grown(1));
    }

    private double fit(Area straight) {
        Area before = straight.edge(out).shifted(out, 1).grown(out, 5);
        Area behind = straight.edge(out.opposite()).shifted(out, -1).grown(out.opposite(), 8);
        double wet = 0.7 * water.waterShare(before, 1) + 0.3 * water.waterShare(before, Soundings.DEEP - 1);
        return wet < 0.45
                ? 0
                : wet
                        + (water.lowShare(behind) + water.townShare(behind)) / 2
                        - INTO_DEEP * water.waterShare(straight, Soundings.DEEP);
    }
}
