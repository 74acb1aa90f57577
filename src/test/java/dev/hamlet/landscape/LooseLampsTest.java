package dev.hamlet.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Pos;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LooseLampsTest {
    @Test
    void onlyALanternOutdoorsThatHangsFromNothingGoes(@TempDir Path root) throws IOException {
        Scene scene = Scene.flat(4);
        try (World world = SavedWorld.open(SavedWorld.write(root, scene, SavedWorld.V1_21_1))) {
            Edit edit = new Edit(world, scene.area().grown(-16));
            List<Pos> lamps = List.of(new Pos(20, 67, 20), new Pos(24, 67, 20), new Pos(40, 67, 20));
            lamps.forEach(pos -> edit.set(pos, BlockState.of("lantern[hanging=true]")));
            edit.set(lamps.get(1).above(), BlockState.of("oak_fence"));
            LooseLamps.takeDown(edit, p -> p.x() < 30);
            assertThat(lamps).map(pos -> edit.get(pos).isAir()).containsExactly(true, false, false);
        }
    }
}
