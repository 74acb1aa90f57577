package dev.hamlet.plan;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.List;

/**
 * Something built that is neither building, road nor parcel.
 *
 * @param level the height that it is built from: of its floor, or of the water that it floats on
 * @param line its course, if it has one
 */
public record Feature(Sort sort, Area bounds, Side facing, int level, List<Pos> line) {
    public Feature(Sort sort, Area bounds, Side facing, int level) {
        this(sort, bounds, facing, level, List.of());
    }

    /** What it is. */
    public enum Sort {
        // Of a harbour.

        // Of a stronghold.

        // Of a lode.

        // Left by a bad year.
        DYKE(Ground.LINE);

        private final Ground ground;

        Sort(Ground ground) {
            this.ground = ground;
        }
    }

    /** Which part of the surface a sort takes. */
    private enum Ground {
        BOUNDS,
        LINE,
        NONE
    }

    /** The columns on which nothing else may stand. */
    public List<Point> ground() {
        return switch (sort.ground) {
            case BOUNDS -> bounds.points().toList();
            case LINE -> line.stream().map(Pos::column).toList();
            case NONE -> List.of();
        };
    }
}
