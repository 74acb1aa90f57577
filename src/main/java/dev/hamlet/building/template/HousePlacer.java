package dev.hamlet.building.template;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Decor;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Optics;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.finish.Finishing;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.style.Palette;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Stands a finished house on its lot, and adds what it lacks to be lived in. */
final class HousePlacer {
    /** A room with this many beds, chests and workstations within reach is furnished already. */
    private static final int FURNISHED = 2;

    private static final int REACH = 7;

    private HousePlacer() {}

    /** The widest house that a lot takes. */
    static int width(Lot lot) {
        return lot.area().width();
    }

    /** The deepest: before it lie the steps and a row for the path. */
    static int depth(Lot lot) {
        return lot.area().depth() - lot.rise() - 1;
    }

    static Drawing place(TemplateHouse house, Lot lot, Palette palette, boolean onPosts, int dataVersion, Rng rng) {
        BlockGrid grid = house.blocks();
        Area room = lot.area();
        int slack = depth(lot) - grid.depth();
        int doorX = Math.max(
                room.minX() - grid.area().minX(),
                Math.min(0, room.maxX() - grid.area().maxX()));
        int doorZ = Math.max(1, Math.min(2, 1 + slack / 2) - grid.area().minZ()) + lot.rise();
        Pos door = new Pos(doorX, 0, doorZ);
        UnaryOperator<Pos> onLot = pos -> door.plus(pos.x(), pos.y(), pos.z());
        UnaryOperator<Pos> inGrid = pos -> pos.plus(-door.x(), 0, -door.z());
        Canvas canvas = new Canvas(room);
        for (Pos pos : grid.positions()) {
            if (!grid.get(pos).isAir()
                    || (pos.y() >= 0
                            ? BuildParts.isRoofed(grid, pos) && pos.y() > lowest(grid, pos.column())
                            : BuildParts.isIndoors(grid, pos))) {
                canvas.set(onLot.apply(pos), grid.get(pos));
                grid.data(pos).ifPresent(data -> canvas.attach(onLot.apply(pos), data));
            }
        }
        List<Decor> decor = grid.decor().stream()
                .map(piece -> piece.movedTo(onLot.apply(piece.pos())))
                .toList();
        Finishing finishing = new Finishing(lot, canvas, door, palette, rng);
        finishing.underpin(grid.box().minY(), onPosts);
        grid.where(state -> state.isFluid() || state.holdsWater()).stream()
                .filter(pos -> pos.y() == grid.box().minY())
                .forEach(pos -> Foundation.plinth(finishing, onLot.apply(pos).column(), pos.y() - 1));
        finishing.leadToStreet();
        Gardens.dropDry(canvas, canvas.positionsUpward(), canvas::set);
        decor.stream().flatMap(piece -> piece.cells().stream()).forEach(cell -> {
            canvas.setIfAir(cell, BlockState.AIR);
            finishing.kept.addAll(List.of(cell, cell.below(), cell.up(-2)));
        });
        Set<Pos> places = house.walk();
        boolean walled = house.isWalled();
        List<Pos> furniture = grid.where(BuildParts::isInUse);
        // The floor round the template's own furniture stays free.
        furniture.forEach(pos ->
                Area.around(pos.column(), 3).forEach(p -> finishing.kept.add(onLot.apply(p.at(pos.y())))));
        Predicate<Pos> inRoom = pos -> places.contains(pos)
                && BuildParts.isRoofed(grid, pos)
                && (!walled || BuildParts.isIndoors(grid, pos) || grid.get(pos).kind() == Kind.DOOR);
        finishing.furnish(
                pos -> inRoom.test(inGrid.apply(pos)),
                pos -> false,
                pos -> isFurnished(inGrid.apply(pos), furniture) ? Optional.of("empty") : Optional.empty());
        finishing.plantYard();
        if (places.stream()
                .flatMap(pos -> Stream.of(pos, pos.above(), pos.up(2)))
                .noneMatch(pos -> Optics.of(grid.get(pos)).emission() > 0)) {
            finishing.hangLamps();
        }
        Drawing drawing = finishing.finish("templates", dataVersion);
        decor.stream().filter(piece -> piece.staysAmong(canvas::get)).forEach(canvas::decorate);
        return drawing;
    }

    private static int lowest(BlockGrid grid, Point column) {
        int y = grid.box().minY();
        while (y <= grid.box().maxY() && grid.get(column.at(y)).isAir()) {
            y++;
        }
        return y;
    }

    private static boolean isFurnished(Pos floor, List<Pos> furniture) {
        Predicate<Pos> near = piece -> piece.y() == floor.y() && piece.column().manhattan(floor.column()) <= REACH;
        return furniture.stream().filter(near).count() >= FURNISHED;
    }
}
