package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Parcel;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Crops that follow the ground in terraces, with water wherever they need it. */
final class Field {
    private static final int WATERING_REACH = 4;
    private static final int STRIP = 2 * WATERING_REACH + 1;
    private static final int LONGEST_AISLE = 7;
    private static final int BUILDINGS_PER_FARMER = 7;
    /** From a house to a field that its people work. */
    private static final int LONGEST_WALK = 30;

    private final GradedLand land;
    private final Parcel parcel;
    private final Set<Point> tilled;
    private final Set<Point> baulks = new LinkedHashSet<>();
    private final Set<Point> ditches = new LinkedHashSet<>();
    private final Mask watered;

    private Field(GradedLand land, Parcel parcel, Set<Point> tilled) {
        this.land = land;
        this.parcel = parcel;
        this.tilled = tilled;
        this.watered = new Mask(parcel.bounds());
    }

    static void draw(GradedLand land, Parcel parcel, Hedges hedges, Rng rng) {
        Field field = new Field(land, parcel, hedges.surround(parcel, rng));
        field.tilled.forEach(p -> land.setOnGround(p, BlockState.AIR));
        List<Point> aisle = field.leadIn();
        field.standScarecrow(rng);
        field.tilled.stream().filter(field::isTrampled).forEach(field.baulks::add);
        field.water();
        field.sow(rng);
        aisle.forEach(p -> land.setGround(p, BlockState.of("dirt_path")));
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
                aisle.size() <= length
                        && tilled.contains(p)
                        && !parcel.isRim(p.step(in))
                        && Math.abs(height(p) - height(p.step(in, -1))) <= 1;
                p = p.step(in)) {
            aisle.add(p);
        }
        // It is claimed from a cell on its own level.
        while (aisle.size() > 2 && height(aisle.get(aisle.size() - 1)) != height(aisle.get(aisle.size() - 2))) {
            aisle.remove(aisle.size() - 1);
        }
        aisle.forEach(tilled::remove);
        if (aisle.size() > 1 && hasFarmer()) {
            Point end = aisle.remove(aisle.size() - 1);
            land.setGround(end, BlockState.of("coarse_dirt"));
            land.setOnGround(end, BlockState.of("composter[level=3]"));
            land.composters.put(parcel, land.foot(end));
        }
        return aisle;
    }

    /** A farmer to every broad field would leave nobody for the other trades. */
    private boolean hasFarmer() {
        long farmers =
                land.composters.keySet().stream().filter(Parcel::isShaped).count();
        return !parcel.isShaped()
                || (farmers <= land.plan.plots().size() / BUILDINGS_PER_FARMER
                        && land.plan.plots().stream()
                                .anyMatch(plot -> plot.gate().manhattan(parcel.gate()) <= LONGEST_WALK));
    }

    private void standScarecrow(Rng rng) {
        Point at = parcel.bounds().centre().step(parcel.facing(), -3);
        if (parcel.use() == Parcel.Use.FIELD
                && rng.chance(0.6)
                && Area.around(at, 3).all(p -> tilled.contains(p) && height(p) <= height(at))
                && tilled.remove(at)) {
            Pos corner = land.foot(at).step(parcel.facing().right());
            land.draw(
                    Pieces.named("scarecrow"),
                    Transform.facing(corner, parcel.facing().opposite()),
                    rng);
        }
    }

    /** How far across the strips a column lies; they run the long way of the field. */
    private int across(Point p) {
        Area bounds = parcel.bounds();
        return bounds.stepsTo(bounds.width() >= bounds.depth() ? Side.NORTH : Side.WEST, p);
    }

    /** Dry and marshy land has open channels between its strips; elsewhere a few wells do. */
    private void water() {
        if (land.materials.isDry() || land.palette.form().stilts()) {
            tilled.stream()
                    .filter(p -> across(p) % STRIP == WATERING_REACH && holdsWater(p))
                    .forEach(this::dig);
        }
        for (Point p : tilled) {
            if (isThirsty(p)) {
                Area.around(p, STRIP)
                        .points()
                        .filter(near -> tilled.contains(near) && waters(near, p) && holdsWater(near))
                        .max(Comparator.comparingInt(near ->
                                Area.around(near, STRIP).count(other -> waters(near, other) && isThirsty(other))
                                        + (baulks.contains(near) ? 6 : 0)))
                        .ifPresent(this::dig);
            }
        }
        // Open water would freeze in the cold, and the field would dry out.
        boolean cold = land.palette.isSnowy()
                || ditches.stream().anyMatch(p -> Frost.freezes(land.survey.biome(p), height(p)));
        BlockState water = cold ? land.palette.slab(Role.JOINERY).with("waterlogged", true) : BlockState.of("water");
        ditches.forEach(p -> land.setGround(p, water));
    }

    private boolean isThirsty(Point p) {
        return !watered.has(p) && tilled.contains(p) && !baulks.contains(p);
    }

    private void dig(Point ditch) {
        ditches.add(ditch);
        Area.around(ditch, STRIP).points().filter(p -> waters(ditch, p)).forEach(p -> watered.set(p, true));
    }

    private boolean waters(Point ditch, Point p) {
        return height(ditch) == height(p) || height(ditch) == height(p) + 1;
    }

    private boolean holdsWater(Point p) {
        return land.isCube(p.at(height(p) - 1))
                && Side.ALL.stream()
                        .allMatch(side -> land.isCube(p.step(side).at(height(p)))
                                && land.edit
                                        .get(p.step(side).at(height(p)))
                                        .kind()
                                        .isGround());
    }

    /** Most broad fields bear the style's first crop or corn alone; the others lie in strips. */
    private void sow(Rng rng) {
        List<String> all = land.palette.style().crops();
        List<String> crops = !parcel.isShaped() || rng.chance(0.45)
                ? rng.shuffled(all)
                : List.of(all.contains("wheat") && rng.chance(0.75) ? "wheat" : all.get(0));
        for (Point p : tilled) {
            if (ditches.contains(p)) {
                continue;
            }
            if (baulks.contains(p) || !watered.has(p)) {
                leaveFallow(p, rng);
            } else {
                String crop = crops.get((across(p) + WATERING_REACH) / (parcel.isShaped() ? STRIP : 3) % crops.size());
                int age = crop.equals("beetroots") ? 3 : rng.chance(0.93) ? 7 : 6;
                land.setGround(p, BlockState.of("farmland[moisture=7]"));
                land.setOnGround(p, BlockState.of(crop).with("age", age));
            }
        }
    }

    private void leaveFallow(Point p, Rng rng) {
        land.setGround(p, BlockState.of(land.materials.isDry() ? "coarse_dirt" : "grass_block"));
        if (!land.palette.isSnowy() && rng.chance(0.55)) {
            land.setOnGround(
                    p, rng.chance(0.15) ? land.palette.resolve("{flower}", rng) : BlockState.of("short_grass"));
        }
    }

    /** A hedge or a tree that came later may have made a step beside the crops. */
    static void spareTrampled(GradedLand land, Parcel parcel, Rng rng) {
        Field field = new Field(land, parcel, Set.of());
        for (Point p : parcel.columns()) {
            if (land.edit.get(land.foot(p).below()).name().equals("farmland") && field.isTrampled(p)) {
                land.setOnGround(p, BlockState.AIR);
                field.leaveFallow(p, rng);
            }
        }
    }

    /** Whoever drops a whole block onto farmland ruins it, so the foot of a terrace or a hedge is left as a baulk. */
    private boolean isTrampled(Point p) {
        return Side.ALL.stream().map(p::step).anyMatch(next -> {
            Pos level = next.at(land.foot(p).y());
            boolean higher =
                    height(next) > height(p) && !land.edit.get(land.foot(next)).isSolid();
            return higher
                    || (land.isCube(level) && !land.edit.get(level.above()).isSolid());
        });
    }

    private int height(Point p) {
        return land.heights.get(p);
    }
}
