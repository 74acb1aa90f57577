package dev.hamlet.metrics;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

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

    private static final Map<BlockList, NamePatterns> MEMBERS = read();
    private static final Map<String, Set<BlockList>> BY_NAME = new ConcurrentHashMap<>();

    @Override
    public boolean test(BlockState state) {
        return state.kind() != Kind.UNKNOWN
                && BY_NAME.computeIfAbsent(state.name(), BlockList::holding).contains(this);
    }

    private static Set<BlockList> holding(String name) {
        Set<BlockList> lists = EnumSet.allOf(BlockList.class);
        lists.removeIf(list -> !requireNonNull(MEMBERS.get(list)).matches(name));
        return lists;
    }

    private static Map<BlockList, NamePatterns> read() {
        Map<BlockList, NamePatterns> members = new EnumMap<>(BlockList.class);
        for (String line : TextFiles.lines(BlockList.class, "block-lists.txt")) {
            List<String> words = TextFiles.words(line);
            members.computeIfAbsent(valueOf(words.get(0)), list -> new NamePatterns(new ArrayList<>()))
                    .patterns()
                    .addAll(words.subList(1, words.size()));
        }
        return members;
    }
}
