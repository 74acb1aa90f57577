package dev.hamlet.walk;

import dev.hamlet.world.Blocks;
import java.util.Set;

/**
 * Who walks. Heights are sixteenths of a block.
 *
 * @param jump the highest rise that it takes
 * @param drop the deepest that it goes down in one step
 */
public record Body(int height, int jump, int drop, Set<Habit> habits) {
    /** Drops no further than it can jump back. */
    public static final Body PLAYER =
            new Body(29, 20, 20, Set.of(Habit.OPENS_GATES, Habit.CLIMBS, Habit.SWIMS, Habit.CLAMBERS));

    /** A player who stays dry and off the furniture: the one for whom houses are built. */
    public static final Body GUEST = new Body(29, 20, 20, Set.of(Habit.OPENS_GATES, Habit.CLIMBS));

    /** 1.95 high. It drops three cells, which from the top of a fence is half a block more. */
    public static final Body VILLAGER = new Body(32, 18, 56, Set.of(Habit.SWIMS, Habit.CLAMBERS, Habit.PLANS_BY_CELL));

    /** What a body does besides walking. */
    public enum Habit {
        /** And iron doors. */
        OPENS_GATES,
        /** Ladders, and the hatches over them. */
        CLIMBS,
        SWIMS,
        /** Over furniture, and up vines if it climbs. */
        CLAMBERS,
        /**
         * Follows the game's pathfinder, which takes carpets and trapdoors for free space, stairs for whole blocks
         * and the top of a fence for a floor.
         */
        PLANS_BY_CELL
    }

    public Walk in(Blocks blocks) {
        return new Walk(this, blocks);
    }
}
