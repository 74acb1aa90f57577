package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Edit;
import java.util.function.Predicate;

/** Takes down the lanterns outdoors whose arm a later tower, stair or gate has taken away. */
final class LooseLamps {
    private LooseLamps() {}

    static void takeDown(Edit edit, Predicate<Point> isOutdoors) {
        for (Pos pos : edit.changes()) {
            BlockState state = edit.get(pos);
            if (state.name().equals("lantern")
                    && state.is("hanging")
                    && edit.get(pos.above()).isAir()
                    && isOutdoors.test(pos.column())) {
                edit.set(pos, BlockState.AIR);
            }
        }
    }
}
