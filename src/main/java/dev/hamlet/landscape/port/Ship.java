package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.layout.port.Craft;
import dev.hamlet.layout.port.Soundings;
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Shipping;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Builds one ship of a plan, and lays its gangplank. */
final class Ship {
    private Ship() {}

    static void launch(GradedLand land, Feature ship, Craft craft, Rng rng) {
        Transform transform = Transform.facing(craft.stem(ship).at(ship.level()), ship.facing());
        List<Pos> plank = ship.line().stream()
                .map(pos -> transform.toLocal(pos.column()).at(pos.y() - ship.level()))
                .toList();
        draw(craft, land.palette, plank, rng).place(land.edit, transform);
    }

    /** In the coordinates of its {@link Lines}, as is the gangplank. */
    static Canvas draw(Craft craft, Palette palette, List<Pos> gangplank, Rng rng) {
        Shipping ships = palette.style().ships();
        Area reach = craft.reach(new Point(0, 0), Side.NORTH);
        Canvas canvas = new Canvas(gangplank.isEmpty() ? reach : reach.union(Area.holding(gangplank, Pos::column)));
        Hull hull = new Hull(new Lines(craft, ships.isPointed()), Timbers.of(palette.style(), rng), canvas);
        hull.draw();
        new Fittings(hull, palette, !gangplank.isEmpty(), rng).draw();
        Shipping.Rig rig = craft.beam() >= 9 ? ships.rigs().get(0) : rng.pick(ships.rigs());
        // The sails of a moored ship swell away from the quay.
        int lee = gangplank.isEmpty()
                ? rng.pick(List.of(-1, 1))
                : -Integer.signum(gangplank.get(0).x());
        new Rigging(hull, rig, ships.isStriped(), lee).draw(!gangplank.isEmpty());
        if (!gangplank.isEmpty()) {
            board(hull, gangplank);
        }
        return withoutLooseEnds(canvas, new Pos(0, -craft.draught(), craft.length() / 2));
    }

    private static void board(Hull hull, List<Pos> gangplank) {
        Canvas canvas = hull.canvas();
        Pos last = gangplank.get(gangplank.size() - 1);
        Side aboard = last.x() < 0 ? Side.EAST : Side.WEST;
        int before = Soundings.QUAY_HEIGHT - 1;
        for (Pos pos : gangplank) {
            canvas.set(
                    pos,
                    pos.y() > before
                            ? hull.timbers().deck("stairs").facing(aboard)
                            : hull.timbers().deck("slab").top());
            before = pos.y();
        }
        Pos gangway = last.step(aboard);
        canvas.set(gangway, hull.timbers().deck("planks"));
        canvas.column(gangway.column(), gangway.y() + 1, gangway.y() + 3, BlockState.AIR);
    }

    /** Where sails cross, a scrap of one can be cut off. Only what hangs together with the keel is kept. */
    private static Canvas withoutLooseEnds(Canvas canvas, Pos keel) {
        Set<Pos> held = new HashSet<>(List.of(keel));
        for (Deque<Pos> open = new ArrayDeque<>(held); !open.isEmpty(); ) {
            Pos here = open.remove();
            for (Pos face : here.neighbours()) {
                for (Pos next : face.neighbours()) {
                    for (Pos touching : List.of(face, next)) {
                        boolean isNear = Math.abs(touching.y() - here.y()) < 2
                                && Area.around(here.column(), 3).contains(touching.column());
                        if (isNear && !canvas.get(touching).isAir() && held.add(touching)) {
                            open.add(touching);
                        }
                    }
                }
            }
        }
        List.copyOf(canvas.positions()).stream()
                .filter(pos -> !held.contains(pos))
                .forEach(pos -> canvas.set(pos, BlockState.AIR));
        return canvas;
    }
}
