package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Forest;
import dev.hamlet.terrain.Tree;
import dev.hamlet.world.Edit;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Fells whole trees, and only those that are in the way. */
final class Felling {
    private static final int ROAD_HEADROOM = 3;
    private static final int GATE_HEADROOM = 5;
    private static final int MUSHROOM_DISTANCE = 3;

    private final GradedLand grounds;
    private final Set<Tree> felled = Collections.newSetFromMap(new IdentityHashMap<>());

    Felling(GradedLand grounds) {
        this.grounds = grounds;
    }

    /** Before anything is built: trees that stand on land in use, or hang low over it. */
    void clearTheWay() {
        // A giant mushroom's cap is a roof, and what lies under it would be dark by day too.
        Mask near = grounds.taken.grown(MUSHROOM_DISTANCE);
        Mask fields = new Mask(grounds.survey.area());
        grounds.plan.parcels().forEach(parcel -> fields.set(parcel.bounds(), true));
        // Trunks would hide doors, and crowd the square.
        Mask views = new Mask(grounds.survey.area());
        grounds.plan.plots().forEach(plot -> views.set(Area.around(plot.doorstep(), 7), true));
        grounds.roads.values().stream()
                .filter(cell -> cell.rank() == Rank.SQUARE)
                .forEach(cell -> views.set(Area.around(cell.at(), 11), true));
        for (Tree tree : grounds.survey.forest().trees()) {
            if (tree.logs().stream().anyMatch(log -> views.has(log.column()))
                    || tree.logs().stream()
                            .anyMatch(log -> grounds.taken.has(log.column())
                                    && log.y() <= grounds.heights.get(log.column()) + 2 * GATE_HEADROOM)
                    || tree.crown().stream()
                            .anyMatch(leaf ->
                                    (tree.wood().isEmpty() ? near : fields).has(leaf.column()) || hangsLow(leaf))) {
                fell(tree);
            }
        }
    }

    private boolean hangsLow(Pos leaf) {
        RoadCell road = grounds.roads.get(leaf.column());
        if (road != null) {
            return leaf.y() < road.level() + ROAD_HEADROOM + (road.tread() == RoadCell.Tread.FLAT ? 0 : 1)
                    || road.rank().compareTo(Rank.STREET) >= 0;
        }
        return grounds.taken.has(leaf.column()) && leaf.y() <= grounds.heights.get(leaf.column()) + GATE_HEADROOM;
    }

    /** Afterwards: trees that something was built into, or that lost their ground. */
    void finish() {
        Forest forest = grounds.survey.forest();
        for (Pos pos : grounds.edit.changes()) {
            if (grounds.edit.world().get(pos).kind().isTree()) {
                forest.treeAt(pos).ifPresent(this::fell);
            } else if (!grounds.edit.get(pos).isSolid()
                    && grounds.edit.world().get(pos).isSolid()) {
                forest.treeAt(pos.above()).ifPresent(this::fell);
            }
        }
    }

    private void fell(Tree tree) {
        if (tree.stays() || !felled.add(tree)) {
            return;
        }
        Edit edit = grounds.edit;
        for (List<Pos> blocks : List.of(tree.logs(), tree.crown())) {
            for (Pos pos : blocks) {
                if (!edit.isChanged(pos)) {
                    edit.set(pos, isUnderWater(pos) ? BlockState.of("water") : BlockState.AIR);
                    regrowTurf(pos.below());
                    pos.neighbours().forEach(this::dropHiddenLeaves);
                }
            }
        }
    }

    /** The survey reads down to the ground only, so leaves under an overhang belong to no tree. */
    private void dropHiddenLeaves(Pos start) {
        Edit edit = grounds.edit;
        Deque<Pos> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Pos pos = open.remove();
            if (edit.get(pos).kind() == Kind.LEAVES
                    && !edit.isChanged(pos)
                    && grounds.survey.forest().treeAt(pos).isEmpty()) {
                edit.set(pos, isUnderWater(pos) ? BlockState.of("water") : BlockState.AIR);
                open.addAll(edit.isChanged(pos) ? pos.neighbours() : List.of());
            }
        }
    }

    private boolean isUnderWater(Pos pos) {
        return grounds.edit.get(pos).holdsWater()
                || (grounds.survey.isWet(pos.column()) && pos.y() <= grounds.survey.top(pos.column()));
    }

    /** The game leaves bare dirt under every trunk. */
    private void regrowTurf(Pos pos) {
        if (grounds.edit.get(pos).name().equals("dirt")
                && grounds.edit.get(pos.above()).isAir()
                && pos.y() == grounds.heights.get(pos.column())) {
            grounds.edit.set(pos, BlockState.of("grass_block"));
        }
    }
}
