package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.plan.Feature;
import java.util.List;

/** A cone of waste rock, with runnels down its sides. */
final class Spoil {
    private static final int HIGHEST = 16;
    private static final int SPILT = 9;

    private Spoil() {}

    /** Waste that was spilt and trodden in round the works, thinning out into the grass. */
    static void scatter(Site site, List<Feature> works) {
        GradedLand land = site.land;
        for (Feature work : works) {
            for (Point p : work.bounds().grown(SPILT).intersection(land.survey.area())) {
                int away = Side.ALL.stream()
                        .mapToInt(side -> -work.bounds().stepsTo(side, p))
                        .max()
                        .orElseThrow();
                Pos ground = land.foot(p).below();
                double wear = 0.6 * site.rng.noise(p.x(), p.z(), 5)
                        + 0.4 * site.rng.at(p.x(), 1, p.z())
                        - 0.7 * Math.max(0, away) / SPILT;
                if (wear > 0.05
                        && land.isFree(p)
                        && site.edit.get(ground).kind() == Kind.SOIL
                        && site.edit.get(ground.below()).isCube()
                        && site.edit.get(ground.up(2)).isAir()) {
                    site.edit.set(ground.above(), BlockState.AIR);
                    site.edit.set(ground, BlockState.of(wear > 0.45 ? "tuff" : wear > 0.28 ? "gravel" : "coarse_dirt"));
                }
            }
        }
    }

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
