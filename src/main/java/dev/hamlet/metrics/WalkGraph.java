package dev.hamlet.metrics;

import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places where a player can stand, found from some starting places, and the moves between them. Only moves that
 * can also be made backwards count, so no route drops off a ledge. Heights are sixteenths of a block.
 */
final class WalkGraph {
    static final int NOWHERE = -1;

    private static final int PLAYER_HEIGHT = 29;
    private static final int STEP = 9;
    private static final int JUMP = 20;
    private static final int NO_FOOTING = Integer.MIN_VALUE;
    private static final Side[] SIDES = Side.ALL.toArray(new Side[0]);

    private record Spot(
            int x,
            int y,
            int z,
            int feet,
            int ceiling,
            BlockTraits.Use use,
            @Nullable Side stairsBack) {}

    private final TraitGrid grid;
    /** A spot's number plus one; {@link #NOWHERE} where there is none, and zero where nobody has looked. */
    private final CellGrid numbers;

    private final List<Spot> spots = new ArrayList<>();
    private final IntArrayList firstMove = new IntArrayList();
    /** Twice the number of the spot that is reached, plus one if it takes a jump. */
    private final IntArrayList moves = new IntArrayList();

    WalkGraph(Settlement settlement, List<Pos> starts) {
        grid = settlement.traitGrid();
        numbers = new CellGrid(settlement);
        starts.forEach(start -> find(start.x(), start.y(), start.z()));
        for (int number = 0; number < spots.size(); number++) {
            firstMove.add(moves.size());
            addMoves(spots.get(number));
        }
        firstMove.add(moves.size());
    }

    /** The spot with its feet in that block, or {@link #NOWHERE}. */
    int spotAt(Pos pos) {
        return Math.max(NOWHERE, numbers.get(pos) - 1);
    }

    /**
     * For each spot, the number of moves from the start; {@link #NOWHERE} if it cannot be reached. Given some ends, it goes no further than the last of them.
     */
    int[] distances(int start, int... ends) {
        int[] distances = unreached();
        int met = 0;
        int[] queue = new int[spots.size()];
        int[] first = firstMove.elements();
        int[] all = moves.elements();
        int end = 0;
        queue[end++] = start;
        distances[start] = 0;
        for (int i = 0; i < end; i++) {
            while (met < ends.length && distances[ends[met]] != NOWHERE) {
                met++;
            }
            if (met > 0 && met == ends.length) {
                break;
            }
            int here = queue[i];
            for (int move = first[here]; move < first[here + 1]; move++) {
                int next = all[move] >> 1;
                if (distances[next] == NOWHERE) {
                    distances[next] = distances[here] + 1;
                    queue[end++] = next;
                }
            }
        }
        return distances;
    }

    /** For each spot, the fewest jumps from the start; {@link #NOWHERE} if it cannot be reached. */
    int[] jumps(int start) {
        int[] jumps = unreached();
        IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
        queue.enqueue(start);
        jumps[start] = 0;
        while (!queue.isEmpty()) {
            int here = queue.dequeueInt();
            for (int i = firstMove.getInt(here); i < firstMove.getInt(here + 1); i++) {
                int next = moves.getInt(i) >> 1;
                int cost = moves.getInt(i) & 1;
                if (jumps[next] == NOWHERE || jumps[here] + cost < jumps[next]) {
                    jumps[next] = jumps[here] + cost;
                    if (cost == 0) {
                        queue.enqueueFirst(next);
                    } else {
                        queue.enqueue(next);
                    }
                }
            }
        }
        return jumps;
    }

    /** For each spot, the first of the starts that it is joined to; {@link #NOWHERE} if to none. */
    int[] groups(int[] starts, boolean mayJump) {
        int[] groups = unreached();
        IntArrayList open = new IntArrayList();
        for (int start : starts) {
            if (groups[start] == NOWHERE) {
                groups[start] = start;
                open.push(start);
            }
            while (!open.isEmpty()) {
                int here = open.popInt();
                for (int i = firstMove.getInt(here); i < firstMove.getInt(here + 1); i++) {
                    int next = moves.getInt(i) >> 1;
                    if (groups[next] == NOWHERE && (mayJump || (moves.getInt(i) & 1) == 0)) {
                        groups[next] = start;
                        open.push(next);
                    }
                }
            }
        }
        return groups;
    }

    private int[] unreached() {
        int[] values = new int[spots.size()];
        Arrays.fill(values, NOWHERE);
        return values;
    }

    private void addMoves(Spot here) {
        for (Side side : SIDES) {
            for (int y = here.y - 1; y <= here.y + 1; y++) {
                int number = find(here.x + side.dx(), y, here.z + side.dz());
                if (number != NOWHERE) {
                    Spot next = spots.get(number);
                    if (next.feet >= here.feet) {
                        addMove(number, here, next, side);
                    } else {
                        addMove(number, next, here, side.opposite());
                    }
                }
            }
        }
        for (int y = here.y - 1; y <= here.y + 1; y += 2) {
            int number = find(here.x, y, here.z);
            if (number != NOWHERE) {
                boolean ladder = traits(here.x, Math.min(y, here.y), here.z).use() == BlockTraits.Use.CLIMB;
                moves.add(2 * number + (ladder ? 0 : 1));
            }
        }
    }

    private void addMove(int target, Spot low, Spot high, Side upwards) {
        boolean byLowerStep = high.stairsBack != null && high.stairsBack != upwards.opposite();
        int landing = Math.max(low.feet, high.feet - (byLowerStep ? BlockTraits.HALF : 0));
        int rise = landing - low.feet;
        if (rise <= JUMP && low.ceiling >= landing + PLAYER_HEIGHT) {
            boolean walked = rise <= STEP && low.use != BlockTraits.Use.SWIM && high.use != BlockTraits.Use.SWIM;
            moves.add(2 * target + (walked ? 0 : 1));
        }
    }

    private int find(int x, int y, int z) {
        long cell = numbers.cell(x, y, z);
        int known = numbers.get(cell);
        if (known == 0 && cell != CellGrid.OUTSIDE) {
            known = look(x, y, z) ? spots.size() : NOWHERE;
            numbers.set(cell, known);
        }
        return Math.max(NOWHERE, known - 1);
    }

    /** Adds the spot, if there is one. */
    private boolean look(int x, int y, int z) {
        BlockTraits cell = traits(x, y, z);
        if (cell.high() >= BlockTraits.BLOCK) {
            return false;
        }
        BlockTraits below = traits(x, y - 1, z);
        int feet = y * BlockTraits.BLOCK + cell.high();
        boolean afloat = cell.use() == BlockTraits.Use.SWIM;
        boolean held = afloat
                ? traits(x, y + 1, z).use() != BlockTraits.Use.SWIM
                : !cell.isClear()
                        || below.high() == BlockTraits.BLOCK
                        || cell.use() == BlockTraits.Use.CLIMB
                        || below.use() == BlockTraits.Use.CLIMB;
        int ceiling = held ? ceiling(x, y, z) : NO_FOOTING;
        return ceiling >= feet + PLAYER_HEIGHT
                && spots.add(new Spot(x, y, z, feet, ceiling, cell.use(), cell.isClear() ? below.stairsBack() : null));
    }

    private int ceiling(int x, int y, int z) {
        for (int above = y + 1; above <= y + 3; above++) {
            BlockTraits traits = traits(x, above, z);
            if (!traits.isClear()) {
                return above * BlockTraits.BLOCK + traits.low();
            }
        }
        return (y + 4) * BlockTraits.BLOCK;
    }

    /** A trapdoor at the top of a ladder is opened, and climbed like it. */
    private BlockTraits traits(int x, int y, int z) {
        BlockTraits traits = grid.at(x, y, z);
        if (traits.use() == BlockTraits.Use.HATCH && grid.at(x, y - 1, z).use() == BlockTraits.Use.CLIMB) {
            return grid.at(x, y - 1, z);
        }
        return traits;
    }
}
