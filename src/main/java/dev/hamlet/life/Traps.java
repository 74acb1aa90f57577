package dev.hamlet.life;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Obstacle;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import dev.hamlet.walk.WalkGraph;
import dev.hamlet.world.Edit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mends the fenced places that a villager gets into and not out of. One that holds no animals gets a gap; any other
 * gets a higher fence wherever a villager would step onto it.
 */
final class Traps {
    /** Of the sides that shut a place in. With less it is a hollow that happens to have a fence by it. */
    private static final double FENCED_SHARE = 0.25;

    private final Edit edit;
    private final VillagerPaths paths;
    private final WalkGraph graph;
    private final Predicate<Point> keepsAnimals;
    private final BlockState railing;
    private final BitSet reached;
    /** The places from which a villager gets home, or out into the country. */
    private final BitSet safe;

    private final Set<Pos> changed = new LinkedHashSet<>();

    private Traps(Edit edit, VillagerPaths paths, Predicate<Point> keepsAnimals, BlockState railing) {
        this.edit = edit;
        this.paths = paths;
        this.graph = paths.graph;
        this.keepsAnimals = keepsAnimals;
        this.railing = railing;
        BitSet exits = paths.joined();
        IntStream.range(0, graph.size()).filter(graph::isAtBorder).forEach(exits::set);
        this.safe = graph.leadingTo(exits);
        this.reached = paths.reached(safe);
    }

    /** Returns the blocks that were changed. A higher fence may be stepped onto from higher still, so ask again. */
    static Set<Pos> mend(Edit edit, VillagerPaths paths, Predicate<Point> keepsAnimals, BlockState railing) {
        Traps traps = new Traps(edit, paths, keepsAnimals, railing);
        BitSet shut = new BitSet();
        for (BitSet trap : traps.find(traps.reached)) {
            boolean pen = trap.stream()
                    .anyMatch(spot -> keepsAnimals.test(paths.graph.pos(spot).column()));
            if (pen || (!traps.open(trap) && !isNook(trap))) {
                shut.or(trap);
            }
        }
        traps.close(shut);
        traps.openCorners();
        return traps.changed;
    }

    /** The ground on both sides of each new fence, and the banks and tree tops from which a villager could get onto it. */
    static List<Pos> banks(Edit edit, List<Pos> placed) {
        List<Pos> banks = new ArrayList<>();
        for (Pos fence : placed) {
            if (isFence(edit.get(fence)) && edit.get(fence.above()).isAir()) {
                for (Side side : Side.ALL) {
                    if (edit.get(fence.step(side).below()).kind().isGround()) {
                        banks.add(fence.step(side));
                    }
                    for (int up = 0; up <= Body.VILLAGER.drop() / Obstacle.BLOCK; up++) {
                        Pos ground = fence.step(side).up(up);
                        if (edit.get(ground).isCube() && !edit.isChanged(ground)) {
                            banks.add(ground.above());
                        }
                    }
                }
            }
        }
        return banks;
    }

    /** A place in each trap that is left. */
    static List<Pos> left(Edit edit, VillagerPaths paths) {
        Traps traps = new Traps(edit, paths, p -> false, BlockState.AIR);
        return traps.find(traps.reached).stream()
                .filter(trap -> !isNook(trap))
                .map(trap -> paths.graph.pos(trap.nextSetBit(0)))
                .toList();
    }

    /** A stroll seldom ends in so small a place, and fencing it off would spoil more than it mends. */
    private static boolean isNook(BitSet trap) {
        return trap.cardinality() < 4;
    }

    /** Ground that a fence has cut off by chance gets a gap though no way in was found, as there may be one over the roofs. */
    private void openCorners() {
        BitSet ground = new BitSet();
        for (int spot = safe.nextClearBit(0); spot < graph.size(); spot = safe.nextClearBit(spot + 1)) {
            Pos pos = graph.pos(spot);
            ground.set(
                    spot,
                    !reached.get(spot)
                            && graph.spotAt(pos) == spot
                            && edit.get(pos.below()).kind().isGround());
        }
        for (BitSet corner : find(ground)) {
            boolean meant = corner.stream()
                    .mapToObj(graph::pos)
                    .anyMatch(pos -> keepsAnimals.test(pos.column())
                            || Side.ALL.stream()
                                    .anyMatch(side -> edit.get(pos.step(side)).kind() == Kind.GATE));
            if (!meant && !isNook(corner)) {
                open(corner);
            }
        }
    }

    private List<BitSet> find(BitSet among) {
        List<BitSet> traps = new ArrayList<>();
        BitSet seen = (BitSet) safe.clone();
        for (int start = among.nextSetBit(0); start >= 0; start = among.nextSetBit(start + 1)) {
            if (!seen.get(start)) {
                BitSet trap = beyond(start);
                seen.or(trap);
                if (isFenced(trap)) {
                    traps.add(trap);
                }
            }
        }
        return traps;
    }

    private BitSet beyond(int start) {
        BitSet found = new BitSet();
        found.set(start);
        for (IntArrayList open = IntArrayList.of(start); !open.isEmpty(); ) {
            for (int next : graph.next(open.popInt())) {
                if (!found.get(next)) {
                    found.set(next);
                    open.push(next);
                }
            }
        }
        return found;
    }

    private boolean isFenced(BitSet trap) {
        int shut = 0;
        int fenced = 0;
        for (int spot : trap.stream().toArray()) {
            shut += Side.ALL.size() - graph.next(spot).length;
            for (Side side : Side.ALL) {
                Pos beside = graph.pos(spot).step(side);
                fenced += isBarrier(beside) || isBarrier(beside.above()) ? 1 : 0;
            }
        }
        return fenced > 0 && fenced >= FENCED_SHARE * shut;
    }

    private boolean isBarrier(Pos pos) {
        return edit.isChanged(pos) && (isFence(pos) || edit.get(pos).name().endsWith("_leaves"));
    }

    private boolean isFence(Pos pos) {
        return isFence(edit.get(pos));
    }

    private static boolean isFence(BlockState state) {
        return state.kind() == Kind.FENCE
                || state.kind() == Kind.WALL
                || (state.kind() == Kind.GATE && !state.is("open"));
    }

    /** Takes out one gate, or else one length of fence or hedge. */
    private boolean open(BitSet trap) {
        Optional<Pos> gap = trap.stream()
                .mapToObj(graph::pos)
                .flatMap(inside -> Side.ALL.stream()
                        .map(inside::step)
                        .flatMap(beside -> Stream.of(beside, beside.above()))
                        .filter(barrier -> isBarrier(barrier) && letsOut(inside, barrier)))
                .min(Comparator.comparing(barrier -> edit.get(barrier).kind() != Kind.GATE));
        gap.ifPresent(pos -> set(pos, BlockState.AIR));
        return gap.isPresent();
    }

    private boolean letsOut(Pos inside, Pos barrier) {
        Walk without =
                Body.VILLAGER.in((x, y, z) -> barrier.equals(new Pos(x, y, z)) ? BlockState.AIR : edit.get(x, y, z));
        // A lamp's arm is a fence too.
        return edit.get(barrier.above()).isAir()
                && !edit.get(barrier.below()).name().endsWith("lantern")
                && !Area.around(barrier.column(), 3).any(keepsAnimals)
                && without.steps(inside).contains(barrier)
                && without.steps(barrier).stream()
                        .mapToInt(graph::spotAt)
                        .anyMatch(spot -> spot != WalkGraph.NOWHERE && safe.get(spot));
    }

    private void close(BitSet traps) {
        // A villager walks along the top of a fence, so all of it that leads in, and can be raised, counts as inside.
        BitSet inside = (BitSet) traps.clone();
        int[] tops = traps.isEmpty()
                ? new int[0]
                : reached.stream()
                        .filter(spot -> isFence(graph.pos(spot).below()) && isVacant(graph.pos(spot)))
                        .toArray();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int top : tops) {
                if (!inside.get(top) && Arrays.stream(graph.next(top)).anyMatch(inside::get)) {
                    inside.set(top);
                    grew = true;
                }
            }
        }
        for (int from = reached.nextSetBit(0); from >= 0 && !traps.isEmpty(); from = reached.nextSetBit(from + 1)) {
            for (int to : inside.get(from) ? new int[0] : graph.next(from)) {
                if (inside.get(to)) {
                    bar(graph.pos(from), graph.pos(to));
                }
            }
        }
    }

    private void bar(Pos from, Pos to) {
        BlockState under = edit.get(to.below());
        BlockState bank = edit.get(from.below());
        if (bank.kind() == Kind.LEAVES) {
            // The tree grows until the drop is too deep.
            String leaves = Versions.names().contains(bank.name()) ? bank.name() : "oak_leaves";
            raise(
                    from,
                    to.y() + Body.VILLAGER.drop() / Obstacle.BLOCK,
                    BlockState.of(leaves).with("persistent", true));
        } else if (under.kind() == Kind.GATE) {
            // A player still has to get through, so the gate gets a frame.
            for (Side side : List.of(under.facing().left(), under.facing().right())) {
                raise(to.step(side), to.y() + 1, railing);
            }
            BlockState lintel =
                    BlockState.of(under.name().replace("_fence_gate", "_slab")).top();
            raise(to.above(), to.y() + 1, lintel);
        } else if (isFence(to.below())) {
            raise(to, from.y(), BlockState.of(under.name()));
        } else if (paths.walk.isBare(from) || edit.get(from.below()).name().endsWith("_leaves")) {
            raise(from, from.y(), railing);
        } else {
            raise(to, from.y(), railing);
        }
    }

    private void raise(Pos foot, int top, BlockState fence) {
        for (Pos pos = foot; pos.y() <= top; pos = pos.above()) {
            if (isVacant(pos)) {
                set(pos, fence);
            }
        }
    }

    private boolean isVacant(Pos pos) {
        return edit.get(pos).isAir() || edit.get(pos).kind().isCover();
    }

    private void set(Pos pos, BlockState state) {
        BlockState before = edit.get(pos);
        edit.set(pos, state);
        if (!edit.get(pos).equals(before)) {
            changed.add(pos);
        }
    }
}
