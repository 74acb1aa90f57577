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
 * @param shutters four bits for each block from its own cell up: the sides, by their turns, on which one stands
 */
record Spot(
        Pos pos,
        int floor,
        int feet,
        int ceiling,
        Obstacle.Sort inside,
        @Nullable Side stairsBack,
        int shutters) {
    /** Whether a shutter on that side reaches in between two heights. */
    boolean isBarred(Side side, int low, int high) {
        int foot = pos.y() * Obstacle.BLOCK;
        for (int rest = shutters >> side.turns(); rest != 0 && foot < high; rest >>= 4, foot += Obstacle.BLOCK) {
            if ((rest & 1) != 0 && foot + Obstacle.BLOCK > low) {
                return true;
            }
        }
        return false;
    }

    boolean isAfloat() {
        return inside == Obstacle.Sort.WATER;
    }
}
