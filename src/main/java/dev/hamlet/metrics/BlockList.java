package dev.hamlet.metrics;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.NameTable;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The lists of {@code block-lists.txt}. */
enum BlockList implements Predicate<BlockState> {
    WORKED_GROUND,

    DEFENCE,
    FUNCTIONAL,
    AESTHETIC,
    FOOD;

    private static final NameTable TABLE = new NameTable(BlockList.class, "block-lists.txt");
    private static final Map<String, Set<BlockList>> BY_NAME = new ConcurrentHashMap<>();

    @Override
    public boolean test(BlockState state) {
        return state.kind() != Kind.UNKNOWN
                && BY_NAME.computeIfAbsent(state.name(), BlockList::holding).contains(this);
    }

    private static Set<BlockList> holding(String name) {
        return TABLE.labelsOf(name).map(BlockList::valueOf).collect(Collectors.toSet());
    }
}
