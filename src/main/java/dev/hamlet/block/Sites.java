package dev.hamlet.block;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The blocks that villagers claim from 1.14 on, by the game's names for them: beds, bells and workstations. */
public final class Sites {
    public static final String HOME = "home";
    public static final String MEETING = "meeting";
    public static final String FARMER = "farmer";
    /** Whose workstation is every barrel, whatever it holds. */
    public static final String FISHERMAN = "fisherman";

    public static final int BELL_TICKETS = 32;
    private static final int BELL_REACH = 6;
    private static final NameTable TABLE = new NameTable(Sites.class, "sites.txt");
    private static final Map<String, Optional<String>> BY_NAME = new ConcurrentHashMap<>();

    private Sites() {}

    /** The trades that say most about a house come first. */
    public static List<String> types() {
        return TABLE.labels();
    }

    /** For a workstation, its trade. */
    public static Optional<String> typeOf(BlockState state) {
        if (state.kind() == Kind.BED) {
            return state.is("part", "head") ? Optional.of(HOME) : Optional.empty();
        }
        return state.kind() == Kind.CRAFTED
                ? BY_NAME.computeIfAbsent(
                        state.name(), name -> TABLE.labelsOf(name).findFirst())
                : Optional.empty();
    }

    public static boolean is(BlockState state, String type) {
        return typeOf(state).filter(type::equals).isPresent();
    }

    public static boolean isWorkstation(BlockState state) {
        return typeOf(state).isPresent() && !is(state, HOME) && !is(state, MEETING);
    }

    /** How many villagers can claim one. */
    public static int tickets(String type) {
        return type.equals(MEETING) ? BELL_TICKETS : 1;
    }

    /** A villager claims a site if its path ends within this Manhattan distance. */
    public static int reach(String type) {
        return type.equals(MEETING) ? BELL_REACH : 1;
    }
}
