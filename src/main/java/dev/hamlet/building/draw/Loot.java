package dev.hamlet.building.draw;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockData;
import dev.hamlet.geom.Rng;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fills chests and barrels from the lists in {@code loot.txt}. */
final class Loot {
    private static final int SLOTS = 27;
    private static final Map<String, List<String>> LISTS = TextFiles.lists(Loot.class, "loot.txt");

    private Loot() {}

    static BlockData roll(String list, Rng rng) {
        List<String> entries = rng.shuffled(requireNonNull(LISTS.get(list), list));
        List<Integer> slots = rng.shuffled(IntStream.range(0, SLOTS).boxed().toList());
        List<BlockData.Stack> stacks = new ArrayList<>();
        for (int i = Math.min(entries.size(), rng.between(2, 5)) - 1; i >= 0; i--) {
            String[] itemAndMost = entries.get(i).split("\\*", -1);
            int count = itemAndMost.length == 1 ? 1 : rng.between(1, Integer.parseInt(itemAndMost[1]));
            stacks.add(new BlockData.Stack(slots.get(i), itemAndMost[0], count));
        }
        stacks.sort(Comparator.comparingInt(BlockData.Stack::slot));
        return new BlockData.Contents(stacks);
    }
}
