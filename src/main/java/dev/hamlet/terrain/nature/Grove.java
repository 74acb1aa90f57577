package dev.hamlet.terrain.nature;

import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells the trees in and round a chunk from hedges, posts and cabins: a tree is a crown on a trunk that has a foot. */
final class Grove {
    /** How many blocks a crown reaches from its nearest log. */
    private static final int CROWN_REACH = 8;

    private static final int FEWEST_LEAVES = 6;
    private static final int LOGS_PER_LEAF = 5;
    /** A longer stretch of leaves on the ground is a hedge. */
    private static final int WIDEST_BUSH = 7;

    private static final class Block {
        final Pos pos;
        final TreePart part;
        boolean grouped;
        boolean hedge;
        int reach;

        @Nullable
        Trunk trunk;

        Block(Pos pos, TreePart part) {
            this.pos = pos;
            this.part = part;
        }
    }

    /** Logs that touch each other and stand on the ground, and the leaves that are nearer to them than to any other. */
    private static final class Trunk {
        int logs;
        int feet;
        int foot = Integer.MAX_VALUE;
        int top = Integer.MIN_VALUE;
        int leaves;
        int grownLeaves;
        /** The lowest leaf that has nothing under it. */
        int underside = Integer.MAX_VALUE;

        int lowestLeaf = Integer.MAX_VALUE;
        int highestLeaf = Integer.MIN_VALUE;

        /** A wall has many feet for its height. */
        boolean isSlender() {
            return feet <= Math.max(4, top - foot + 1);
        }

        boolean hasGrownCrown() {
            return 2 * grownLeaves > leaves && LOGS_PER_LEAF * leaves >= logs;
        }

        /** A pergola has only a flat roof. */
        boolean hasFullCrown() {
            return leaves >= Math.max(FEWEST_LEAVES, logs / 2) && highestLeaf > lowestLeaf;
        }
    }

    private final Vicinity vicinity;
    private final List<Block> blocks = new ArrayList<>();
    /** Only for looking up. */
    private final Long2ObjectOpenHashMap<Block> byPlace = new Long2ObjectOpenHashMap<>();

    private Grove(Vicinity vicinity) {
        this.vicinity = vicinity;
        for (ChunkPos chunk : vicinity.middle.area().grown(1).chunks()) {
            vicinity.of(chunk)
                    .ifPresent(evidence -> evidence.treeParts.forEach((int packed) -> {
                        Block block = new Block(TreePart.unpack(packed, chunk), TreePart.unpack(packed));
                        blocks.add(block);
                        byPlace.put(key(block.pos.x(), block.pos.y(), block.pos.z()), block);
                    }));
        }
    }

    /** Reports each doubtful block of the middle chunk that belongs to a tree. */
    static void findTrees(Vicinity vicinity, BiConsumer<Pos, Kind> found) {
        boolean forest = vicinity.isPlantedForest();
        Predicate<TreePart> mayPass = part -> part == TreePart.MOD_LOG || (forest && part.needsAForest());
        if (vicinity.of(vicinity.middle).stream()
                .flatMapToInt(evidence -> evidence.treeParts.intStream())
                .noneMatch(packed -> mayPass.test(TreePart.unpack(packed)))) {
            return;
        }
        Grove grove = new Grove(vicinity);
        grove.shareOutLeaves(grove.findTrunks());
        grove.findHedges();
        Area middle = vicinity.middle.area();
        for (Block block : grove.blocks) {
            Trunk trunk = block.trunk;
            if (middle.contains(block.pos.x(), block.pos.z())
                    && mayPass.test(block.part)
                    && !block.hedge
                    && trunk != null
                    && trunk.isSlender()
                    && ((trunk.hasGrownCrown() && block.part.isWood()) || (forest && trunk.hasFullCrown()))) {
                found.accept(block.pos, block.part.isWood() ? Kind.LOG : Kind.LEAVES);
            }
        }
    }

    /** Returns their logs. */
    private List<Block> findTrunks() {
        List<Block> rooted = new ArrayList<>();
        for (Block start : blocks) {
            if (start.part.isWood() && !start.grouped) {
                List<Block> logs = group(start, TreePart::isWood);
                Trunk trunk = new Trunk();
                trunk.logs = logs.size();
                for (Block log : logs) {
                    trunk.top = Math.max(trunk.top, log.pos.y());
                    if (log.pos.y() == vicinity.ground(log.pos.column()) + 1) {
                        trunk.feet++;
                        trunk.foot = Math.min(trunk.foot, log.pos.y());
                    }
                }
                if (trunk.feet > 0) {
                    logs.forEach(log -> log.trunk = trunk);
                    rooted.addAll(logs);
                }
            }
        }
        return rooted;
    }

    /** Loose branches go with the crown that they lie in. */
    private void shareOutLeaves(List<Block> reached) {
        for (int i = 0; i < reached.size(); i++) {
            Block here = reached.get(i);
            Trunk trunk = here.trunk;
            if (trunk != null && here.reach < CROWN_REACH) {
                around(here, next -> {
                    if (next.trunk == null) {
                        next.trunk = trunk;
                        next.reach = next.part.isWood() ? here.reach : here.reach + 1;
                        reached.add(next);
                        countLeaf(trunk, next);
                    }
                });
            }
        }
    }

    private void countLeaf(Trunk trunk, Block block) {
        if (!block.part.isWood()) {
            trunk.leaves++;
            trunk.grownLeaves += block.part == TreePart.GROWN_LEAVES ? 1 : 0;
            if (block.part != TreePart.RESTING_LEAVES
                    && !byPlace.containsKey(key(block.pos.x(), block.pos.y() - 1, block.pos.z()))) {
                trunk.underside = Math.min(trunk.underside, block.pos.y());
            }
            trunk.lowestLeaf = Math.min(trunk.lowestLeaf, block.pos.y());
            trunk.highestLeaf = Math.max(trunk.highestLeaf, block.pos.y());
        }
    }

    private void findHedges() {
        for (Block start : blocks) {
            if (start.part == TreePart.RESTING_LEAVES && !start.grouped) {
                List<Block> resting = group(start, TreePart.RESTING_LEAVES::equals);
                if (!isEdgeOfACrown(resting)) {
                    resting.forEach(this::markHedgeFrom);
                }
            }
        }
    }

    /** A slope may rise into a crown, and a bush lies all round its stump. */
    private static boolean isEdgeOfACrown(List<Block> resting) {
        Area extent = Area.holding(resting, block -> block.pos.column());
        boolean isBush = Math.min(extent.width(), extent.depth()) >= 3
                && 2 * resting.size() >= extent.size()
                && resting.stream().anyMatch(block -> block.reach == 1);
        return Math.max(extent.width(), extent.depth()) <= WIDEST_BUSH
                && resting.stream()
                        .allMatch(block -> block.trunk != null && (isBush || block.pos.y() >= block.trunk.underside));
    }

    private void markHedgeFrom(Block lowest) {
        for (Block block = lowest;
                block != null && !block.part.isWood();
                block = byPlace.get(key(block.pos.x(), block.pos.y() + 1, block.pos.z()))) {
            block.hedge = true;
        }
    }

    private List<Block> group(Block start, Predicate<TreePart> belongs) {
        List<Block> group = new ArrayList<>(List.of(start));
        start.grouped = true;
        for (int i = 0; i < group.size(); i++) {
            around(group.get(i), next -> {
                if (!next.grouped && belongs.test(next.part)) {
                    next.grouped = true;
                    group.add(next);
                }
            });
        }
        return group;
    }

    /** At faces, edges and corners. */
    private void around(Block block, Consumer<Block> visit) {
        Pos pos = block.pos;
        for (int i = 0; i < 27; i++) {
            Block next = byPlace.get(key(pos.x() + i % 3 - 1, pos.y() + i / 9 - 1, pos.z() + i / 3 % 3 - 1));
            if (next != null) {
                visit.accept(next);
            }
        }
    }

    /** No two blocks of three chunks by three have the same. */
    private static long key(int x, int y, int z) {
        return (long) y << 12 | (z & 63) << 6 | (x & 63);
    }
}
