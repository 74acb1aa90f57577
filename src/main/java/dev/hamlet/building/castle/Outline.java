package dev.hamlet.building.castle;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.List;

/** The ground plan of a tower, a turret or a roof. */
record Outline(Point middle, int radius, boolean round) {
    /** From the middle, by the measure in which it is a circle. */
    double distance(Point p) {
        return round ? p.distance(middle) : Math.max(Math.abs(p.x() - middle.x()), Math.abs(p.z() - middle.z()));
    }

    boolean covers(Point p) {
        return distance(p) <= radius + 0.5;
    }

    boolean isInside(Point p) {
        return covers(p) && Side.ALL.stream().allMatch(side -> covers(p.step(side)));
    }

    Area bounds() {
        return Area.around(middle, 2 * radius + 1);
    }

    Outline grown(int by) {
        return new Outline(middle, radius + by, round);
    }

    List<Point> columns() {
        return bounds().points().filter(this::covers).toList();
    }

    List<Point> wall() {
        return bounds().points().filter(p -> covers(p) && !isInside(p)).toList();
    }

    /** The columns just outside it. */
    List<Point> rim() {
        return grown(1).bounds()
                .points()
                .filter(p -> grown(1).covers(p) && !covers(p))
                .toList();
    }

    Side inward(Point p) {
        return p.toward(middle);
    }

    /** How far a column of its wall lies from the middle of its side. */
    int aside(Point p) {
        return Math.min(Math.abs(p.x() - middle.x()), Math.abs(p.z() - middle.z()));
    }

    /** Where a frame has its posts. */
    boolean isPost(Point p) {
        return round ? aside(p) == 2 : aside(p) == radius || (radius > 4 && aside(p) == radius / 2);
    }
}
