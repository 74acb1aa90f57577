package dev.hamlet.geom;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Columns that lie close together, in a fixed order, with a much quicker {@code contains} than a hash set's. Immutable. */
public final class PointSet extends AbstractSet<Point> {
    private final List<Point> points;
    private final Mask members;

    private PointSet(Collection<Point> columns) {
        Point[] all = columns.toArray(new Point[0]);
        members = new Mask(all.length == 0 ? Area.sized(0, 0, 0, 0) : Area.holding(Arrays.asList(all), p -> p));
        int distinct = 0;
        for (Point p : all) {
            if (!members.has(p)) {
                members.set(p, true);
                all[distinct++] = p;
            }
        }
        points = List.of(Arrays.copyOf(all, distinct));
    }

    /** In the order in which each first appears. */
    public static PointSet of(Collection<Point> columns) {
        return columns instanceof PointSet set ? set : new PointSet(columns);
    }

    /** The smallest area that holds them all. */
    public Area bounds() {
        return members.area();
    }

    public boolean has(int x, int z) {
        return members.has(x, z);
    }

    @Override
    public boolean contains(@Nullable Object other) {
        return other instanceof Point p && members.has(p.x(), p.z());
    }

    @Override
    public Iterator<Point> iterator() {
        return points.iterator();
    }

    @Override
    public Spliterator<Point> spliterator() {
        return points.spliterator();
    }

    @Override
    public int size() {
        return points.size();
    }
}
