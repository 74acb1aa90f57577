package dev.hamlet.terrain;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;

/** A chunk in a few counts, out of {@link #COLUMNS} columns spread over it. */
record ChunkSample(int flat, int water, int wood, boolean built) {
    private static final int SIDE = 5;
    private static final int STEP = 3;
    static final int COLUMNS = SIDE * SIDE;

    static ChunkSample of(Chunk chunk) {
        Area grid = Area.sized(0, 0, SIDE, SIDE);
        IntGrid dryGround = new IntGrid(grid, Survey.NO_GROUND);
        Mask wooded = new Mask(grid);
        int water = 0;
        boolean built = false;
        for (Point p : grid) {
            Column column = Column.read(chunk, 1 + p.x() * STEP, 1 + p.z() * STEP, y -> wooded.set(p, true))
                    .orElse(null);
            if (column != null) {
                built |= column.built();
                water += column.liquid() == Liquid.WATER || column.liquid() == Liquid.ICE ? 1 : 0;
                if (column.liquid() == Liquid.NONE && !column.dangerous() && column.firmDepth() >= 2) {
                    dryGround.set(p, column.ground());
                }
            }
        }
        return new ChunkSample(
                built ? 0 : (int) (clearShare(chunk) * grid.count(p -> isFlat(dryGround, p))),
                water,
                wooded.count(),
                built);
    }

    /**
     * A mod may strew single blocks that have to stay, which a sample misses. Each takes about a third of a chunk, with
     * its margin and the tree that it is on.
     */
    static double clearShare(Chunk chunk) {
        for (int y = chunk.minSection(); y <= chunk.topY() >> 4; y++) {
            for (BlockState state : chunk.section(y).palette()) {
                if (state.kind() == Kind.UNKNOWN) {
                    int strays = chunk.pos()
                            .area()
                            .count(p -> Column.read(chunk, p.x(), p.z(), height -> {})
                                    .filter(Column::built)
                                    .isPresent());
                    return Math.max(0, 1 - strays / 3.0);
                }
            }
        }
        return 1;
    }

    private static boolean isFlat(IntGrid ground, Point p) {
        boolean flat = ground.get(p) != Survey.NO_GROUND;
        for (Side side : Side.ALL) {
            int next = ground.get(p.step(side));
            flat &= next == Survey.NO_GROUND || Math.abs(next - ground.get(p)) <= 1;
        }
        return flat;
    }
}
