package dev.hamlet.building;

import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Transform;
import dev.hamlet.world.Edit;
import java.util.List;

/** A building that is drawn and waits to be placed. */
public record Drawing(Canvas canvas, Transform transform, Building building) {
    /** The door is the lower half of the front door, on the canvas; the workers are already in the world's coordinates.
     * What reaches beyond the plot is no part of the building's bounds. */
    public static Drawing of(Lot lot, Canvas canvas, String generator, Pos door, List<Building.Worker> workers) {
        List<Pos> blocks = canvas.positionsUpward();
        blocks.removeIf(pos -> canvas.get(pos).isAir() || !lot.area().contains(pos.column()));
        int floor = lot.transform().origin().y();
        Box bounds = new Box(
                lot.transform().apply(Area.holding(blocks, Pos::column)),
                floor + blocks.get(0).y(),
                floor + blocks.get(blocks.size() - 1).y());
        return new Drawing(
                canvas,
                lot.transform(),
                new Building(
                        lot.plot().id(),
                        lot.kind(),
                        generator,
                        bounds,
                        lot.transform().apply(door),
                        workers));
    }

    public Building place(Edit edit) {
        canvas.place(edit, transform);
        return building;
    }
}
