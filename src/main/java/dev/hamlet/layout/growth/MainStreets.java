package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.plan.Rank;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Leads a street out of a square to the best land on that side, in straights that end in a jog or a turn. */
final class MainStreets {
    private record Draft(StreetGrid.Street street, double worth) {}

    static final int SHORTEST_STRAIGHT = 12;
    static final int LONGEST_STRAIGHT = 30;

    private static final int DRAFTS_KEPT = 5;
    private static final int CLEARANCE = 8;

    /** What each block of distance from the square is worth, beside a column of good land along the street. */
    private static final double PROGRESS = 22;

    private static final double LAND = 0.55;
    private static final double LENGTH = 12;
    private static final double EARTH = 1.6;
    private static final double OFF_CORNER = 9;
    private static final double NARROW = 5;
    private static final double WHIM = 50;

    private final StreetGrid grid;
    private final SumTable goodLand;
    private final int width;
    private final Rng rng;

    MainStreets(StreetGrid grid, SumTable goodLand, int width, Rng rng) {
        this.grid = grid;
        this.goodLand = goodLand;
        this.width = width;
        this.rng = rng;
    }

    /** It leaves by a corner where it can, so that the square stays closed to the eye. */
    Optional<StreetGrid.Street> from(Area square, Side out, int reach) {
        List<Draft> open = new ArrayList<>();
        for (int wide : width > 3 ? List.of(width, 3) : List.of(width)) {
            List<Point> exits = Ranking.cheapestFirst(
                    square.edge(out)
                            .points()
                            .filter(p -> square.contains(Course.across(p, out, wide))
                                    && grid.run(p, out, wide, SHORTEST_STRAIGHT, CLEARANCE)
                                                    .steps()
                                            == SHORTEST_STRAIGHT)
                            .toList(),
                    p -> square.stepsTo(out.right(), p));
            if (!exits.isEmpty()) {
                Stream.of(0, exits.size() / 2, exits.size() - 1)
                        .distinct()
                        .forEach(i -> extend(Course.from(exits.get(i), wide), out, square, reach, open));
            }
        }
        List<Draft> all = new ArrayList<>();
        while (!open.isEmpty()) {
            List<Draft> ranked = Ranking.cheapestFirst(open, draft -> -draft.worth());
            all.add(ranked.get(0));
            open.clear();
            // By worth for each block, or the longest would crowd out those that end before an obstacle.
            Ranking.cheapestFirst(
                            ranked,
                            draft -> -draft.worth() / (draft.street().course().last() + LONGEST_STRAIGHT))
                    .stream()
                    .filter(draft -> !draft.street().closes()
                            && draft.street().course().last() < 2 * reach
                            && draft.street().course().end().distance(square.centre()) < reach)
                    .limit(DRAFTS_KEPT)
                    .forEach(draft -> bend(draft.street().course(), out, square, reach, open));
        }
        return all.stream().max(Comparator.comparingDouble(Draft::worth)).map(Draft::street);
    }

    private void bend(Course course, Side out, Area square, int reach, List<Draft> drafts) {
        int wide = course.width();
        if (!grid.canTurnAt(course.end(), wide)) {
            return;
        }
        for (Side aside : List.of(out.left(), out.right())) {
            StreetGrid.Run run = grid.run(course.end(), aside, wide, LONGEST_STRAIGHT, CLEARANCE);
            for (int steps : new int[] {wide - 1, wide + 1, SHORTEST_STRAIGHT + 2, SHORTEST_STRAIGHT + 10}) {
                if (steps < run.steps() && grid.canTurnAt(course.end().step(aside, steps), wide)) {
                    extend(course.then(aside, steps), out, square, reach, drafts);
                }
            }
        }
    }

    private void extend(Course course, Side out, Area square, int reach, List<Draft> drafts) {
        StreetGrid.Run run = grid.run(course.end(), out, course.width(), LONGEST_STRAIGHT, CLEARANCE);
        if (run.joins() && run.steps() >= SHORTEST_STRAIGHT) {
            judge(course.then(out, run.steps()), true, square, reach).ifPresent(drafts::add);
        }
        int free = run.steps() - (run.joins() ? SHORTEST_STRAIGHT : 0);
        for (int steps = SHORTEST_STRAIGHT + rng.nextInt(3); steps <= free; steps += 5) {
            judge(course.then(out, steps), false, square, reach).ifPresent(drafts::add);
        }
    }

    private Optional<Draft> judge(Course course, boolean closes, Area square, int reach) {
        return grid.level(course, Rank.STREET, closes).map(street -> {
            Point exit = course.line().get(0);
            Side out = course.heading(0);
            int offCorner = Math.min(square.stepsTo(out.right(), exit), 3 + square.stepsTo(out.left(), exit));
            long land = course.straights(Frontage.USUAL_DEPTH).stream()
                    .mapToLong(goodLand::over)
                    .sum();
            double worth = PROGRESS * Math.min(reach, course.end().distance(square.centre()))
                    + LAND * land
                    - (LENGTH + LAND * course.width() + (course.width() < width ? NARROW : 0)) * course.last()
                    - EARTH * street.profile().cost()
                    - OFF_CORNER * offCorner
                    + WHIM * rng.nextDouble();
            return new Draft(street, worth);
        });
    }
}
