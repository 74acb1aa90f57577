package dev.hamlet.pipeline;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.terrain.Forest;
import dev.hamlet.terrain.Survey;
import dev.hamlet.terrain.Tree;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Readies the land for a single build, which is in the world's coordinates: trees go whole, and hollows are filled. */
record BuildSite(Edit edit, BlockGrid build) {
    /** How far beyond the build a tree that touches it may reach. */
    static final int MARGIN = 24;

    /** A build that is higher than this over the ground is meant to be. */
    private static final int DEEPEST_HOLLOW = 12;

    /** How many steps through other leaves a leaf may lie from a log. */
    private static final int LEAF_REACH = 6;

    /** Fells the trees that reach into the build, or stand under its roof or before its doors. */
    void fellTrees() {
        List<Pos> inTheWay = treeBlocksInTheWay();
        if (inTheWay.isEmpty()) {
            return;
        }
        Forest forest = new Survey(edit.world(), edit.area(), List.of()).forest();
        Set<Tree> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Tree> pruned = new ArrayList<>();
        for (Pos pos : inTheWay) {
            Tree tree = forest.treeAt(pos).orElse(null);
            if (tree != null && !tree.stays()) {
                if (seen.add(tree)) {
                    tree.logs().forEach(this::clear);
                    tree.crown().forEach(this::clear);
                }
            } else if (edit.world().get(pos).kind() == Kind.LEAVES) {
                clear(pos);
                if (tree != null && seen.add(tree)) {
                    pruned.add(tree);
                }
            } else if (tree != null && !build.get(pos).equals(BlockGrid.VOID) && build.contains(pos)) {
                throw new NoRoomException("The build would run into a tree or logs at " + pos
                        + " that must stay: they bear a nest, or touch a build, a creature or the edge of the land."
                        + " Nothing was changed; choose another place with --at.");
            }
        }
        pruned.forEach(this::dropCutOffLeaves);
    }

    private List<Pos> treeBlocksInTheWay() {
        List<Pos> cells = new ArrayList<>();
        for (Point p : build.area()) {
            int top = build.box().maxY();
            while (top >= build.box().minY() && build.get(p.at(top)).equals(BlockGrid.VOID)) {
                top--;
            }
            for (int y = build.box().minY() - 1; top >= build.box().minY() && y <= top + 1; y++) {
                addIfTree(p.at(y), cells);
            }
        }
        for (Pos door : build.where(state -> state.kind() == Kind.DOOR)) {
            door.neighbours().forEach(pos -> addIfTree(pos, cells));
        }
        return cells;
    }

    private void addIfTree(Pos pos, List<Pos> cells) {
        if (edit.world().get(pos).kind().isTree()) {
            cells.add(pos);
        }
    }

    private void clear(Pos pos) {
        edit.set(pos, edit.world().get(pos).holdsWater() ? BlockState.of("water") : BlockState.AIR);
        if (edit.world().get(pos).kind() == Kind.LOG
                && edit.get(pos.below()).name().equals("dirt")
                && pos.neighbours().stream()
                        .anyMatch(next -> edit.get(next.below()).name().equals("grass_block"))) {
            edit.set(pos.below(), BlockState.of("grass_block"));
        }
    }

    /** Of a tree that stays, the leaves that hung on those which had to go. */
    private void dropCutOffLeaves(Tree tree) {
        Set<Pos> fed = new HashSet<>(tree.logs());
        List<Pos> rim = tree.logs();
        for (int step = 0; step < LEAF_REACH; step++) {
            rim = rim.stream()
                    .flatMap(pos -> pos.neighbours().stream())
                    .filter(pos -> edit.get(pos).kind() == Kind.LEAVES && fed.add(pos))
                    .toList();
        }
        tree.crown().stream()
                .filter(pos -> !fed.contains(pos) && edit.get(pos).has("distance"))
                .forEach(this::clear);
    }

    /** Raises the ground to the build's lowest layer, under its walls, within them and before its doors. */
    void fillHollows() {
        int bottom = build.box().minY();
        Area around = build.area().grown(1);
        Mask based = Mask.where(around, p -> BlockGrid.isBlock(build.get(p.at(bottom))));
        Mask outside = Mask.where(around, p -> based.has(p) || BlockGrid.isBlock(build.get(p.at(bottom + 1))))
                .outside();
        for (Point p : around) {
            boolean byDoor = p.at(bottom).neighbours().stream()
                    .anyMatch(pos -> build.get(pos).kind() == Kind.DOOR);
            if (!outside.has(p) || byDoor) {
                fillUnder(p.at(bottom));
            }
        }
    }

    private void fillUnder(Pos lowest) {
        for (int depth = 1; depth <= DEEPEST_HOLLOW + 1; depth++) {
            BlockState found = edit.get(lowest.up(-depth));
            if (found.kind().isGround()) {
                boolean turf = found.kind() == Kind.SOIL;
                for (int step = 1; step <= depth && depth > 1; step++) {
                    boolean bare = step == 1 && !build.get(lowest).isCube();
                    edit.set(lowest.up(-step), turf && !bare ? BlockState.of("dirt") : turf ? found : firm(found));
                }
            }
            if (!found.isAir() && !found.kind().isCover()) {
                return;
            }
        }
    }

    /** A bank of sand holds, but no ore is to be made. */
    private static BlockState firm(BlockState ground) {
        return ground.name().matches(".*_ore|raw_.*|bedrock|budding_.*") ? BlockState.of("stone") : ground;
    }
}
