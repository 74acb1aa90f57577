package dev.hamlet.metrics;

import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.WalkGraph;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How well a player gets from door to door, and to bed. */
final class Walks {
    /** Nearer doors say more about one house than about the streets. */
    private static final int SHORTEST_TRIP = 8;
    /** Each origin costs a search of the whole settlement. */
    private static final int MAX_ORIGINS = 16;

    private final Settlement settlement;
    private final WalkGraph graph;
    private final double doorCount;
    /** The doors that can be stood in. */
    private final List<Pos> doors;
    /** The largest group of doors that are joined in any way. */
    private final List<Pos> joined;
    /** From one of those doors to each spot. */
    private final int[] fromJoined;

    Walks(Settlement settlement) {
        this.settlement = settlement;
        List<Pos> all = settlement.census().doors();
        // Beyond the margin all is unread, and so solid.
        graph = new WalkGraph(Body.PLAYER.in(settlement.after()), all, pos -> true);
        doorCount = all.size();
        doors = all.stream()
                .filter(door -> graph.spotAt(door) != WalkGraph.NOWHERE)
                .toList();
        joined = largestGroup(doors, true);
        fromJoined = joined.isEmpty() ? new int[0] : graph.distances(graph.spotAt(joined.get(0)));
    }

    /** Whether a player from the largest group of doors gets to stand with their feet in that block. */
    boolean reaches(Pos pos) {
        int spot = graph.spotAt(pos);
        return spot != WalkGraph.NOWHERE && fromJoined[spot] != WalkGraph.NOWHERE;
    }

    double doorsReachable() {
        return joined.size() / doorCount;
    }

    double doorsWithoutJump() {
        return largestGroup(doors, false).size() / doorCount;
    }

    double meanJumps() {
        if (joined.isEmpty()) {
            return Double.NaN;
        }
        int[] jumps = graph.jumps(graph.spotAt(largestGroup(joined, false).get(0)));
        return joined.stream()
                .mapToInt(door -> jumps[graph.spotAt(door)])
                .average()
                .orElseThrow();
    }

    double meanDetour() {
        int origins = Math.min(MAX_ORIGINS, joined.size());
        int[] ends = joined.stream().mapToInt(graph::spotAt).toArray();
        double sum = 0;
        int trips = 0;
        for (int i = 0; i < origins; i++) {
            Pos origin = joined.get(i * joined.size() / origins);
            int[] distances = graph.distances(graph.spotAt(origin), ends);
            for (Pos door : joined) {
                int straight = origin.column().manhattan(door.column());
                if (straight >= SHORTEST_TRIP) {
                    sum += (double) distances[graph.spotAt(door)] / straight;
                    trips++;
                }
            }
        }
        return sum / trips;
    }

    double bedsReachable() {
        if (joined.isEmpty()) {
            return Double.NaN;
        }
        List<Pos> beds = settlement.census().beds();
        return (double) beds.stream().filter(this::reachesBed).count() / beds.size();
    }

    private boolean reachesBed(Pos head) {
        return Stream.of(head, head.step(settlement.after().get(head).facing().opposite()))
                .flatMap(half -> Side.ALL.stream().map(half::step))
                .anyMatch(beside -> reaches(beside.below()) || reaches(beside) || reaches(beside.above()));
    }

    private List<Pos> largestGroup(List<Pos> among, boolean mayJump) {
        int[] groups = graph.groups(among.stream().mapToInt(graph::spotAt).toArray(), mayJump);
        return among.stream()
                .collect(Collectors.groupingBy(door -> groups[graph.spotAt(door)], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }
}
