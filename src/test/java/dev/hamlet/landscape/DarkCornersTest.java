package dev.hamlet.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DarkCornersTest {
    @Test
    void newGroundUnderARoofGetsOneTorchUnlessALampIsNear(@TempDir Path root) throws IOException {
        Scene scene = Scene.flat(4);
        try (World world = SavedWorld.open(SavedWorld.write(root, scene, SavedWorld.V1_21_1))) {
            Edit edit = new Edit(world, scene.area().grown(-16));
            List<Area> yards = List.of(Area.sized(17, 17, 5, 5), Area.sized(40, 17, 5, 5), Area.sized(17, 40, 5, 5));
            yards.forEach(yard -> yard.forEach(p -> edit.set(p.at(63), BlockState.of("coarse_dirt"))));
            yards.subList(0, 2).forEach(yard -> yard.forEach(p -> edit.set(p.at(67), BlockState.of("oak_planks"))));
            edit.set(yards.get(1).centre().at(66), BlockState.of("lantern[hanging=true]"));
            // Flowers do not make a place safe.
            yards.forEach(yard ->
                    yard.forEach(p -> edit.set(p.at(64), BlockState.of(p.x() > 17 && p.x() < 21 ? "poppy" : "air"))));
            DarkCorners.light(edit);
            assertThat(yards)
                    .map(yard -> yard.count(p -> edit.get(p.at(64)).name().equals("torch")))
                    .containsExactly(1, 0, 0);
        }
    }
}
