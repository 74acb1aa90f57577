package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;

/** Grass between the houses. */
final class Lawn {
    private Lawn() {}

    static void sow(GradedLand grounds) {
        for (Point p : grounds.plan.lawn()) {
            Pos foot = grounds.foot(p);
            if (grounds.isFree(p)
                    && grounds.edit.get(foot).isAir()
                    && grounds.edit.get(foot.below()).name().equals("grass_block")) {
                grounds.edit.set(foot, BlockState.of("short_grass"));
            }
        }
    }
}
