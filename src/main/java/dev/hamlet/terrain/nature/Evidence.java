package dev.hamlet.terrain.nature;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.SumTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.TreeMap;

/** What one chunk shows of how its doubtful blocks lie. It is small, and does not hold on to the chunk. */
final class Evidence {
    /** Nothing deeper under the ground is in a village's way. */
    static final int DEPTH = 16;

    private static final int PATCH_SIDE = 7;
    /** More than a road five blocks wide fills. */
    private static final int PATCH_COLUMNS = 38;

    /** Where the ground begins, if every guess is right. */
    final IntGrid ground;
    /** By name. */
    final Map<String, Tally> tallies = new TreeMap<>();
    /** Each as {@link TreePart#packed}. */
    final IntArrayList treeParts = new IntArrayList();
    /** Those that carry a crown, and that the game cannot have grown. */
    int plantedTrunks;

    Evidence(Chunk chunk, Suspects suspects) {
        Area area = chunk.pos().area();
        Posture posture = new Posture(chunk, suspects);
        ground = new IntGrid(area, chunk.minY() - 1);
        for (Point p : area) {
            descend(chunk, p, suspects, posture);
        }
        treeParts.trim();
        if (suspects.anyIn(chunk)) {
            area.forEach(p -> countColumn(chunk, p, suspects, posture));
            tallies.forEach((name, tally) -> measureCover(name, tally, posture));
        }
    }

    private void descend(Chunk chunk, Point p, Suspects suspects, Posture posture) {
        boolean crowned = false;
        boolean planted = false;
        TreePart last = null;
        int y = chunk.topY();
        for (; y >= chunk.minY(); y--) {
            BlockState state = chunk.block(p.x(), y, p.z());
            if (state.kind().isGround() || (!state.kind().isNatural() && posture.beds(p.at(y)))) {
                break;
            }
            last = state.isAir() ? null : TreePart.of(state, suspects.guess(state));
            if (last == TreePart.PLACED_LEAVES) {
                BlockState below = chunk.block(p.x(), y - 1, p.z());
                boolean rests = !posture.isOpen(below) && TreePart.of(below, suspects.guess(below)) == null;
                last = rests ? TreePart.RESTING_LEAVES : last;
            }
            if (last != null) {
                treeParts.add(last.packed(p.at(y)));
                crowned |= !last.isWood();
                planted |= last.needsAForest();
            }
        }
        ground.set(p, y);
        plantedTrunks += last != null && last.isWood() && crowned && planted ? 1 : 0;
    }

    private void countColumn(Chunk chunk, Point p, Suspects suspects, Posture posture) {
        for (int y = Math.max(chunk.minY(), ground.get(p) - DEPTH); y <= chunk.topY(); y++) {
            BlockState state = chunk.block(p.x(), y, p.z());
            Guess guess = suspects.guess(state);
            if (guess == Guess.NONE || guess.kind.isTree()) {
                continue;
            }
            Pos pos = p.at(y);
            Tally tally = tallies.computeIfAbsent(state.name(), name -> new Tally());
            tally.blocks++;
            tally.blockEntities += chunk.hasBlockEntity(pos) ? 1 : 0;
            if (y == ground.get(p)) {
                tally.cover++;
            } else if ((guess == Guess.PLANT || guess == Guess.UNTOLD) && posture.stands(pos)) {
                tally.standing++;
                tally.scattered += posture.isPassable(pos) || posture.likeSides(pos) <= 1 ? 1 : 0;
                tally.solid += posture.stopsPlayers(pos) ? 1 : 0;
            } else if (y < ground.get(p)) {
                BlockState over = posture.at(pos.above());
                Kind cap = suspects.guess(over) == Guess.TURF && guess != Guess.TURF ? Kind.SOIL : over.kind();
                tally.capped += cap.isGround() && !posture.spans(pos) ? 1 : 0;
                tally.enclosed += posture.isEnclosedByItsLike(pos) ? 1 : 0;
            }
        }
    }

    private void measureCover(String name, Tally tally, Posture posture) {
        if (tally.cover == 0) {
            return;
        }
        Area area = ground.area();
        Mask covered =
                Mask.where(area, p -> posture.at(p.at(ground.get(p))).name().equals(name));
        SumTable sums = covered.sums();
        for (Point p : covered.points()) {
            Area patch = Area.around(p, PATCH_SIDE);
            tally.amidPatch += area.contains(patch) && sums.over(patch) >= PATCH_COLUMNS ? 1 : 0;
            for (Side side : new Side[] {Side.EAST, Side.SOUTH}) {
                Point next = p.step(side);
                tally.steps += covered.has(next) && Math.abs(ground.get(next) - ground.get(p)) == 1 ? 1 : 0;
            }
        }
    }
}
