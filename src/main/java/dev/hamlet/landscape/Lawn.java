package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;

/** Grass between the houses. */
final class Lawn {
    private Lawn() {}

    static void sow(GradedLand land) {
        for (Point p : land.plan.lawn()) {
            Pos foot = land.foot(p);
            if (land.isFree(p)
                    && land.edit.get(foot).isAir()
                    && land.edit.get(foot.below()).name().equals("grass_block")) {
                land.edit.set(foot, BlockState.of("short_grass"));
            }
        }
    }
}
