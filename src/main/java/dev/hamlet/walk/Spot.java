package dev.hamlet.walk;

import dev.hamlet.block.Obstacle;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import org.jspecify.annotations.Nullable;
/**
 * A place where a body can be, with the heights there in sixteenths.
 *
 * @param floor what a pathfinder takes the ground for
 * @param feet where they really are: higher on a carpet
 * @param stairsBack the high side of the stairs underfoot
 * @param barred a bit for each side, by its turns, on which a shutter stands
 */
record Spot(Pos pos, int floor, int feet, int ceiling, Obstacle.Sort inside, @Nullable Side stairsBack, int barred) {
    boolean isBarred(Side side) {
        return (barred >> side.turns() & 1) != 0;
    }

    boolean isAfloat() {
        return inside == Obstacle.Sort.WATER;
    }
}
