package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import dev.hamlet.plan.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens the land behind the main streets with lanes, which close into loops where they can, and cuts alleys between. */
final class BackLanes {
    private record Draft(Course course, boolean closes, double worth) {}

    private static final int CLEARANCE = 10;
    private static final int ALLEY_CLEARANCE = 13;
    private static final int ALLEY_WIDTH = 2;
    private static final int LONGEST_ALLEY = 36;
    private static final int SHORTEST = MainStreets.SHORTEST_STRAIGHT;
    private static final int LONGEST = MainStreets.LONGEST_STRAIGHT;

    /** A column by the square is worth this much, and one at the rim half of it. */
    private static final int NEAREST = 16;

    /** In such columns, for each block of lane. */
    private static final double USUAL_WORTH = 4.4 * NEAREST;

    /** A junction or a corner breaks a row, which is as bad as so many more blocks of lane. */
    private static final int JUNCTION = 26;

    private static final int CORNER = 7;

    private static final double LOOP = 1.45;
    private static final double EARTH = 4;
    private static final int DRAFTS_LEVELLED = 25;

    private final StreetGrid grid;
    private final Mask unserved;
    private final int width;
    private final Rng rng;
    private double leastWorth;

    /** The mask holds the land that could carry a house, and is used up. */
    BackLanes(StreetGrid grid, Mask goodLand, int width, Rng rng) {
        this.grid = grid;
        this.unserved = goodLand;
        this.width = width;
        this.rng = rng;
        grid.streets().forEach(this::serve);
    }

    private void serve(StreetGrid.Street street) {
        street.course().straights(Frontage.USUAL_DEPTH).forEach(strip -> unserved.set(strip, false));
    }

    /** Until no land within reach of the square is worth another; less choosy than 1, it makes do with less. */
    void open(Area square, int reach, double choosy) {
        leastWorth = choosy * USUAL_WORTH;
        unserved.set(square.grown(Frontage.USUAL_DEPTH), false);
        Area near = Area.around(square.centre(), 2 * reach + 1);
        Optional<StreetGrid.Street> lane;
        do {
            SumTable worth = new SumTable(near, (x, z) -> {
                double out = new Point(x, z).distance(square.centre()) / reach;
                return out <= 1 && unserved.has(x, z) ? (int) (NEAREST * (1 - out * out / 2)) : 0;
            });
            List<Draft> drafts = new ArrayList<>();
            for (StreetGrid.Kerb kerb : starts(near, width)) {
                branch(Course.from(kerb.road().at(), width), kerb.in(), Optional.empty(), 3, worth, drafts);
            }
            lane = best(drafts);
            lane.ifPresent(grid::add);
            lane.ifPresent(this::serve);
        } while (lane.isPresent());
    }

    private List<StreetGrid.Kerb> starts(Area near, int wide) {
        return grid.kerbs(near).stream()
                .filter(kerb -> kerb.road().rank() != Rank.SQUARE
                        && !kerb.road().overWater()
                        && ((kerb.road().at().x() + kerb.road().at().z()) & 1) == 0
                        && grid.junction(Course.across(kerb.road().at(), kerb.in(), wide))
                                .isPresent())
                .toList();
    }

    /** Every lane that goes on from here with so many more straights, all its corners turning one way. */
    private void branch(
            Course course, Side heading, Optional<Integer> turn, int straights, SumTable worth, List<Draft> drafts) {
        StreetGrid.Run run = grid.run(course.end(), heading, width, LONGEST, CLEARANCE);
        if (run.joins()) {
            if (run.steps() >= SHORTEST) {
                offer(course.then(heading, run.steps()), true, worth, drafts);
            }
            return;
        }
        if (run.steps() < SHORTEST) {
            return;
        }
        if (straights > 1) {
            offer(course.then(heading, run.steps()), false, worth, drafts);
        }
        if (run.steps() == LONGEST) {
            jogToJoin(course.then(heading, rng.between(SHORTEST + 6, LONGEST - 4)), heading, worth, drafts);
        }
        for (int steps = run.steps() - rng.nextInt(3);
                straights > 1 && steps >= SHORTEST + 6;
                steps -= straights == 3 ? 5 : 12) {
            if (grid.canTurnAt(course.end().step(heading, steps), width)) {
                for (int way : turn.map(List::of).orElse(List.of(1, 3))) {
                    branch(
                            course.then(heading, steps),
                            heading.turned(way),
                            Optional.of(way),
                            straights - 1,
                            worth,
                            drafts);
                }
            }
        }
    }

    private void jogToJoin(Course course, Side heading, SumTable worth, List<Draft> drafts) {
        Side aside = rng.chance(0.5) ? heading.left() : heading.right();
        Point corner = course.end().step(aside, width);
        if (grid.canTurnAt(course.end(), width) && grid.canTurnAt(corner, width)) {
            StreetGrid.Run run = grid.run(corner, heading, width, LONGEST, CLEARANCE);
            if (run.joins() && run.steps() >= SHORTEST) {
                offer(course.then(aside, width).then(heading, run.steps()), true, worth, drafts);
            }
        }
    }

    private void offer(Course course, boolean closes, SumTable worth, List<Draft> drafts) {
        long opened = 0;
        List<Area> strips = course.straights(Frontage.USUAL_DEPTH);
        for (Area strip : strips) {
            opened += worth.over(strip);
        }
        double each = (closes ? LOOP : 1) * opened / (course.last() + JUNCTION + CORNER * (strips.size() - 1));
        if (each >= leastWorth) {
            drafts.add(new Draft(course, closes, each));
        }
    }

    private Optional<StreetGrid.Street> best(List<Draft> drafts) {
        Optional<StreetGrid.Street> best = Optional.empty();
        double most = leastWorth;
        int levelled = 0;
        for (Draft draft : Ranking.cheapestFirst(drafts, one -> -one.worth())) {
            if (draft.worth() <= most || levelled == DRAFTS_LEVELLED) {
                break;
            }
            Optional<StreetGrid.Street> lane = grid.level(draft.course(), Rank.LANE, draft.closes());
            if (lane.isPresent()) {
                levelled++;
                double worth = draft.worth()
                        - EARTH * lane.get().profile().cost() / draft.course().last();
                if (worth > most) {
                    most = worth;
                    best = lane;
                }
            }
        }
        return best;
    }

    /** Straight through the blocks that are long enough. */
    void cutAlleys(Area square, int reach) {
        for (StreetGrid.Kerb kerb : rng.shuffled(starts(Area.around(square.centre(), 2 * reach), ALLEY_WIDTH))) {
            Point start = kerb.road().at();
            StreetGrid.Run run = grid.run(start, kerb.in(), ALLEY_WIDTH, LONGEST_ALLEY, ALLEY_CLEARANCE);
            if (run.joins() && run.steps() >= SHORTEST) {
                grid.level(Course.from(start, ALLEY_WIDTH).then(kerb.in(), run.steps()), Rank.TRACK, true)
                        .ifPresent(grid::add);
            }
        }
    }
}
