package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Parcel;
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

    private final GradedLand land;
    private final Set<Tree> felled = Collections.newSetFromMap(new IdentityHashMap<>());

    Felling(GradedLand land) {
        this.land = land;
    }

    /** Before anything is built: trees that stand on land in use, or hang low over it. */
    void clearTheWay() {
        // A giant mushroom's cap is a roof, and what lies under it would be dark by day too.
        Mask near = land.taken.grown(MUSHROOM_DISTANCE);
        Mask fields = new Mask(land.survey.area());
        // From a crown beside a pen, a villager would drop onto its fence.
        for (Parcel parcel : land.plan.parcels()) {
            parcel.strips().forEach(strip -> fields.set(strip.grown(parcel.use() == Parcel.Use.PEN ? 1 : 0), true));
        }
        land.plan.wallGround().forEach(p -> fields.set(Area.around(p, land.plan.wallWidth() > 1 ? 3 : 0), true));
        // Trunks would hide doors and gates, and crowd the square and the wall.
        Mask views = land.beforeDoors(7);
        MineGround.clearings(land.plan).forEach(clearing -> views.set(clearing, true));
        land.roads.values().stream()
                .filter(cell -> cell.rank() == Rank.SQUARE)
                .forEach(cell -> views.set(Area.around(cell.at(), 11), true));
        if (land.plan.wallWidth() > 1) {
            land.plan.wall().forEach(p -> views.set(Area.around(p, land.roads.containsKey(p) ? 25 : 11), true));
        }
        for (Tree tree : land.survey.forest().trees()) {
            Mask unshaded = tree.wood().isEmpty() ? near : fields;
            if (tree.logs().stream().anyMatch(log -> views.has(log.column()) || isOverLandInUse(log, 2 * GATE_HEADROOM))
                    || tree.crown().stream().anyMatch(leaf -> unshaded.has(leaf.column()) || hangsLow(leaf))) {
                fell(tree);
            }
        }
    }

    private boolean hangsLow(Pos leaf) {
        RoadCell road = land.roads.get(leaf.column());
        if (road != null) {
            return leaf.y() < road.level() + ROAD_HEADROOM + (road.tread() == RoadCell.Tread.FLAT ? 0 : 1)
                    || road.rank().compareTo(Rank.STREET) >= 0;
        }
        return isOverLandInUse(leaf, GATE_HEADROOM);
    }

    private boolean isOverLandInUse(Pos pos, int headroom) {
        return land.taken.has(pos.column()) && pos.y() <= land.heights.get(pos.column()) + headroom;
    }

    /** Afterwards: trees that something was built into, or that lost their ground. */
    void finish() {
        Forest forest = land.survey.forest();
        for (Pos pos : land.edit.changes()) {
            if (land.edit.world().get(pos).kind().isTree()) {
                forest.treeAt(pos).ifPresent(this::fell);
            } else if (!land.edit.get(pos).isSolid()
                    && land.edit.world().get(pos).isSolid()) {
                forest.treeAt(pos.above()).ifPresent(this::fell);
            }
        }
    }

    private void fell(Tree tree) {
        if (tree.stays() || !felled.add(tree)) {
            return;
        }
        Edit edit = land.edit;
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
        Edit edit = land.edit;
        Deque<Pos> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Pos pos = open.remove();
            if (edit.get(pos).kind() == Kind.LEAVES
                    && !edit.isChanged(pos)
                    && land.survey.forest().treeAt(pos).isEmpty()) {
                edit.set(pos, isUnderWater(pos) ? BlockState.of("water") : BlockState.AIR);
                open.addAll(edit.isChanged(pos) ? pos.neighbours() : List.of());
            }
        }
    }

    private boolean isUnderWater(Pos pos) {
        return land.edit.get(pos).holdsWater()
                || (land.survey.isWet(pos.column()) && pos.y() <= land.survey.top(pos.column()));
    }

    /** The game leaves bare dirt under every trunk. */
    private void regrowTurf(Pos pos) {
        if (land.edit.get(pos).name().equals("dirt")
                && land.edit.get(pos.above()).isAir()
                && pos.y() == land.heights.get(pos.column())) {
            land.edit.set(pos, BlockState.of("grass_block"));
        }
    }
}
