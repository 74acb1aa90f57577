package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The arch where a road passes under the wall, and the tower over it, with a turret on each side. */
record Gatehouse(WallSite site, WallLayout.Gate gate) {
    private static final int TURRET_HEIGHT = 3;
    private static final int FORECOURT = 6;

    void build(Rng rng) {
        gate.house()
                .ifPresent(house ->
                        new WallTower(site, house).build(site.fabric.gatehouse, site.fabric.isTimber() ? 1 : 4, rng));
        Side out = site.ring.out(gate.first());
        int reach = gate.house().map(house -> house.bounds().extent(out) / 2).orElse(1);
        arch(out, reach);
        if (gate.house().isPresent()) {
            turret(site.ring.at(gate.first() - 4).step(out, reach + 1), out, rng);
            turret(site.ring.at(gate.last() + 4).step(out, reach + 1), out, rng);
            for (int place : List.of(gate.first() - 1, gate.last() + 1)) {
                hang(site.ring.at(place).step(out, -reach).at(gate.roadLevel() + 4), out.opposite(), rng);
            }
            site.land.taken.set(
                    gate.house().get().bounds().grown(out, FORECOURT).grown(out.opposite(), 2), true);
        }
    }

    /** Haunches round its head, a portcullis is drawn up in it, and a lamp hangs behind that. */
    private void arch(Side out, int reach) {
        GradedLand land = site.land;
        Side along = out.right();
        Area passage = Area.between(
                site.ring.at(gate.first()).step(out, reach),
                site.ring.at(gate.last()).step(out, -reach));
        Point middle = site.ring.at((gate.first() + gate.last()) / 2);
        for (Point p : passage) {
            RoadCell road = land.roads.get(p);
            if (road == null || !land.isCube(p.at(road.level() + WallSite.GATEWAY))) {
                continue;
            }
            Pos head = p.at(road.level() + WallSite.GATEWAY - 1);
            List<Side> jambs = Stream.of(along, along.opposite())
                    .filter(side -> !land.roads.containsKey(p.step(side)))
                    .toList();
            if (passage.stepsTo(out, p) == 1 && gate.house().isPresent()) {
                land.edit.set(head, site.fabric.isTimber() ? site.palette.fence() : BlockState.of("iron_bars"));
            } else if (p.equals(middle)) {
                land.edit.set(head, BlockState.of("lantern[hanging=true]"));
            } else if (!jambs.isEmpty()) {
                land.edit.set(head, site.palette.corbel(Role.MASONRY, jambs.get(0)));
            }
        }
    }

    /** A solid drum, under a cone or behind merlons. */
    private void turret(Point middle, Side out, Rng rng) {
        Area bounds = Area.around(middle, 5);
        Predicate<Point> drum = p -> bounds.contains(p) && !bounds.isCorner(p);
        if (!bounds.grown(1).all(site.layout::isVacant)
                || bounds.any(p -> drum.test(p) && site.land.roads.containsKey(p) && p.manhattan(middle) < 2)) {
            return;
        }
        Palette palette = site.palette;
        int walk = site.layout.level(gate.first());
        int top = walk + (site.fabric.isTimber() ? 0 : TURRET_HEIGHT);
        for (Point p : bounds.grown(1)) {
            double radius = p.distance(middle);
            Side in = p.toward(middle);
            if (drum.test(p)) {
                site.raise(p, top, pos -> pos.y() == walk - 1 ? site.floor(p) : site.body(pos, site.land.log(false)));
                if (radius == 2 && in != out && !site.fabric.isTimber()) {
                    site.put(p.at(walk + 1), palette.shape(Role.MASONRY, "wall"));
                }
                if (site.fabric == WallFabric.ADOBE) {
                    site.column(p, top + 1, top + (radius > 2 ? 1 : 0), site::masonry);
                } else {
                    int tip = top + 2 + (int) Math.round(2.3 * (2.25 - radius));
                    site.column(p, top + 1, tip - 1, pos -> palette.patchy(Role.ROOF, p));
                    site.put(p.at(tip), radius == 0 ? palette.fence() : palette.stairs(Role.ROOF, in));
                }
            } else if (site.fabric != WallFabric.ADOBE && radius < 3.5 && in != out && !site.layout.isInBastion(p)) {
                site.put(p.at(top + 1), palette.stairs(Role.TRIM, in));
            }
        }
        hang(middle.step(out, 2).at(gate.roadLevel() + 5), out, rng);
    }

    /** A banner on a face, with a lamp over it. */
    private void hang(Pos wall, Side out, Rng rng) {
        if (site.land.isCube(wall) && site.land.isClear(wall.step(out))) {
            site.put(
                    wall.step(out),
                    site.palette.resolve("{colour}_wall_banner", rng).facing(out));
        }
        site.lamp(wall.step(out).up(1), out.opposite());
    }
}
