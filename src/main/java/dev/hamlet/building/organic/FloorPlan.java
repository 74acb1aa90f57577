package dev.hamlet.building.organic;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The inside of one storey. A cell of the interior that is neither in a room nor a door is wall.
 *
 * @param doors each with a direction in which one walks through it
 */
public record FloorPlan(Set<Point> interior, List<Set<Point>> rooms, Map<Point, Side> doors) {
    public static FloorPlan undivided(Set<Point> interior) {
        return new FloorPlan(interior, List.of(interior), Map.of());
    }

    public Set<Point> walkable() {
        List<Point> cells = new ArrayList<>();
        rooms.forEach(cells::addAll);
        cells.addAll(doors.keySet());
        return PointSet.of(cells);
    }

    public boolean isConnected() {
        Set<Point> cells = walkable();
        return !cells.isEmpty()
                && Flood.from(cells.iterator().next(), (from, to) -> cells.contains(to))
                                .size()
                        == cells.size();
    }

    /** Rooms as letters, doors as plus signs. */
    @Override
    public String toString() {
        Area bounds = Area.holding(interior, p -> p).grown(1);
        StringBuilder text = new StringBuilder();
        for (Point p : bounds) {
            int room = IntStream.range(0, rooms.size())
                    .filter(i -> rooms.get(i).contains(p))
                    .findFirst()
                    .orElse(-1);
            text.append(p.x() == bounds.minX() ? "\n" : "")
                    .append(doors.containsKey(p) ? '+' : room < 0 ? '#' : (char) ('a' + room));
        }
        return text.toString();
    }
}
