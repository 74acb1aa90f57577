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
import java.util.stream.Stream;

/** The arch where a road passes under the wall, and the tower over it, with a turret on each side. */
record Gatehouse(WallSite site, WallLayout.Gate gate) {
    private static final int TURRET_HEIGHT = 3;

    void build(Rng rng) {
        gate.house().ifPresent(house -> new WallTower(site, house).build(site.fabric.gatehouse, 2, rng));
        Side out = site.ring.out(gate.first());
        int reach = gate.house().map(house -> house.bounds().extent(out) / 2).orElse(1);
        arch(out, reach);
        if (gate.house().isPresent()) {
            turret(site.ring.at(gate.first() - 3).step(out, reach + 1), out, rng);
            turret(site.ring.at(gate.last() + 3).step(out, reach + 1), out, rng);
            for (int place : List.of(gate.first() - 2, gate.last() + 2)) {
                hang(site.ring.at(place).step(out, -reach).at(gate.roadLevel() + 4), out.opposite(), rng);
            }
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

    private void turret(Point middle, Side out, Rng rng) {
        Area bounds = Area.around(middle, 3);
        if (!bounds.grown(1).all(site.layout::isVacant) || bounds.any(site.land.roads::containsKey)) {
            return;
        }
        Palette palette = site.palette;
        int top = site.layout.level(gate.first()) + (site.fabric == WallFabric.ADOBE ? TURRET_HEIGHT : -1);
        for (Point p : bounds) {
            site.raise(p, top, pos -> pos.y() == top ? site.floor(p) : site.masonry(pos));
            if (bounds.stepsTo(out.opposite(), p) == 0) {
                continue;
            }
            if (site.fabric == WallFabric.ADOBE) {
                site.put(p.at(top + 1), bounds.isCorner(p) ? palette.plain(Role.MASONRY) : palette.slab(Role.MASONRY));
            } else {
                int rise = bounds.stepsTo(out, p);
                site.column(p, top + 1, top + rise, pos -> palette.plain(Role.ROOF));
                site.put(p.at(top + rise + 1), palette.stairs(Role.ROOF, out.opposite()));
            }
        }
        hang(middle.step(out).at(gate.roadLevel() + 4), out, rng);
    }

    /** A banner on a face, with a torch under it. */
    private void hang(Pos wall, Side out, Rng rng) {
        if (site.land.isCube(wall) && site.land.isClear(wall.step(out))) {
            site.put(
                    wall.step(out),
                    site.palette.resolve("{colour}_wall_banner", rng).facing(out));
        }
        if (site.land.isCube(wall.up(-2)) && site.land.isClear(wall.up(-2).step(out))) {
            site.put(wall.up(-2).step(out), BlockState.of("wall_torch").facing(out));
        }
    }
}
