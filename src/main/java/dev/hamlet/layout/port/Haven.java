package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.Optional;

/**
 * A stretch of low shore on water that floats ships.
 *
 * @param edge the middle of the quay's seaward row
 * @param out toward the water
 * @param merit from 0 to 1
 * @param reason what is there, in words
 */
public record Haven(Soundings water, Point edge, Side out, double merit, String reason) {
    static final int QUAY_WIDTH = 6;
    static final int FRONT = 25;

    /** The first straight of the quay. */
    public Area front() {
        return strip(edge, out, FRONT, 1 - QUAY_WIDTH, 0);
    }

    /** The height at which one stands on the quay. */
    public int quayLevel() {
        return water.level + Soundings.QUAY_HEIGHT;
    }

    /** A square that opens on to the quay with its width, if the ground behind it can be brought to its level. */
    public Optional<Area> square(Point size) {
        Area square = strip(edge, out, size.x(), 1 - QUAY_WIDTH - size.z(), -QUAY_WIDTH);
        return Optional.of(square).filter(water::carriesSquare);
    }

    /** So long along the shore, and from one distance off a place to another; inland, these are negative. */
    static Area strip(Point middle, Side out, int length, int from, int to) {
        return Area.between(
                middle.step(out.left(), length / 2).step(out, from),
                middle.step(out.right(), (length - 1) / 2).step(out, to));
    }
}
