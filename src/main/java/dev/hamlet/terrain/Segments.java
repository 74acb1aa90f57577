package dev.hamlet.terrain;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Walkable segments: stretches of open land within which no step is higher than one block. */
public final class Segments {
    private static final int NONE = -1;

    private final IntGrid labels;
    private final IntArrayList sizes = new IntArrayList();

    public Segments(Surface land) {
        labels = new IntGrid(land.area(), NONE);
        for (Point p : land.area()) {
            if (land.isOpenLand(p) && labels.get(p) == NONE) {
                sizes.add(fill(land, p, sizes.size()));
            }
        }
    }

    private int fill(Surface land, Point start, int label) {
        Deque<Point> open = new ArrayDeque<>(List.of(start));
        labels.set(start, label);
        int size = 0;
        for (; !open.isEmpty(); size++) {
            Point here = open.remove();
            for (Side side : Side.ALL) {
                Point next = here.step(side);
                if (land.isOpenLand(next)
                        && labels.get(next) == NONE
                        && Math.abs(land.ground(next) - land.ground(here)) <= 1) {
                    labels.set(next, label);
                    open.add(next);
                }
            }
        }
        return size;
    }

    /** The number of columns in the segment of a column; 0 if it is not open land. */
    public int sizeAt(Point p) {
        return labels.get(p) == NONE ? 0 : sizes.getInt(labels.get(p));
    }

    public Area area() {
        return labels.area();
    }

    public int count() {
        return sizes.size();
    }

    /** The number of a column's segment, from 0; negative if it is not open land. */
    public int labelAt(Point p) {
        return labels.get(p);
    }

    public Mask largest() {
        int label = sizes.indexOf(sizes.intStream().max().orElse(0));
        return Mask.where(labels.area(), p -> label != NONE && labels.get(p) == label);
    }
}
