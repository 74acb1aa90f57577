package dev.hamlet.layout.mine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Relief;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.testworlds.Terrain;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LodesTest {
    @TempDir
    Path scratch;

    @Test
    void flatLandHasNone() {
        assertThat(find(Terrain.PLAIN.survey())).isEmpty();
    }

    @Test
    void thePortalLooksDownTheHillAndBareRockIsWorthMore() throws IOException {
        List<Lode> grassy = find("grassy", hill("grass_block[snowy=false]"));
        List<Lode> bare = find("bare", hill("stone"));
        assertThat(bare.get(0).pithead().out()).isEqualTo(Side.SOUTH);
        assertThat(bare.get(0).merit())
                .isGreaterThan(0.5)
                .isGreaterThan(grassy.get(0).merit());
        assertThat(bare.get(0).reason()).contains("bare rock");
        assertThat(grassy.get(0).reason()).contains("hillside");
    }

    @Test
    void aHollowHillHasNone() throws IOException {
        Scene scene = hill("stone");
        for (Point p : scene.area()) {
            scene.fill(Area.around(p, 1), 30, height(p) - 4, "air");
        }
        assertThat(find("hollow", scene)).isEmpty();
    }

    private static int height(Point p) {
        return 63 + Math.max(0, Math.min(30, (70 - p.z()) * 2 / 3));
    }

    private static Scene hill(String surface) {
        Scene scene = new Scene(8, "plains");
        scene.area().forEach(p -> scene.ground(p, height(p), surface, "stone"));
        return scene;
    }

    private List<Lode> find(String name, Scene scene) throws IOException {
        try (World world = SavedWorld.open(
                SavedWorld.write(Files.createDirectory(scratch.resolve(name)), scene, SavedWorld.V1_21_1))) {
            return find(new Survey(world, scene.area()));
        }
    }

    private static List<Lode> find(Survey survey) {
        return Lodes.find(survey, new Relief(survey, survey.area()), p -> 1);
    }
}
