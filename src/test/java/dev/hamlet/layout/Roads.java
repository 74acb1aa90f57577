package dev.hamlet.layout;

import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Road cells as a walker meets them. */
public final class Roads {
    private final Map<Point, RoadCell> cells = new LinkedHashMap<>();

    public Roads(Collection<RoadCell> roads) {
        roads.forEach(cell -> cells.put(cell.at(), cell));
    }

    public Set<Point> columns() {
        return cells.keySet();
    }

    public Set<Point> columns(Rank rank) {
        return cells.values().stream()
                .filter(cell -> cell.rank() == rank)
                .map(RoadCell::at)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public boolean has(Point p) {
        return cells.containsKey(p);
    }

    public Optional<RoadCell> at(Point p) {
        return Optional.ofNullable(cells.get(p));
    }

    /** The columns that are reached, and left again, by steps of half a block at most. */
    public Set<Point> walkedFrom(Point start) {
        return !has(start) ? Set.of() : Flood.from(start, (from, to) -> has(to) && needsNoJump(from, to));
    }

    /** The steps along the roads to each column, whatever its height, up to a limit. */
    public Map<Point, Integer> stepsFrom(Point start, int most) {
        Map<Point, Integer> steps = new LinkedHashMap<>(Map.of(start, 0));
        Flood.from(
                start,
                (from, to) -> has(to) && steps.get(from) < most && steps.putIfAbsent(to, steps.get(from) + 1) == null);
        return steps;
    }

    private boolean needsNoJump(Point from, Point to) {
        RoadCell here = cells.get(from);
        RoadCell there = cells.get(to);
        Side side = from.toward(to);
        return lowest(there, side.opposite()) - highest(here, side) <= 1
                && lowest(here, side) - highest(there, side.opposite()) <= 1;
    }

    /** Along one edge of a cell, in half blocks. The flanks of stairs have both heights. */
    private static int lowest(RoadCell cell, Side edge) {
        return 2 * cell.level()
                + switch (cell.tread()) {
                    case FLAT -> 0;
                    case SLAB -> 1;
                    case STAIRS -> edge == cell.uphill() ? 2 : 1;
                };
    }

    private static int highest(RoadCell cell, Side edge) {
        boolean flank = cell.tread() == RoadCell.Tread.STAIRS
                && (edge == cell.uphill().left() || edge == cell.uphill().right());
        return lowest(cell, edge) + (flank ? 1 : 0);
    }
}
