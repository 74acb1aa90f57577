package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A bank against floods: sloped with stone on both sides, and with stakes along its crest. */
final class Dyke {
    private static final int STAKES_APART = 4;

    private Dyke() {}

    static void draw(GradedLand land, Feature dyke) {
        Map<Point, Integer> tops = new HashMap<>();
        dyke.line().forEach(pos -> tops.put(pos.column(), pos.y()));
        List<Point> stakes = new ArrayList<>();
        for (Pos top : dyke.line()) {
            Point p = top.column();
            if (!land.survey.isOpenLand(p) || land.roads.containsKey(p)) {
                continue;
            }
            if (land.heights.get(p) >= top.y()) {
                // Ground that is high enough already is paved, so that the bank shows no gap.
                land.setOnGround(p, BlockState.AIR);
                land.setGround(p, land.stone(Role.BASE, top));
                continue;
            }
            land.column(p, land.heights.get(p), top.y(), pos -> land.stone(Role.BASE, pos));
            Optional<Side> uphill = Side.ALL.stream()
                    .filter(side -> tops.getOrDefault(p.step(side), top.y()) > top.y())
                    .findFirst();
            if (top.y() < dyke.level()) {
                land.edit.set(
                        top,
                        uphill.map(side -> land.palette.stairs(Role.BASE, side))
                                .orElseGet(() -> land.palette.slab(Role.BASE)));
            } else if (stakes.stream().allMatch(other -> other.distance(p) >= STAKES_APART)) {
                stakes.add(p);
                land.edit.set(top, land.log(false));
                land.edit.set(top.above(), land.palette.fence());
            }
        }
    }
}
