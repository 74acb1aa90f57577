package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.List;

/** Pens, flower gardens and churchyards: level ground within a fence or a wall. */
final class Enclosures {
    private static final List<String> TALL_FLOWERS = List.of("rose_bush", "peony", "lilac", "sunflower");

    private Enclosures() {}

    static void pen(GradedLand land, Parcel parcel, Rng rng) {
        fence(land, parcel);
        // A mod's shrub by the fence could be a step onto it.
        for (Point p : parcel.bounds().grown(1)) {
            BlockState growth = land.edit.get(land.foot(p));
            if (growth.kind().isCover() && !growth.isListed()) {
                land.setOnGround(p, BlockState.AIR);
            }
        }
        Area inside = parcel.bounds().grown(-1);
        for (Point p : inside) {
            land.setOnGround(p, BlockState.AIR);
            land.setGround(p, BlockState.of(rng.noise(p.x(), p.z(), 3) > 0.6 ? "coarse_dirt" : "grass_block"));
        }
        // Fodder and water lie in the ground: from anything higher the animals would hop the fence.
        Area back = inside.edge(parcel.facing().opposite());
        land.setGround(back.min(), BlockState.of("hay_block"));
        land.setGround(back.centre(), BlockState.of("hay_block[axis=x]"));
        if (land.isCube(land.foot(back.max()).up(-2))) {
            land.setGround(back.max(), land.palette.slab(Role.JOINERY).with("waterlogged", true));
        }
    }

    static void garden(GradedLand land, Parcel parcel, Hedges hedges, Rng rng) {
        if (rng.chance(0.5) || land.palette.form().walls() == Form.Walls.LOG) {
            Field.draw(land, parcel, hedges, rng);
            return;
        }
        fence(land, parcel);
        String tall = rng.pick(TALL_FLOWERS);
        Area inside = parcel.bounds().grown(-1);
        for (Point p : inside) {
            Pos foot = land.foot(p);
            boolean walk = isAisle(parcel, p);
            boolean back = inside.edge(parcel.facing().opposite()).contains(p);
            land.edit.set(foot.below(), BlockState.of(walk && !back ? "dirt_path" : "grass_block"));
            if (back) {
                BlockState lower = BlockState.of(walk ? "beehive" : tall + "[half=lower]");
                land.edit.set(foot, lower.facing(parcel.facing()));
                land.edit.set(foot.above(), walk ? BlockState.AIR : BlockState.of(tall + "[half=upper]"));
            } else {
                land.edit.set(foot, walk ? BlockState.AIR : land.palette.resolve("{flower}", rng));
            }
        }
    }

    /** A low wall with an arch and an aisle; the graves come later. */
    static void churchyard(GradedLand land, Parcel parcel, Rng rng) {
        Side front = parcel.facing();
        Area bounds = parcel.bounds();
        for (Point p : bounds) {
            Pos foot = land.foot(p);

            if (bounds.isCorner(p) || (bounds.isEdge(p) && p.manhattan(parcel.gate()) == 1)) {
                land.edit.set(foot, land.stone(Role.MASONRY, foot));
                land.edit.set(foot.above(), bounds.isCorner(p) ? BlockState.of("lantern") : land.palette.fence());
            } else if (bounds.isEdge(p) && !p.equals(parcel.gate())) {
                land.edit.set(foot, land.palette.shape(Role.MASONRY, "wall"));
            } else if (isAisle(parcel, p)) {
                land.edit.set(foot.below(), land.palette.patchy(Role.LANE, p));
                land.edit.set(foot, BlockState.AIR);
            } else if (land.isClear(foot)
                    && rng.chance(0.12)
                    && land.edit.get(foot.below()).name().equals("grass_block")) {
                land.edit.set(foot, land.palette.resolve("{flower}", rng));
            }
        }
        Pos gate = land.foot(parcel.gate());
        for (Side side : List.of(front.left(), front.right())) {
            land.edit.set(gate.step(side).up(2), land.palette.stairs(Role.TRIM, side.opposite()));
        }
        land.edit.set(gate.up(2), land.palette.slab(Role.TRIM).top());
        land.edit.set(gate.up(3), land.palette.slab(Role.TRIM));
    }

    private static void fence(GradedLand land, Parcel parcel) {
        for (Point p : parcel.bounds()) {
            if (parcel.bounds().isEdge(p)) {
                land.setOnGround(p, land.palette.fence());
            }
        }
        for (Point corner : parcel.bounds().corners()) {
            land.setOnGround(corner, land.palette.plain(Role.FRAME));
            // Anything lower would be a step onto the fence.
            land.edit.set(land.foot(corner).above(), land.palette.fence());
        }
        land.edit.set(land.foot(parcel.bounds().min()).up(2), BlockState.of("lantern"));
        gate(land, parcel);
    }

    private static void gate(GradedLand land, Parcel parcel) {
        land.setOnGround(
                parcel.gate(), land.palette.shape(Role.JOINERY, "fence_gate").facing(parcel.facing()));
    }

    /** Whether a column lies straight behind the gate. */
    private static boolean isAisle(Parcel parcel, Point p) {
        return p.step(parcel.facing(), parcel.bounds().stepsTo(parcel.facing(), p))
                .equals(parcel.gate());
    }
}
