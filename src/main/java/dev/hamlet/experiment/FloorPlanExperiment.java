package dev.hamlet.experiment;

import dev.hamlet.building.organic.FloorPlan;
import dev.hamlet.building.organic.OrganicRules;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Section 4.1 of the organic-building paper: 1,000 buildings of each of three sizes. */
public final class FloorPlanExperiment {
    private record Size(int width, int depth, int rooms, double paperArea, double paperDoors) {}

    private static final int BUILDINGS = 1000;
    private static final int MOST_TRIES = 20 * BUILDINGS;
    private static final List<Size> SIZES =
            List.of(new Size(7, 7, 3, 5.72, 3.92), new Size(6, 12, 3, 9.56, 5.40), new Size(15, 15, 5, 23.78, 18.21));

    private FloorPlanExperiment() {}

    public static Findings run(Settings settings, Rng rng) {
        List<Row> rows = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        for (Size size : SIZES) {
            String name = size.width() + "x" + size.depth();
            Set<Point> interior = Area.sized(1, 1, size.width() - 2, size.depth() - 2)
                    .points()
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            OrganicRules rules = OrganicRules.of(settings.with(Setting.ORGANIC_ROOMS, size.rooms()));
            List<FloorPlan> tries = new ArrayList<>();
            List<FloorPlan> plans = new ArrayList<>();
            // All the paper's buildings have their full number of rooms, so one that lost a room is drawn again.
            while (plans.size() < BUILDINGS && tries.size() < MOST_TRIES) {
                FloorPlan plan = rules.plan(
                        interior, size.width() * size.depth(), List.of(), rng.fork(name + " " + tries.size()));
                tries.add(plan);
                if (plan.rooms().size() == size.rooms()) {
                    plans.add(plan);
                }
            }
            rows.add(Row.mean(name + " mean room area", plans, FloorPlanExperiment::meanRoomArea)
                    .beside(size.paperArea()));
            // The front door counts too.
            rows.add(Row.mean(name + " mean doors", plans, plan -> plan.doors().size() + 1)
                    .beside(size.paperDoors()));
            rows.add(Row.mean(name + " connected share", plans, plan -> plan.isConnected() ? 1 : 0)
                    .beside(1));
            rows.add(Row.alone(name + " share of tries that keep all rooms", plans.size() / (double) tries.size()));
            figures.add(name + (plans.isEmpty() ? "" : plans.get(0)));
        }
        return new Findings(rows, figures);
    }

    private static double meanRoomArea(FloorPlan plan) {
        return plan.rooms().stream().mapToInt(Set::size).average().orElse(0);
    }
}
