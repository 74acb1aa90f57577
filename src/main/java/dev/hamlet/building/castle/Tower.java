package dev.hamlet.building.castle;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import java.util.List;

/**
 * A tower in its place.
 *
 * @param floors the heights at which one stands in it, from the lowest to its top
 */
record Tower(Outline outline, Fashion.Top top, List<Integer> floors) {
    Point middle() {
        return outline.middle();
    }

    int lowest() {
        return floors.get(0);
    }

    int highest() {
        return floors.get(floors.size() - 1);
    }

    /** The columns of its stairs. */
    Area well() {
        return Area.around(middle(), 3);
    }
}
