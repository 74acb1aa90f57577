package dev.hamlet.plan;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Farmed or fenced land, entered like a {@link Plot}.
 *
 * @param shape its columns, hedge included, if it lies on the land in a free shape; none if it fills its bounds
 */
public record Parcel(Use use, Area bounds, Side facing, Point gate, int streetY, Produce produce, Set<Point> shape) {
    public Parcel {
        shape = PointSet.of(shape);
    }

    public Parcel(Use use, Area bounds, Side facing, Point gate, int streetY) {
        this(use, bounds, facing, gate, streetY, Produce.USUAL, Set.of());
    }

    public Point doorstep() {
        return gate.step(facing);
    }

    public boolean isShaped() {
        return !shape.isEmpty();
    }

    public boolean contains(Point p) {
        return isShaped() ? shape.contains(p) : bounds.contains(p);
    }

    public List<Point> columns() {
        return isShaped() ? List.copyOf(shape) : bounds.points().toList();
    }

    /** Its columns as few rectangles, one block deep if it has a shape. */
    public List<Area> strips() {
        if (!isShaped()) {
            return List.of(bounds);
        }
        List<Area> strips = new ArrayList<>();
        for (Point start : bounds) {
            if (contains(start) && !contains(start.step(Side.WEST))) {
                Point end = start;
                while (contains(end.step(Side.EAST))) {
                    end = end.step(Side.EAST);
                }
                strips.add(Area.between(start, end));
            }
        }
        return strips;
    }

    /** Whether a column of it touches other land, if only at a corner. */
    public boolean isRim(Point p) {
        return contains(p) && !Area.around(p, 3).all(this::contains);
    }

    public enum Use {
        FIELD,
        PEN,
        GARDEN,
        GRAVEYARD
    }

    /** What a field gives, if not crops. */
    public enum Produce {
        USUAL,
        FRUIT,
        TIMBER,
        DRIED_FISH
    }
}
