package dev.hamlet.metrics;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Optics;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Counts the placed blocks.
 *
 * @param byName how often each block name was placed
 * @param doors their lower halves
 * @param beds their heads
 */
record BlockCensus(
        Map<BlockState, int[]> counts,
        SortedMap<String, Integer> byName,
        List<Pos> doors,
        List<Pos> beds,
        List<Pos> lights,
        double total) {
    static BlockCensus of(Settlement settlement) {
        Map<BlockState, int[]> counts = new LinkedHashMap<>();
        List<Pos> doors = new ArrayList<>();
        List<Pos> beds = new ArrayList<>();
        List<Pos> lights = new ArrayList<>();
        for (BlockChange change : settlement.placed()) {
            BlockState block = change.after();
            counts.computeIfAbsent(block, first -> new int[1])[0]++;
            if (block.kind() == Kind.DOOR && block.is("half", "lower")) {
                doors.add(change.pos());
            } else if (block.kind() == Kind.BED && block.is("part", "head")) {
                beds.add(change.pos());
            } else if (Optics.of(block).emission() > 0) {
                lights.add(change.pos());
            }
        }
        SortedMap<String, Integer> byName = new TreeMap<>();
        counts.forEach((block, count) -> byName.merge(block.name(), count[0], Integer::sum));
        Collections.sort(doors);
        return new BlockCensus(
                counts, byName, doors, beds, lights, settlement.placed().size());
    }

    int count(Predicate<BlockState> test) {
        return counts.entrySet().stream()
                .filter(entry -> test.test(entry.getKey()))
                .mapToInt(entry -> entry.getValue()[0])
                .sum();
    }

    double frequency(BlockList list) {
        return count(list) / total;
    }

    /** Shannon's, in bits. */
    double entropy() {
        double entropy = total == 0 ? Double.NaN : 0;
        for (int count : byName.values()) {
            entropy -= count / total * StrictMath.log(count / total) / StrictMath.log(2);
        }
        return entropy;
    }

    static double fillingRatio(Settlement settlement) {
        Box box = Settlement.boundsOf(settlement.placed());
        return settlement.placed().size() / ((double) box.area().size() * (box.maxY() - box.minY() + 1));
    }

    static double manMadeOverwritten(Settlement settlement) {
        return (double) settlement.changes().stream()
                .filter(change -> !change.before().kind().isNatural()
                        && !change.before().name().equals(change.after().name()))
                .count();
    }
}
