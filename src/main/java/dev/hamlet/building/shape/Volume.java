package dev.hamlet.building.shape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;

/**
 * One box of a building with its roof. Joined volumes share a line of wall. One stands at y 0 on the ground floor.
 *
 * @param base the walls of the lowest {@code baseStoreys} storeys, which those above may overhang
 * @param eave the height of the top course of the walls
 * @param roofed the walls, and as much of the main body as the roof runs on into
 * @param lift how much higher the ground floor is than the others
 */
public record Volume(
        Part part, Area walls, Area base, int baseStoreys, int storeys, int eave, Roof roof, Area roofed, int lift) {
    public static final int STOREY = 4;

    Volume(Part part, Area walls, Area base, int baseStoreys, int storeys, int eave, Roof roof, Area roofed) {
        this(part, walls, base, baseStoreys, storeys, eave, roof, roofed, 0);
    }

    public enum Part {
        MAIN,
        WING,
        DORMER,
        TOWER
    }

    /**
     * The roof over one column.
     *
     * @param run blocks from the edge of the overhang
     * @param bottom the height of its lowest block
     */
    public record Slope(int run, Side uphill, boolean ridge, int bottom, int top) {}

    static Volume plain(Part part, Area walls, int storeys, int eave, Roof roof) {
        return new Volume(part, walls, walls, 0, storeys, eave, roof, walls);
    }

    /** A wing or a dormer, whose roof runs on into the main body. */
    static Volume joined(Part part, Area walls, int storeys, int eave, Roof roof, Area roofed) {
        return new Volume(part, walls, walls, 0, storeys, eave, roof, roofed);
    }

    /** The top course of walls that are this many full storeys high. */
    static int eaveOf(int storeys) {
        return STOREY * storeys - 1;
    }

    /** The same with a ground floor one block higher. */
    Volume lifted() {
        return new Volume(part, walls, base, baseStoreys, storeys, eave + 1, roof, roofed, lift + 1);
    }

    /** The height at which one stands in a storey. */
    public int floorY(int storey) {
        return STOREY * storey + (storey > 0 ? lift : 0);
    }

    /** A floor counts to the storey that stands on it. */
    public int storeyAt(int y) {
        return Math.floorDiv(y + 1 - (y > 0 ? lift : 0), STOREY);
    }

    public Area wallsOf(int storey) {
        return storey < baseStoreys ? base : walls;
    }

    /** A floor is as wide as the storey that stands on it. */
    public Area wallsAt(int y) {
        return wallsOf(storeyAt(y));
    }

    /** Whether the top storey lies in the roof. */
    public boolean hasLoft() {
        return eave < eaveOf(storeys) + lift - 1;
    }

    /** All that the roof covers, with its overhang. */
    public Area cover() {
        if (roof.isFlat()) {
            return walls;
        }
        return part == Part.DORMER || roof.type() == Roof.Type.LEAN_TO
                ? roofed.grown(1).grown(roof.along(), -1)
                : roofed.grown(1);
    }

    public Slope slopeAt(Point p) {
        if (roof.isFlat()) {
            int y = walls.isEdge(p) ? eave + 1 : eave;
            return new Slope(0, Side.NORTH, false, y, y);
        }
        Area cover = cover();
        Side lowest = roof.along().left();
        int run = runFrom(cover, lowest, p);
        for (Side side :
                new Side[] {roof.along().right(), roof.along(), roof.along().opposite()}) {
            int other = runFrom(cover, side, p);
            lowest = other < run ? side : lowest;
            run = Math.min(run, other);
        }
        boolean ridge = run == runFrom(cover, lowest.opposite(), p);
        if (roof.pitch() == Roof.LOW) {
            int y = (2 * eave + 1 + run) / 2;
            return new Slope(run, lowest.opposite(), ridge, y, y);
        }
        int courses = roof.pitch() / 2;
        int bottom = run == 0 ? eave : eave + courses * (run - 1) + 1;
        if (!ridge) {
            return new Slope(run, lowest.opposite(), false, bottom, eave + courses * run);
        }
        // A ridge is a slab on a whole block.
        return new Slope(run, lowest.opposite(), true, courses == 1 ? bottom - 1 : bottom, bottom + courses - 1);
    }

    /** A wing's ridge points at the main body, and its roof comes down again inside that one's, where it cannot show. */
    private int runFrom(Area cover, Side side, Point p) {
        int steps = cover.stepsTo(side, p);
        if (roof.type() == Roof.Type.LEAN_TO) {
            return side == roof.along().opposite() ? steps : Roof.GABLED;
        }
        if (side != roof.along() && side != roof.along().opposite()) {
            return steps;
        }
        return part == Part.WING && side == roof.along() ? steps : steps + roof.hipFrom();
    }

    /** Whether a block lies within the walls and under the roof. */
    public boolean holds(Pos pos) {
        Point p = pos.column();
        boolean within = part == Part.DORMER
                ? roofed.contains(p) && pos.y() >= eave - 1
                : wallsAt(pos.y()).contains(p) || (roofed.contains(p) && !walls.contains(p) && pos.y() > eave);
        return within && pos.y() >= 0 && pos.y() < slopeAt(p).bottom();
    }
}
