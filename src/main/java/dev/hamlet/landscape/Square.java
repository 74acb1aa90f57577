package dev.hamlet.landscape;

import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The heart of the village: a well, the bell that gathers the villagers, lamps and seats. */
public final class Square {
    /** The free ground under the bell, and the side from which one comes to it. */
    public record Belfry(Pos foot, Side front) {}

    /** A green this large has room for a great tree beside its well. */
    private static final int TREE_RADIUS = 7;

    private Square() {}

    /** Nothing if there is no room for a bell. */
    static Optional<Belfry> furnish(GradedLand land, Planting planting, Rng rng) {
        List<Optional<Belfry>> markets = MarketPlace.squares(land).stream()
                .map(square -> new MarketPlace(land, square, rng.fork("at " + square.min())).furnish())
                .toList();
        if (!markets.isEmpty()) {
            markets.stream().skip(1).flatMap(Optional::stream).forEach(land.belfries::add);
            return markets.get(0).or(() -> bellByRoad(land, rng));
        }
        Point centre = land.plan.centre();
        RoadCell middle = land.roads.get(centre);
        if (middle == null || middle.rank() != Rank.SQUARE) {
            return bellByRoad(land, rng);
        }
        int radius = land.roads.values().stream()
                .filter(cell -> cell.rank() == Rank.SQUARE)
                .mapToInt(cell -> cell.at().x() - centre.x())
                .max()
                .orElse(0);
        Transform facing = Transform.facing(centre.at(middle.level()), quietestSide(land, radius, rng));
        String centrepiece = rng.pick(land.palette.form().centrepieces()).name().toLowerCase(Locale.ROOT);
        boolean hasTree = radius >= TREE_RADIUS && land.hasGreen;
        put(land, centrepiece, facing, hasTree ? -5 : -2, hasTree ? -1 : -2, rng);
        put(land, "bell_frame", facing, -1, 1 - radius, rng);

        for (Side side : Side.ALL) {
            Transform quarter = Transform.facing(facing.origin(), facing.apply(side));
            if (radius >= 5) {
                put(land, "banner_lamp", quarter, 1 - radius, 1 - radius + (radius >= 6 ? 1 : 0), rng);
            }
            if (!isClearOfDoors(land, quarter.apply(new Point(0, 1 - radius)))) {
                continue;
            }
            if (radius >= 6 && side == Side.SOUTH) {
                put(land, "planter", quarter, -1, 1 - radius, rng);
            } else if (radius >= 6 && side != Side.NORTH) {
                put(land, "bench", quarter, -2, 1 - radius, rng);
            }
        }
        if (hasTree) {
            planting.greatTree(
                    Area.around(facing.apply(new Point(3, 0)), 3).points().toList(), rng.fork("tree"));
        }
        return Optional.of(new Belfry(facing.apply(new Pos(0, 0, 1 - radius)), facing.apply(Side.NORTH)));
    }

    /** The bell hangs where it hides no door, and least of all that of a large building. */
    private static Side quietestSide(GradedLand land, int radius, Rng rng) {
        return Ranking.cheapestFirst(
                        rng.shuffled(Side.ALL),
                        side -> land.plan.plots().stream()
                                .filter(plot -> plot.doorstep()
                                                .distance(land.plan.centre().step(side, radius))
                                        <= radius)
                                .mapToInt(plot -> plot.bounds().size())
                                .sum())
                .get(0);
    }

    private static boolean isClearOfDoors(GradedLand land, Point p) {
        return land.plan.plots().stream().allMatch(plot -> plot.doorstep().distance(p) > 4);
    }

    private static void put(GradedLand land, String name, Transform frame, int x, int z, Rng rng) {
        land.draw(Pieces.named(name), new Transform(frame.apply(new Pos(x, 0, z)), frame.turns(), false), rng);
    }

    /** The papers' layouts have no square. */
    private static Optional<Belfry> bellByRoad(GradedLand land, Rng rng) {
        for (Point road : Ranking.cheapestFirst(land.roads.keySet(), land.plan.centre()::distance)) {
            for (Side side : Side.ALL) {
                Point middle = road.step(side).step(side.right());
                if (land.heights.get(road.step(side)) == land.heights.get(road)
                        && land.roads.containsKey(road.step(side.right()))
                        && land.isFree(middle)
                        && land.heights.get(middle) == land.heights.get(road)
                        && land.stand("bell_frame", road.step(side), side.opposite(), rng)) {
                    land.taken.set(Area.around(middle, 5), true);
                    return Optional.of(new Belfry(land.foot(road).step(side).step(side.right()), side.opposite()));
                }
            }
        }
        return Optional.empty();
    }
}
