package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;

/** A battery of iron-shod stamps in a tall open frame, and the flywheel on the shaft that lifts them. */
final class Stamps {
    private static final int PLATE = 8;
    private static final int SHAFT = 4;

    private Stamps() {}

    static void draw(Annex annex) {
        int front = 3;
        int last = Math.min(annex.back - 1, front + 8);
        for (int z : new int[] {front, last}) {
            for (int x : new int[] {-3, 3}) {
                annex.set(x, 0, z, "{base}");
                annex.fill(x, 1, z, x, PLATE, z, "spruce_log");
            }
            annex.fill(-2, PLATE, z, 2, PLATE, z, "stripped_spruce_log[axis=x]");
            annex.fill(-2, SHAFT - 1, z, 2, SHAFT - 1, z, "stripped_spruce_log[axis=x]");
            annex.set(2, PLATE - 1, z, "lantern[hanging=true]");
            annex.set(-2, SHAFT - 2, z, "lantern[hanging=true]");
        }
        for (int x : new int[] {-3, 1, 3}) {
            annex.fill(x, PLATE, front, x, PLATE, last, "stripped_spruce_log[axis=z]");
        }
        annex.fill(0, SHAFT, front - 2, 0, SHAFT, last, "spruce_log[axis=z]");
        for (int z = front + 1; z < last; z++) {
            int lifted = z % 3 == 0 ? 1 : 0;
            annex.fill(0, 0, z, 2, 0, z, "polished_andesite");
            if (z % 2 == 0) {
                annex.set(1, 1 + lifted, z, "iron_block");
                annex.fill(1, 2 + lifted, z, 1, PLATE - 1, z, "spruce_fence");
            } else {
                annex.set(1, 1, z, "granite_slab");
            }
        }
        flywheel(annex, front - 2);
        annex.roof(Annex.HALF, PLATE + 1, front - 1, last + 1);
    }

    private static void flywheel(Annex annex, int z) {
        for (Point p : Area.around(new Point(0, 0), 7)) {
            int far = Math.max(Math.abs(p.x()), Math.abs(p.z()));
            int near = Math.min(Math.abs(p.x()), Math.abs(p.z()));
            if (near == 2 && far == 3) {
                BlockState rim = BlockState.of("dark_oak_stairs").facing(p.x() < 0 ? Side.EAST : Side.WEST);
                annex.set(p.x(), SHAFT + p.z(), z, p.z() < 0 ? rim.top() : rim);
            } else if ((far == 3 && near < 2) || near == 2) {
                annex.set(p.x(), SHAFT + p.z(), z, "dark_oak_planks");
            } else if (near == 0) {
                annex.set(p.x(), SHAFT + p.z(), z, "dark_oak_fence");
            }
        }
    }
}
