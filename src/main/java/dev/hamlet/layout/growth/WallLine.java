package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the line of a wall round the core, takes its ground, and sees that roads lead out through it. */
final class WallLine {
    /** Of the ground that it takes, as {@link Plan#wallWidth}. */
    static final int WIDTH = 5;

    /** The belt that is kept for it begins this far from what it must go round. */
    private static final int BELT_FROM = 4;

    private static final int BELT = 7;

    private static final int GATES = 3;
    private static final int SHEER = 24;
    private static final int OUTSIDE = 8;
    /** The straight wall on each side of a new gate. */
    private static final int BESIDE_GATE = 10;
    /** How many tenths of the plots, the outermost, may be left outside so that a ring fits. */
    private static final int MOST_TENTHS_LEFT_OUT = 4;

    private WallLine() {}

    /**
     * Before anything is built, keeps a belt free along the edge of the area and along all that must stay and reaches to
     * that edge, so that a ring can close. Keeps none if the square lies too near such things for any ring.
     */
    static void keepRoom(GrowthMap map) {
        Mask belt = belt(map.survey, map.area);
        if (!belt.hasAny(map.square)) {
            for (Point p : belt.points()) {
                map.forWall.set(p, true);
                map.reserved.add(p.x(), p.z());
            }
        }
    }

    /** No square that lies in it can be walled. */
    static Mask belt(Survey survey, Area area) {
        Mask near = Mask.where(area, p -> area.isEdge(p) || !survey.isOpen(p) || isSheer(survey, p))
                .grown(BELT_FROM);
        return Mask.where(area, p -> !near.has(p)).outside().grown(BELT);
    }

    /** The brink of a cliff or of floating land, which a wall could pass only as a blank tower. A spike of ice is none. */
    static boolean isSheer(Survey survey, Point p) {
        return Side.ALL.stream().anyMatch(side -> Math.abs((long) survey.top(p) - survey.top(p.step(side))) >= SHEER)
                && !Area.around(p, 3)
                        .any(near -> survey.column(near).surface().name().endsWith("ice"));
    }

    /** The middle line, clockwise and closed; empty if no ring fits, and then the map is as it was. */
    static List<Point> plan(GrowthMap map, List<Area> core) {
        List<Area> nearestFirst =
                Ranking.cheapestFirst(core, plot -> plot.centre().distance(map.centre));
        for (int tenths = 0; tenths <= MOST_TENTHS_LEFT_OUT && !core.isEmpty(); tenths++) {
            List<Point> ring = RingSearch.around(map, nearestFirst.subList(0, core.size() - core.size() * tenths / 10));
            if (!ring.isEmpty()) {
                leadRoadsOut(map, ring);
                takeGround(map, ring);
                return ring;
            }
        }
        return List.of();
    }

    private static Mask ground(GrowthMap map, List<Point> ring) {
        Mask ground = new Mask(map.area);
        ring.forEach(p -> ground.set(Area.around(p, 2 * RingSearch.CLEARANCE + 1), true));
        return ground;
    }

    /** Later roads keep to the gates, where there is room left to widen a street. */
    private static void takeGround(GrowthMap map, List<Point> ring) {
        ring.forEach(p -> map.reserved.add(Area.around(p, 2 * RingSearch.CLEARANCE + 5)));
        ring.stream().filter(map.roads::has).forEach(gate -> map.reserved.add(Area.around(gate, 2 * OUTSIDE + 3)));
        for (Point p : ground(map, ring).points()) {
            if (!map.blocked.has(p) && !Area.around(p, 3).any(map.roads::has)) {
                map.block(p);
            }
        }
    }

    /** Keeps the streets that cross the line, and adds roads until there are enough gates. */
    private static void leadRoadsOut(GrowthMap map, List<Point> ring) {
        List<Point> gates = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Point at = ring.get(i);
            Point before = ring.get(Math.floorMod(i - BESIDE_GATE, ring.size()));
            Point after = ring.get((i + BESIDE_GATE) % ring.size());
            if (map.roads.at(at).filter(road -> road.rank() != Rank.TRACK).isPresent()) {
                if (isApart(at, gates, ring)) {
                    gates.add(at);
                    leadOn(map, at, at.toward(ring.get((i + 1) % ring.size())).left());
                    keepBeyond(map, at);
                }
            } else if (Area.between(before, after).size() == 2 * BESIDE_GATE + 1
                    && !Area.between(before, after).any(map.roads::has)) {
                places.add(i);
            }
        }
        RoadCosts roadCosts = map.roadCosts(SearchEffort.FAR);
        for (int i : Ranking.cheapestFirst(places, place -> roadCosts.cost(ring.get(place)))) {
            Point at = ring.get(i);
            if (gates.size() < GATES
                    && isApart(at, gates, ring)
                    && roadCosts.cost(at) != RoadCosts.UNREACHED
                    && leadOut(
                            map,
                            ring,
                            at,
                            at.toward(ring.get((i + 1) % ring.size())).left())) {
                gates.add(at);
            }
        }
    }

    private static boolean isApart(Point at, List<Point> gates, List<Point> ring) {
        return gates.stream().allMatch(gate -> gate.distance(at) > ring.size() / 8.0);
    }

    /** A street that ends in the thickness of the wall is led on through it. */
    private static void leadOn(GrowthMap map, Point gate, Side out) {
        if (Area.around(gate.step(out, WIDTH + 1), WIDTH)
                .grown(out.left(), 3)
                .grown(out.right(), 3)
                .any(map.roads::has)) {
            return;
        }
        for (int length = OUTSIDE; length >= WIDTH - 1; length--) {
            Point end = gate.step(out, length).step(out.right());
            Optional<List<Pos>> way = map.walkable.has(end)
                    ? map.roads.findWay(end.at(map.roads.levels().natural(end)), out.opposite(), 60 * length)
                    : Optional.empty();
            if (way.isPresent()) {
                map.lay(way.get(), Rank.STREET, 1);
                map.roads.use(end, 3);
                return;
            }
        }
    }

    /** So that the street is not taken up as unused. */
    private static void keepBeyond(GrowthMap map, Point gate) {
        map.roads.within(gate, OUTSIDE).stream()
                .max(Comparator.comparingInt(p -> map.roads.wayToRoot(p).size()))
                .ifPresent(end -> map.roads.use(end, 3));
    }

    private static boolean leadOut(GrowthMap map, List<Point> ring, Point gate, Side out) {
        Point end = gate.step(out, OUTSIDE);
        Area passage = Area.between(end, gate.step(out, -RingSearch.CLEARANCE - 1));
        if (!passage.all(map.walkable::has) || passage.any(map.roads::has)) {
            return false;
        }
        List<Point> shut = ground(map, ring).points().stream()
                .filter(p -> !map.blocked.has(p) && !passage.contains(p))
                .toList();
        shut.forEach(p -> map.blocked.set(p, true));
        Optional<List<Pos>> way = map.roads
                .findWay(
                        end.at(map.roads.levels().natural(end)),
                        out.opposite(),
                        1200,
                        road -> road.distance(end) > road.distance(gate))
                .filter(found -> found.stream().anyMatch(pos -> pos.column().equals(gate)));
        shut.forEach(p -> map.blocked.set(p, false));
        way.ifPresent(found -> {
            map.lay(found, Rank.STREET, 1);
            map.roads.use(end, 3);
        });
        return way.isPresent();
    }
}
