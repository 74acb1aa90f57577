package dev.hamlet.experiment;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.settlers.Colony;
import dev.hamlet.plan.Person;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.SquareGrid;
import dev.hamlet.terrain.Surface;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the settler paper's steps give over many seeds, and how their time grows with the area. */
public final class SettlersExperiment {
    private static final int SEEDS = 50;
    private static final int SIDE = 256;
    private static final List<Integer> TIMED_SIDES = List.of(64, 128, 256, 512);
    private static final int TIMED_RUNS = 5;

    private record Run(
            int segments, double largest, int squares, long settlers, long living, int houses, int fields, int years) {}

    private SettlersExperiment() {}

    /** With no land given, each seed gets made land of its own. Times are always taken on made land. */
    public static Findings run(Settings settings, Optional<Survey> given, Rng rng) {
        List<Run> runs = IntStream.range(0, SEEDS)
                .mapToObj(i -> rng.fork("seed " + i))
                .map(own -> settle(
                        given.isPresent() ? given.get() : new RollingLand(SIDE, own.fork("land")), settings, own))
                .toList();
        IntSummaryStatistics houses = runs.stream().mapToInt(Run::houses).summaryStatistics();
        List<Row> rows = new ArrayList<>(List.of(
                Row.mean("mean segments", runs, Run::segments),
                Row.mean("mean share of the land in the largest", runs, Run::largest),
                Row.mean("mean squares of its grid", runs, Run::squares),
                Row.mean("mean people who ever lived", runs, Run::settlers),
                Row.mean("mean population at the end", runs, Run::living),
                Row.mean("mean houses", runs, Run::houses),
                Row.alone("fewest houses", houses.getMin()),
                Row.alone("most houses", houses.getMax()),
                Row.mean("mean fields", runs, Run::fields),
                Row.mean("mean years", runs, Run::years)));
        for (int side : TIMED_SIDES) {
            Surface land = new RollingLand(side, rng.fork("timed land"));
            String name = side + "x" + side + ": median ms to segment";
            rows.add(Row.alone(name, medianMs(() -> SquareGrid.of(new Segments(land).largest()))));
            rows.add(Row.alone(name + " and settle", medianMs(() -> colony(land, settings, rng))));
        }
        return new Findings(rows, List.of(SEEDS + " seeds."));
    }

    private static Optional<Plan> colony(Surface land, Settings settings, Rng rng) {
        return Colony.settle(
                land, centre -> PathNetworks.usualPlots(), settings, Catalogue.builtIn(), rng.fork("colony"));
    }

    private static Run settle(Surface land, Settings settings, Rng rng) {
        Segments segments = new Segments(land);
        Mask largest = segments.largest();
        Plan plan = colony(land, settings, rng).orElse(Plan.ofPlots(land.area().centre(), List.of()));
        List<Person> people = plan.history().people();
        return new Run(
                segments.count(),
                largest.count() / (double) land.area().size(),
                SquareGrid.of(largest).size(),
                people.size(),
                people.stream()
                        .filter(person -> person.isAlive() && person.home().isPresent())
                        .count(),
                plan.plots().size(),
                plan.parcels().size(),
                plan.history().present());
    }

    private static double medianMs(Runnable work) {
        double[] times = new double[TIMED_RUNS];
        for (int i = 0; i < times.length; i++) {
            long start = System.nanoTime();
            work.run();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[times.length / 2];
    }
}
