package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;

/** A blast furnace: a battered stone body with a fire in each arch, and a brick stack that is seen from afar. */
final class Furnace {
    private static final int BODY = 6;
    private static final int SHOULDER = 13;
    private static final String STONE = "stone_bricks";

    private Furnace() {}

    static void draw(Annex annex) {
        Point middle = new Point(0, Math.min(annex.back - 4, 8));
        int top = annex.draft.rng.between(29, 33);
        for (Side side : Side.ALL) {
            hearth(annex, middle, side);
        }
        for (Point p : Area.around(middle, 7)) {
            int ring = Math.max(Math.abs(p.x()), Math.abs(p.z() - middle.z()));
            boolean isCorner = p.manhattan(middle) == 2 * ring;
            Side in = p.toward(middle);
            int height = ring == 3 ? BODY - 1 : ring == 2 ? (isCorner ? SHOULDER - 3 : SHOULDER) : top;
            for (int y = 0; y <= height; y++) {
                annex.set(p.x(), y, p.z(), course(annex, y, top));
            }
            if (ring >= 2) {
                annex.set(
                        p.x(),
                        height + 1,
                        p.z(),
                        BlockState.of(ring == 3 ? "stone_brick_stairs" : "brick_stairs")
                                .facing(in));
            }
            if (ring == 2) {
                annex.set(
                        p.x(),
                        top - 1,
                        p.z(),
                        BlockState.of("polished_blackstone_brick_stairs").top().facing(in));
            } else if (ring < 2) {
                annex.set(
                        p.x(),
                        top + 1,
                        p.z(),
                        ring == 0 ? "campfire[signal_fire=true]" : "polished_blackstone_brick_wall");
            }
        }
        // The pigs cool in their bed before the tap.
        for (int x = -2; x <= 2; x += 2) {
            annex.fill(x, 0, 1, x, 0, middle.z() - 5, x == 0 ? "polished_blackstone_brick_slab" : "smooth_stone_slab");
        }
        annex.set(3, 0, 1, STONE);
        annex.set(3, 1, 1, "lantern");
        for (int z = middle.z() + 5; z < annex.back; z++) {
            for (int x = -1; x <= 3; x++) {
                annex.fill(
                        x,
                        0,
                        z,
                        x,
                        Math.abs(x - 1) < 2 ? 1 : 0,
                        z,
                        annex.draft.rng.chance(0.7) ? "blackstone" : "tuff");
            }
        }
    }

    /** Stone below, brick with stone bands above, and soot at the top. */
    private static String course(Annex annex, int y, int top) {
        if (y < BODY) {
            return annex.draft.rng.chance(0.25) ? "cobblestone" : STONE;
        }
        if (y + annex.draft.rng.nextInt(2) > top - 3) {
            return y == top ? "polished_blackstone_bricks" : "nether_bricks";
        }
        return y % 6 == 0 ? STONE : annex.draft.rng.chance(0.15) ? "granite" : "bricks";
    }

    /** Behind bars, so that nobody walks into it. */
    private static void hearth(Annex annex, Point middle, Side side) {
        for (int across = -1; across <= 1; across++) {
            Point mouth = middle.step(side, 3).step(side.right(), across);
            Point fire = mouth.step(side, -1);
            annex.set(fire.x(), 0, fire.z(), "campfire");
            annex.set(fire.x(), 1, fire.z(), "shroomlight");
            annex.fill(mouth.x(), 0, mouth.z(), mouth.x(), across == 0 ? 2 : 1, mouth.z(), "iron_bars");
            if (across != 0) {
                annex.set(
                        mouth.x(),
                        2,
                        mouth.z(),
                        BlockState.of("brick_stairs").top().facing(across > 0 ? side.right() : side.left()));
            }
            annex.set(mouth.x(), 3, mouth.z(), "bricks");
        }
    }
}
