package dev.hamlet.walk;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Pos;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All the places that a body gets to from some starts, by number, and the moves between them. */
public final class WalkGraph {
    public static final int NOWHERE = -1;

    /** A move that a villager would try, between two numbered places. */
    public record Snag(int from, int to) {}

    private final Walk walk;
    private final Predicate<Pos> within;
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(1 << 14);
    private final List<Spot> spots = new ArrayList<>();
    private final BitSet atBorder = new BitSet();
    private final List<Snag> snags = new ArrayList<>();
    private final IntArrayList firstMove = new IntArrayList();
    /** Twice the number of the place that is reached, plus one if it takes a jump. */
    private final IntArrayList moves = new IntArrayList();

    /** What lies beyond a snag is numbered too. */
    public WalkGraph(Walk walk, List<Pos> starts, Predicate<Pos> within) {
        this.walk = walk;
        this.within = within;
        numbers.defaultReturnValue(NOWHERE);
        revise(Set.of(), starts);
    }

    /** Takes in the blocks that have changed, and some more starts. The places that are left keep their numbers. */
    public void revise(Set<Pos> changed, List<Pos> starts) {
        BitSet stale = forget(changed);
        int known = spots.size();
        int[] oldFirst = firstMove.toIntArray();
        int[] oldMoves = moves.toIntArray();
        firstMove.clear();
        moves.clear();
        snags.removeIf(snag -> stale.get(snag.from()));
        atBorder.andNot(stale);
        for (Pos start : starts) {
            if (walk.canStand(start)) {
                number(Objects.requireNonNull(find(start.x(), start.y(), start.z())));
            }
        }
        for (int spot = 0; spot < spots.size(); spot++) {
            firstMove.add(moves.size());
            if (spot < known && !stale.get(spot)) {
                moves.addElements(moves.size(), oldMoves, oldFirst[spot], oldFirst[spot + 1] - oldFirst[spot]);
            } else if (spotAt(pos(spot)) == spot) {
                explore(spot);
            }
        }
        firstMove.add(moves.size());
    }

    /** Looks again at the places in and beside the changed columns, and returns them. */
    private BitSet forget(Set<Pos> changed) {
        Mask near = new Mask(
                changed.isEmpty()
                        ? Area.sized(0, 0, 0, 0)
                        : Area.holding(changed, Pos::column).grown(1));
        changed.forEach(pos -> near.set(Area.around(pos.column(), 3), true));
        BitSet stale = new BitSet();
        for (int spot = 0; spot < spots.size(); spot++) {
            Pos pos = pos(spot);
            if (near.has(pos.x(), pos.z()) && spotAt(pos) == spot) {
                stale.set(spot);
                Spot now = walk.spot(pos.x(), pos.y(), pos.z());
                if (now == null) {
                    numbers.remove(key(pos.x(), pos.y(), pos.z()));
                } else {
                    spots.set(spot, now);
                }
            }
        }
        return stale;
    }

    private void explore(int here) {
        walk.moves(spots.get(here), this::find, (to, effort) -> {
            if (!within.test(to.pos())) {
                atBorder.set(here);
            } else if (effort == Effort.SNAG) {
                snags.add(new Snag(here, number(to)));
            } else {
                moves.add(2 * number(to) + (effort == Effort.JUMP ? 1 : 0));
            }
        });
    }

    private @Nullable Spot find(int x, int y, int z) {
        int number = numbers.get(key(x, y, z));
        return number == NOWHERE ? walk.spot(x, y, z) : spots.get(number);
    }

    private int number(Spot spot) {
        Pos pos = spot.pos();
        int known = numbers.putIfAbsent(key(pos.x(), pos.y(), pos.z()), spots.size());
        if (known == NOWHERE) {
            spots.add(spot);
        }
        return known == NOWHERE ? spots.size() - 1 : known;
    }

    private static long key(int x, int y, int z) {
        return (x & 0x3FFFFFFL) << 38 | (z & 0x3FFFFFFL) << 12 | (y & 0xFFF);
    }

    public int size() {
        return spots.size();
    }

    /** The number of a place, or {@link #NOWHERE}. */
    public int spotAt(Pos pos) {
        return numbers.get(key(pos.x(), pos.y(), pos.z()));
    }

    public Pos pos(int spot) {
        return spots.get(spot).pos();
    }

    /** Whether a move from it leads out of the part that was searched. */
    public boolean isAtBorder(int spot) {
        return atBorder.get(spot);
    }

    public List<Snag> snags() {
        return Collections.unmodifiableList(snags);
    }

    public int[] next(int spot) {
        int[] next = new int[firstMove.getInt(spot + 1) - firstMove.getInt(spot)];
        for (int i = 0; i < next.length; i++) {
            next[i] = moves.getInt(firstMove.getInt(spot) + i) >> 1;
        }
        return next;
    }

    /** The places from which some moves lead to one of the goals, and the goals themselves. */
    public BitSet leadingTo(BitSet goals) {
        // The moves, sorted by the place at which they end.
        int[] first = new int[size() + 2];
        int[] all = moves.elements();
        for (int i = 0; i < moves.size(); i++) {
            first[(all[i] >> 1) + 2]++;
        }
        for (int i = 1; i < first.length; i++) {
            first[i] += first[i - 1];
        }
        int[] origins = new int[moves.size()];
        for (int from = 0; from < size(); from++) {
            for (int i = firstMove.getInt(from); i < firstMove.getInt(from + 1); i++) {
                origins[first[(all[i] >> 1) + 1]++] = from;
            }
        }
        BitSet found = (BitSet) goals.clone();
        IntArrayList open = IntArrayList.toList(goals.stream());
        while (!open.isEmpty()) {
            int here = open.popInt();
            for (int i = first[here]; i < first[here + 1]; i++) {
                if (!found.get(origins[i])) {
                    found.set(origins[i]);
                    open.push(origins[i]);
                }
            }
        }
        return found;
    }

    /**
     * For each place, the number of moves from the start; {@link #NOWHERE} if it cannot be reached. Given some ends, it goes no further than the last of them.
     */
    public int[] distances(int start, int... ends) {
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

    /** For each place, the fewest jumps from the start; {@link #NOWHERE} if it cannot be reached. */
    public int[] jumps(int start) {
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

    /** For each place, the first of the starts from which it is reached; {@link #NOWHERE} if from none. */
    public int[] groups(int[] starts, boolean mayJump) {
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
}
