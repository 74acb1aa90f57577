package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;

/** A set of columns, a bit each, that tells quickly whether a rectangle holds any. */
final class TakenLand {
    private final Area area;
    private final int wordsInRow;
    private final long[] words;

    TakenLand(Area area) {
        this.area = area;
        this.wordsInRow = (area.width() + 63) / 64;
        this.words = new long[wordsInRow * area.depth()];
    }

    void add(int x, int z) {
        words[(z - area.minZ()) * wordsInRow + ((x - area.minX()) >> 6)] |= 1L << (x - area.minX());
    }

    void add(Area part) {
        for (Point p : part.intersection(area)) {
            add(p.x(), p.z());
        }
    }

    boolean has(Point p) {
        return area.contains(p) && has(p.x(), p.z());
    }

    /** The column must lie in the area. */
    boolean has(int x, int z) {
        int column = x - area.minX();
        return (words[(z - area.minZ()) * wordsInRow + (column >> 6)] >>> column & 1) != 0;
    }

    boolean hasAny(Area part) {
        return hasAny(part.minX(), part.minZ(), part.maxX(), part.maxZ());
    }

    boolean hasAny(int minX, int minZ, int maxX, int maxZ) {
        int west = Math.max(minX, area.minX()) - area.minX();
        int east = Math.min(maxX, area.maxX()) - area.minX();
        int north = Math.max(minZ, area.minZ()) - area.minZ();
        int south = Math.min(maxZ, area.maxZ()) - area.minZ();
        for (int word = west >> 6; west <= east && word <= east >> 6; word++) {
            long bits =
                    (word == west >> 6 ? -1L << west : -1L) & (word == east >> 6 ? -1L >>> (63 - (east & 63)) : -1L);
            for (int row = north; row <= south; row++) {
                if ((words[row * wordsInRow + word] & bits) != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
