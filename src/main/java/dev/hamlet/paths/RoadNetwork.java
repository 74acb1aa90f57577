package dev.hamlet.paths;

import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The centre lines of a village's roads as they grow. Every cell leads to the roots, so all doors are joined. */
public final class RoadNetwork {
    private final RoadLevels levels;
    private final Mask blocked;
    private final Mask roads;
    private final Router router;
    private final Map<Point, RoadCell> cells = new LinkedHashMap<>();
    private final Map<Point, Point> towardRoot = new HashMap<>();
    private final Map<Point, Integer> traffic = new HashMap<>();
    private final Set<Point> settled = new HashSet<>();

    /** The mask covers the same area as the levels, and stays the caller's to update. */
    public RoadNetwork(RoadLevels levels, Mask blocked) {
        this.levels = levels;
        this.blocked = blocked;
        this.roads = new Mask(levels.area());
        this.router = new Router(levels, blocked, roads);
    }

    public RoadLevels levels() {
        return levels;
    }

    public boolean isBlocked(Point p) {
        return !levels.area().contains(p) || blocked.has(p);
    }

    public boolean has(Point p) {
        return roads.has(p);
    }

    public Optional<RoadCell> at(Point p) {
        return Optional.ofNullable(cells.get(p));
    }

    /** In the order in which they were laid. */
    public Collection<RoadCell> cells() {
        return Collections.unmodifiableCollection(cells.values());
    }

    public void addRoot(Point at, int level, Rank rank) {
        put(new RoadCell(at, level, RoadCell.Tread.FLAT, Side.NORTH, rank, levels.isWet(at)));
    }

    public void addRoot(RoadCell cell) {
        put(cell);
    }

    /** The cells that a walk of so many steps along the roads reaches. */
    public Set<Point> within(Point start, int steps) {
        Map<Point, Integer> walked = new HashMap<>(Map.of(start, 0));
        return Flood.from(start, (from, to) -> {
            int next = walked.getOrDefault(from, 0) + 1;
            return next <= steps && has(to) && walked.putIfAbsent(to, next) == null;
        });
    }

    /** Stairs cannot be joined from the side. */
    public static boolean isJoinable(RoadCell cell) {
        return cell.tread() != RoadCell.Tread.STAIRS;
    }

    /** The cheapest way from a position to the network, if one is within the budget (about 12 for each block). */
    public Optional<List<Pos>> findWay(Pos start, Side heading, int budget) {
        return findWay(start, heading, budget, p -> true);
    }

    public Optional<List<Pos>> findWay(Pos start, Side heading, int budget, Predicate<Point> wanted) {
        if (isBlocked(start.column()) || !levels.allows(start.column(), start.y())) {
            return Optional.empty();
        }
        Predicate<Pos> joins = pos -> at(pos.column())
                .filter(cell -> isJoinable(cell) && cell.level() == pos.y() && wanted.test(cell.at()))
                .isPresent();
        return joins.test(start) ? Optional.of(List.of(start)) : router.route(start, heading, budget, joins);
    }

    /** Lays a way that ends on the network. */
    public void lay(List<Pos> way, Rank rank) {
        for (int i = way.size() - 2; i >= 0; i--) {
            Point at = way.get(i).column();
            if (!has(at)) {
                put(shape(way, i, rank));
                towardRoot.put(at, way.get(i + 1).column());
            }
        }
    }

    /** Lays a cell that keeps its rank whatever its traffic, and is neither widened nor taken up. */
    public void pave(RoadCell cell, Point inward) {
        put(cell);
        towardRoot.put(cell.at(), inward);
        settled.add(cell.at());
    }

    public boolean isSettled(Point p) {
        return settled.contains(p);
    }

    /** The cell at one point of a way, with the tread that leads up from it. */
    public RoadCell shape(List<Pos> way, int i, Rank rank) {
        Pos here = way.get(i);
        int uphill = riseAt(way, i, 1) > 0 ? 1 : riseAt(way, i, -1) > 0 ? -1 : 0;
        boolean inFlight = uphill != 0 && (riseAt(way, i + uphill, uphill) > 0 || riseAt(way, i, -uphill) < 0);
        RoadCell.Tread tread =
                uphill == 0 ? RoadCell.Tread.FLAT : inFlight ? RoadCell.Tread.STAIRS : RoadCell.Tread.SLAB;
        Side side = uphill == 0 && i == way.size() - 1
                ? way.get(i - 1).column().toward(here.column())
                : here.column().toward(way.get(i + (uphill == 0 ? 1 : uphill)).column());
        return new RoadCell(here.column(), here.y(), tread, side, rank, levels.isWet(here.column()));
    }

    private static int riseAt(List<Pos> way, int i, int direction) {
        int next = i + direction;
        return next < 0 || next >= way.size()
                ? 0
                : way.get(next).y() - way.get(i).y();
    }

    private void put(RoadCell cell) {
        cells.put(cell.at(), cell);
        roads.set(cell.at(), true);
    }

    /** Counts more users on every cell between a place and the roots. */
    public void use(Point from, int users) {
        wayToRoot(from).forEach(p -> traffic.merge(p, users, Integer::sum));
    }

    public int traffic(Point p) {
        return traffic.getOrDefault(p, 0);
    }

    public List<Point> wayToRoot(Point from) {
        List<Point> way = new ArrayList<>();
        for (Point p = from; p != null; p = towardRoot.get(p)) {
            way.add(p);
        }
        return way;
    }

    /** Takes up the roads that nobody uses, so that none ends nowhere. */
    public void prune() {
        for (Point p : List.copyOf(cells.keySet())) {
            if (traffic(p) == 0 && !isSettled(p) && towardRoot.remove(p) != null) {
                cells.remove(p);
                roads.set(p, false);
            }
        }
    }
}
