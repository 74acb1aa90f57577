package dev.hamlet.building.exterior;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;

/** A charcoal burner's mounds: one turfed over and smoking, and if there is room, one whose billets are being stacked. */
final class Clamps {
    private static final double RADIUS = 3.5;
    private static final int APART = 8;

    private Clamps() {}

    static void draw(Annex annex) {
        int z = 4;
        for (; z + 3 <= annex.back; z += APART) {
            mound(annex, new Point(0, z), z < APART);
        }
        for (z -= 3; z < annex.back; z++) {
            annex.fill(0, 0, z, 3, z % 2, z, "oak_log[axis=x]");
        }
    }

    private static void mound(Annex annex, Point middle, boolean burns) {
        for (Point p : Area.around(middle, 7)) {
            double out = p.distance(middle) / RADIUS;
            int height = out > 1 ? 0 : (int) Math.round((burns ? 4.2 : 3.4) * (1 - out * out) + 0.4);
            for (int y = 0; y < height; y++) {
                boolean isCharred = annex.draft.rng.chance(0.25 * y);
                annex.set(
                        p.x(),
                        y,
                        p.z(),
                        p.equals(middle) && burns && y == height - 1
                                ? "campfire"
                                : !burns || (y == 0 && height == 1)
                                        ? "spruce_log"
                                        : isCharred ? "blackstone" : "coarse_dirt");
            }
        }
        if (!burns) {
            annex.fill(0, 4, middle.z(), 0, 5, middle.z(), "spruce_fence");
        }
    }
}
