package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.CostQueue;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Finds the cheapest closed line round a core, in straight runs along the axes and the diagonals. */
final class RingSearch {
    /** From the middle line to anything built: room for a tower. */
    static final int CLEARANCE = 3;

    /** From corner to corner, with room for a tower at each; and where the line has to dodge something. */
    private static final int SHORTEST_RUN = 11;

    private static final int DODGE = 5;
    private static final int FURTHEST = 30;
    private static final int BARRED = -1;
    private static final int STEP = 10;
    private static final int TURN = 90;
    private static final int OVER_ROAD = 45;
    private static final int BAD_CORNER = 300;
    private static final int BRINK = 900;
    private static final int HEADINGS = 8;
    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] DZ = {0, 1, 1, 1, 0, -1, -1, -1};

    private final Area area;
    private final Point centre;
    /** By cell: the cost of a step onto it along an axis, of one along a diagonal, and of a corner there. */
    private final int[] straight;

    private final int[] diagonal;
    private final int[] corner;
    /** By state: a cell, a heading, and whether the line has passed north of the centre. */
    private final int[] cost;

    private final int[] parent;
    private final CostQueue open = new CostQueue();

    private RingSearch(GrowthMap map, List<Area> core) {
        this.centre = map.centre;
        this.area = core.stream()
                .reduce(Area.around(centre, 1), Area::union)
                .grown(FURTHEST)
                .intersection(map.area);
        this.straight = new int[area.size()];
        this.diagonal = new int[area.size()];
        this.corner = new int[area.size()];
        this.cost = new int[area.size() * HEADINGS * 2];
        this.parent = new int[cost.length];
        weigh(map, inside(core));
    }

    /** Clockwise, each column touching the next; empty if there is no way round. */
    static List<Point> around(GrowthMap map, List<Area> core) {
        return new RingSearch(map, core).search();
    }

    /** The plots, each tied to the centre so that no line passes between. */
    private Mask inside(List<Area> core) {
        Mask inside = new Mask(area);
        for (Area plot : core) {
            inside.set(plot, true);
            Point end = plot.centre();
            int steps = Math.max(1, end.manhattan(centre));
            for (int i = 0; i <= steps; i++) {
                inside.set(centre.plus((end.x() - centre.x()) * i / steps, (end.z() - centre.z()) * i / steps), true);
            }
        }
        return inside;
    }

    private void weigh(GrowthMap map, Mask inside) {
        Mask solid = Mask.where(
                area,
                p -> inside.has(p)
                        || map.occupied.has(p)
                        || area.isEdge(p)
                        || (map.roads.has(p) && map.roads.at(p).orElseThrow().rank() == Rank.SQUARE));
        Mask barred = solid.grown(CLEARANCE);
        Mask cramped = solid.grown(CLEARANCE + 1);
        Mask kept = map.blocked.grown(WallLine.WIDTH / 2);
        Mask brink = Mask.where(area, p -> WallLine.isSheer(map.survey, p)).grown(CLEARANCE + 1);
        Mask noTower = map.blocked.grown(CLEARANCE);
        Mask roads = Mask.where(area, map.roads::has);
        Mask onRoad = roads.grown(3);
        Mask byRoad = roads.grown(4);
        // A road that turns just outside its gate leaves no room for the turrets.
        Mask byCore = inside.grown(2);
        Mask outerRoad = Mask.where(area, p -> roads.has(p) && !byCore.has(p)).grown(7);
        Mask nearRoad = roads.grown(9);
        Mask near = inside.grown(10);
        Mask within = inside.grown(FURTHEST);
        for (Point p : area) {
            int cell = area.index(p);
            if (barred.has(p) || kept.has(p) || !within.has(p)) {
                straight[cell] = BARRED;
                diagonal[cell] = BARRED;
                continue;
            }
            int step = STEP
                    + ground(map.survey, p)
                    + (brink.has(p) ? BRINK : 0)
                    + (cramped.has(p) ? 5 : 0)
                    + (near.has(p) ? 0 : 4);
            straight[cell] = step + (onRoad.has(p) ? OVER_ROAD : 0) + (outerRoad.has(p) ? OVER_ROAD / 3 : 0);
            diagonal[cell] = byRoad.has(p) ? BARRED : step * 3 / 2;
            corner[cell] = byRoad.has(p) ? BARRED : TURN + (nearRoad.has(p) || noTower.has(p) ? BAD_CORNER : 0);
        }
    }

    private static int ground(Survey survey, Point p) {
        int lowest = survey.top(p);
        int highest = lowest;
        for (Point near : Area.around(p, 5)) {
            lowest = Math.min(lowest, survey.top(near));
            highest = Math.max(highest, survey.top(near));
        }
        int rough = Math.min(20, Math.max(0, highest - lowest - 1));
        return rough * rough
                + (survey.isWet(p) ? 14 + Math.min(20, survey.column(p).liquidDepth()) : 0);
    }

    /** A first lap from anywhere due north finds a good place on the far side, and a second one closes there. */
    private List<Point> search() {
        List<Integer> starts = new ArrayList<>();
        for (int z = area.minZ(); z < centre.z(); z++) {
            for (int heading : new int[] {HEADINGS - 1, 0, 1}) {
                if (straight[area.index(centre.x(), z)] != BARRED) {
                    starts.add(state(area.index(centre.x(), z), heading, 0));
                }
            }
        }
        List<Integer> lap = cheapest(starts, state -> state % 2 == 1);
        if (lap.isEmpty()) {
            return List.of();
        }
        int start = lap.get(lap.size() / 2);
        List<Point> corners = cheapest(List.of(start), state -> state == start + 1).stream()
                .map(state -> area.point(state / (2 * HEADINGS)))
                .toList();
        List<Point> ring = new ArrayList<>();
        for (int i = 0; i + 1 < corners.size(); i++) {
            Point to = corners.get(i + 1);
            for (Point p = corners.get(i);
                    !p.equals(to);
                    p = p.plus(Integer.signum(to.x() - p.x()), Integer.signum(to.z() - p.z()))) {
                ring.add(p);
            }
        }
        return Set.copyOf(ring).size() == ring.size() ? ring : List.of();
    }

    private static int state(int cell, int heading, int lap) {
        return (cell * HEADINGS + heading) * 2 + lap;
    }

    private List<Integer> cheapest(List<Integer> starts, IntPredicate isGoal) {
        Arrays.fill(cost, Integer.MAX_VALUE);
        open.clear();
        starts.forEach(start -> reach(start, 0, -1));
        while (!open.isEmpty()) {
            int state = open.take();
            if (open.cost() > cost[state]) {
                continue;
            }
            if (isGoal.test(state)) {
                List<Integer> way = new ArrayList<>();
                for (int back = state; back >= 0; back = parent[back]) {
                    way.add(back);
                }
                Collections.reverse(way);
                return way;
            }
            int heading = state / 2 % HEADINGS;
            int turn = corner[state / (2 * HEADINGS)];
            run(state, heading, 1, 0);
            for (int by = 1; by <= 2 && turn != BARRED; by++) {
                for (int turned : new int[] {(heading + by) % HEADINGS, (heading + HEADINGS - by) % HEADINGS}) {
                    run(state, turned, SHORTEST_RUN, turn + (by - 1) * TURN / 3);
                    run(state, turned, DODGE, turn + BAD_CORNER);
                }
            }
        }
        return List.of();
    }

    private void run(int from, int heading, int length, int extra) {
        int cell = from / (2 * HEADINGS);
        int lap = from % 2;
        int total = cost[from] + extra;
        int[] steps = heading % 2 == 0 ? straight : diagonal;
        int x = area.minX() + cell % area.width();
        int z = area.minZ() + cell / area.width();
        for (int i = 0; i < length; i++) {
            x += DX[heading];
            z += DZ[heading];
            cell += DX[heading] + DZ[heading] * area.width();
            boolean passes = z < centre.z() && DX[heading] != 0 && x == centre.x() + Math.min(0, DX[heading]);
            if (steps[cell] == BARRED || (passes && (DX[heading] < 0 || lap == 1))) {
                return;
            }
            lap += passes ? 1 : 0;
            total += steps[cell];
        }
        reach(state(cell, heading, lap), total, from);
    }

    private void reach(int state, int total, int from) {
        if (total < cost[state]) {
            cost[state] = total;
            parent[state] = from;
            open.add(state, total);
        }
    }
}
