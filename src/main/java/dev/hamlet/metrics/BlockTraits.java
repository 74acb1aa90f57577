package dev.hamlet.metrics;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Obstacle;
import dev.hamlet.block.Optics;

/** What a block is to a walker and to light. */
record BlockTraits(BlockState state, Obstacle obstacle, Optics optics) {
    static BlockTraits of(BlockState state) {
        return new BlockTraits(state, Obstacle.of(state), Optics.of(state));
    }
}
