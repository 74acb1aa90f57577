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
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A mill's wheel, on the wettest side of its plot, with its lowest paddles in the water. */
final class WaterWheel {
    private static final int RADIUS = 5;
    /** The outer bearing, and the wheel itself. */
    private static final int WIDTH = 3;

    private static final int NARROWEST_MILL = 13;

    /** From the top down to the hub: the rim, stairs that round it outside and inside, and the spokes. */
    private static final List<String> QUARTER = List.of("##o...", "|.i#o.", "|...#.", "|...io", "|....#", ".----#");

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
        int hub = lot.isWet(under) ? surface + RADIUS - 1 : lot.ground(under) + RADIUS;
        for (int in = 1; in < WIDTH; in++) {
            disc(draft, bearing.step(out, -in).at(hub), along, in == 1);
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

    /** The inner disc is the paddles, and is darker. */
    private static void disc(MassedDraft draft, Pos hub, Side along, boolean outer) {
        Palette palette = draft.palette;
        String wood = outer ? "oak" : "dark_oak";
        for (Point cell : Area.around(new Point(0, 0), 2 * RADIUS + 1)) {
            Pos pos = hub.step(along, cell.x()).up(cell.z());
            Side outward = cell.x() > 0 ? along : along.opposite();
            BlockState stairs = BlockState.of(wood + "_stairs");
            BlockState block = switch (QUARTER.get(RADIUS - Math.abs(cell.z())).charAt(Math.abs(cell.x()))) {
                case '#' -> BlockState.of(wood + "_planks");
                case 'o' -> stairs.facing(outward.opposite()).with("half", cell.z() > 0 ? "bottom" : "top");
                case 'i' -> stairs.facing(outward).with("half", cell.z() > 0 ? "top" : "bottom");
                case '|' -> outer ? palette.fence() : BlockState.AIR;
                case '-' -> outer ? palette.slab(Role.JOINERY) : BlockState.AIR;
                default -> BlockState.AIR;
            };
            if (!block.isAir() && pos.y() > draft.lot.ground(pos.column())) {
                draft.canvas.set(
                        pos, draft.lot.isAboveLand(pos) || block.isCube() ? block : block.with("waterlogged", true));
            }
        }
    }
}
