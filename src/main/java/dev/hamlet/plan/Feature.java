package dev.hamlet.plan;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.List;
import java.util.Locale;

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
        // Of a harbour. The first two are made of road cells, and face the water.
        QUAY(Ground.NONE),
        PIER(Ground.NONE),
        CRANE(Ground.BOUNDS),
        SLIPWAY(Ground.BOUNDS),
        /** It faces the way that it heads. Its line is its gangplank, from the quay; one at anchor has none. */
        SHIP(Ground.BOUNDS),

        // Of a stronghold.

        // Of a lode.
        /** Level ground before an adit. */
        PIT_YARD(Ground.BOUNDS),
        /** On a terrace over the adit. Its line is the foot of its shaft, and it faces its winding drum. */
        HEADFRAME(Ground.BOUNDS),
        /** Steps that rise the way it faces, to a landing two blocks long. */
        FLIGHT(Ground.BOUNDS),
        QUARRY(Ground.BOUNDS),
        /** The gallery that starts in the open, at a portal. */
        ADIT(Ground.NONE),
        /** Its line starts on that of an earlier one. */
        GALLERY(Ground.NONE),
        CHAMBER(Ground.NONE),
        /** Rails in the open, from the portal. */
        TRAMWAY(Ground.LINE),
        /** Its level is that of its top. */
        SPOIL(Ground.ROUND),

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
        /** The circle within its bounds. */
        ROUND,
        LINE,
        NONE
    }

    /** As in "the dyke at 12,40". */
    public String label() {
        return "the " + sort.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " at " + bounds.centre();
    }

    /** Whether it is made of road cells, which over water are then no bridge. */
    public boolean isDeck() {
        return sort == Sort.QUAY || sort == Sort.PIER;
    }

    /** The columns on which nothing else may stand. */
    public List<Point> ground() {
        return switch (sort.ground) {
            case BOUNDS -> bounds.points().toList();
            case ROUND ->
                bounds.points()
                        .filter(p -> 2 * p.distance(bounds.centre()) < bounds.width())
                        .toList();
            case LINE -> line.stream().map(Pos::column).toList();
            case NONE -> List.of();
        };
    }
}
