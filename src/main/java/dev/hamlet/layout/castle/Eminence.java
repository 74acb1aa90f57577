package dev.hamlet.layout.castle;

import dev.hamlet.geom.Area;
import dev.hamlet.layout.PlotPosition;
import java.util.List;

/**
 * A square of land that would carry a castle.
 *
 * @param height of its ground over the land around
 * @param moat the share of the land around that is water
 * @param gates the ways to turn it, best first; each has a road down to land for houses
 */
public record Eminence(Area bounds, double height, double moat, List<Gate> gates) {
    /** The height from which it commands the land as well as any. */
    static final double COMMANDING = 13;

    /** What water all round is worth, as a height. */
    static final double MOAT = 10;

    /** The earthworks are those of {@link CastleGround}. */
    public record Gate(PlotPosition position, double earthworks) {
        /** A court that opens to the morning or the noon sun is worth some digging. */
        public double cost() {
            return earthworks + (isSunny() ? 0 : 1.5);
        }

        boolean isSunny() {
            return position.facing().dx() + position.facing().dz() > 0;
        }
    }

    /** From 0 on level land to 1. Water alone makes no stronghold. */
    public double merit() {
        double strength = height
                + Math.min(MOAT, 4 + height) * moat
                - Math.max(0, gates.get(0).earthworks() - 1.5);
        return Math.max(0, Math.min(1, strength / COMMANDING));
    }

    /** In words that can follow "because of". */
    public String reason() {
        long blocks = Math.round(height);
        if (blocks < 3) {
            return moat > 0.15 ? "a neck of land that water guards" : "the highest firm ground there is";
        }
        return (moat > 0.15 ? "a bluff by the water, " : "a height, ") + blocks + " blocks above the land around";
    }
}
