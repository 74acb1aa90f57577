package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A mill's wheel, on the wettest side of its plot, with its lowest paddles in the water. */
final class WaterWheel {
    private static final int RADIUS = 5;
    /** The outer bearing, and the wheel itself. */
    private static final int WIDTH = 3;

    private static final int NARROWEST_MILL = 13;

    private WaterWheel() {}

    private static Area race(Lot lot, Side side) {
        return lot.area().edge(side).grown(side.opposite(), WIDTH - 1);
    }

    private static Optional<Side> side(Lot lot) {
        return Stream.of(Side.EAST, Side.WEST, Side.SOUTH)
                .filter(side -> lot.area().extent(side) >= NARROWEST_MILL
                        && lot.area().extent(side.right()) > 2 * RADIUS
                        && lot.area().stepsTo(side, new Point(0, 0)) > WIDTH + 2)
                .max(Comparator.comparingDouble(side -> race(lot, side).count(lot::isWet)
                        / (double) race(lot, side).size()));
    }

    static Area leaveRoom(Lot lot, Area envelope) {
        return side(lot).map(side -> envelope.grown(side, -WIDTH)).orElse(envelope);
    }

    static void draw(MassedDraft draft) {
        side(draft.lot).ifPresent(side -> draw(draft, side));
    }

    private static void draw(MassedDraft draft, Side out) {
        Lot lot = draft.lot;
        Side along = out.right();
        Area main = draft.massing.main().walls();
        Point bearing = lot.area()
                .edge(out)
                .grown(along, -RADIUS)
                .grown(along.opposite(), -RADIUS)
                .points()
                .min(Comparator.comparingDouble(p -> p.distance(main.centre())
                        + (Area.between(p, p.step(out, -lot.area().extent(out))).overlaps(main.grown(-1)) ? 0 : 100)
                        - Area.between(p.step(along, 2), p.step(along, -2).step(out, 1 - WIDTH))
                                .count(lot::isWet)))
                .orElseThrow();
        Point under = bearing.step(out, -1);
        int surface = lot.survey().top(lot.transform().apply(under))
                - lot.transform().origin().y();
        int hub = lot.isWet(under) ? surface + RADIUS - 1 : lot.ground(under) + RADIUS + 1;
        for (int in = 1; in < WIDTH; in++) {
            disc(draft, bearing.step(out, -in).at(hub), along);
        }
        BlockState axle = draft.palette.plain(Role.FRAME).along(out);
        for (Point p = bearing; lot.area().contains(p) && !draft.footprint().contains(p); p = p.step(out, -1)) {
            draft.canvas.set(p.at(hub), axle);
        }
        for (int y = lot.ground(bearing) + 1; y < hub; y++) {
            draft.canvas.set(
                    bearing.at(y),
                    y <= surface + 1 ? draft.palette.plain(Role.BASE) : draft.palette.shape(Role.BASE, "wall"));
        }
    }

    private static boolean isRim(int across, int up) {
        double out = Math.sqrt(across * across + up * up);
        return out > RADIUS - 1.5 && out < RADIUS - 0.5;
    }

    /** A thin rim on four spokes, and paddles that stand out from it. */
    private static void disc(MassedDraft draft, Pos hub, Side along) {
        Palette palette = draft.palette;
        for (Point cell : Area.around(new Point(0, 0), 2 * RADIUS + 1)) {
            int across = Math.abs(cell.x());
            int up = Math.abs(cell.z());
            Pos pos = hub.step(along, cell.x()).up(cell.z());
            Side outward = cell.x() > 0 ? along : along.opposite();
            BlockState block;
            if (isRim(across, up)) {
                block = BlockState.of("oak_planks");
            } else if (across + up == RADIUS && Math.abs(across - up) == 1) {
                block = BlockState.of("oak_stairs").facing(outward).with("half", cell.z() > 0 ? "top" : "bottom");
            } else if (across + up == RADIUS && across * up == 0) {
                block = up == 0 ? palette.slab(Role.JOINERY) : palette.fence();
            } else if (across + up == RADIUS + 2 && Math.abs(across - up) == 1) {
                block = across > up
                        ? palette.slab(Role.JOINERY).with("type", cell.z() > 0 ? "bottom" : "top")
                        : palette.fence();
            } else if (across * up == 0 && across + up < RADIUS) {
                block = up == 0 ? palette.slab(Role.JOINERY) : palette.fence();
            } else {
                continue;
            }
            if (pos.y() > draft.lot.ground(pos.column())) {
                draft.canvas.set(
                        pos, draft.lot.isAboveLand(pos) || block.isCube() ? block : block.with("waterlogged", true));
            }
        }
    }
}
