package dev.hamlet.landscape.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.port.Craft;

/** The shape of a hull. Its stem is at z 0 and points north, its keel runs along x 0, and y 0 is the top block of the water. */
record Lines(Craft craft, boolean isPointed) {
    /** Where the forecastle ends. */
    int forecastle() {
        return craft.isDecked() ? craft.length() / 4 : 0;
    }

    /** The height of the planks that one stands on. */
    int deck(int z) {
        int raised =
                z >= craft.quarter() ? craft.castle() : z < forecastle() ? craft.beam() >= 9 && !isPointed ? 2 : 1 : 0;
        return craft.deck() + raised;
    }

    /** Of the top of the side, in half blocks above the foot of y 0. It sweeps up toward both ends. */
    int sheer(int z) {
        double fromMiddle = (z - 0.5 * (craft.length() - 1)) / (0.5 * craft.length());
        double rise = craft.isDecked() ? 4.4 : isPointed ? 3.6 : fromMiddle < 0 ? 2.8 : 2;
        return 2 * craft.deck() + (craft.isDecked() ? 4 : 3) + (int) (rise * fromMiddle * fromMiddle);
    }

    Area plan() {
        return new Area(-craft.half(), 0, craft.half(), craft.length() - 1);
    }

    /** Whether a block lies within the planking, were that carried up without end. */
    boolean holds(Pos pos) {
        return Math.abs(pos.x()) <= half(pos.z(), pos.y());
    }

    /** The outermost x at a place and height; negative where there is no hull. */
    int half(int z, int y) {
        int keel = -craft.draught();
        double low = Math.max(0, (craft.deck() + 1.0 - y) / (craft.deck() + 1 - keel));
        double stem = Math.round((craft.half() + 0.9) * low * Math.sqrt(low));
        double post = craft.length() - 1 - Math.round((isPointed ? craft.half() : 0.5 * craft.half()) * low);
        if (y < keel || z < stem || z > post) {
            return -1;
        }
        double entry = Math.min(1, (z - stem + 0.45) / (craft.beam() * 1.2));
        double run = Math.max(0, 1 - (post - z) / (craft.beam() * (isPointed && craft.isDecked() ? 0.62 : 0.8)));
        double tuck = isPointed ? 0.85 : y <= 0 && craft.isDecked() ? 0.75 : 0.32;
        double breadth = (1 - StrictMath.pow(1 - entry, 1.9)) * (1 - tuck * run * run) * section(y);
        return (int) (breadth * (craft.half() + 0.6));
    }

    /** The hull is broadest a little above the water, and falls in again higher up. */
    private double section(int y) {
        if (y >= craft.deck() + 3 && craft.beam() >= 9) {
            return 0.84;
        }
        if (y > 0 || craft.beam() == 3) {
            return 1;
        }
        return craft.isDecked() ? (y == 0 ? 0.88 : y == -1 ? 0.72 : 0.36) : y == 0 ? 0.72 : 0.3;
    }

    /** Whether a block of the hull touches the outside at a side or a corner. */
    boolean isRim(Pos pos) {
        return holds(pos) && Area.around(pos.column(), 3).any(p -> !holds(p.at(pos.y())));
    }

    /** Whether it must be planked to keep the water out. */
    boolean isSkin(Pos pos) {
        return holds(pos) && (!holds(pos.below()) || Side.ALL.stream().anyMatch(side -> !holds(pos.step(side))));
    }
}
