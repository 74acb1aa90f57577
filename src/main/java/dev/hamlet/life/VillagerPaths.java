package dev.hamlet.life;

import dev.hamlet.block.Sites;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import dev.hamlet.walk.WalkGraph;
import dev.hamlet.world.Blocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where villagers get in a settlement as it stands, and where they get home from again. */
final class VillagerPaths {
    final Walk walk;
    final WalkGraph graph;
    private final List<Pos> doors;
    private final List<Pos> banks;
    private BitSet joined;

    /**
     * Searches the land from the doors.
     *
     * @param banks places that a villager is taken to reach, by a way that may lie outside the land
     */
    VillagerPaths(Blocks blocks, Mask land, List<Pos> doors, List<Pos> banks) {
        walk = Body.VILLAGER.in(blocks);
        graph = new WalkGraph(
                walk, Stream.concat(doors.stream(), banks.stream()).toList(), pos -> land.has(pos.x(), pos.z()));
        joined = village(spots(doors));
        this.doors = doors;
        this.banks = new ArrayList<>(banks);
    }

    void revise(Set<Pos> changed, List<Pos> moreBanks) {
        banks.addAll(moreBanks);
        graph.revise(changed, moreBanks);
        joined = village(spots(doors));
    }

    /** The part, joined both ways, that has the most doors. */
    private BitSet village(int[] doors) {
        BitSet best = new BitSet();
        BitSet tried = new BitSet();
        long most = 0;
        for (int i = 0; i < doors.length && 2 * most <= doors.length; i++) {
            if (!tried.get(doors[i])) {
                BitSet door = new BitSet();
                door.set(doors[i]);
                BitSet part = graph.leadingTo(door);
                part.and(reachedFrom(doors[i]));
                tried.or(part);
                long count = Arrays.stream(doors).filter(part::get).count();
                if (count > most || (count == most && part.cardinality() > best.cardinality())) {
                    most = count;
                    best = part;
                }
            }
        }
        return best;
    }

    private int[] spots(List<Pos> places) {
        return places.stream()
                .mapToInt(graph::spotAt)
                .filter(spot -> spot != WalkGraph.NOWHERE)
                .toArray();
    }

    private BitSet reachedFrom(int... starts) {
        int[] groups = graph.groups(starts, true);
        BitSet set = new BitSet();
        for (int spot = 0; spot < groups.length; spot++) {
            if (groups[spot] != WalkGraph.NOWHERE) {
                set.set(spot);
            }
        }
        return set;
    }

    /** The places that a villager may get to. A bank that has no way down has none up. */
    BitSet reached(BitSet withWayDown) {
        return reachedFrom(IntStream.concat(
                        joined.stream().limit(1), Arrays.stream(spots(banks)).filter(withWayDown::get))
                .toArray());
    }

    /** Those that it gets to from the streets, and back from. */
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
        Pos nearest = null;
        for (Point p : Area.around(site.column(), 2 * reach + 1)) {
            int left = reach - p.manhattan(site.column());
            for (int y = site.y() - left; y <= site.y() + left; y++) {
                if (isJoined(p.at(y)) && (nearest == null || manhattan(p.at(y), site) < manhattan(nearest, site))) {
                    nearest = p.at(y);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    static int manhattan(Pos one, Pos other) {
        return one.column().manhattan(other.column()) + Math.abs(one.y() - other.y());
    }
}
