package dev.hamlet.paths.ants;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.paths.Trip;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Lets villagers' ants wander between doors and wear paths (algorithms 2 and 3). */
public final class AntColony {

    private static final int[] NO_PATH = new int[0];

    private final Area area;
    private final int[] heights;
    private final Mask walkable;
    private final Settings settings;
    private final AntRules rules;
    private final Pheromones pheromones;
    private final Rng rng;
    private final double nearer;
    private final double further;
    private final double[] exhaustion;
    private final int[] lastVisit;
    private int attempt;

    /** The mask stays the caller's to update as houses are placed. */
    public AntColony(Mask walkable, ToIntFunction<Point> heightAt, Settings settings, Rng rng) {
        this.area = walkable.area();
        this.heights = area.points().mapToInt(heightAt).toArray();
        this.walkable = walkable;
        this.settings = settings;
        this.rules = AntRules.of(settings);
        this.pheromones = new Pheromones(area, settings.get(Setting.ANTS_ALPHA));
        this.rng = rng;
        this.nearer = rules.distanceWeight(true);
        this.further = rules.distanceWeight(false);
        this.exhaustion = IntStream.rangeClosed(0, rules.recovery())
                .mapToDouble(rules::exhaustionWeight)
                .toArray();
        this.lastVisit = new int[area.size()];
    }

    public Pheromones pheromones() {
        return pheromones;
    }

    /** Algorithm 2: in each round, every house's villager visits another house. */
    public void simulateLife(List<Point> doors) {
        for (int round = 0; doors.size() > 1 && round < settings.get(Setting.ANTS_SIMULATION_CYCLES); round++) {
            List<Trip> trips = new ArrayList<>();
            for (int i = 0; i < doors.size(); i++) {
                trips.add(new Trip(doors.get(i), doors.get((i + 1 + rng.nextInt(doors.size() - 1)) % doors.size())));
            }
            simulateRound(trips);
        }
    }

    /** All ants walk, old paths fade, and the new ones are marked. */
    public void simulateRound(List<Trip> trips) {
        List<int[]> paths = new ArrayList<>();
        for (Trip trip : trips) {
            for (int ant = 0; ant < settings.get(Setting.ANTS_PER_VILLAGER); ant++) {
                paths.add(findPath(trip));
            }
        }
        pheromones.evaporate(settings.get(Setting.ANTS_RHO));
        for (int[] path : paths) {
            if (path.length > 0) {
                int manhattan = area.point(path[0]).manhattan(area.point(path[path.length - 1]));
                int[] profile = Arrays.stream(path).map(cell -> heights[cell]).toArray();
                pheromones.deposit(path, rules.quality(manhattan, profile));
            }
        }
    }

    /** The path of one more ant, which leaves no mark; empty if it gives up. */
    public List<Point> walk(Trip trip) {
        return Arrays.stream(findPath(trip)).mapToObj(area::point).toList();
    }

    /** Algorithm 3. The paper never resets the path length between attempts, which would doom every retry. */
    private int[] findPath(Trip trip) {
        int[] path = new int
                [(int) (settings.get(Setting.ANTS_LENGTH_LIMIT) * trip.from().manhattan(trip.to())) + 1];
        for (int failures = 0; failures <= settings.get(Setting.ANTS_RETRIES); failures++) {
            int length = tryOnce(trip, path);
            if (length > 0) {
                return Arrays.copyOf(path, length);
            }
        }
        return NO_PATH;
    }

    private int tryOnce(Trip trip, int[] path) {
        attempt++;
        int[] options = new int[4];
        double[] weights = new double[4];
        int goal = area.index(trip.to());
        int cell = area.index(trip.from());
        int sinceClimb = rules.recovery();
        for (int length = 0; length < path.length; length++) {
            path[length] = cell;
            lastVisit[cell] = attempt;
            if (cell == goal) {
                return length + 1;
            }
            int count = weighSteps(cell, trip.to(), sinceClimb, options, weights);
            if (count == 0) {
                break;
            }
            int next = options[rng.weighted(weights, count)];
            sinceClimb = heights[next] == heights[cell] ? Math.min(sinceClimb + 1, rules.recovery()) : 0;
            cell = next;
        }
        return 0;
    }

    /** The numerators of equation 1, over the block's neighbourhood. */
    private int weighSteps(int cell, Point goal, int sinceClimb, int[] options, double[] weights) {
        int x = area.minX() + cell % area.width();
        int z = area.minZ() + cell / area.width();
        int count = 0;
        for (int turn = 0; turn < 4; turn++) {
            Side side = Side.ALL.get(turn);
            int next = cell + side.dx() + side.dz() * area.width();
            if (walkable.has(x + side.dx(), z + side.dz())
                    && lastVisit[next] != attempt
                    && Math.abs(heights[next] - heights[cell]) <= 1) {
                boolean approaches = (goal.x() - x) * side.dx() + (goal.z() - z) * side.dz() > 0;
                options[count] = next;
                weights[count++] = pheromones.attraction(next)
                        * (approaches ? nearer : further)
                        * (heights[next] == heights[cell] ? 1 : exhaustion[sinceClimb]);
            }
        }
        return count;
    }
}
