package dev.hamlet.building.crafted;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** A lighthouse: a banded tower that tapers from a footing of its own, with a winding stair to the gallery round its lamp. */
final class Beacon {
    /** The cells round the newel, in the order in which they are climbed. The even ones are corners, and landings. */
    private static final List<Point> WINDING = List.of(
            new Point(-1, -1),
            new Point(-1, 0),
            new Point(-1, 1),
            new Point(0, 1),
            new Point(1, 1),
            new Point(1, 0),
            new Point(1, -1),
            new Point(0, -1));

    /** The rise of one turn of the stair. */
    private static final int TURN = 4;

    private static final int WIDEST = 4;

    private final Lot lot;
    private final Palette palette;
    private final Canvas canvas;
    private final Point middle;
    private final boolean isSquare;

    /** Of the lowest storey. */
    private final int radius;

    /** At which one stands on the gallery. */
    private final int height;

    private Beacon(Lot lot, Palette palette, Rng rng) {
        Area area = lot.area();
        this.lot = lot;
        this.palette = palette;
        this.canvas = new Canvas(area);
        this.radius = Math.min(WIDEST, (Math.min(area.width(), area.depth()) - 3) / 2);
        this.middle = new Point(Math.max(area.minX() + radius + 1, Math.min(area.maxX() - radius - 1, 0)), radius + 1);
        this.isSquare = palette.form().isFlatRoofed();
        this.height = TURN * (radius + rng.between(2, 3));
    }

    static Drawing draw(Lot lot, Palette palette, Rng rng) {
        Beacon beacon = new Beacon(lot, palette, rng);
        beacon.footing();
        beacon.shaft();
        beacon.gallery();
        beacon.lampRoom();
        beacon.stair();
        return Drawing.of(lot, beacon.canvas, "beacon", beacon.entrance(rng), List.of());
    }

    private boolean isWithin(Point p, int reach) {
        return isSquare ? Area.around(middle, 2 * reach + 1).contains(p) : p.distance(middle) <= reach + 0.5;
    }

    private List<Point> disc(int reach) {
        return lot.area().points().filter(p -> isWithin(p, reach)).toList();
    }

    private List<Point> rim(int reach) {
        return disc(reach).stream()
                .filter(p -> Area.around(p, 3).any(near -> !isWithin(near, reach)))
                .toList();
    }

    private void footing() {
        for (Point p : lot.area()) {
            if (isWithin(p, radius + 1) || (p.z() <= 1 && Math.abs(p.x()) <= Math.abs(middle.x()) + 1)) {
                for (int y = Math.min(-1, lot.ground(p) + 1); y < 0; y++) {
                    canvas.set(p.at(y), palette.weathered(Role.BASE, p.at(y + 2)));
                }
                canvas.column(p, 0, TURN, BlockState.AIR);
            }
        }
    }

    private int radiusAt(int y) {
        return y < TURN + 1 ? radius : y < height / 2 + TURN ? Math.min(radius, 3) : isSquare ? 2 : Math.min(radius, 3);
    }

    private void shaft() {
        // Where houses are of bare timber, so is the light.
        boolean isTimber = palette.form().stilts() || palette.form().walls() == Form.Walls.LOG;
        BlockState band = isTimber
                ? palette.plain(Role.FRAME)
                : BlockState.of(palette.form().walls() == Form.Walls.MASONRY ? "black_terracotta" : "red_terracotta");
        BlockState shell =
                isTimber ? palette.plain(Role.INFILL) : BlockState.of(isSquare ? "smooth_sandstone" : "calcite");
        for (int y = 0; y < height; y++) {
            for (Point p : disc(radiusAt(y))) {
                boolean isBand = !isSquare ? (y - 1) / TURN % 2 == 0 : y % (2 * TURN) == 2;
                canvas.set(p.at(y), y <= TURN ? palette.weathered(Role.MASONRY, p.at(y)) : isBand ? band : shell);
            }
            // Each setback is weathered off with a slope.
            for (Point p : y == 0 ? List.<Point>of() : disc(radiusAt(y - 1))) {
                canvas.setIfAir(p.at(y), palette.stairs(Role.DRESSING, p.toward(middle)));
            }
        }
        List<Point> wall = rim(radius);
        disc(radius).stream().filter(p -> !wall.contains(p)).forEach(p -> canvas.column(p, 0, 2, BlockState.AIR));
    }

    private void gallery() {
        int reach = radiusAt(height - 1) + 1;
        for (Point p : disc(reach)) {
            canvas.setIfAir(p.at(height - 2), palette.corbel(Role.DRESSING, p.toward(middle)));
            canvas.set(p.at(height - 1), palette.plain(Role.DRESSING));
        }
        for (Point p : disc(Math.max(reach, WIDEST))) {
            canvas.setIfAir(p.at(height - 1), palette.corbel(Role.DRESSING, p.toward(middle)));
        }
        for (Point p : rim(Math.max(reach, WIDEST))) {
            canvas.set(p.at(height), palette.fence());
        }
    }

    /** Four posts carry the roof, and the lamp shines out between them. */
    private void lampRoom() {
        Area room = Area.around(middle, 5);
        int eave = height + 5;
        for (Point p : room) {
            // On a round gallery, posts at the corners would bar the way.
            if (isSquare ? room.isCorner(p) : room.isEdge(p) && p.manhattan(middle) == 2) {
                canvas.column(
                        p,
                        height,
                        eave - 1,
                        isSquare ? palette.plain(Role.MASONRY) : palette.shape(Role.MASONRY, "wall"));
            }
            canvas.set(p.at(eave), palette.plain(Role.SPIRE));
        }
        for (Point p : Area.around(middle, 3)) {
            boolean isCorner = p.manhattan(middle) == 2;
            canvas.column(p, height + 3, eave - 1, BlockState.of(isCorner ? "yellow_stained_glass" : "glowstone"));
        }
        for (int ring = 3; ring >= 1; ring--) {
            Area course = Area.around(middle, 2 * ring + 1);
            int y = eave + (ring == 1 && !isSquare ? 3 : 3 - ring);
            for (Point p : course) {
                if (!course.isEdge(p)) {
                    canvas.column(p, y, y + (ring == 2 && !isSquare ? 1 : 0), palette.plain(Role.SPIRE));
                } else if (ring < 3 || !isSquare) {
                    canvas.set(p.at(y), palette.stairs(Role.SPIRE, p.toward(middle)));
                }
            }
        }
        int tip = eave + (isSquare ? 3 : 4);
        canvas.set(middle.at(tip), palette.plain(Role.SPIRE));
        canvas.column(middle, tip + 1, tip + 2, palette.fence());
    }

    private void stair() {
        for (int step = 1; step <= 2 * height + 1; step++) {
            Point turn = WINDING.get(step % WINDING.size());
            Point p = middle.plus(turn.x(), turn.z());
            int y = Math.min(height - 1, (step - 1) / 2);
            boolean climbs = step % 2 == 1 && step < 2 * height;
            canvas.column(p, y + 1, y + TURN - 1, BlockState.AIR);
            canvas.set(
                    p.at(y),
                    climbs
                            ? palette.stairs(Role.STEPS, turn.toward(WINDING.get((step + 1) % WINDING.size())))
                            : palette.plain(Role.STEPS));
            if (step % 6 == 3 && y > TURN && y < height - TURN) {
                window(p.at(y + 2), middle.toward(p));
            }
        }
        for (int y = 0; y < height + 3; y++) {
            canvas.set(middle.at(y), y % TURN == 2 ? BlockState.of("glowstone") : palette.plain(Role.DRESSING));
        }
    }

    private void window(Pos inside, Side out) {
        int wall = radiusAt(inside.y()) - 1;
        for (int step = 1; step <= wall; step++) {
            canvas.set(inside.step(out, step), step == wall ? BlockState.of("glass_pane") : BlockState.of("glass"));
        }
    }

    /** With the keeper's chest and lamps in the room behind it. Returns the door. */
    private Pos entrance(Rng rng) {
        Pos door = middle.step(Side.NORTH, radius).at(0);
        canvas.column(door.column().step(Side.SOUTH), 0, 1, BlockState.AIR);
        canvas.door(door, palette.shape(Role.JOINERY, "door").facing(Side.SOUTH));
        Pos outside = door.step(Side.NORTH);
        canvas.set(outside.up(3), palette.stairs(Role.DRESSING, Side.SOUTH));
        canvas.set(
                outside.plus(1, 1, 0), palette.shape(Role.JOINERY, "wall_sign").facing(Side.NORTH));
        canvas.set(outside.plus(-1, 3, 0), palette.plain(Role.DRESSING));
        canvas.set(outside.plus(1, 3, 0), palette.plain(Role.DRESSING));
        canvas.set(outside.plus(-1, 2, 0), BlockState.of("lantern[hanging=true]"));
        for (Side side : List.of(Side.EAST, Side.WEST, Side.SOUTH)) {
            Pos nook = middle.step(side, radius - 1).at(0);
            canvas.set(nook.up(2), BlockState.of("lantern[hanging=true]"));
            if (radius == WIDEST) {
                Pieces.named(side == Side.SOUTH ? "book_chest" : "tool_chest")
                        .draw(canvas, Transform.facing(nook, side), palette, rng);
            }
        }
        return door;
    }
}
