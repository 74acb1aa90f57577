package dev.hamlet.plan;

import dev.hamlet.geom.Point;
import java.util.List;
import java.util.stream.IntStream;

/** A stretch that a wall's line leaves open, from the last column before it to the first after. */
public record WallGap(Point from, Point to) {
    /** None if the ring is closed, or there is no wall. */
    public static List<WallGap> in(Plan plan) {
        List<Point> line = plan.wall();
        return IntStream.range(0, line.size())
                .mapToObj(i -> new WallGap(line.get(i), line.get((i + 1) % line.size())))
                .filter(gap -> gap.width() > 0)
                .toList();
    }

    public int width() {
        return Math.max(Math.abs(from.x() - to.x()), Math.abs(from.z() - to.z())) - 1;
    }
}
