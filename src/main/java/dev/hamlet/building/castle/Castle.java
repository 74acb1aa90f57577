package dev.hamlet.building.castle;

import dev.hamlet.building.Lot;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * All of a castle in its place, before a block is drawn.
 *
 * @param towers round the wall, the first and the last being those of the gate
 * @param ramparts between each of them and the next
 * @param ward the columns within the line of the wall
 * @param masonry the columns of wall and towers
 */
record Castle(Wards wards, List<Tower> towers, List<Rampart> ramparts, Tower keep, Mask ward, Mask masonry) {
    static final int STOREY = 5;

    /** How far the floor of the dungeon lies below the upper ward. */
    static final int DUNGEON = 5;

    private static final int OVER_WARD = 5;
    private static final int OVER_LAND = 7;

    static Castle on(Lot lot, Fashion fashion, Rng rng) {
        Wards wards = Wards.on(lot, fashion, rng.fork("wards"));
        List<Point> corners = Circuit.find(lot, wards, radius(fashion.gate()) + 3, rng.fork("circuit"));
        int[] walks = walks(lot, wards, corners);
        List<Point> sunnyFirst = Ranking.cheapestFirst(corners.subList(1, corners.size() - 1), p -> {
            Point placed = lot.transform().apply(p);
            return 12 * rng.at(p.x(), 0, p.z())
                    + 5 * Math.min(24, p.distance(wards.keep().centre()))
                    - placed.x()
                    - placed.z();
        });
        List<Tower> towers = new ArrayList<>();
        List<Rampart> ramparts = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            boolean atGate = i == 0 || i == corners.size() - 1;
            Fashion.Build build = atGate ? fashion.gate() : fashion.towers().get(sunnyFirst.indexOf(corners.get(i)));
            int top = walks[i] + build.height() + (atGate || build.height() == 0 ? 0 : rng.nextInt(3));
            List<Integer> floors = new ArrayList<>(atGate ? List.of(wards.lower()) : List.of());
            for (int y = walks[i]; y + 3 < top; y += STOREY) {
                floors.add(y);
            }
            floors.add(top);
            towers.add(new Tower(new Outline(corners.get(i), radius(build), build.round()), build.top(), floors));
            if (i > 0) {
                Point from = corners.get(i - 1);
                Point to = corners.get(i);
                boolean hoarded = (from.x() == to.x() || from.z() == to.z()) && rng.chance(fashion.hoarded());
                ramparts.add(new Rampart(from, to, walks[i - 1], walks[i], hoarded));
            }
        }
        Mask masonry = new Mask(lot.area());
        towers.forEach(tower -> tower.outline().columns().forEach(p -> masonry.set(p, true)));
        ramparts.forEach(wall -> wall.strip(-Rampart.HALF, Rampart.HALF).forEach(p -> masonry.set(p, true)));
        masonry.set(new Area(-3, Gatehouse.FRONT, 3, Gatehouse.BACK), true);
        Mask outside = masonry.outside();
        return new Castle(
                wards,
                towers,
                ramparts,
                keep(lot, wards, fashion.keep()),
                Mask.where(lot.area(), p -> !outside.has(p) && !masonry.has(p)),
                masonry);
    }

    private static int radius(Fashion.Build build) {
        return build.round() ? 4 : 3;
    }

    private static Tower keep(Lot lot, Wards wards, Fashion.Build build) {
        List<Integer> floors = new ArrayList<>();
        for (int y = Wards.isDiggable(lot, wards.keep()) ? -DUNGEON : 0; y <= build.height(); y += STOREY) {
            floors.add(y);
        }
        return new Tower(
                new Outline(wards.keep().centre(), wards.keep().width() / 2, build.round()), build.top(), floors);
    }

    /** At each tower: well over the ward and the land all along the wall, and in easy reach of the next. */
    private static int[] walks(Lot lot, Wards wards, List<Point> corners) {
        int last = corners.size() - 1;
        int[] walks = corners.stream().mapToInt(p -> least(lot, wards, p) + 1).toArray();
        for (boolean raised = true; raised; ) {
            int[] before = walks.clone();
            walks[0] = Math.max(walks[0], Math.max(walks[last], wards.lower() + Gatehouse.WALK));
            walks[last] = walks[0];
            for (int i = 0; i < last; i++) {
                Rampart wall = new Rampart(corners.get(i), corners.get(i + 1), walks[i], walks[i + 1], false);
                int climb = (int) (Math.max(0, wall.length() - 2 * Rampart.LEVEL) / 2.5);
                walks[i] = Math.max(walks[i], walks[i + 1] - climb);
                walks[i + 1] = Math.max(walks[i + 1], walks[i] - climb);
                for (Point p : Rampart.line(wall.from(), wall.to())) {
                    if (wall.walk(p) < least(lot, wards, p)) {
                        walks[
                                wall.start() < wall.end()
                                                || (wall.start() == wall.end() && 2 * wall.along(p) < wall.length())
                                        ? i
                                        : i + 1]++;
                        break;
                    }
                }
            }
            raised = !Arrays.equals(before, walks);
        }
        return walks;
    }

    private static int least(Lot lot, Wards wards, Point p) {
        int land = Area.around(p, 5).points().mapToInt(lot::ground).max().orElseThrow();
        return Math.max(wards.level(p) + OVER_WARD, land + OVER_LAND);
    }

    /** The height of the walk over the gate. */
    int gateWalk() {
        return ramparts.get(0).start();
    }

    boolean isTower(Point p) {
        return towers.stream().anyMatch(tower -> tower.outline().covers(p));
    }

    /** Whether one stands there on the curtain wall. */
    boolean isWalk(Pos pos) {
        Point p = pos.column();
        return ramparts.stream()
                .anyMatch(wall -> wall.holds(p, -Rampart.HALF, Rampart.HALF) && wall.walk(p) == pos.y());
    }

    boolean isOutside(Point p) {
        return !ward.has(p) && !masonry.has(p);
    }

    /** The blocks of wall, towers and keep, and the air over the walks. */
    Predicate<Pos> taken() {
        IntGrid tops = new IntGrid(ward.area(), Integer.MIN_VALUE);
        for (Rampart wall : ramparts) {
            wall.strip(-Rampart.HALF, Rampart.HALF).forEach(p -> tops.set(p, wall.walk(p) + 3));
        }
        for (Tower tower : towers) {
            tower.outline().columns().forEach(p -> tops.set(p, tower.highest() + 4));
        }
        keep.outline().columns().forEach(p -> tops.set(p, keep.highest() + 4));
        return pos -> pos.y() <= tops.get(pos.column());
    }
}
