package dev.hamlet.landscape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The middle line of a curtain wall, and how each column near it lies to it. Places along it are counted round and round. */
final class WallRing {
    /** How far from the line the parapets lie; the walk is between them. */
    static final int PARAPET = 2;

    /**
     * One column across the wall.
     *
     * @param offset from the line, outward
     * @param between whether it lies as near to the next place as to its own, which happens on a diagonal
     */
    record Section(Point at, int place, int offset, boolean between) {}

    private final List<Point> line;
    private final Map<Point, Section> sections = new LinkedHashMap<>();

    WallRing(List<Point> line) {
        this.line = line;
        Mask drawn = new Mask(Area.holding(line, p -> p).grown(PARAPET + 1));
        line.forEach(p -> drawn.set(p, true));
        Mask outside = drawn.outside();
        for (int place = 0; place < line.size(); place++) {
            for (Point p : Area.around(at(place), 2 * PARAPET + 1)) {
                Section known = sections.get(p);
                double distance = p.distance(at(place));
                boolean between = distance == p.distance(at(place + 1));
                if (known == null
                        || distance < p.distance(at(known.place()))
                        || (distance == p.distance(at(known.place())) && between)) {
                    int offset = Math.max(
                            Math.abs(p.x() - at(place).x()),
                            Math.abs(p.z() - at(place).z()));
                    sections.put(p, new Section(p, place, outside.has(p) ? offset : -offset, between));
                }
            }
        }
    }

    /** Whether a line comes back to its start without a gap. */
    static boolean isClosed(List<Point> line) {
        return line.size() > 4 * PARAPET
                && IntStream.range(0, line.size())
                        .allMatch(i -> Area.around(line.get(i), 3).contains(line.get((i + 1) % line.size())));
    }

    int length() {
        return line.size();
    }

    int wrap(int place) {
        return Math.floorMod(place, line.size());
    }

    Point at(int place) {
        return line.get(wrap(place));
    }

    Collection<Section> sections() {
        return sections.values();
    }

    /** Whether the step from a place to the next runs along an axis. */
    boolean isSquare(int place) {
        return at(place).manhattan(at(place + 1)) == 1;
    }

    Side along(int place) {
        return at(place).toward(at(place + 1));
    }

    /** The line runs clockwise. */
    Side out(int place) {
        return along(place).left();
    }

    boolean isCorner(int place) {
        Point here = at(place);
        return !at(place + 1)
                .equals(here.plus(
                        here.x() - at(place - 1).x(), here.z() - at(place - 1).z()));
    }

    boolean isStraightAndSquare(int from, int to) {
        return isSquare(from) && IntStream.range(from + 1, to).noneMatch(this::isCorner);
    }

    int stepsBetween(int one, int other) {
        return Math.min(wrap(one - other), wrap(other - one));
    }
}
