package dev.hamlet.walk;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.world.Blocks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Where a player gets on foot, and back again. A place is the cell that holds the feet. */
public final class Walk {
    private Walk() {}

    /** Nearest first. */
    public static Set<Pos> from(Blocks blocks, Pos start, Predicate<Pos> within) {
        return from(blocks, start, within, true);
    }

    public static Set<Pos> from(Blocks blocks, Pos start, Predicate<Pos> within, boolean mayJump) {
        Set<Pos> reached = new LinkedHashSet<>(List.of(start));
        Deque<Pos> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            Pos here = open.remove();
            for (Pos next : steps(blocks, here)) {
                if (within.test(next) && (mayJump || !isJump(blocks, here, next)) && reached.add(next)) {
                    open.add(next);
                }
            }
        }
        return reached;
    }

    /** The places one step, one jump or one rung away. */
    public static List<Pos> steps(Blocks blocks, Pos here) {
        List<Pos> steps = new ArrayList<>();
        for (Side side : Side.ALL) {
            Pos next = here.step(side);
            if (canStand(blocks, next)) {
                steps.add(next);
            } else if (canClimb(blocks, here, next.above())) {
                steps.add(next.above());
            } else if (canClimb(blocks, next.below(), here)) {
                steps.add(next.below());
            }
        }
        if (isLadder(blocks.get(here)) && canStand(blocks, here.above())) {
            steps.add(here.above());
        }
        if (isLadder(blocks.get(here.below())) && canStand(blocks, here.below())) {
            steps.add(here.below());
        }
        return steps;
    }

    private static boolean isJump(Blocks blocks, Pos one, Pos other) {
        BlockState tread = blocks.get((one.y() > other.y() ? one : other).below());
        return one.y() != other.y()
                && !isLadder(tread)
                && !tread.is("type", "bottom")
                && !(tread.kind() == Kind.STAIRS && tread.is("half", "bottom"));
    }

    private static boolean canClimb(Blocks blocks, Pos low, Pos high) {
        // From a low slab, a whole block is more than a jump away.
        return canStand(blocks, low)
                && canStand(blocks, high)
                && isOpen(blocks.get(low.up(2)))
                && !(blocks.get(low.below()).is("type", "bottom")
                        && blocks.get(high.below()).isCube());
    }

    public static boolean canStand(Blocks blocks, Pos pos) {
        if (!isOpen(blocks.get(pos)) || !isOpen(blocks.get(pos.above()))) {
            return false;
        }
        BlockState floor = blocks.get(pos.below());
        return isLadder(blocks.get(pos)) || isLadder(floor) || isFooting(floor);
    }

    private static boolean isFooting(BlockState state) {
        return switch (state.kind()) {
            case STAIRS, SLAB, SOIL, SAND -> true;
            case TRAPDOOR -> !state.is("open") && state.is("half", "top");
            default -> state.isCube();
        };
    }

    private static boolean isLadder(BlockState state) {
        return state.name().equals("ladder");
    }

    /** Whether a player can pass through. */
    public static boolean isOpen(BlockState state) {
        return switch (state.kind()) {
            case DOOR, GATE, CARPET -> true;
            case WATER, LAVA, HAZARD -> false;
            default -> !state.isSolid() || isLadder(state);
        };
    }
}
