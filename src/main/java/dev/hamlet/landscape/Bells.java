package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Face;
import dev.hamlet.block.Shapes;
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
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Hangs a bell by the road in each quarter, so that every home has one near that has room for its people. */
final class Bells {
    /** From a doorstep along the roads, cutting no corner. A villager's path is shorter, and ends 6 from the bell. */
    private static final int LONGEST_WALK = 48;

    /** A bell for fewer homes than this hangs from a post, and not in a frame. */
    private static final int HOMES_FOR_A_FRAME = 3;

    private static final int TALLEST_PIER = 3;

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
            Optional<CastleGround> castle = CastleGround.of(land.survey, plot);
            if (castle.isPresent()) {
                // Its people meet at the bell in its court.
                int height = plot.streetY() + castle.get().rise() + 2;
                plot.bounds().forEach(p -> note(p.at(height)));
            } else if (people > 0 && !plot.ruined()) {
                waiting.add(new Home(people, stepsFrom(plot.doorstep())));
            }
        }
    }

    static void hang(GradedLand land, Optional<Square.Belfry> first, Rng rng) {
        Bells bells = new Bells(land, rng);
        Stream.concat(first.stream(), land.belfries.stream()).forEach(belfry -> {
            bells.note(belfry.foot().up(2));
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
            RoadCell here = land.roads.get(from);
            RoadCell there = land.roads.get(to);
            // The legs of a hairpin lie side by side.
            boolean open = next <= LONGEST_WALK
                    && there != null
                    && (here == null || Math.abs(here.level() - there.level()) <= 1);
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
        // Before 1.14 there are no bells, and nobody meets.
        List<RoadCell> cells = roads.stream()
                .flatMap(road -> Optional.ofNullable(land.roads.get(road)).stream())
                .filter(cell -> land.edit.dataVersion(cell.at().at(cell.level())) >= DataVersion.V1_14)
                .toList();
        return standByFirst(cells, cell -> land.closeBuilt.has(cell.at()) ? hangFromWall(cell) : standBy(cell))
                || standByFirst(cells, this::standBy)
                || standByFirst(cells, this::setOnStone);
    }

    private boolean standByFirst(List<RoadCell> cells, Predicate<RoadCell> stand) {
        for (RoadCell cell : cells) {
            if (stand.test(cell)) {
                serve(cell.at());
                return true;
            }
        }
        return false;
    }

    /** Between rows there is no ground to spare, so the bell hangs from a house, over the kerb. */
    private boolean hangFromWall(RoadCell road) {
        Pos bell = road.at().at(road.level() + 2);
        for (Side side : Side.ALL) {
            if (road.tread() == RoadCell.Tread.FLAT
                    && !keptFree.has(road.at())
                    && Shapes.isSturdy(land.edit.get(bell.step(side)), Face.of(side.opposite()))
                    && land.edit.get(bell).isAir()) {
                land.edit.set(
                        bell, BlockState.of("bell[attachment=single_wall]").facing(side));
                note(bell);
                return true;
            }
        }
        return false;
    }

    /** Where no ground by the road is level, the bell sits on a pier. */
    private boolean setOnStone(RoadCell road) {
        for (Side side : Side.ALL) {
            Point at = road.at().step(side);
            Pos bell = at.at(Math.max(land.foot(at).y(), road.level()) + 1);
            if (land.isFree(at)
                    && !keptFree.has(at)
                    && Math.abs(land.foot(at).y() - road.level()) <= TALLEST_PIER
                    && land.isClear(bell)) {
                land.column(at, land.foot(at).y(), bell.y() - 1, pos -> land.stone(Role.MASONRY, pos));
                land.edit.set(bell, BlockState.of("bell[attachment=floor]").facing(side));
                land.taken.set(Area.around(at, 3), true);
                note(bell);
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
                    // A lamp or a hedge beside it would join its posts.
                    land.taken.set(ground.grown(1), true);
                    ground.forEach(p -> note(land.foot(p).up(2)));
                    return true;
                }
            }
        }
        return false;
    }

    private void note(Pos bell) {
        if (Sites.is(land.edit.get(bell), Sites.MEETING)) {
            land.bells.add(bell);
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
