package dev.hamlet.metrics;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Optics;
import dev.hamlet.geom.Side;
import org.jspecify.annotations.Nullable;

/**
 * What a block is to a player who opens doors and gates, and to light. Heights are sixteenths above the cell's floor.
 *
 * @param low where the obstacle starts
 * @param high where it ends; 0 if nothing is in the way
 * @param stairsBack the high side of stairs that are the right way up
 */
record BlockTraits(
        BlockState state,
        int low,
        int high,
        Use use,
        @Nullable Side stairsBack,
        Optics optics) {
    static final int BLOCK = 16;
    static final int HALF = 8;

    /** Too tall to jump on. */
    private static final int FENCE = 24;

    private static final int TRAPDOOR = 3;
    private static final int LOW_FURNITURE = 9;

    enum Use {
        PLAIN,
        CLIMB,
        SWIM,
        HATCH
    }

    static BlockTraits of(BlockState state) {
        int high = high(state);
        boolean raised = high > 0
                && ((state.kind() == Kind.SLAB && state.is("type", "top"))
                        || (state.kind() == Kind.TRAPDOOR && state.is("half", "top")));
        int low = raised ? BLOCK - high : 0;
        Side stairsBack = state.kind() == Kind.STAIRS && state.is("half", "bottom") ? state.facing() : null;
        return new BlockTraits(state, low, raised ? BLOCK : high, use(state, high), stairsBack, Optics.of(state));
    }

    boolean isClear() {
        return high == 0;
    }

    /** Whether it leaves room to stand in its cell, as a carpet does. */
    boolean isRoomy() {
        return high <= TRAPDOOR;
    }

    private static int high(BlockState state) {
        if (BlockList.HARMFUL.test(state)) {
            return FENCE;
        }
        return switch (state.kind()) {
            case DOOR, GATE, SIGN -> 0;
            case FENCE, WALL -> FENCE;
            case CARPET -> 1;
            case SNOW -> 2 * Math.max(0, state.number("layers") - 1);
            case SLAB -> state.isCube() ? BLOCK : HALF;
            case TRAPDOOR -> state.is("open") ? 0 : TRAPDOOR;
            default -> {
                if (!state.isSolid() || BlockList.CLIMBABLE.test(state)) {
                    yield 0;
                }
                yield BlockList.FLAT.test(state) ? 1 : BlockList.LOW.test(state) ? LOW_FURNITURE : BLOCK;
            }
        };
    }

    private static Use use(BlockState state, int high) {
        if (state.kind() == Kind.TRAPDOOR) {
            return Use.HATCH;
        }
        if (BlockList.CLIMBABLE.test(state)) {
            return Use.CLIMB;
        }
        return high == 0 && state.holdsWater() ? Use.SWIM : Use.PLAIN;
    }
}
