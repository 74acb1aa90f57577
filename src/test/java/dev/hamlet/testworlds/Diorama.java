package dev.hamlet.testworlds;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Blocks;
import java.util.HashMap;
import java.util.Map;

/** A few blocks on an endless stone floor, whose top is at y 0. */
public final class Diorama implements Blocks {
    private final Map<Pos, BlockState> blocks = new HashMap<>();

    public Diorama with(int x, int y, int z, String block) {
        blocks.put(new Pos(x, y, z), BlockState.of(block));
        return this;
    }

    @Override
    public BlockState get(int x, int y, int z) {
        return blocks.getOrDefault(new Pos(x, y, z), y < 0 ? BlockState.of("stone") : BlockState.AIR);
    }
}
