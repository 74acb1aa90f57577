package dev.hamlet.layout.port;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds berths and anchorages, so that the size of the ships follows the room and the depth that there is. */
final class Fleet {
    /** From other things, for a ship at anchor. */
    private static final int SWING = 7;

    private static final int SHORTEST_PLANK = 2;
    private static final int LONGEST_PLANK = 4;

    /** The middle of the anchorage, and how far that reaches. */
    private static final int OFF_THE_QUAY = 26;

    private static final int ROADS = 56;

    private final Basin basin;
    private final Rng rng;

    Fleet(Basin basin, Rng rng) {
        this.basin = basin;
        this.rng = rng;
    }

    /** Moors the largest that has a berth, of the beams given. Returns whether any has. */
    boolean moor(int widest, int narrowest) {
        List<Basin.Brink> brinks = basin.brinks(3);
        return add(sizes(widest, narrowest).flatMap(craft -> berth(craft, brinks).stream()));
    }

    /** As {@link #moor}, in open water. */
    boolean anchor(int widest, int narrowest) {
        return add(sizes(widest, narrowest).flatMap(craft -> anchorage(craft).stream()));
    }

    private Stream<Craft> sizes(int widest, int narrowest) {
        List<Craft> sizes = Craft.SIZES.stream()
                .filter(craft -> craft.beam() <= widest && craft.beam() >= narrowest)
                .toList();
        // Sisters in one harbour would look stamped.
        return Ranking.cheapestFirst(sizes, craft -> sisters(craft) - 10.0 * craft.beam()).stream();
    }

    private long sisters(Craft craft) {
        return ships().filter(ship -> Craft.of(ship).equals(Optional.of(craft))).count();
    }

    private Stream<Feature> ships() {
        return basin.features().stream().filter(feature -> feature.sort() == Feature.Sort.SHIP);
    }

    private boolean add(Stream<Feature> ships) {
        Optional<Feature> ship = ships.findFirst();
        ship.ifPresent(found -> {
            basin.add(found);
            Craft.of(found).ifPresent(craft -> basin.take(craft.reach(craft.stem(found), found.facing())));
        });
        return ship.isPresent();
    }

    private Optional<Feature> berth(Craft craft, List<Basin.Brink> brinks) {
        Optional<Feature> best = Optional.empty();
        double least = Double.MAX_VALUE;
        for (Basin.Brink brink : brinks) {
            Side out = brink.out();
            for (int gap = SHORTEST_PLANK; gap <= LONGEST_PLANK; gap++) {
                for (Side heading : List.of(out.left(), out.right())) {
                    Point stem = brink.at().step(out, gap + 1 + craft.half()).step(heading, craft.gangway());
                    Area plank = Area.between(brink.at().step(out), brink.at().step(out, gap));
                    double cost = basin.fromMiddle(brink.at()) + 9 * gap + 12 * whim(stem, heading);
                    if (cost < least
                            && floats(craft, stem, heading)
                            && basin.water.isWater(plank, 1)
                            && basin.isFree(plank)) {
                        least = cost;
                        List<Pos> line = IntStream.rangeClosed(1, gap)
                                .mapToObj(i ->
                                        brink.at().step(out, i).at(basin.water.level + Math.min(craft.deck(), 1 + i)))
                                .toList();
                        best = Optional.of(ship(craft, stem, heading, line));
                    }
                }
            }
        }
        return best;
    }

    private Optional<Feature> anchorage(Craft craft) {
        Optional<Feature> best = Optional.empty();
        double least = Double.MAX_VALUE;
        Point middle = basin.haven.edge().step(basin.haven.out(), OFF_THE_QUAY);
        for (Point p : Area.around(middle, 2 * ROADS)) {
            for (Side heading : basin.water.depth(p) > craft.draught() ? Side.ALL : List.<Side>of()) {
                Point stem = p.step(heading, craft.length() / 2);
                double cost = p.distance(middle)
                        + 14 * whim(middle.plus(basin.features().size(), 0), heading);
                if (cost < least
                        && floats(craft, stem, heading)
                        && basin.isFree(craft.reach(stem, heading)
                                .grown(craft.isDecked() ? craft.beam() : craft.beam() > 3 ? craft.half() + 1 : 0))
                        && basin.water.isWater(craft.hull(stem, heading).grown(craft.half() - 1), 1)) {
                    // It would rather have room to swing.
                    cost += basin.isFree(craft.bounds(stem, heading).grown(SWING)) ? 0 : 22;
                    if (cost < least) {
                        least = cost;
                        best = Optional.of(ship(craft, stem, heading, List.of()));
                    }
                }
            }
        }
        return best;
    }

    private double whim(Point p, Side heading) {
        return rng.at(p.x(), heading.turns(), p.z());
    }

    /** With water under the keel and all round the hull, and clear of all else. The ends draw less than the middle. */
    private boolean floats(Craft craft, Point stem, Side heading) {
        Area hull = craft.hull(stem, heading);
        Area keel = Area.between(stem.step(heading, -craft.half() / 2), stem.step(heading, 2 - craft.length()));
        Area bilge = keel.grown(heading, -craft.half())
                .grown(heading.left(), craft.half() - 1)
                .grown(heading.right(), craft.half() - 1);
        return basin.water.isWater(keel, craft.draught() + 2)
                && basin.water.isWater(bilge, craft.draught() + 2)
                && basin.water.isWater(hull.grown(heading, -craft.half()), Math.max(1, craft.draught()))
                && basin.water.isWater(hull, 1)
                && basin.water.carriesShip(craft.reach(stem, heading))
                && basin.isFree(craft.reach(stem, heading));
    }

    private Feature ship(Craft craft, Point stem, Side heading, List<Pos> gangplank) {
        return new Feature(Feature.Sort.SHIP, craft.bounds(stem, heading), heading, basin.water.level, gangplank);
    }
}
