package dev.hamlet.world.commit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RewriteTest {
    private static final ChunkPos NEIGHBOUR = new ChunkPos(3, 2);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(ints = {1631, 2586, SavedWorld.V1_21_1})
    void aNeighbourIsRewrittenOnlyIfItsLightChanges(int version) throws IOException {
        Scene scene = Scene.flat(6);
        Path world = SavedWorld.write(scratch.resolve("world"), scene, version);
        Path region = world.resolve("region");
        // The first save gives it light; the mark then shows whether a later one stores it anew.
        SavedWorld.play(world, scene.area(), edit -> edit.set(new Pos(45, 70, 40), BlockState.of("stone")));
        byte[] lit = SavedWorld.bytes(SavedWorld.chunk(region, NEIGHBOUR).putByte("isLightOn", (byte) 1));
        SavedWorld.replace(region, NEIGHBOUR, lit);

        SavedWorld.play(world, scene.area(), edit -> edit.set(new Pos(44, 70, 40), BlockState.of("stone")));
        assertThat(SavedWorld.nbt(region, NEIGHBOUR)).isEqualTo(lit);

        SavedWorld.play(world, scene.area(), edit -> edit.set(new Pos(43, 70, 40), BlockState.of("glowstone")));
        assertThat(SavedWorld.nbt(region, NEIGHBOUR)).isNotEqualTo(lit);
    }
}
