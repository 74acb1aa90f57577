package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Parcel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The closes that bear no crops: pasture, orchards, timber yards and drying grounds. */
record Holdings(GradedLand land, Hedges hedges, Planting planting) {
    private static final int TREE_SPACING = 6;

    void pasture(Parcel pen, Rng rng) {
        hedges.fence(pen, rng);
        List<Point> inside = pen.columns().stream().filter(p -> !pen.isRim(p)).toList();
        inside.forEach(p -> turf(p, rng));
        // Whatever stands in it keeps so far from the fence that it is no step over it.
        List<Point> middle = Ranking.cheapestFirst(
                inside.stream()
                        .filter(p -> Area.around(p, 9).all(pen::contains))
                        .toList(),
                pen.bounds().centre()::distance);
        planting.greatTree(middle, rng);
        List<Point> spots = rng.shuffled(middle);
        for (String piece : List.of("field_shelter", "water_trough", "haystack")) {
            spots.stream()
                    .filter(p -> fits(piece, p, q -> Area.around(q, 7).all(pen::contains)))
                    .findFirst()
                    .ifPresent(p -> stand(piece, p, rng));
        }
        flower(inside, rng);
        pen.columns().forEach(p -> land.taken.set(Area.around(p, 3), true));
    }

    void orchard(Parcel parcel, Rng rng) {
        Set<Point> inside = hedges.surround(parcel, rng);
        inside.forEach(p -> turf(p, rng));
        TreeShape.Habit habit = TreeShape.Habit.of(land.palette);
        boolean inBlossom = habit == TreeShape.Habit.BROAD && rng.chance(0.6);
        List<Point> trunks = new ArrayList<>();
        for (Point p : parcel.bounds()) {
            if (Area.around(p, 3).all(inside::contains)
                    && p.manhattan(parcel.gate()) > 3
                    && trunks.stream().allMatch(other -> other.distance(p) >= TREE_SPACING)
                    && planting.plant(TreeShape.fruit(habit, inBlossom, rng), p)) {
                trunks.add(p);
            }
        }
        flower(inside, rng);
    }

    /** Rows of the same few things, with room to walk between. */
    void yard(Parcel parcel, List<String> pieces, Rng rng) {
        Set<Point> inside = hedges.surround(parcel, rng);
        for (Point p : inside) {
            if (rng.noise(p.x(), p.z(), 4) > 0.4) {
                land.setOnGround(p, BlockState.AIR);
                land.setGround(p, BlockState.of(rng.chance(0.7) ? "coarse_dirt" : "podzol"));
            }
        }
        for (Point p : inside) {
            String piece = rng.pick(pieces);
            if (p.manhattan(parcel.gate()) > 3 && fits(piece, p, inside::contains)) {
                stand(piece, p, rng);
            }
        }
    }

    private boolean fits(String piece, Point at, Predicate<Point> allowed) {
        Area ground = Transform.facing(land.foot(at), Side.NORTH)
                .apply(Pieces.named(piece).bounds());
        return ground.all(p -> land.heights.get(p) == land.heights.get(at))
                && ground.grown(1)
                        .all(p -> allowed.test(p)
                                && IntStream.range(0, 4)
                                        .allMatch(
                                                up -> land.isClear(land.foot(p).up(up))));
    }

    private void stand(String piece, Point at, Rng rng) {
        land.draw(Pieces.named(piece), Transform.facing(land.foot(at), Side.NORTH), rng);
    }

    private void turf(Point p, Rng rng) {
        boolean worn = rng.noise(p.x(), p.z(), 4) > (land.materials.isDry() ? 0.5 : 0.82);
        if (worn || !land.palette.isSnowy()) {
            land.setOnGround(p, BlockState.AIR);
            land.setGround(p, BlockState.of(worn ? "coarse_dirt" : "grass_block"));
        }
    }

    private void flower(Collection<Point> ground, Rng rng) {
        for (Point p : ground) {
            if (land.edit.get(land.foot(p)).isAir()
                    && land.edit.get(land.foot(p).below()).name().equals("grass_block")
                    && rng.chance(0.25)) {
                land.setOnGround(
                        p, rng.chance(0.25) ? land.palette.resolve("{flower}", rng) : BlockState.of("short_grass"));
            }
        }
    }
}
