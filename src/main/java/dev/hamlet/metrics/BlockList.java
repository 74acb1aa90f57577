package dev.hamlet.metrics;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.NamePatterns;
import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The lists of {@code block-lists.txt}. */
enum BlockList implements Predicate<BlockState> {
    WORKED_GROUND,
    HARMFUL,
    CLIMBABLE,
    FLAT,
    LOW,
    JOB_SITE,
    DEFENCE,
    FUNCTIONAL,
    AESTHETIC,
    FOOD;

    private record Line(BlockList list, NamePatterns members) {}

    private static final List<Line> LINES = TextFiles.lines(BlockList.class, "block-lists.txt").stream()
            .map(TextFiles::words)
            .map(words -> new Line(valueOf(words.get(0)), new NamePatterns(words.subList(1, words.size()))))
            .toList();
    private static final Map<String, Set<BlockList>> BY_NAME = new ConcurrentHashMap<>();

    @Override
    public boolean test(BlockState state) {
        return state.kind() != Kind.UNKNOWN
                && BY_NAME.computeIfAbsent(state.name(), BlockList::holding).contains(this);
    }

    private static Set<BlockList> holding(String name) {
        return LINES.stream()
                .filter(line -> line.members().matches(name))
                .map(Line::list)
                .collect(Collectors.toSet());
    }
}
