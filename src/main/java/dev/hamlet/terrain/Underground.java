package dev.hamlet.terrain;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where the ground may be dug: it is whole, and holds no water, lava or cave, and nothing that was built. */
public final class Underground {
    private static final int DEEPEST_CUT = 48;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final World world;
    private final Survey survey;
    private final List<Box> pieces;
    private final Map<ChunkPos, List<Box>> piecesByChunk = new HashMap<>();
    private final IntGrid wholeFrom;

    Underground(World world, Survey survey, List<Box> pieces) {
        this.world = world;
        this.survey = survey;
        this.pieces = pieces;
        this.wholeFrom = new IntGrid(survey.area(), UNKNOWN);
    }

    /** Whether all of a column between two heights is plain ground, as far as it lies under the surface. */
    public boolean isWhole(Point p, int from, int to) {
        Chunk chunk = world.chunk(p.x() >> 4, p.z() >> 4);
        if (chunk == null || !survey.isEditable(p) || from <= chunk.minY()) {
            return false;
        }
        for (Box piece : piecesByChunk.computeIfAbsent(chunk.pos(), this::piecesIn)) {
            if (piece.area().contains(p) && piece.minY() <= to && piece.maxY() >= from) {
                return false;
            }
        }
        for (int y = Math.min(to, survey.ground(p)); y >= from; y--) {
            if (!isPlain(chunk.block(p.x(), y, p.z())) || chunk.hasBlockEntity(p.at(y))) {
                return false;
            }
        }
        return true;
    }

    private List<Box> piecesIn(ChunkPos chunk) {
        return pieces.stream()
                .filter(piece -> piece.area().overlaps(chunk.area()))
                .toList();
    }

    /** A geode cannot be made again, and ice is no rock. */
    private static boolean isPlain(BlockState state) {
        String name = state.name();
        return state.kind().isGround()
                && !name.equals("bedrock")
                && !name.contains("amethyst")
                && !name.endsWith("_ice");
    }

    /** Whether open land can be brought to a height without laying anything bare, under it or beside it. */
    public boolean canLevel(Point p, int height) {
        if (!survey.isOpenLand(p)) {
            return false;
        }
        return height >= survey.ground(p)
                || (wholeFrom(p) < height && Side.ALL.stream().map(p::step).allMatch(next -> holdsBack(next, height)));
    }

    private boolean holdsBack(Point p, int height) {
        return survey.top(p) <= height || (!survey.isWet(p) && wholeFrom(p) <= height + 1);
    }

    private int wholeFrom(Point p) {
        int y = wholeFrom.get(p);
        if (y == UNKNOWN) {
            y = survey.ground(p) + 1;
            while (y > survey.ground(p) - DEEPEST_CUT && isWhole(p, y - 1, y - 1)) {
                y--;
            }
            wholeFrom.set(p, y);
        }
        return y;
    }
}
