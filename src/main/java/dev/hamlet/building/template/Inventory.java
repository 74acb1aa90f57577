package dev.hamlet.building.template;

import dev.hamlet.block.BlockData;
import dev.hamlet.schematic.BlockGrid;
import java.util.SortedMap;
import java.util.TreeMap;

/** How many of each kind of keepsake a build has: blocks that hold something, decor, and farmland. */
record Inventory(SortedMap<String, Integer> counts) {
    static Inventory of(BlockGrid grid) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        grid.holders().stream()
                .flatMap(pos -> grid.data(pos).stream())
                .filter(BlockData.Carried.class::isInstance)
                .forEach(
                        held -> counts.merge(((BlockData.Carried) held).id() + " with what it holds", 1, Integer::sum));
        grid.decor().forEach(piece -> counts.merge(piece.held().id(), 1, Integer::sum));
        grid.where(Gardens::isFarmland).forEach(pos -> counts.merge("farmland", 1, Integer::sum));
        return new Inventory(counts);
    }

    /** What this has more of than another build, and how many more. */
    SortedMap<String, Integer> missingFrom(BlockGrid other) {
        SortedMap<String, Integer> there = of(other).counts;
        SortedMap<String, Integer> missing = new TreeMap<>(counts);
        missing.replaceAll((name, count) -> count - there.getOrDefault(name, 0));
        missing.values().removeIf(count -> count <= 0);
        return missing;
    }
}
