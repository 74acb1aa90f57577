package dev.hamlet.building.interior;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The way from one storey to the next: a straight flight along a wall or, where none fits, a ladder.
 *
 * @param foot the cell from which one starts up
 * @param steps the cells that it fills below and opens above
 * @param landing the cell on which one arrives
 */
public record Staircase(Point foot, List<Point> steps, Point landing) {
    /** Both storeys are given by their interiors; their floors are at {@code y} and {@code upper}. */
    static Optional<Staircase> build(MassedDraft draft, Set<Point> below, Set<Point> above, int y, int upper) {
        Optional<Staircase> built = flight(draft, below, above, y, upper - y)
                .or(() -> y < 0 ? Optional.empty() : ladder(draft, below, above, y, upper));
        built.ifPresent(stairs -> draft.kept.addAll(List.of(stairs.foot.at(y), stairs.landing.at(upper))));
        return built;
    }

    /** Its ends are for the caller to keep free. */
    public static Optional<Staircase> flight(Draft draft, Set<Point> below, Set<Point> above, int y, int height) {
        int upper = y + height;
        List<Staircase> options = new ArrayList<>();
        PointSet spare = PointSet.of(below.stream()
                .filter(p -> isSpare(draft, below, p, y) && isSpare(draft, above, p, upper))
                .toList());
        for (Point foot : below) {
            for (Side up : Side.ALL) {
                List<Point> steps = new ArrayList<>();
                for (Point p = foot.step(up); steps.size() < height && spare.contains(p); p = p.step(up)) {
                    steps.add(p);
                }
                if (steps.size() == height && isFloor(draft, below, foot, y)) {
                    Point last = steps.get(steps.size() - 1);
                    Stream.of(up, up.left(), up.right())
                            .map(last::step)
                            .filter(p -> isFloor(draft, above, p, upper))
                            .findFirst()
                            .map(landing -> new Staircase(foot, steps, landing))
                            .ifPresent(options::add);
                }
            }
        }
        ToDoubleFunction<Staircase> exposure = stairs -> -stairs.wallContact(below)
                - stairs.wallContact(above)
                + (y == 0
                        ? stairs.steps.stream()
                                .mapToDouble(p -> Sightline.obstruction(draft, p))
                                .sum()
                        : 0);
        Optional<Staircase> best = Ranking.cheapestFirst(draft.rng.shuffled(options), exposure).stream()
                .filter(stairs -> stairs.leavesConnected(draft, below, stairs.foot, y)
                        && stairs.leavesConnected(draft, above, stairs.landing, upper))
                .findFirst();
        best.ifPresent(stairs -> stairs.drawFlight(draft, y));
        return best;
    }

    private int wallContact(Set<Point> interior) {
        int walls = 0;
        for (Point p : steps) {
            for (Side side : Side.ALL) {
                walls += interior.contains(p.step(side)) ? 0 : 1;
            }
        }
        return walls;
    }

    private boolean leavesConnected(Draft draft, Set<Point> interior, Point from, int y) {
        Predicate<Point> open = p -> isFloor(draft, interior, p, y) && !steps.contains(p);
        return Flood.count(from, PointSet.of(interior).bounds(), open)
                == interior.stream().filter(open).count();
    }

    private void drawFlight(Draft draft, int y) {
        Side up = foot.toward(steps.get(0));
        for (int i = 0; i < steps.size(); i++) {
            Point p = steps.get(i);
            draft.canvas.set(p.at(y + steps.size() - 1), BlockState.AIR);
            draft.canvas.set(p.at(y + i), draft.palette.stairs(Role.JOINERY, up));
            if (i > 0) {
                draft.canvas.set(p.at(y + i - 1), draft.palette.corbel(Role.JOINERY, up.opposite()));
            }
        }
    }

    private static Optional<Staircase> ladder(MassedDraft draft, Set<Point> below, Set<Point> above, int y, int upper) {
        List<Point> corners = draft.rng.shuffled(above).stream()
                .filter(p -> isSpare(draft, below, p, y) && isSpare(draft, above, p, upper))
                .sorted(Comparator.comparingInt(
                        p -> Area.around(p, 3).count(near -> above.contains(near) && below.contains(near))))
                .toList();
        for (Point p : corners) {
            for (Side out : Side.ALL) {
                Point back = p.step(out, -1);
                Staircase ladder = new Staircase(p.step(out), List.of(p), p.step(out));
                boolean backed = IntStream.range(y, upper)
                        .allMatch(h ->
                                draft.isCube(back.at(h)) || (!above.contains(back) && isSpare(draft, below, back, y)));
                if (backed
                        && isFloor(draft, below, ladder.foot, y)
                        && isFloor(draft, above, ladder.landing, upper)
                        && ladder.leavesConnected(draft, below, ladder.foot, y)
                        && ladder.leavesConnected(draft, above, ladder.landing, upper)) {
                    for (int h = y; h < upper; h++) {
                        draft.canvas.setIfAir(back.at(h), draft.palette.plain(Role.FRAME));
                        draft.blind.add(back.at(h));
                        draft.canvas.set(p.at(h), BlockState.of("ladder").facing(out));
                    }
                    return Optional.of(ladder);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether one can stand there. */
    static boolean isFloor(Draft draft, Set<Point> interior, Point p, int y) {
        return interior.contains(p)
                && draft.isCube(p.at(y - 1))
                && draft.canvas.isAir(p.at(y))
                && draft.villager.isBare(p.at(y));
    }

    private static boolean isSpare(Draft draft, Set<Point> interior, Point p, int y) {
        return isFloor(draft, interior, p, y) && !draft.kept.contains(p.at(y));
    }
}
