package dev.hamlet.testworlds;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;

/** A low shore to the north of water that shelves away from it. */
public final class Bay {
    public static final int WATER = 62;
    public static final int CHUNKS = 12;

    private Bay() {}

    /** With this block on top of the water, which gets no deeper than so. */
    public static Scene of(int depth, String surface) {
        Scene scene = new Scene(CHUNKS, "plains");
        for (Point p : scene.area()) {
            int offshore = p.z() - 120 + Math.abs(p.x() - 96) * Math.abs(p.x() - 96) / -300;
            int ground = offshore > 0 ? WATER - Math.min(depth, 1 + offshore / 2) : WATER + Math.min(4, -offshore / 14);
            scene.ground(p, ground, ground < WATER ? "sand" : "grass_block[snowy=false]", "dirt");
            if (ground < WATER) {
                scene.fill(Area.around(p, 1), ground + 1, WATER - 1, "water[level=0]");
                scene.set(p.at(WATER), surface);
            }
        }
        return scene;
    }
}
