package dev.hamlet.terrain;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Blocks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the logs and leaves of an area into whole trees. */
public final class Forest {
    /** Fewer leaves than one to this many logs is carpentry, or a fallen trunk. */
    private static final int LOGS_PER_LEAF = 5;

    private static final Pos[] FACES = new Pos(0, 0, 0).neighbours().toArray(new Pos[0]);
    private static final Pos[] AROUND = IntStream.range(0, 27)
            .mapToObj(i -> new Pos(i % 3 - 1, i / 9 - 1, i / 3 % 3 - 1))
            .toArray(Pos[]::new);

    private final TreeBlocks blocks;
    private final List<List<Pos>> trunks = new ArrayList<>();
    private final List<List<Pos>> crowns = new ArrayList<>();
    /** By owner, with the empty ones that grafting leaves. */
    private final List<Tree> numbered = new ArrayList<>();

    private final List<Tree> trees;

    /** A tree stays if any block of it is untouchable. */
    Forest(Blocks world, TreeBlocks blocks, Predicate<Pos> untouchable) {
        this.blocks = blocks;
        Set<Pos> byNests = new HashSet<>();
        for (Pos pos : blocks.positions()) {
            int cell = blocks.cell(pos);
            if (blocks.state(cell).kind() == Kind.LOG && blocks.owner(cell) == TreeBlocks.NONE) {
                trunks.add(claim(pos, trunks.size(), state -> state.kind() == Kind.LOG));
                crowns.add(new ArrayList<>());
            } else if (blocks.state(cell).kind() == Kind.BEE_NEST) {
                byNests.addAll(pos.neighbours());
            }
        }
        // Only true logs keep leaves alive, and only through other leaves.
        shareOut(Forest::isWood, state -> state.kind() == Kind.LEAVES && !isCap(state));
        shareOut(state -> state.name().equals("mushroom_stem"), Forest::isCap);
        // Leaves with no way to a log, such as the loose rim of a mushroom's cap, go with whatever they touch.
        for (Pos pos : blocks.positions()) {
            if (blocks.owner(blocks.cell(pos)) == TreeBlocks.NONE) {
                adoptLoose(pos);
            }
        }
        graftAirborne(world);
        for (int i = 0; i < trunks.size(); i++) {
            numbered.add(tree(trunks.get(i), crowns.get(i), untouchable, byNests));
        }
        trees = numbered.stream()
                .filter(tree -> !tree.logs().isEmpty() || !tree.crown().isEmpty())
                .toList();
    }

    private Tree tree(List<Pos> logs, List<Pos> crown, Predicate<Pos> untouchable, Set<Pos> byNests) {
        String wood = logs.stream()
                .map(this::stateAt)
                .filter(Forest::isWood)
                .findFirst()
                .map(log -> log.name()
                        .substring(
                                0,
                                log.name().lastIndexOf('_') > 0
                                        ? log.name().lastIndexOf('_')
                                        : log.name().length()))
                .orElse("");
        boolean stays = crown.size() * LOGS_PER_LEAF < logs.size()
                || logs.stream().anyMatch(untouchable.or(byNests::contains))
                || crown.stream()
                        .anyMatch(pos -> untouchable.test(pos) || stateAt(pos).kind() == Kind.BEE_NEST);
        return new Tree(wood, logs, crown, stays);
    }

    private static boolean isWood(BlockState log) {
        return !log.name().equals("mushroom_stem") && !log.name().equals("mangrove_roots");
    }

    private static boolean isCap(BlockState state) {
        return state.name().endsWith("_mushroom_block");
    }

    private BlockState stateAt(Pos pos) {
        return blocks.state(blocks.cell(pos));
    }

    private int cellBeside(Pos pos, Pos step) {
        return blocks.cell(pos.x() + step.x(), pos.y() + step.y(), pos.z() + step.z());
    }

    /** Branches join at edges and corners too. */
    private List<Pos> claim(Pos start, int owner, Predicate<BlockState> belongs) {
        List<Pos> claimed = new ArrayList<>(List.of(start));
        blocks.setOwner(blocks.cell(start), owner);
        spread(claimed, AROUND, belongs);
        return claimed;
    }

    /** Hands each unowned block that belongs to the owner that reaches it first, and adds it to the list. */
    private void spread(List<Pos> reached, Pos[] steps, Predicate<BlockState> belongs) {
        for (int i = 0; i < reached.size(); i++) {
            Pos here = reached.get(i);
            int owner = blocks.owner(blocks.cell(here));
            for (Pos step : steps) {
                int cell = cellBeside(here, step);
                if (cell != TreeBlocks.NONE
                        && blocks.owner(cell) == TreeBlocks.NONE
                        && belongs.test(blocks.state(cell))) {
                    blocks.setOwner(cell, owner);
                    reached.add(here.plus(step.x(), step.y(), step.z()));
                }
            }
        }
    }

    /** Each leaf goes to its nearest log, so a tree that stays keeps all that keeps its leaves alive. */
    private void shareOut(Predicate<BlockState> isSource, Predicate<BlockState> isCrown) {
        List<Pos> reached = trunks.stream()
                .flatMap(List::stream)
                .filter(pos -> isSource.test(stateAt(pos)))
                .collect(Collectors.toCollection(ArrayList::new));
        int sources = reached.size();
        spread(reached, FACES, isCrown);
        for (Pos pos : reached.subList(sources, reached.size())) {
            crowns.get(blocks.owner(blocks.cell(pos))).add(pos);
        }
    }

    private void adoptLoose(Pos start) {
        int alone = trunks.size();
        List<Pos> loose = claim(start, alone, state -> !state.isAir());
        int owner = firstTouched(loose, other -> other != alone).orElse(alone);
        if (owner == alone) {
            trunks.add(List.of());
            crowns.add(new ArrayList<>());
        }
        crowns.get(owner).addAll(loose);
        loose.forEach(pos -> blocks.setOwner(blocks.cell(pos), owner));
    }

    private OptionalInt firstTouched(List<Pos> from, IntPredicate wanted) {
        for (Pos pos : from) {
            for (Pos step : AROUND) {
                int owner = blocks.owner(cellBeside(pos, step));
                if (owner != TreeBlocks.NONE && wanted.test(owner)) {
                    return OptionalInt.of(owner);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** A loose branch, or a bush that grew on a canopy, stands and falls with the tree that carries it. */
    private void graftAirborne(Blocks world) {
        BitSet rooted = new BitSet();
        for (int i = 0; i < trunks.size(); i++) {
            rooted.set(
                    i,
                    trunks.get(i).stream()
                            .map(log -> world.get(log.below()))
                            .anyMatch(below -> below.isSolid() && !below.kind().isTree()));
        }
        for (boolean grafted = true; grafted; ) {
            grafted = false;
            for (int i = rooted.nextClearBit(0); i < trunks.size(); i = rooted.nextClearBit(i + 1)) {
                List<Pos> airborne = new ArrayList<>(trunks.get(i));
                airborne.addAll(crowns.get(i));
                int host = firstTouched(airborne, rooted::get).orElse(TreeBlocks.NONE);
                if (host != TreeBlocks.NONE) {
                    trunks.get(host).addAll(trunks.set(i, List.of()));
                    crowns.get(host).addAll(crowns.set(i, List.of()));
                    airborne.forEach(pos -> blocks.setOwner(blocks.cell(pos), host));
                    grafted = true;
                }
            }
        }
    }

    public List<Tree> trees() {
        return trees;
    }

    public Optional<Tree> treeAt(Pos pos) {
        int owner = blocks.owner(blocks.cell(pos));
        return owner == TreeBlocks.NONE ? Optional.empty() : Optional.of(numbered.get(owner));
    }
}
