package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Feature;
import java.util.List;

/** Carries a tramway from the yard to the top of its heap, on timber bents. */
final class Trestle {
    private static final int BENT_EVERY = 3;

    private Trestle() {}

    /** Returns as much of the line as could be built, to lay rails on. */
    static List<Pos> build(Site site, Feature tramway) {
        List<Pos> planned = tramway.line();
        int end = Math.min(1, planned.size());
        while (end < planned.size()
                && Diggings.follows(planned.get(end - 1), planned.get(end))
                && isFree(site, planned.get(end))) {
            end++;
        }
        // It starts inside the portal, which may not have been opened.
        List<Pos> line = planned.subList(end > 0 && !site.isClear(planned.get(0)) ? 1 : 0, end);
        for (int i = 1; i < line.size(); i++) {
            Pos pos = line.get(i);
            Sketch here = site.sketch(pos, Rails.heading(line, i));
            here.fill(0, 0, 0, 0, 2, 0, BlockState.AIR);
            if (pos.y() > tramway.level() || site.land.heights.get(pos.column()) < pos.y() - 1) {
                deck(site, here, Rails.uphill(line, i).isPresent(), Rails.bends(line, i));
                if (i % BENT_EVERY == 0 || i == line.size() - 1 || Rails.bends(line, i)) {
                    bent(site, here, i % (2 * BENT_EVERY) == 0 && !Rails.bends(line, i));
                }
            } else if (i % 2 == 0) {
                here.set(0, -1, 0, site.timber("planks"));
            }
        }
        if (line.size() > 1) {
            Sketch buffer = site.sketch(line.get(line.size() - 1), Rails.heading(line, line.size() - 1));
            if (site.land.survey.isOpenLand(buffer.at(0, 0, -1).column())) {
                buffer.fill(0, -1, -1, 0, 0, -1, site.log());
                buffer.set(0, 1, -1, Site.LANTERN);
            }
        }
        return line;
    }

    private static boolean isFree(Site site, Pos pos) {
        Point p = pos.column();
        return site.land.survey.isOpenLand(p)
                && site.land.heights.get(p) <= pos.y()
                && site.land.plan.plots().stream()
                        .noneMatch(plot -> plot.bounds().contains(p));
    }

    private static void deck(Site site, Sketch here, boolean slopes, boolean bends) {
        here.set(0, -1, 0, site.timber("planks"));
        for (Point p : bends ? new Area(-1, -1, 1, 0) : new Area(-1, 0, 1, 0)) {
            here.setIfClear(p.x(), -1, p.z(), site.timber("slab").top());
            if (slopes && p.x() != 0) {
                here.setIfClear(p.x(), 0, p.z(), site.timber("slab"));
            }
        }
    }

    private static void bent(Site site, Sketch here, boolean lit) {
        for (int x : new int[] {-1, 1}) {
            Pos top = here.at(x, -1, 0);
            if (site.land.survey.isOpenLand(top.column()) && !site.land.roads.containsKey(top.column())) {
                int foot = site.land.heights.get(top.column())
                        + 1
                        - here.frame().origin().y();
                here.fill(x, foot, 0, x, -1, 0, site.log());
                for (int y = -3; y > foot; y -= 3) {
                    here.setIfClear(0, y, 0, site.timber("fence"));
                }
                if (lit && x > 0 && foot < 0) {
                    here.set(x, 0, 0, site.timber("fence"));
                    here.set(x, 1, 0, Site.LANTERN);
                }
            }
        }
    }
}
