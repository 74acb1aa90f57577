package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Divides the free land into closes: pieces the size of a field, long along a contour and short across it. */
final class Closes {
    static final int SMALLEST = 90;

    private static final int LENGTH = 30;
    private static final int BREADTH = 24;
    private static final int JITTER = 6;
    /** What one block of height costs, in blocks along the contour. */
    private static final double ACROSS_CONTOUR = 3.5;

    /** On steeper land a field is all baulks, and its fence pens in whoever steps down to it. */
    private static final double MOST_VARIANCE = 3.5;

    private static final int LEAST_ALONE = 220;
    private static final int LARGEST = 1100;

    private final GrowthMap map;
    private final Rng rng;
    private final Mask arable;
    private final IntGrid owner;
    private final List<List<Point>> closes = new ArrayList<>();

    private Closes(GrowthMap map, Mask allowed, Rng rng) {
        this.map = map;
        this.rng = rng;
        this.arable = withoutSlivers(Mask.where(map.area, p -> allowed.has(p) && isArable(p)));
        this.owner = new IntGrid(map.area, -1);
    }

    static List<List<Point>> of(GrowthMap map, Mask allowed, Rng rng) {
        return new Closes(map, allowed, rng).divide();
    }

    private boolean isArable(Point p) {
        Survey survey = map.survey;
        return map.walkable.has(p)
                && !map.reserved.has(p)
                && survey.column(p).firmDepth() >= 3
                && survey.slope(p) <= 2
                && map.relief.variance(Area.around(p, 7).intersection(map.area)) <= MOST_VARIANCE
                && !survey.column(p).surface().name().endsWith("ice");
    }

    /** Only what lies in a square of 5 by 5: anything narrower would be all hedge. */
    static Mask withoutSlivers(Mask land) {
        Mask rest = Mask.where(land.area(), p -> !land.has(p) || land.area().isEdge(p))
                .grown(2);
        return Mask.where(land.area(), p -> !rest.has(p)).grown(2);
    }

    private List<List<Point>> divide() {
        IntGrid nearest = nearestSeeds();
        for (Point start : arable.points()) {
            if (owner.get(start) < 0) {
                Set<Point> close =
                        Flood.from(start, (from, to) -> arable.has(to) && nearest.get(to) == nearest.get(start));
                close.forEach(p -> owner.set(p, closes.size()));
                closes.add(new ArrayList<>(close));
            }
        }
        for (int i = 0; i < closes.size(); i++) {
            if (closes.get(i).size() < LEAST_ALONE) {
                joinToNeighbour(i);
            }
        }
        return closes.stream().filter(close -> close.size() >= SMALLEST).toList();
    }

    /** The seeds lie like bricks, and distance is measured so that on level land the closes have straight sides. */
    private IntGrid nearestSeeds() {
        IntGrid nearest = new IntGrid(map.area, -1);
        IntGrid least = new IntGrid(map.area, Integer.MAX_VALUE);
        int count = 0;
        for (int z = map.area.minZ(); z < map.area.maxZ() + BREADTH; z += BREADTH) {
            for (int x = map.area.minX() - rng.nextInt(LENGTH); x < map.area.maxX() + LENGTH; x += LENGTH) {
                Point seed = new Point(x + rng.between(-JITTER, JITTER), z + rng.between(-JITTER, JITTER));
                double level = height(seed);
                for (Point p : Area.around(seed, 2 * LENGTH).intersection(map.area)) {
                    if (arable.has(p)) {
                        double along = Math.max(
                                Math.abs(p.x() - seed.x()) * BREADTH / (double) LENGTH, Math.abs(p.z() - seed.z()));
                        int cost = (int) (16 * (along + ACROSS_CONTOUR * Math.abs(height(p) - level)));
                        if (cost < least.get(p)) {
                            least.set(p, cost);
                            nearest.set(p, count);
                        }
                    }
                }
                count++;
            }
        }
        return nearest;
    }

    private double height(Point p) {
        Area around = Area.around(p, 9).intersection(map.area);
        return around.isEmpty() ? 0 : map.relief.mean(around);
    }

    private void joinToNeighbour(int scrap) {
        int[] shared = new int[closes.size()];
        int best = scrap;
        for (Point p : closes.get(scrap)) {
            for (Side side : Side.ALL) {
                int other = owner.get(p.step(side));
                if (other >= 0
                        && other != scrap
                        && closes.get(other).size() < LARGEST - LEAST_ALONE
                        && ++shared[other] > shared[best]) {
                    best = other;
                }
            }
        }
        if (best != scrap) {
            for (Point p : closes.get(scrap)) {
                owner.set(p, best);
            }
            closes.get(best).addAll(closes.get(scrap));
            closes.get(scrap).clear();
        }
    }
}
