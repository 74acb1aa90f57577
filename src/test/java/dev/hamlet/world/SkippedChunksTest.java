package dev.hamlet.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.ChunkPos;
import org.junit.jupiter.api.Test;

class SkippedChunksTest {
    @Test
    void likeChunksShareALineAndOthersKeepTheirOwn() {
        SkippedChunks skipped = new SkippedChunks();
        for (int x = 0; x < 40; x++) {
            skipped.add(new ChunkPos(x, 0), "it is too old");
        }
        skipped.add(new ChunkPos(1, 1), "it is damaged");
        assertThat(skipped.warnings())
                .containsExactly(
                        "40 chunks are left as they are, each because it is too old. They are 0,0; 1,0; 2,0; 3,0; 4,0;"
                                + " 5,0; 6,0; 7,0 and 32 more (within blocks 0,0,639,15, in r.0.0.mca, r.1.0.mca).",
                        "Chunk 1,1 (blocks 16,16,31,31, in r.0.0.mca) is left as it is: it is damaged.");
    }

    @Test
    void manyDifferentFaultsAreCounted() {
        SkippedChunks skipped = new SkippedChunks();
        for (int x = 0; x < 23; x++) {
            skipped.add(new ChunkPos(x, 0), "its file c." + x + ".0.mcc is missing");
        }
        assertThat(skipped.warnings()).hasSize(21).last().asString().contains("3 more chunks");
    }
}
