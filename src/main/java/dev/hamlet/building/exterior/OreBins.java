package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import java.util.List;

/** Boarded bins on legs, heaped with broken rock, under which a cart is filled from a chute. */
final class OreBins {
    private static final int BAY = 4;
    private static final int FLOOR = 4;
    private static final int RIM = 7;

    private OreBins() {}

    static void draw(Annex annex) {
        int bins = Math.min(3, (annex.back - 2) / BAY);
        for (int bin = 0; bin < bins; bin++) {
            Area walls = new Area(-2, 1 + bin * BAY, 2, 1 + (bin + 1) * BAY);
            String rock = List.of("granite", "deepslate", "tuff").get(bin);
            for (Point p : walls) {
                if (walls.isCorner(p)) {
                    annex.set(p.x(), 0, p.z(), "{base}");
                    annex.fill(p.x(), 1, p.z(), p.x(), RIM, p.z(), "spruce_log");
                    annex.set(p.x(), RIM + 1, p.z(), "spruce_slab");
                } else if (walls.isEdge(p)) {
                    annex.set(
                            p.x(),
                            FLOOR,
                            p.z(),
                            BlockState.of("spruce_stairs").top().facing(p.toward(walls.centre())));
                    annex.fill(p.x(), FLOOR + 1, p.z(), p.x(), RIM, p.z(), "{joinery}");
                } else {
                    annex.set(p.x(), FLOOR, p.z(), "spruce_planks");
                    annex.fill(
                            p.x(),
                            FLOOR + 1,
                            p.z(),
                            p.x(),
                            RIM + (p.manhattan(walls.centre()) < 2 ? 1 : 0),
                            p.z(),
                            rock);
                }
            }
            int z = walls.centre().z();
            annex.set(0, FLOOR - 1, z, "hopper");
            annex.set(1, FLOOR - 1, z, "lantern[hanging=true]");
            annex.set(0, 0, z, rock);
            annex.set(0, 0, z + 1, "cobblestone_slab");
        }
    }
}
