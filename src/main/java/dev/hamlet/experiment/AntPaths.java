package dev.hamlet.experiment;

import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.paths.Trip;
import dev.hamlet.paths.ants.AntColony;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figure 2 of the ant paper: one villager crosses the obstacle course, in a hurry or sparing its legs. */
public final class AntPaths {
    private static final int COLONIES = 100;
    private static final int ROUNDS = 300;
    private static final int LAST_WALKS = 20;

    private AntPaths() {}

    public static Findings run(Settings settings, Rng rng) {
        List<Row> rows = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        int manhattan = ObstacleCourse.START.manhattan(ObstacleCourse.END);
        for (boolean hurried : List.of(true, false)) {
            String name = hurried ? "beta=10 gamma=1" : "beta=1 gamma=10";
            Settings figure = settings.with(Setting.ANTS_BETA, hurried ? 10.0 : 1.0)
                    .with(Setting.ANTS_GAMMA, hurried ? 1.0 : 10.0)
                    .with(Setting.ANTS_PHI, 0.0)
                    .with(Setting.ANTS_CHI, 0.0);
            List<List<Point>> paths = IntStream.range(0, COLONIES)
                    .mapToObj(i -> settledPath(figure, rng.fork(name + i)))
                    .filter(path -> !path.isEmpty())
                    .sorted(Comparator.comparingInt(AntPaths::climbs).thenComparingInt(List::size))
                    .toList();
            double detour = median(paths, path -> path.size() - 1) / manhattan;
            rows.add(new Row(
                    name + ": median length / Manhattan", hurried ? Optional.of(1.0) : Optional.empty(), detour));
            rows.add(Row.alone(name + ": median highest layer", median(paths, AntPaths::highest)));
            rows.add(Row.alone(name + ": median climbs", median(paths, AntPaths::climbs)));
            long level = paths.stream().filter(path -> climbs(path) == 0).count();
            rows.add(Row.alone(name + ": share that never climb", level / (double) COLONIES));
            // The paper shows one path for each setting, so its figure stands beside our flattest.
            double fewest = paths.stream().mapToInt(AntPaths::climbs).min().orElse(-1);
            rows.add(new Row(
                    name + ": climbs of the flattest path", hurried ? Optional.empty() : Optional.of(0.0), fewest));
            figures.add(name + ", the flattest of " + COLONIES + " colonies"
                    + (paths.isEmpty() ? "" : picture(paths.get(0))));
        }
        return new Findings(rows, figures);
    }

    private static List<Point> settledPath(Settings settings, Rng rng) {
        AntColony colony =
                new AntColony(Mask.where(ObstacleCourse.AREA, p -> true), ObstacleCourse::height, settings, rng);
        Trip trip = new Trip(ObstacleCourse.START, ObstacleCourse.END);
        for (int round = 0; round < ROUNDS; round++) {
            colony.simulateRound(List.of(trip));
        }
        return Stream.generate(() -> colony.walk(trip))
                .limit(LAST_WALKS)
                .filter(path -> !path.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static int highest(List<Point> path) {
        return path.stream().mapToInt(ObstacleCourse::height).max().orElse(0);
    }

    private static int climbs(List<Point> path) {
        return IntStream.range(1, path.size())
                .map(i -> Math.abs(ObstacleCourse.height(path.get(i)) - ObstacleCourse.height(path.get(i - 1))))
                .sum();
    }

    private static double median(List<List<Point>> paths, ToIntFunction<List<Point>> measure) {
        return paths.stream()
                .mapToInt(measure)
                .sorted()
                .skip(paths.size() / 2)
                .findFirst()
                .orElse(0);
    }

    private static String picture(List<Point> path) {
        StringBuilder text = new StringBuilder();
        for (Point p : ObstacleCourse.AREA) {
            int height = ObstacleCourse.height(p);
            text.append(p.x() == 0 ? "\n" : "")
                    .append(path.contains(p) ? '#' : height == 0 ? '.' : (char) ('0' + height));
        }
        return text.toString();
    }
}
