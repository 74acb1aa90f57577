package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import java.util.List;

/** What stands on a quarry's floor: a derrick with a block on its hook, and the stone that has been cut. */
final class Quarry {
    private static final int MAST = 15;
    private static final int STACKS = 7;

    private Quarry() {}

    static void furnish(Site site, Feature quarry) {
        Rng rng = site.rng.fork("quarry");
        Sketch floor = site.sketch(quarry.bounds().centre().at(quarry.level()), quarry.facing());
        Area room = floor.frame().toLocal(quarry.bounds());
        derrick(site, floor, Math.min(9, room.width() - 5), rng.chance(0.5) ? 1 : -1);
        int stood = 0;
        for (Point p : rng.shuffled(room.grown(-1).points().toList())) {
            if (stood < STACKS
                    && floor.stand(
                            List.of("cut_blocks", "stone_stack", "post_lamp", "rough_block")
                                    .get(stood % 4),
                            p.x(),
                            p.z())) {
                stood++;
            }
        }
    }

    private static void derrick(Site site, Sketch floor, int reach, int way) {
        int mast = -way * Math.min(2, reach / 3);
        int tip = mast + way * reach;
        for (Side side : Side.ALL) {
            floor.set(mast + side.dx(), 0, side.dz(), site.log().along(side));
            floor.set(mast + side.dx(), 1, side.dz(), site.timber("stairs").facing(side.opposite()));
        }
        floor.fill(mast, 0, 0, mast, MAST, 0, site.log());
        floor.set(mast, MAST + 1, 0, Site.LANTERN);
        floor.slant(mast + way, 3, tip, MAST - 1, 0, site.beam());
        floor.fill(mast + way, MAST, 0, tip, MAST, 0, site.timber("fence"));
        int hook = tip + way;
        floor.set(hook, MAST - 1, 0, site.beam().along(Side.EAST));
        floor.fill(hook, 9, 0, hook, MAST - 2, 0, Site.CHAIN);
        floor.fill(hook, 7, 0, hook, 8, 0, BlockState.of("smooth_stone"));
    }
}
