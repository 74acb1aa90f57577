package dev.hamlet.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThawTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({"3955,soul_lantern", "2230,lantern"})
    void snowGoesWhereALampWouldMeltItAndALampByIceBurnsLow(int version, String byIce) throws IOException {
        Scene scene = Scene.flat(4);
        scene.fill(new Area(16, 16, 31, 47), 64, 64, "snow[layers=1]");
        scene.fill(new Area(44, 16, 47, 47), 63, 63, "ice");
        try (World world = SavedWorld.open(SavedWorld.write(root, scene, version))) {
            Edit edit = new Edit(world, scene.area());
            List<Pos> lamps = List.of(new Pos(21, 64, 21), new Pos(41, 64, 21), new Pos(40, 64, 36));
            lamps.forEach(lamp -> edit.set(lamp, BlockState.of("lantern")));

            Thaw.apply(edit, pos -> true, pos -> true);

            assertThat(IntStream.rangeClosed(22, 26)
                            .mapToObj(x -> edit.get(x, 64, 21).name()))
                    .containsExactly("air", "air", "air", "snow", "snow");
            assertThat(lamps.stream().map(lamp -> edit.get(lamp).name())).containsExactly("lantern", byIce, "lantern");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "snowy_plains,63,true",
        "taiga,100,false",
        "taiga,160,true",
        "windswept_hills,120,true",
        "plains,200,false"
    })
    void waterFreezesByHeightAsWellAsByBiome(String biome, int y, boolean freezes) {
        assertThat(Frost.freezes(biome, y)).isEqualTo(freezes);
    }
}
