package dev.hamlet.building.age;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** What is left of a house: broken walls, a gable with a rag of roof, the chimney, and the door still shut. */
final class Ruin {
    private static final int EAVE = 3;
    private static final int DOOR_ROW = 2;

    private final Lot lot;
    private final Palette palette;
    private final Rng rng;
    private final Canvas canvas;
    private final Area walls;

    /** One step above the street, whatever the style: stilts do not outlast their house. */
    private final int floor;

    private final Side gable;

    private Ruin(Lot lot, Palette palette, Rng rng) {
        this.lot = lot;
        this.palette = palette;
        this.rng = rng;
        this.canvas = new Canvas(lot.area());
        int depth = Math.min(9, (lot.area().depth() - DOOR_ROW - 2) | 1);
        this.walls = Area.sized(-5, DOOR_ROW, 11, depth)
                .intersection(lot.area().grown(-1))
                .union(new Area(-1, DOOR_ROW, 1, DOOR_ROW))
                .intersection(lot.area());
        this.floor = Math.min(0, 1 - lot.rise());
        this.gable = rng.chance(0.5) ? Side.EAST : Side.WEST;
    }

    static Drawing draw(Lot lot, Palette palette, Rng rng) {
        Ruin ruin = new Ruin(lot, palette, rng);
        for (Point p : ruin.walls) {
            Foundation.plinth(ruin.canvas, lot, palette, p, ruin.floor - 1);
            ruin.canvas.column(p, ruin.floor, ruin.floor + EAVE, BlockState.AIR);
            if (ruin.walls.isEdge(p)) {
                ruin.wall(p);
            } else {
                ruin.overgrow(p);
            }
        }
        ruin.gableEnd();
        ruin.chimney();
        return Drawing.of(lot, ruin.canvas, "ruin", ruin.doorway(), List.of());
    }

    private void wall(Point p) {
        if (walls.isCorner(p)) {
            canvas.column(p, floor, floor + rng.between(1, EAVE), palette.plain(Role.FRAME));
            return;
        }
        int standing = EAVE + 1 - walls.stepsTo(gable, p);
        int byDoor = p.z() == DOOR_ROW ? EAVE + 1 - Math.abs(p.x()) : 0;
        int height = Math.min(EAVE, Math.max(Math.max(standing, byDoor), (int) (3.6 * rng.noise(p.x(), p.z(), 3))));
        masonry(p, floor + height - 1);
        if (height < EAVE && rng.chance(0.55)) {
            Side uphill = p.z() == walls.minZ() || p.z() == walls.maxZ() ? gable : Side.SOUTH;
            BlockState broken = rng.chance(0.5) ? palette.slab(Role.BASE) : palette.stairs(Role.BASE, uphill);
            canvas.set(p.at(floor + height), broken);
        }
    }

    private void masonry(Point p, int top) {
        for (int y = floor; y <= top; y++) {
            canvas.set(p.at(y), palette.weathered(Role.MASONRY, p.at(y - floor)));
        }
    }

    /** The aisle behind the door stays clear. */
    private void overgrow(Point p) {
        double growth = rng.noise(p.x() + 20, p.z(), 3);
        boolean green = !palette.isSnowy() && palette.form().walls() != Form.Walls.ADOBE;
        BlockState soil = BlockState.of(green && growth > 0.55 ? "grass_block" : "coarse_dirt");
        canvas.set(p.at(floor - 1), growth < 0.38 ? palette.plain(Role.FLOOR) : soil);
        double roll = p.x() == 0 ? 1 : rng.nextDouble();
        if (roll < 0.1) {
            canvas.set(p.at(floor), palette.slab(Role.ROOF));
        } else if (roll < 0.2) {
            canvas.set(p.at(floor), palette.slab(Role.BASE));
        } else if (roll < 0.26) {
            canvas.set(p.at(floor), palette.plain(Role.BEAM).along(rng.pick(Side.ALL)));
        } else if (roll < 0.7 && green && growth > 0.55) {
            canvas.set(p.at(floor), growth > 0.75 ? palette.patchy(Role.HEDGE, p) : BlockState.of("fern"));
        }
    }

    private void gableEnd() {
        boolean flat = !palette.form().roofs().contains(Form.RoofShape.GABLE);
        int middle = walls.centre().z();
        for (Point p : walls.edge(gable)) {
            int rise = flat ? 0 : Math.min(p.z() - walls.minZ(), walls.maxZ() - p.z());
            int top = floor + EAVE - 1 + rise;
            masonry(p, top);
            if (p.z() == middle) {
                canvas.column(p, floor + 1, floor + 2, BlockState.AIR);
                canvas.set(p.at(top), palette.weathered(Role.MASONRY, p.at(top)));
            } else if (!flat && (p.z() < middle || rng.chance(0.5))) {
                BlockState tile = palette.stairs(Role.ROOF, p.z() < middle ? Side.SOUTH : Side.NORTH);
                canvas.set(p.at(top + 1), tile);
                if (p.z() < middle && rng.chance(0.75)) {
                    canvas.set(p.step(gable.opposite()).at(top + 1), tile);
                }
            }
        }
        Point underRidge = new Point(walls.edge(gable).minX(), middle);
        if (!flat) {
            for (int along = 1; along <= walls.width() / 3; along++) {
                canvas.set(
                        underRidge.step(gable, -along).at(floor + EAVE - 1 + (walls.depth() - 1) / 2),
                        palette.plain(Role.BEAM).along(gable));
            }
        }
        canvas.setIfAir(
                new Point(underRidge.x(), walls.maxZ() - 1).step(gable, -1).at(floor + 1), BlockState.of("cobweb"));
    }

    private void chimney() {
        Point flue =
                new Point(walls.edge(gable.opposite()).minX(), walls.centre().z());
        int top = floor + rng.between(5, 7);
        for (int y = floor; y < top; y++) {
            canvas.set(flue.at(y), palette.weathered(Role.CHIMNEY, flue.at(y)));
        }
        canvas.set(flue.at(top), palette.shape(Role.CHIMNEY, "wall"));
        for (Side side : List.of(Side.NORTH, Side.SOUTH)) {
            canvas.column(flue.step(side), floor, floor + 1, palette.plain(Role.CHIMNEY));
            canvas.set(flue.step(side).at(floor + 2), palette.stairs(Role.CHIMNEY, side.opposite()));
        }
    }

    private Pos doorway() {
        Pos door = new Pos(0, floor, DOOR_ROW);
        canvas.door(door, palette.shape(Role.JOINERY, "door").facing(Side.SOUTH));
        int street = -lot.rise();
        for (int z = 0; z < DOOR_ROW; z++) {
            Foundation.plinth(canvas, lot, palette, new Point(0, z), street - 1);
            canvas.column(new Point(0, z), street, floor + 2, BlockState.AIR);
        }
        if (floor > street) {
            canvas.set(new Pos(0, street, DOOR_ROW - 1), palette.stairs(Role.BASE, Side.SOUTH));
        }
        return door;
    }
}
