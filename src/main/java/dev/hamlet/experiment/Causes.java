package dev.hamlet.experiment;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Point;
import dev.hamlet.landscape.Works;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.settings.Omission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the default with and without each paper's method, on the same land with the same seeds, and measures what differs. */
public final class Causes {
    private static final int SEEDS = 3;
    private static final List<Omission> METHODS =
            List.of(Omission.SETTLERS, Omission.ANTS, Omission.LEIDEN, Omission.ORGANIC, Omission.WFC);

    /** Builds one settlement in memory. */
    public interface Maker {
        Works make(long seed, Optional<Omission> without);
    }

    private Causes() {}

    /** Each figure is the mean over three seeds. The rows for another seed show how much chance alone changes. */
    public static Findings run(Maker maker, long firstSeed) {
        Map<String, Double> sums = new LinkedHashMap<>();
        BiConsumer<String, Double> note = (measure, share) -> sums.merge(measure, 100 * share / SEEDS, Double::sum);
        for (long seed = firstSeed; seed < firstSeed + SEEDS; seed++) {
            Works whole = maker.make(seed, Optional.empty());
            for (Omission method : METHODS) {
                Works without = maker.make(seed, Optional.of(method));
                compare("no " + method.id(), whole, without, note);
                if (method == Omission.ANTS) {
                    note.accept("road on the ants' trails, %", onTrails(whole.plan(), whole.plan()));
                    note.accept("no ants: road where those trails were, %", onTrails(without.plan(), whole.plan()));
                }
            }
            compare("another seed", whole, maker.make(seed + SEEDS, Optional.empty()), note);
        }
        return new Findings(
                sums.entrySet().stream()
                        .map(sum -> Row.alone(sum.getKey(), sum.getValue()))
                        .toList(),
                List.of());
    }

    private static void compare(String change, Works whole, Works other, BiConsumer<String, Double> note) {
        note.accept(change + ": buildings of another kind, %", otherKinds(whole.plan(), other.plan()));
        Set<Point> otherRoads = roads(other.plan()).collect(Collectors.toSet());
        note.accept(change + ": road columns gone, %", share(roads(whole.plan()), p -> !otherRoads.contains(p)));
        note.accept(
                change + ": placed blocks that differ, %",
                share(
                        whole.edit().changes().stream(),
                        pos -> !whole.edit().get(pos).equals(other.edit().get(pos))));
    }

    /** Wherever they stand. */
    static double otherKinds(Plan whole, Plan other) {
        List<BuildingKind> unmatched =
                new ArrayList<>(whole.plots().stream().map(Plot::kind).toList());
        other.plots().forEach(plot -> unmatched.remove(plot.kind()));
        return unmatched.size() / (double) whole.plots().size();
    }

    private static double onTrails(Plan paved, Plan trodden) {
        Set<Point> trails = trodden.wear().stream().map(Plan.Wear::at).collect(Collectors.toSet());
        return share(roads(paved), trails::contains);
    }

    private static Stream<Point> roads(Plan plan) {
        return plan.roads().stream().filter(cell -> cell.rank() != Rank.SQUARE).map(RoadCell::at);
    }

    private static <T> double share(Stream<T> all, Predicate<T> test) {
        return all.mapToInt(one -> test.test(one) ? 1 : 0).average().orElse(0);
    }
}
