package dev.hamlet.life;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Obstacle;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Pos;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import dev.hamlet.walk.WalkGraph;
import dev.hamlet.world.Edit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes away what a villager's pathfinder overlooks and its head runs into: carpets under low ceilings, and shelves. */
final class Snags {
    /** A level with fewer places, and no door or bed, is the top of some furniture. */
    private static final int SMALLEST_FLOOR = 12;

    private final Edit edit;

    private final Walk withoutCarpets;

    private Snags(Edit edit) {
        this.edit = edit;

        this.withoutCarpets = Body.VILLAGER.in(Walk.withoutCarpets(edit));
    }

    /** Returns the blocks that were changed. */
    static Set<Pos> mend(Edit edit, VillagerPaths paths) {
        Snags snags = new Snags(edit);
        Map<Pos, BlockState> mends = new LinkedHashMap<>();
        for (WalkGraph.Snag snag : paths.graph.snags()) {
            snags.find(paths.graph.pos(snag.from()), paths.graph.pos(snag.to()), mends);
        }
        mends.forEach(edit::set);
        return mends.keySet();
    }

    private void find(Pos from, Pos to, Map<Pos, BlockState> mends) {
        Pos head = to.above();
        BlockState shelf = edit.get(head);
        if (Obstacle.of(shelf).sort() == Obstacle.Sort.HATCH) {
            if (edit.isChanged(head)
                    && !mends.containsKey(head)
                    && (isOnBlocks(from, to)
                            || (isFlat(to) && (isFloor(to) || (isLevel(from, to) && isFloor(from)))))) {
                // The whole length of it, so that it still looks of a piece.
                Flood.from(
                                head.column(),
                                (here, next) ->
                                        edit.get(next.at(head.y())).equals(shelf) && edit.isChanged(next.at(head.y())))
                        .forEach(p -> mends.put(p.at(head.y()), asSlab(shelf)));
            }
            return;
        }
        for (Pos end : List.of(from, to)) {
            if (edit.get(end).kind() == Kind.CARPET
                    && end.y() == Math.max(from.y(), to.y())
                    && edit.isChanged(end)
                    && isFloor(end)
                    && (from.y() == to.y()
                            ? !Body.VILLAGER.in(edit).hasRoomForCarpet(end)
                            : withoutCarpets.steps(from).contains(to) && isFloor(end.equals(to) ? from : to))) {
                mends.put(end, BlockState.AIR);
            }
        }
    }

    /** Bales and plinths that lie level with a bank are walked like a floor. */
    private boolean isOnBlocks(Pos from, Pos to) {
        return from.y() == to.y()
                && edit.get(from.below()).isCube()
                && edit.get(to.below()).isCube();
    }

    private boolean isLevel(Pos from, Pos to) {
        return Math.abs(floor(from) - floor(to)) <= Obstacle.HALF;
    }

    private int floor(Pos place) {
        return place.y() * Obstacle.BLOCK + Obstacle.of(edit.get(place.below())).high();
    }

    /** The pathfinder walks round a slab, and what stood on the shelf still has a top to stand on. */
    private static BlockState asSlab(BlockState trapdoor) {
        String name = trapdoor.name().replace("_trapdoor", "_slab");
        return BlockState.of(Versions.names().contains(name) ? name : "smooth_stone_slab")
                .with("type", trapdoor.get("half"));
    }

    private boolean isFloor(Pos place) {
        Set<Pos> level = new HashSet<>(List.of(place));
        withoutCarpets.from(place, pos -> level.size() < SMALLEST_FLOOR && isFlat(pos) && level.add(pos), false);
        return isFlat(place)
                && (level.size() >= SMALLEST_FLOOR
                        || level.stream()
                                .anyMatch(pos -> edit.get(pos).kind() == Kind.DOOR
                                        || pos.neighbours().stream()
                                                .anyMatch(next -> next.y() == pos.y()
                                                        && edit.get(next).kind() == Kind.BED)));
    }

    private boolean isFlat(Pos place) {
        return Obstacle.of(edit.get(place.below())).isWalkway()
                && edit.get(place.below()).kind() != Kind.STAIRS;
    }
}
