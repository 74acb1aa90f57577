package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;

/** The centre line of a street, which runs in straights along x and z, and its width. */
record Course(List<Point> line, int width) {
    static Course from(Point start, int width) {
        return new Course(List.of(start), width);
    }

    Course then(Side heading, int steps) {
        List<Point> longer = new ArrayList<>(line.size() + steps);
        longer.addAll(line);
        for (int i = 1; i <= steps; i++) {
            longer.add(end().step(heading, i));
        }
        return new Course(longer, width);
    }

    Course upTo(int last) {
        return new Course(line.subList(0, last + 1), width);
    }

    int last() {
        return line.size() - 1;
    }

    Point end() {
        return line.get(last());
    }

    /** The way that it runs into a point, or out of the first. */
    Side heading(int i) {
        return line.get(Math.max(0, i - 1)).toward(line.get(Math.max(1, i)));
    }

    boolean turnsAt(int i) {
        return i > 0 && i < last() && heading(i) != heading(i + 1);
    }

    /** Whether a point lies at an end or in the square of a corner, where there can be no step. */
    boolean isLanding(int i) {
        for (int near = i - width / 2; near <= i + width / 2; near++) {
            if (turnsAt(near)) {
                return true;
            }
        }
        return i == 0 || i == last();
    }

    /** The columns across the street at a point; at a corner, its whole square. */
    Area span(int i) {
        return turnsAt(i) ? Area.around(line.get(i), width) : across(line.get(i), heading(i), width);
    }

    static Area across(Point p, Side heading, int width) {
        return heading.dx() == 0
                ? Area.sized(p.x() - width / 2, p.z(), width, 1)
                : Area.sized(p.x(), p.z() - width / 2, 1, width);
    }

    /** Each straight, with the land to a depth on both sides of it. */
    List<Area> straights(int depth) {
        List<Area> straights = new ArrayList<>();
        int start = 1;
        for (int i = 1; i <= last(); i++) {
            if (i == last() || turnsAt(i)) {
                straights.add(across(line.get(start), heading(i), width + 2 * depth)
                        .union(across(line.get(i), heading(i), width + 2 * depth)));
                start = i + 1;
            }
        }
        return straights;
    }
}
