package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Feature;

/** A cone of waste rock, with runnels down its sides. */
final class Spoil {
    private static final int HIGHEST = 16;

    private Spoil() {}

    static void tip(Site site, Feature heap) {
        GradedLand land = site.land;
        Point middle = heap.bounds().centre();
        double radius = heap.bounds().width() / 2.0;
        Mask inUse = new Mask(land.survey.area());
        land.roads.keySet().forEach(p -> inUse.set(Area.around(p, 3), true));
        land.plan.plots().forEach(plot -> inUse.set(plot.bounds().grown(1), true));
        for (Point p : heap.bounds().intersection(land.survey.area())) {
            double out = p.distance(middle) / radius;
            double share = Math.min(1, 1.1 - out * (1 + 0.3 * site.rng.noise(p.x(), p.z(), 3)));
            int ground = land.heights.get(p);
            if (share > 0 && ground < heap.level() && land.survey.isOpenLand(p) && !inUse.has(p)) {
                int top = ground + Math.min(HIGHEST, (int) Math.round(share * (heap.level() - ground)));
                for (int y = ground; y <= top; y++) {
                    site.edit.set(p.at(y), y == top ? site.waste(p.at(y)) : BlockState.of("tuff"));
                }
                land.heights.set(p, top);
            }
        }
    }
}
