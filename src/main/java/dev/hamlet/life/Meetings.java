package dev.hamlet.life;

import dev.hamlet.block.Sites;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Shares the villagers out among the bells, each to the one that is the shortest walk away and has room. */
final class Meetings {
    private record Way(Lodger lodger, Pos bell, int steps) {}

    private Meetings() {}

    /** By person. */
    static Map<Integer, Pos> of(List<Lodger> lodgers, List<Pos> bells, VillagerPaths paths) {
        List<Way> ways = new ArrayList<>();
        for (Pos bell : bells) {
            paths.approach(bell, Sites.MEETING).ifPresent(start -> {
                List<Lodger> near = lodgers.stream()
                        .filter(lodger -> VillagerPaths.manhattan(lodger.place(), bell) <= Staffing.LONGEST_ERRAND)
                        .toList();
                int[] ends = near.stream()
                        .mapToInt(lodger -> paths.graph.spotAt(lodger.place()))
                        .toArray();
                int[] steps = paths.graph.distances(paths.graph.spotAt(start), ends);
                for (int i = 0; i < ends.length; i++) {
                    ways.add(new Way(near.get(i), bell, steps[ends[i]]));
                }
            });
        }
        ways.sort(Comparator.comparingInt(Way::steps));
        Map<Integer, Pos> given = new TreeMap<>();
        Map<Pos, Integer> members = new HashMap<>();
        for (Way way : ways) {
            if (!given.containsKey(way.lodger().person().id())
                    && members.getOrDefault(way.bell(), 0) < Sites.BELL_TICKETS) {
                given.put(way.lodger().person().id(), way.bell());
                members.merge(way.bell(), 1, Integer::sum);
            }
        }
        return given;
    }
}
