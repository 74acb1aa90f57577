package dev.hamlet.landscape;

import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Sites;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hangs a bell by the road in each quarter, so that every home has one near that has room for its people. */
final class Bells {
    /** From a doorstep along the roads, cutting no corner. A villager's path is shorter, and ends 6 from the bell. */
    private static final int LONGEST_WALK = 48;

    /** A bell for fewer homes than this hangs from a post, and not in a frame. */
    private static final int HOMES_FOR_A_FRAME = 3;

    private record Home(int people, Map<Point, Integer> steps) {
        boolean isNear(Point road) {
            return steps.containsKey(road);
        }

        int stepsTo(Point road) {
            return steps.getOrDefault(road, LONGEST_WALK);
        }
    }

    private final GradedLand land;
    private final Rng rng;
    private final Mask keptFree;
    /** Those that have no bell yet, the furthest from the centre first. */
    private final List<Home> waiting = new ArrayList<>();

    private Bells(GradedLand land, Rng rng) {
        this.land = land;
        this.rng = rng;
        this.keptFree = land.beforeDoors(5);
        land.plan.parcels().forEach(parcel -> keptFree.set(Area.around(parcel.gate(), 5), true));
        for (Plot plot :
                Ranking.cheapestFirst(land.plan.plots(), one -> -one.gate().distance(land.plan.centre()))) {
            int people = land.plan.history().household(plot.id()).size();
            if (people > 0 && !plot.ruined()) {
                waiting.add(new Home(people, stepsFrom(plot.doorstep())));
            }
        }
    }

    static void hang(GradedLand land, Optional<Square.Belfry> first, Rng rng) {
        Bells bells = new Bells(land, rng);
        first.ifPresent(belfry -> {
            bells.note(belfry.foot());
            bells.serve(belfry.foot().column().step(belfry.front()));
        });
        while (!bells.waiting.isEmpty()) {
            Home furthest = bells.waiting.get(0);
            if (!bells.hangFor(furthest)) {
                bells.waiting.remove(0);
            }
        }
    }

    private Map<Point, Integer> stepsFrom(Point doorstep) {
        Map<Point, Integer> steps = new LinkedHashMap<>(Map.of(doorstep, 0));
        Flood.from(doorstep, (from, to) -> {
            int next = steps.getOrDefault(from, 0) + 1;
            boolean open = next <= LONGEST_WALK && land.roads.containsKey(to);
            if (open) {
                steps.put(to, next);
            }
            return open;
        });
        return steps;
    }

    /** Where it serves the most other homes too. */
    private boolean hangFor(Home home) {
        List<Point> roads = Ranking.cheapestFirst(
                home.steps().keySet(),
                road -> waiting.stream()
                        .filter(other -> other.isNear(road))
                        .mapToDouble(other -> other.stepsTo(road) / (8.0 * LONGEST_WALK) - 1)
                        .sum());
        for (Point road : roads) {
            RoadCell cell = land.roads.get(road);
            // Before 1.14 there are no bells, and nobody meets.
            if (cell != null && land.edit.dataVersion(road.at(cell.level())) >= DataVersion.V1_14 && standBy(cell)) {
                serve(road);
                return true;
            }
        }
        return false;
    }

    private boolean standBy(RoadCell road) {
        boolean many = waiting.stream().filter(home -> home.isNear(road.at())).count() >= HOMES_FOR_A_FRAME;
        for (String piece : many ? List.of("bell_frame", "bell_post") : List.of("bell_post")) {
            for (Side side : Side.ALL) {
                Point first = road.at().step(side);
                Area ground = Area.between(
                        first,
                        first.step(side.right(), Pieces.named(piece).bounds().width() - 1));
                if (ground.all(p -> land.isFree(p)
                                && !keptFree.has(p)
                                && land.foot(p).y() == road.level())
                        && land.stand(piece, first, side.opposite(), rng.fork("bell " + first))) {
                    land.taken.set(ground, true);
                    ground.forEach(p -> note(land.foot(p)));
                    return true;
                }
            }
        }
        return false;
    }

    private void note(Pos foot) {
        if (Sites.is(land.edit.get(foot.up(2)), Sites.MEETING)) {
            land.bells.add(foot.up(2));
        }
    }

    /** The nearest homes, as far as the tickets go; the nearest of all in any case. */
    private void serve(Point road) {
        int people = 0;
        for (Home home : Ranking.cheapestFirst(
                waiting.stream().filter(one -> one.isNear(road)).toList(), one -> one.stepsTo(road))) {
            if (people == 0 || people + home.people() <= Sites.BELL_TICKETS) {
                people += home.people();
                waiting.remove(home);
            }
        }
    }
}
