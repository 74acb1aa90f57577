package dev.hamlet.life;

import dev.hamlet.block.Sites;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import dev.hamlet.walk.WalkGraph;
import dev.hamlet.world.Blocks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
/** Where villagers get in a settlement as it stands, and where they get home from again. */
public final class VillagerPaths {
    /** How far off the roads, plots and parcels is looked. */
    private static final int MARGIN = 3;

    final Walk walk;
    final WalkGraph graph;
    private final BitSet reached = new BitSet();
    private final BitSet joined = new BitSet();

    VillagerPaths(Blocks blocks, Mask land, List<Pos> doors) {
        walk = Body.VILLAGER.in(blocks);
        graph = new WalkGraph(walk, doors, pos -> land.has(pos.x(), pos.z()));
        int[] starts = doors.stream().mapToInt(graph::spotAt).filter(spot -> spot != WalkGraph.NOWHERE).toArray();
        BitSet tried = new BitSet();
        long most = 0;
        // The village is the part, joined both ways, that has the most doors.
        for (int i = 0; i < starts.length && 2 * most <= starts.length; i++) {
            if (!tried.get(starts[i])) {
                BitSet out = reachedFrom(starts[i]);
                BitSet both = graph.leadingTo(only(starts[i]));
                both.and(out);
                tried.or(both);
                long count = Arrays.stream(starts).filter(both::get).count();
                if (count > most || (count == most && both.cardinality() > joined.cardinality())) {
                    most = count;
                    replace(joined, both);
                    replace(reached, out);
                }
            }
        }
    }

    static VillagerPaths of(GradedLand land, List<Indoors> houses) {
        Stream<Pos> doors = houses.stream().map(house -> house.building().door());
        Stream<Pos> doorsteps = land.plan.plots().stream().map(plot -> plot.doorstep().at(plot.streetY()));
        return new VillagerPaths(land.edit, land.taken.grown(MARGIN), Stream.concat(doorsteps, doors).toList());
    }

    private static void replace(BitSet set, BitSet with) {
        set.clear();
        set.or(with);
    }

    private static BitSet only(int spot) {
        BitSet set = new BitSet();
        set.set(spot);
        return set;
    }

    private BitSet reachedFrom(int start) {
        int[] distances = graph.distances(start);
        BitSet set = new BitSet();
        for (int spot = 0; spot < distances.length; spot++) {
            set.set(spot, distances[spot] != WalkGraph.NOWHERE);
        }
        return set;
    }

    /** The places that a villager gets to from the streets. */
    BitSet reached() {
        return (BitSet) reached.clone();
    }

    /** Those from which it gets back, too. */
    BitSet joined() {
        return (BitSet) joined.clone();
    }

    boolean isJoined(Pos pos) {
        int spot = graph.spotAt(pos);
        return spot != WalkGraph.NOWHERE && joined.get(spot);
    }

    /** The nearest place from which a site of that type can be claimed, if a villager gets there and back. */
    Optional<Pos> approach(Pos site, String type) {
        int reach = Sites.reach(type);
        return Area.around(site.column(), 2 * reach + 1)
                .points()
                .flatMap(p -> IntStream.rangeClosed(-reach, reach).mapToObj(dy -> p.at(site.y() + dy)))
                .filter(pos -> manhattan(pos, site) <= reach && isJoined(pos))
                .min(Comparator.comparingInt(pos -> manhattan(pos, site)));
    }

    static int manhattan(Pos one, Pos other) {
        return one.column().manhattan(other.column()) + Math.abs(one.y() - other.y());
    }
}
