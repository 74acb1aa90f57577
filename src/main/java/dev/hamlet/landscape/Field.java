package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Obstacle;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Parcel;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Terraced crops that follow the ground, with ditches wherever water will stay in them. */
final class Field {
    private static final int WATERING_REACH = 4;
    private static final int STRIP = 5;
    private static final int LAMP_SPACING = 13;
    private static final int LONGEST_AISLE = 7;

    private final GradedLand land;
    private final Parcel parcel;
    private final Set<Point> tilled;
    private final Set<Point> ditches = new LinkedHashSet<>();

    private Field(GradedLand land, Parcel parcel, Set<Point> tilled) {
        this.land = land;
        this.parcel = parcel;
        this.tilled = tilled;
    }

    static void draw(GradedLand land, Parcel parcel, Rng rng) {
        Area bounds = parcel.bounds();
        boolean walled =
                land.palette.isSnowy() || (land.palette.form().defence() == Form.Defence.WALL && rng.chance(0.4));
        double squareness = 0.45 + rng.nextDouble();
        Mask inside = Mask.where(
                bounds,
                p -> p.manhattan(parcel.gate()) <= 2
                        || roundness(bounds, p) < squareness + 1.1 * rng.noise(p.x(), p.z(), 7));
        List<Point> lamps = new ArrayList<>();
        Set<Point> tilled = inside.points().stream()
                .filter(p -> inside.hasAll(Area.around(p, 3)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Point p : inside.points()) {
            if (!tilled.contains(p) && Area.around(p, 3).any(tilled::contains)) {
                boolean hedge = rng.noise(p.x(), p.z(), 4) > 0.68 && p.manhattan(parcel.gate()) > 1;
                BlockState fence = walled ? land.palette.shape(Role.BASE, "wall") : land.palette.fence();
                land.setOnGround(p, hedge ? land.palette.patchy(Role.HEDGE, p) : fence);
                if (!hedge
                        && !p.equals(parcel.gate())
                        && lamps.stream().allMatch(lamp -> lamp.manhattan(p) > LAMP_SPACING)) {
                    lamps.add(p);
                    land.edit.set(land.foot(p).above(), BlockState.of("lantern"));
                }
            }
        }
        // A farmer opens no gate.
        land.setOnGround(parcel.gate(), BlockState.AIR);
        Field field = new Field(land, parcel, tilled);
        List<Point> aisle = field.leadIn();
        field.standScarecrow(rng);
        field.water();
        field.sow(rng);
        aisle.forEach(p -> land.setGround(p, BlockState.of("dirt_path")));
    }

    /** Below 1 within a rectangle with rounded corners. */
    private static double roundness(Area bounds, Point p) {
        double x = (p.x() - bounds.centre().x()) / (bounds.width() / 2.0);
        double z = (p.z() - bounds.centre().z()) / (bounds.depth() / 2.0);
        return x * x * x * x + z * z * z * z;
    }

    /**
     * A farmer works only the land round its composter, so that stands toward the middle, at the end of a path from
     * the gap. Returns the path.
     */
    private List<Point> leadIn() {
        Side in = parcel.facing().opposite();
        List<Point> aisle = new ArrayList<>(List.of(parcel.gate()));
        int length = Math.min(LONGEST_AISLE, parcel.bounds().extent(in) / 2);
        for (Point p = parcel.gate().step(in);
                aisle.size() <= length && tilled.contains(p) && Math.abs(height(p) - height(p.step(in, -1))) <= 1;
                p = p.step(in)) {
            aisle.add(p);
        }
        // It is claimed from a cell on its own level.
        while (aisle.size() > 2 && height(aisle.get(aisle.size() - 1)) != height(aisle.get(aisle.size() - 2))) {
            aisle.remove(aisle.size() - 1);
        }
        aisle.forEach(tilled::remove);
        aisle.forEach(p -> land.setOnGround(p, BlockState.AIR));
        if (aisle.size() > 1) {
            Point end = aisle.remove(aisle.size() - 1);
            land.setGround(end, BlockState.of("coarse_dirt"));
            land.setOnGround(end, BlockState.of("composter[level=3]"));
            land.composters.put(parcel, land.foot(end));
        }
        return aisle;
    }

    private void standScarecrow(Rng rng) {
        Point at = parcel.bounds().centre().step(parcel.facing(), -3);
        if (parcel.use() == Parcel.Use.FIELD
                && rng.chance(0.4)
                && Area.around(at, 3).all(p -> tilled.contains(p) && land.heights.get(p) <= land.heights.get(at))
                && tilled.remove(at)) {
            Pos corner = land.foot(at).step(parcel.facing().right());
            land.draw(
                    Pieces.named("scarecrow"),
                    Transform.facing(corner, parcel.facing().opposite()),
                    rng);
        }
    }

    private void water() {
        tilled.stream()
                .filter(p -> parcel.bounds().stepsTo(parcel.facing(), p) % (2 * STRIP - 2) == 4 && holdsWater(p))
                .forEach(ditches::add);
        for (Point p : tilled) {
            if (!isWatered(p)) {
                Area.around(p, 2 * WATERING_REACH - 1)
                        .points()
                        .filter(near -> tilled.contains(near) && height(near) == height(p) && holdsWater(near))
                        .max(Comparator.comparingInt(near -> near.x() + near.z()))
                        .ifPresent(ditches::add);
            }
        }
        // Open water would freeze in the cold, and the field would dry out.
        boolean cold = land.palette.isSnowy()
                || ditches.stream().anyMatch(p -> Frost.freezes(land.survey.biome(p), height(p)));
        BlockState water = cold ? land.palette.slab(Role.JOINERY).with("waterlogged", true) : BlockState.of("water");
        for (Point p : ditches) {
            land.setGround(p, water);
            land.setOnGround(p, BlockState.AIR);
        }
    }

    private boolean holdsWater(Point p) {
        return land.isCube(p.at(height(p) - 1))
                && Side.ALL.stream().allMatch(side -> land.isCube(p.step(side).at(height(p))));
    }

    private boolean isWatered(Point p) {
        return ditches.stream()
                .anyMatch(ditch -> Area.around(ditch, 2 * WATERING_REACH + 1).contains(p)
                        && (height(ditch) == height(p) || height(ditch) == height(p) + 1));
    }

    private void sow(Rng rng) {
        List<String> crops = rng.shuffled(land.palette.style().crops());
        for (Point p : tilled) {
            if (ditches.contains(p)) {
                continue;
            }
            if (isTrampled(p)) {
                land.setGround(p, BlockState.of(land.materials.isDry() ? "coarse_dirt" : "grass_block"));
                land.setOnGround(p, BlockState.AIR);
            } else if (isWatered(p)) {
                int strip = height(p) + (parcel.bounds().stepsTo(parcel.facing(), p) + STRIP - 2) / (2 * STRIP - 2);
                String crop = crops.get(Math.floorMod(strip, crops.size()));
                land.setGround(p, BlockState.of("farmland[moisture=7]"));
                int age = crop.equals("beetroots") ? 3 : rng.chance(0.85) ? 7 : 6;
                land.setOnGround(p, BlockState.of(crop).with("age", age));
            } else {
                land.setGround(p, BlockState.of("coarse_dirt"));
                land.setOnGround(
                        p,
                        rng.chance(0.3) && Side.ALL.stream().map(p::step).noneMatch(this::isWatered)
                                ? BlockState.of("pumpkin")
                                : BlockState.AIR);
            }
        }
    }

    /** Whoever drops a whole block onto farmland ruins it, so the foot of a terrace or a hedge is left as a baulk. */
    private boolean isTrampled(Point p) {
        return Side.ALL.stream().map(p::step).anyMatch(next -> {
            Obstacle beside = Obstacle.of(land.edit.get(land.foot(next)));
            return beside.sort() == Obstacle.Sort.SOLID
                    ? height(next) >= height(p) && beside.isWalkway()
                    : height(next) > height(p) && beside.sort() != Obstacle.Sort.FENCE;
        });
    }

    private int height(Point p) {
        return land.heights.get(p);
    }
}
