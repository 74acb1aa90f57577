package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Rng;
import java.util.List;

/** What is shipped. There are no barrels, each of which would make some villager a fisherman. */
final class Cargo {
    private static final List<String> CRATES = List.of(
            "stripped_spruce_wood",
            "stripped_oak_wood",
            "stripped_spruce_log[axis=x]",
            "stripped_spruce_log",
            "hay_block",
            "dried_kelp_block",
            "note_block",
            "note_block",
            "white_wool",
            "brown_wool");

    private Cargo() {}

    static BlockState crate(Rng rng) {
        return BlockState.of(rng.pick(CRATES));
    }
}
