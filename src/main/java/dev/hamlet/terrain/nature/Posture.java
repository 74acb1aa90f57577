package dev.hamlet.terrain.nature;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.function.Predicate;

/** How single blocks lie among their neighbours in one chunk. */
final class Posture {
    /** Roofs and walls are no thicker than this, and land seldom so thin. */
    static final int THIN = 2;

    private final Chunk chunk;
    private final Suspects suspects;
    private final int[] solidTops;

    Posture(Chunk chunk, Suspects suspects) {
        this.chunk = chunk;
        this.suspects = suspects;
        this.solidTops = chunk.storedSolidTops();
    }

    BlockState at(Pos pos) {
        return chunk.block(pos.x(), pos.y(), pos.z());
    }

    /** Whether the block could be where the ground begins: it is no roof, and nothing that stands on the ground. */
    boolean beds(Pos pos) {
        BlockState state = at(pos);
        Guess guess = suspects.guess(state);
        if (guess == Guess.PLANT) {
            // Some mods call their turf grass.
            return state.name().endsWith("grass")
                    && at(pos.below()).name().endsWith("dirt")
                    && likeSides(pos) >= 2
                    && !isPassable(pos);
        }
        return guess == Guess.TURF || (guess.mayBeGround() && !spans(pos) && !(guess == Guess.UNTOLD && stands(pos)));
    }

    /** Whether it is part of a thin layer over a hollow. */
    boolean spans(Pos pos) {
        int thickness = 1;
        Pos under = pos.below();
        for (; thickness <= THIN && mayBeGround(at(under)); under = under.below()) {
            thickness++;
        }
        for (Pos over = pos.above(); thickness <= THIN && mayBeGround(at(over)); over = over.above()) {
            thickness++;
        }
        return thickness <= THIN && !at(under).isSolid();
    }

    /** Whether it stands on the ground as a plant does, one or two blocks high with nothing on top. */
    boolean stands(Pos pos) {
        String name = at(pos).name();
        Pos foot = at(pos.below()).name().equals(name) ? pos.below() : pos;
        Pos head = foot.equals(pos) && at(pos.above()).name().equals(name) ? pos.above() : pos;
        BlockState soil = at(foot.below());
        BlockState over = at(head.above());
        return (soil.kind().isGround() || mayBeGround(soil))
                && !soil.name().equals(name)
                && (!over.isSolid() || over.kind().isTree() || suspects.guess(over).kind == Kind.LEAVES)
                && (isPassable(foot) || soil.has("snowy") || sides(foot, this::isOpen) >= 3);
    }

    /** The game's own heightmap says that nothing this high stops a player. */
    boolean isPassable(Pos pos) {
        return solidTops.length > 0 && pos.y() > solidTop(pos);
    }

    boolean stopsPlayers(Pos pos) {
        return solidTops.length > 0 && pos.y() == solidTop(pos);
    }

    private int solidTop(Pos pos) {
        return solidTops[(pos.x() & 15) + 16 * (pos.z() & 15)];
    }

    /** How many of the four blocks beside it are of the same name. */
    int likeSides(Pos pos) {
        String name = at(pos).name();
        return sides(pos, other -> other.name().equals(name));
    }

    boolean isEnclosedByItsLike(Pos pos) {
        String name = at(pos).name();
        return at(pos.above()).name().equals(name) && at(pos.below()).name().equals(name) && likeSides(pos) == 4;
    }

    /** Beyond the chunk's edge, the opposite side counts twice. */
    private int sides(Pos pos, Predicate<BlockState> test) {
        int count = 0;
        for (Side side : Side.ALL) {
            Pos next = pos.step(side);
            boolean inside = next.x() >> 4 == pos.x() >> 4 && next.z() >> 4 == pos.z() >> 4;
            count += test.test(at(inside ? next : pos.step(side.opposite()))) ? 1 : 0;
        }
        return count;
    }

    boolean isOpen(BlockState state) {
        return !state.isSolid()
                || state.kind().isCover()
                || suspects.guess(state).kind.isCover();
    }

    private boolean mayBeGround(BlockState state) {
        return suspects.guess(state).mayBeGround();
    }
}
