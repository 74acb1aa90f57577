package dev.hamlet.building.castle;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of curtain wall, from the middle of one tower to that of the next, with the ward on its right.
 *
 * @param start the height at which one stands on it at the first
 * @param end the same at the second
 */
record Rampart(Point from, Point to, int start, int end, boolean hoarded) {
    /** From its line to either face. */
    static final double HALF = 1.5;

    /** So far from the middle of a tower, the walk is level. */
    static final int LEVEL = 6;

    /** The columns from one to another, each beside the last. */
    static List<Point> line(Point from, Point to) {
        List<Point> line = new ArrayList<>(List.of(from));
        int across = Math.abs(to.x() - from.x());
        int down = Math.abs(to.z() - from.z());
        for (int x = 0, z = 0; x < across || z < down; ) {
            if ((2 * x + 1) * down < (2 * z + 1) * across) {
                x++;
            } else {
                z++;
            }
            line.add(from.plus(x * Integer.signum(to.x() - from.x()), z * Integer.signum(to.z() - from.z())));
        }
        return line;
    }

    double length() {
        return from.distance(to);
    }

    double along(Point p) {
        return ((to.x() - from.x()) * (p.x() - from.x()) + (to.z() - from.z()) * (p.z() - from.z())) / length();
    }

    /** Below 0 within the ward. */
    double outside(Point p) {
        return -Circuit.within(from, to, p);
    }

    Side inward() {
        return from.toward(to).right();
    }

    /** The same for all the columns across it, and counted in whole blocks. */
    int station(Point p) {
        Side ahead = from.toward(to);
        return (p.x() - from.x()) * ahead.dx() + (p.z() - from.z()) * ahead.dz();
    }

    /** The height of the walk, in half blocks. */
    int halves(Point p) {
        double share = Math.max(0, Math.min(1, (along(p) - LEVEL) / Math.max(1, length() - 2 * LEVEL)));
        return 2 * start + (int) Math.round(2 * share * (end - start));
    }

    /** The height of the lowest block that is free above the walk. */
    int walk(Point p) {
        return Math.floorDiv(halves(p) + 1, 2);
    }

    /** Its columns from so far outside its line, exclusive, to so far. */
    List<Point> strip(double least, double most) {
        return Area.between(from, to)
                .grown(5)
                .points()
                .filter(p -> holds(p, least, most))
                .toList();
    }

    boolean holds(Point p, double least, double most) {
        return along(p) >= 0 && along(p) <= length() && outside(p) > least && outside(p) <= most;
    }

    /** The columns that touch the wall, though only by a corner, on the outside or the inside. */
    List<Point> rim(boolean outer) {
        double reach = HALF + (Math.abs(to.x() - from.x()) + Math.abs(to.z() - from.z())) / length();
        return outer ? strip(HALF, reach) : strip(-reach, -HALF);
    }
}
