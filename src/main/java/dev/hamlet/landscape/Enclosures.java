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

    static void pen(GradedLand grounds, Parcel parcel, Rng rng) {
        fence(grounds, parcel);
        Area inside = parcel.bounds().grown(-1);
        for (Point p : inside) {
            grounds.edit.set(grounds.foot(p), BlockState.AIR);
            grounds.edit.set(
                    grounds.foot(p).below(),
                    BlockState.of(rng.noise(p.x(), p.z(), 3) > 0.6 ? "coarse_dirt" : "grass_block"));
        }
        // Fodder and water lie in the ground: from anything higher the animals would hop the fence.
        Area back = inside.edge(parcel.facing().opposite());
        grounds.edit.set(grounds.foot(back.min()).below(), BlockState.of("hay_block"));
        grounds.edit.set(grounds.foot(back.centre()).below(), BlockState.of("hay_block[axis=x]"));
        if (grounds.edit.get(grounds.foot(back.max()).up(-2)).isCube()) {
            grounds.edit.set(
                    grounds.foot(back.max()).below(),
                    grounds.palette.slab(Role.JOINERY).with("waterlogged", true));
        }
    }

    static void garden(GradedLand grounds, Parcel parcel, Rng rng) {
        if (rng.chance(0.5) || grounds.palette.form().walls() == Form.Walls.LOG) {
            Field.draw(grounds, parcel, rng);
            return;
        }
        fence(grounds, parcel);
        String tall = rng.pick(TALL_FLOWERS);
        Area inside = parcel.bounds().grown(-1);
        for (Point p : inside) {
            Pos foot = grounds.foot(p);
            boolean walk = p.step(parcel.facing(), parcel.bounds().stepsTo(parcel.facing(), p))
                    .equals(parcel.gate());
            boolean back = inside.edge(parcel.facing().opposite()).contains(p);
            grounds.edit.set(foot.below(), BlockState.of(walk && !back ? "dirt_path" : "grass_block"));
            if (back) {
                grounds.edit.set(
                        foot,
                        BlockState.of(walk ? "beehive" : tall + "[half=lower]").facing(parcel.facing()));
                grounds.edit.set(foot.above(), walk ? BlockState.AIR : BlockState.of(tall + "[half=upper]"));
            } else {
                grounds.edit.set(foot, walk ? BlockState.AIR : grounds.palette.resolve("{flower}", rng));
            }
        }
    }

    /** A low wall with an arch and an aisle; the graves come later. */
    static void churchyard(GradedLand grounds, Parcel parcel, Rng rng) {
        Side front = parcel.facing();
        Area bounds = parcel.bounds();
        for (Point p : bounds) {
            Pos foot = grounds.foot(p);
            boolean aisle = p.step(front, bounds.stepsTo(front, p)).equals(parcel.gate());
            if (bounds.isCorner(p) || (bounds.isEdge(p) && p.manhattan(parcel.gate()) == 1)) {
                grounds.edit.set(foot, grounds.stone(Role.MASONRY, foot));
                grounds.edit.set(foot.above(), bounds.isCorner(p) ? BlockState.of("lantern") : grounds.palette.fence());
            } else if (bounds.isEdge(p) && !p.equals(parcel.gate())) {
                grounds.edit.set(foot, grounds.palette.shape(Role.MASONRY, "wall"));
            } else if (aisle) {
                grounds.edit.set(foot.below(), grounds.palette.patchy(Role.LANE, p));
                grounds.edit.set(foot, BlockState.AIR);
            } else if (grounds.isClear(foot)
                    && rng.chance(0.12)
                    && grounds.edit.get(foot.below()).name().equals("grass_block")) {
                grounds.edit.set(foot, grounds.palette.resolve("{flower}", rng));
            }
        }
        Pos gate = grounds.foot(parcel.gate());
        for (Side side : List.of(front.left(), front.right())) {
            grounds.edit.set(gate.step(side).up(2), grounds.palette.stairs(Role.TRIM, side.opposite()));
        }
        grounds.edit.set(gate.up(2), grounds.palette.slab(Role.TRIM).top());
        grounds.edit.set(gate.up(3), grounds.palette.slab(Role.TRIM));
    }

    private static void fence(GradedLand grounds, Parcel parcel) {
        for (Point p : parcel.bounds()) {
            if (parcel.bounds().isEdge(p)) {
                grounds.edit.set(grounds.foot(p), grounds.palette.fence());
            }
        }
        for (Point corner : parcel.bounds().corners()) {
            grounds.edit.set(grounds.foot(corner), grounds.palette.plain(Role.FRAME));
            grounds.edit.set(
                    grounds.foot(corner).above(),
                    corner.equals(parcel.bounds().min())
                            ? BlockState.of("lantern")
                            : grounds.palette.slab(Role.JOINERY));
        }
        grounds.edit.set(
                grounds.foot(parcel.gate()),
                grounds.palette.shape(Role.JOINERY, "fence_gate").facing(parcel.facing()));
    }
}
