package dev.hamlet.building.castle;

import dev.hamlet.building.Lot;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.terrain.Column;
import java.util.List;

/**
 * What stands where within a castle's wall, and how high its two wards lie. One stands at y 0 in the upper ward, before
 * the hall.
 *
 * @param street the height at which one stands outside the gate
 * @param lower the same in the lower ward
 * @param terrace the first row of the upper ward
 * @param keepSide 1 if keep and chapel lie east of the hall, and -1 if west; the lodgings have the other side
 */
record Wards(int street, int lower, int terrace, int keepSide, Area hall, Area keep, Area chapel, Area wing) {
    /** The row of the middles of the gate's towers. */
    static final int GATE = 6;

    /** The first row behind the gatehouse. */
    static final int BAILEY = 11;

    /** From the door to the front of the screens passage, and from there to the hall's own wall. */
    static final int PORCH = 3;

    static final int PASSAGE = 3;

    static Wards on(Lot lot, Fashion fashion, Rng rng) {
        Area area = lot.area();
        int size = Math.min(area.depth(), 2 * Math.min(-area.minX(), area.maxX()) + 1);
        int spare = (size - 59) / 6;
        int half = spare < 2 ? 6 : 7;
        int front = 34 + 4 * spare;
        Area hall = new Area(-half, front, half, front + 14 + spare + (spare > 0 ? 1 : 0));
        // The keep is to cast no shadow on the court.
        Side east = lot.transform().apply(Side.EAST);
        int side = east.dx() + east.dz() > 0 ? -1 : 1;
        int keep = spare < 2 ? 10 : 12;
        int back = front + rng.between(0, 1);
        int terrace = front - 15 - spare / 2;
        int wingFront = spare < 2 ? front - rng.between(5, 7) : terrace + rng.between(4, 8);
        Area before = across(side, half + 3, half + 3 + keep, front - 5 - keep, front - 5);
        Area beside = across(side, half + 1, half + 1 + keep, back, back + keep);
        boolean forward = spare > 0
                && isDiggable(lot, before)
                && (rng.fork("plan").chance(fashion.forward()) || !isDiggable(lot, beside));
        return new Wards(
                -lot.rise(),
                CastleGround.lowerRise(lot.rise()) - lot.rise(),
                terrace,
                side,
                hall,
                forward ? before : beside,
                forward
                        ? across(side, half + 3, half + 11, front + 1, front + 12)
                        : across(side, half + 3, half + 11, front - 15, front - 4),
                across(-side, half + 5, half + 12 + (spare > 0 ? 1 : 0), wingFront, front + 9));
    }

    /** The dungeon is lined all round, so it may meet a cave or water, but not what the survey has not seen. */
    static boolean isDiggable(Lot lot, Area keep) {
        return keep.all(p -> lot.ground(p) - Column.PROBE_DEPTH < -Castle.DUNGEON - 1
                && !lot.survey().column(lot.transform().apply(p)).buried());
    }

    /** From one distance to another on one side of the way in. */
    static Area across(int side, int near, int far, int front, int back) {
        return Area.between(new Point(side * near, front), new Point(side * far, back));
    }

    Point door() {
        return new Point(0, hall.minZ() - PASSAGE - PORCH);
    }

    /** With its walls; the last is the hall's front. */
    Area passage() {
        return hall.edge(Side.NORTH)
                .grown(Side.NORTH, PASSAGE)
                .grown(Side.EAST, -1)
                .grown(Side.WEST, -1);
    }

    boolean isKeepForward() {
        return keep.maxZ() < hall.minZ();
    }

    /** The side of the keep that has its door. */
    Side keepFront() {
        return isKeepForward() ? Side.toward(-keepSide, 0) : Side.NORTH;
    }

    /** What the wall must enclose. */
    List<Area> buildings() {
        return List.of(hall, keep, chapel, wing);
    }

    /** The height at which one stands on a column within the wall. */
    int level(Point p) {
        return p.z() >= terrace
                        || keep.grown(2).contains(p)
                        || chapel.grown(2).contains(p)
                        || wing.grown(2).contains(p)
                ? 0
                : lower;
    }
}
