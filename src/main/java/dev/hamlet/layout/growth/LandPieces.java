package dev.hamlet.layout.growth;

import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.terrain.Segments;
import java.util.Arrays;
import java.util.List;

/** Ranks the walkable pieces of an area by how much gentle land they have. */
final class LandPieces {
    /** Pieces no further apart are the banks of a river, which a village bridges. */
    private static final int RIVER_WIDTH = 16;

    private final Segments segments;
    private final int[] sizes;

    /** From an even sample of the gentle columns, all of them open land. With none, all pieces rank alike. */
    LandPieces(Segments segments, List<Point> gentle) {
        this.segments = segments;
        this.sizes = new int[segments.count()];
        gentle.forEach(p -> sizes[segments.labelAt(p)]++);
        int largest = Arrays.stream(sizes).max().orElse(0);
        List<Point> rivals = gentle.stream()
                .filter(p -> sizeAt(p) < largest && 2 * sizeAt(p) >= largest)
                .toList();
        if (!rivals.isEmpty()) {
            Mask near = new Mask(segments.area());
            gentle.forEach(p -> near.set(p, sizeAt(p) == largest));
            rivals.stream().filter(near.grown(RIVER_WIDTH)::has).forEach(p -> sizes[segments.labelAt(p)] = largest);
        }
    }

    /** Of a column of open land. The far bank from the largest piece counts as that piece, if it is half as large. */
    int sizeAt(Point p) {
        return sizes[segments.labelAt(p)];
    }
}
