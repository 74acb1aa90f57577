package dev.hamlet.building.castle;

import dev.hamlet.building.Lot;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;

/** Finds the corners of a castle's wall: round its buildings, and along the brink where the ground falls away. */
final class Circuit {
    /** From the middle of a tower to the edge of its roof. */
    private static final int TOWER = 6;

    private static final int FROM_BUILDINGS = 3;
    private static final int SHORTEST = 15;
    private static final int MOVES = 900;

    /** The wall would best stand on ground this far below the ward. */
    private static final int BRINK = 4;

    private final Lot lot;
    private final Wards wards;
    private final Rng rng;
    private final Area room;

    private Circuit(Lot lot, Wards wards, Rng rng) {
        this.lot = lot;
        this.wards = wards;
        this.rng = rng;
        this.room = lot.area().grown(-TOWER);
    }

    /** From the gate's eastern tower round to its western one, which lie so far from the way in. */
    static List<Point> find(Lot lot, Wards wards, int gate, Rng rng) {
        return new Circuit(lot, wards, rng).search(gate);
    }

    /** Starts from the whole plot, and keeps each small move that mends a fault or suits the ground better. */
    private List<Point> search(int gate) {
        int waist = wards.terrace() + 4;
        List<Point> best = new ArrayList<>(List.of(
                new Point(gate, Wards.GATE),
                new Point(room.maxX(), Wards.GATE + 4),
                room.max(),
                new Point(room.minX(), room.maxZ()),
                new Point(room.minX(), Wards.GATE + 4),
                new Point(-gate, Wards.GATE)));
        int side = rng.pick(List.of(-1, 1));
        best.add(side > 0 ? 2 : 4, new Point(side > 0 ? room.maxX() : room.minX(), waist + 12));
        if (room.width() > 50) {
            best.add(side > 0 ? 5 : 2, new Point(side > 0 ? room.minX() : room.maxX(), waist + 12));
        }
        double least = cost(best);
        for (int move = 0; move < MOVES; move++) {
            List<Point> tried = new ArrayList<>(best);
            int reach = move < MOVES / 2 ? 7 : 2;
            int first = rng.between(1, best.size() - 2);
            int dx = rng.between(-reach, reach);
            int dz = rng.between(-reach, reach);
            for (int i = Math.min(best.size() - 2, first + rng.nextInt(2)); i >= first; i--) {
                tried.set(i, best.get(i).plus(dx, dz));
            }
            double cost = tried.stream().allMatch(room::contains) ? cost(tried) : least;
            if (cost < least) {
                least = cost;
                best = tried;
            }
        }
        return best;
    }

    private double cost(List<Point> corners) {
        double faults = 0;
        double misfit = 0;
        double length = 0;
        for (int i = 0; i + 1 < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get(i + 1);
            double run = from.distance(to);
            faults += Math.max(0, SHORTEST - run);
            if (run == 0) {
                continue;
            }
            for (Area building : wards.buildings()) {
                for (Point corner : building.corners()) {
                    faults += 20 * Math.max(0, FROM_BUILDINGS - within(from, to, corner));
                }
                faults += i == 0 ? 0 : Math.max(0, TOWER - gap(building, from));
            }
            // The lower ward keeps room for its sheds.
            for (int side : List.of(-1, 1)) {
                faults += Math.max(
                        0,
                        FROM_BUILDINGS - within(from, to, new Point((room.width() / 2 - 7) * side, Wards.BAILEY + 4)));
            }
            for (Point p : Rampart.line(from, to)) {
                misfit += Math.min(8, Math.abs(lot.ground(p) + BRINK - wards.level(p)))
                        + (lot.isWet(p) ? 3 : 0)
                        + 2 * rng.noise(p.x(), p.z(), 14);
                length++;
            }
            // A wall that runs a little askew is the most ragged.
            int across = Math.min(Math.abs(to.x() - from.x()), Math.abs(to.z() - from.z()));
            misfit += across == 0 ? 0 : 5 * across < run ? 40 : 8;
        }
        return 10 * faults + misfit / length + 0.018 * length + bends(corners);
    }

    /** A sharp corner is a weak one. */
    private static double bends(List<Point> corners) {
        double cost = 0;
        for (int i = 1; i + 1 < corners.size(); i++) {
            Point next = corners.get(i + 1);
            double sine = within(corners.get(i - 1), corners.get(i), next)
                    / corners.get(i).distance(next);
            boolean turnsBack = new Rampart(corners.get(i - 1), corners.get(i), 0, 0, false).along(next)
                    < corners.get(i - 1).distance(corners.get(i));
            cost += turnsBack ? 2.5 : 5 * Math.max(0, sine - 0.75);
        }
        return cost;
    }

    /** How far a place lies on the inner side of a stretch of wall. */
    static double within(Point from, Point to, Point p) {
        return ((to.x() - from.x()) * (p.z() - from.z()) - (to.z() - from.z()) * (p.x() - from.x()))
                / from.distance(to);
    }

    private static int gap(Area building, Point p) {
        return Side.ALL.stream()
                .mapToInt(side -> -building.stepsTo(side, p))
                .max()
                .orElseThrow();
    }
}
