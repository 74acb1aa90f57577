package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Draws a wall round the plots, and leads roads out through it. */
final class WallLine {
    /** From the plots. */
    static final int DISTANCE = 4;
    /** Trees at the edge of the area must stay, and would breach the wall. */
    static final int FROM_EDGE = 7;

    private static final int GATES = 3;
    private static final int OUTSIDE = 7;

    private WallLine() {}

    /** Outlying farms and fields stay outside, unless the line would cut through them. */
    static List<Point> plan(GrowthMap map, List<Area> core, List<Area> outlying) {
        Set<Area> enclosed = new LinkedHashSet<>(core);
        List<Point> ring = ringAround(map, enclosed);
        while (enclosed.addAll(crossed(ring, outlying))) {
            ring = ringAround(map, enclosed);
        }
        leadRoadsOut(map, ring);
        List<Point> wall = ring.stream()
                .filter(p -> map.survey.isOpen(p) && map.survey.column(p).liquidDepth() <= 2 && !map.occupied.has(p))
                .toList();
        for (Point p : wall) {
            map.reserved.add(Area.around(p, 5));
            // Later roads keep to the gates.
            if (!Area.around(p, 3).any(map.roads::has)) {
                map.block(p);
            }
        }
        return wall;
    }

    private static List<Area> crossed(List<Point> ring, List<Area> areas) {
        return areas.stream()
                .filter(area -> ring.stream().anyMatch(area.grown(1)::contains))
                .toList();
    }

    private static List<Point> ringAround(GrowthMap map, Set<Area> enclosed) {
        Area limit = map.area.grown(-FROM_EDGE);
        List<Point> corners = hull(enclosed.stream()
                .flatMap(bounds -> bounds.grown(DISTANCE).intersection(limit).corners().stream())
                .toList());
        List<Point> ring = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            addLine(ring, corners.get(i), corners.get((i + 1) % corners.size()));
        }
        return ring;
    }

    /** Keeps the main streets that cross the line, and adds roads until there are enough gates. */
    private static void leadRoadsOut(GrowthMap map, List<Point> ring) {
        List<Point> gates = new ArrayList<>();
        List<Point> byNearness = ring.stream()
                .filter(map.survey::isOpenLand)
                .sorted(Comparator.comparingInt(map.roadCosts(SearchEffort.FAR)::cost))
                .toList();
        for (Point at : byNearness) {
            Side out = map.centre.toward(at);
            Point end = at.step(out, OUTSIDE);
            if (gates.size() < GATES
                    && map.area.contains(end)
                    && map.survey.isOpenLand(end)
                    && gates.stream().allMatch(gate -> gate.distance(at) > ring.size() / 10.0)) {
                int level = map.roads
                        .at(end)
                        .map(RoadCell::level)
                        .orElse(map.roads.levels().natural(end));
                map.roads.findWay(end.at(level), out.opposite(), 1200).ifPresent(way -> {
                    map.lay(way, Rank.STREET, 1);
                    map.roads.use(end, 3);
                    gates.add(at);
                });
            }
        }
    }

    /** The convex hull, by Andrew's monotone chain. */
    private static List<Point> hull(List<Point> points) {
        List<Point> sorted = new ArrayList<>(points.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Point::x).thenComparingInt(Point::z))
                .toList());
        List<Point> hull = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int start = hull.size();
            for (Point p : sorted) {
                while (hull.size() >= start + 2
                        && cross(hull.get(hull.size() - 2), hull.get(hull.size() - 1), p) <= 0) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(p);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(sorted);
        }
        return hull;
    }

    private static long cross(Point from, Point a, Point b) {
        return (long) (a.x() - from.x()) * (b.z() - from.z()) - (long) (a.z() - from.z()) * (b.x() - from.x());
    }

    /** Steps along x or z only, so that the wall has no diagonal gaps. */
    private static void addLine(List<Point> line, Point from, Point to) {
        for (Point p = from; !p.equals(to); ) {
            line.add(p);
            Point alongX = p.plus(Integer.signum(to.x() - p.x()), 0);
            Point alongZ = p.plus(0, Integer.signum(to.z() - p.z()));
            boolean xIsNearer = Math.abs(cross(from, to, alongX)) < Math.abs(cross(from, to, alongZ));
            p = p.z() == to.z() || (p.x() != to.x() && xIsNearer) ? alongX : alongZ;
        }
    }
}
