package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;

/** An area cut into small squares, so that a search can pass over whole squares. */
record SearchSquares(Area area) {
    private static final int SIDE = 8;

    private int across() {
        return (area.width() + SIDE - 1) / SIDE;
    }

    int count() {
        return across() * ((area.depth() + SIDE - 1) / SIDE);
    }

    /** The square of a cell of the area. */
    int of(int cell) {
        return cell / area.width() / SIDE * across() + cell % area.width() / SIDE;
    }

    Area bounds(int square) {
        return Area.sized(area.minX() + square % across() * SIDE, area.minZ() + square / across() * SIDE, SIDE, SIDE)
                .intersection(area);
    }
}
