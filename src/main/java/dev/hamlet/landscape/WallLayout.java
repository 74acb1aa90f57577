package dev.hamlet.landscape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a curtain wall has its gates and towers, and how high its walk lies. */
final class WallLayout {
    /** Of the walk above the ground. */
    static final int HEIGHT = 7;

    private static final int OVER_ROAD = 7;
    private static final int WIDEST_GATE = 9;
    private static final int TOWER_RADIUS = 3;
    private static final int JAMB = 2;
    private static final int TOWER_SPACING = 42;
    private static final int LEAST_TOWER_SPACING = 15;
    private static final int SHORTEST_DIP = 8;

    /** A tower or a gatehouse, through which the walk passes on one level. */
    record Bastion(int place, Area bounds, boolean round) {
        boolean contains(Point p) {
            return bounds.contains(p) && (!round || p.distance(bounds.centre()) < bounds.width() / 2.0);
        }
    }

    /** The places from first to last where a road passes under the wall. */
    record Gate(int first, int last, int roadLevel, Optional<Bastion> house) {}

    final WallRing ring;
    final List<Gate> gates = new ArrayList<>();
    final List<Bastion> towers = new ArrayList<>();

    private final GradedLand land;
    private final Mask built;
    private final int[] levels;

    WallLayout(GradedLand land, Rng rng) {
        this.land = land;
        this.ring = new WallRing(land.plan.wall());
        this.built = new Mask(land.survey.area());
        land.plan.plots().forEach(plot -> built.set(plot.bounds(), true));
        land.plan.parcels().forEach(parcel -> parcel.strips().forEach(strip -> built.set(strip, true)));
        this.levels = new int[ring.length()];
        findGates();
        placeTowers(rng);
        level();
    }

    /** The height at which one stands on the walk, not counting a stair. */
    int level(int place) {
        return levels[ring.wrap(place)];
    }

    /** Whether the wall may build on a column, or over it. */
    boolean isVacant(Point p) {
        return land.survey.isOpen(p) && !built.has(p);
    }

    Stream<Bastion> bastions() {
        return Stream.concat(towers.stream(), gates.stream().flatMap(gate -> gate.house().stream()));
    }

    boolean isInBastion(Point p) {
        return bastions().anyMatch(bastion -> bastion.contains(p));
    }

    private void findGates() {
        Map<Integer, RoadCell> crossed = new TreeMap<>();
        for (WallRing.Section section : ring.sections()) {
            RoadCell road = land.roads.get(section.at());
            if (road != null && Math.abs(section.offset()) < WallRing.PARAPET) {
                crossed.merge(section.place(), road, (a, b) -> a.level() >= b.level() ? a : b);
            }
        }
        for (int first : crossed.keySet()) {
            if (!crossed.containsKey(ring.wrap(first - 1))) {
                int last = first;
                int level = Integer.MIN_VALUE;
                for (RoadCell road = crossed.get(first); road != null; road = crossed.get(ring.wrap(++last))) {
                    level = Math.max(level, road.level());
                }
                gates.add(new Gate(first, last - 1, level, gatehouse(first, last - 1)));
            }
        }
    }

    /** A mere footpath gets only a postern. */
    private Optional<Bastion> gatehouse(int first, int last) {
        Side out = ring.out(first);
        Area bounds = Area.between(
                ring.at(first - JAMB).step(out, TOWER_RADIUS),
                ring.at(last + JAMB).step(out, -TOWER_RADIUS));
        boolean crosses = IntStream.rangeClosed(first, last).anyMatch(place -> land.roads.containsKey(ring.at(place)));
        return crosses
                        && last > first
                        && last - first < WIDEST_GATE
                        && ring.isStraightAndSquare(first - TOWER_RADIUS, last + TOWER_RADIUS)
                        && bounds.all(this::isVacant)
                        && bastions().noneMatch(other -> other.bounds().grown(8).overlaps(bounds))
                ? Optional.of(new Bastion(ring.wrap((first + last) / 2), bounds, false))
                : Optional.empty();
    }

    /** One at each corner, and more along the long runs. */
    private void placeTowers(Rng rng) {
        IntStream.range(0, ring.length()).filter(ring::isCorner).forEach(place -> addTower(place, rng));
        List<Integer> places = bastions().map(Bastion::place).sorted().toList();
        for (int i = 0; i < places.size(); i++) {
            int run = ring.wrap(places.get((i + 1) % places.size()) - places.get(i));
            int parts = 1 + run / TOWER_SPACING;
            for (int part = 1; part < parts; part++) {
                addTower(ring.wrap(places.get(i) + run * part / parts), rng);
            }
        }
    }

    private void addTower(int place, Rng rng) {
        boolean square = ring.isSquare(place) && ring.isSquare(place - 1);
        boolean round = WallFabric.of(land.palette.form()).isRound(square, rng);
        for (int radius = ring.isCorner(place) && round && rng.chance(0.4) ? TOWER_RADIUS + 1 : TOWER_RADIUS;
                radius >= TOWER_RADIUS;
                radius--) {
            Area bounds = Area.around(ring.at(place), 2 * radius + 1);
            if (bounds.grown(radius - TOWER_RADIUS).all(p -> isVacant(p) && !land.roads.containsKey(p))
                    && bastions()
                            .noneMatch(other -> other.bounds().grown(1).overlaps(bounds)
                                    || ring.stepsBetween(other.place(), place) < LEAST_TOWER_SPACING)) {
                towers.add(new Bastion(place, bounds, round));
                return;
            }
        }
    }

    /** The lowest walk that clears the ground, climbs a block at a step at most, and is level through each bastion. */
    private void level() {
        Arrays.fill(levels, Integer.MIN_VALUE);
        for (WallRing.Section section : ring.sections()) {
            RoadCell road = land.roads.get(section.at());
            int top = Math.max(
                    land.heights.get(section.at()),
                    land.survey.isWet(section.at()) ? land.survey.top(section.at()) : Survey.NO_GROUND);
            levels[section.place()] =
                    Math.max(levels[section.place()], road == null ? top + 1 + HEIGHT : road.level() + OVER_ROAD);
        }
        boolean[] flat = new boolean[levels.length];
        bastions().forEach(bastion -> {
            Area landing = bastion.bounds().grown(1);
            for (int place = bastion.place() - WIDEST_GATE; place <= bastion.place() + WIDEST_GATE; place++) {
                flat[ring.wrap(place)] |= landing.contains(ring.at(place)) && landing.contains(ring.at(place + 1));
            }
        });
        IntStream.range(0, levels.length)
                .filter(ring::isCorner)
                .forEach(place -> IntStream.range(place - 3, place + 3).forEach(near -> flat[ring.wrap(near)] = true));
        for (boolean rose = true; rose; ) {
            rose = false;
            for (int place = 0; place < levels.length; place++) {
                int least = Math.max(
                        level(place + 1) - (flat[place] ? 0 : 1),
                        level(place - 1) - (flat[ring.wrap(place - 1)] ? 0 : 1));
                least = Math.max(least, dipFilled(place));
                rose |= least > levels[place];
                levels[place] = Math.max(levels[place], least);
            }
        }
    }

    /** The walk does not go down only to come up again. */
    private int dipFilled(int place) {
        int level = level(place);
        for (int back = 1; back < SHORTEST_DIP; back++) {
            level = Math.max(level, Math.min(level(place - back), level(place + SHORTEST_DIP - back)));
        }
        return level;
    }
}
