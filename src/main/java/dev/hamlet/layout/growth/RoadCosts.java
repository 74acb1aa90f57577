package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.paths.RoadNetwork;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * A quick estimate, for every column near the roads, of what a road to it would cost. As the town changes, only the
 * columns whose way ran through the change are worked out again.
 */
final class RoadCosts {
    static final int UNREACHED = Integer.MAX_VALUE;

    private static final int STEP = 10;
    private static final int CLIMB = 12;
    private static final int WATER = 22;
    private static final int STEEPEST = 3;

    private final GrowthMap map;
    private final Area area;
    private final int budget;
    private final int[] cost;
    private final int[] steps;
    private final int[] roadLevel;
    private final int[] parent;
    private final boolean[] squaresReached;
    private final int[] offsets;
    private final LongHeapPriorityQueue open = new LongHeapPriorityQueue();
    private int changesSeen;

    RoadCosts(GrowthMap map, int budget) {
        this.map = map;
        this.area = map.area;
        this.budget = budget;
        this.cost = new int[area.size()];
        this.steps = new int[area.size()];
        this.roadLevel = new int[area.size()];
        this.parent = new int[area.size()];
        this.squaresReached = new boolean[map.squares.count()];
        this.offsets = new int[] {-area.width(), 1, area.width(), -1};
        Arrays.fill(cost, UNREACHED);
    }

    RoadCosts upToDate() {
        IntArrayList lost = new IntArrayList(map.closings.subList(changesSeen, map.closings.size()));
        changesSeen = map.closings.size();
        int closed = lost.size();
        forget(lost);
        for (int i = 0; i < closed; i++) {
            map.roads.at(area.point(lost.getInt(i))).ifPresent(this::startFrom);
        }
        for (int i = closed; i < lost.size(); i++) {
            for (int offset : offsets) {
                int beside = lost.getInt(i) + offset;
                if (cost[beside] != UNREACHED) {
                    open.enqueue((long) cost[beside] << 32 | beside);
                }
            }
        }
        while (!open.isEmpty()) {
            long entry = open.dequeueLong();
            if (entry >> 32 == cost[(int) entry]) {
                spread((int) entry);
            }
        }
        return this;
    }

    /** Adds every column that was reached through a lost one. */
    private void forget(IntArrayList lost) {
        for (int i = 0; i < lost.size(); i++) {
            cost[lost.getInt(i)] = UNREACHED;
        }
        for (int i = 0; i < lost.size(); i++) {
            int cell = lost.getInt(i);
            for (int offset : offsets) {
                int next = cell + offset;
                if (next >= 0 && next < cost.length && cost[next] != UNREACHED && parent[next] == cell) {
                    cost[next] = UNREACHED;
                    lost.add(next);
                }
            }
        }
    }

    /** The way to one door is a poor street for the next house, and a bridge is none at all. */
    private void startFrom(RoadCell road) {
        if (RoadNetwork.isJoinable(road) && !area.isEdge(road.at())) {
            int cell = area.index(road.at());
            reach(cell, road.overWater() ? 4 * STEP : road.rank() == Rank.TRACK ? 2 * STEP : 0, -1);
            steps[cell] = 0;
            roadLevel[cell] = road.level();
        }
    }

    private void spread(int here) {
        for (int offset : offsets) {
            int next = here + offset;
            if (map.closed[next]) {
                continue;
            }
            int climb = Math.abs(map.natural[next] - map.natural[here]);
            int total = cost[here] + STEP + CLIMB * climb * climb + (map.wet[next] ? WATER : 0);
            if (climb <= STEEPEST && total <= budget && total < cost[next]) {
                reach(next, total, here);
                steps[next] = steps[here] + 1;
                roadLevel[next] = roadLevel[here];
            }
        }
    }

    private void reach(int cell, int total, int from) {
        cost[cell] = total;
        parent[cell] = from;
        squaresReached[map.squares.of(cell)] = true;
        open.enqueue((long) total << 32 | cell);
    }

    boolean hasReached(int square) {
        return squaresReached[square];
    }

    /** The columns that are reached and wanted, cheapest first. */
    List<Point> reached(Predicate<Point> wanted) {
        List<Point> reached = new ArrayList<>();
        for (int cell = 0; cell < cost.length; cell++) {
            if (cost[cell] != UNREACHED && wanted.test(area.point(cell))) {
                reached.add(area.point(cell));
            }
        }
        reached.sort(Comparator.comparingInt(this::cost));
        return reached;
    }

    int cost(Point p) {
        return cost(p.x(), p.z());
    }

    int cost(int x, int z) {
        return area.contains(x, z) ? cost[area.index(x, z)] : UNREACHED;
    }

    /** The level nearest to the wanted one that a road could climb to on its way here. */
    int attainable(int cell, int wanted) {
        int slack = Math.max(0, steps[cell] - 1);
        return Math.max(roadLevel[cell] - slack, Math.min(roadLevel[cell] + slack, wanted));
    }
}
