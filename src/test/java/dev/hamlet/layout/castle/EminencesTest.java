package dev.hamlet.layout.castle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.Relief;
import dev.hamlet.terrain.Survey;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EminencesTest {
    private static final Point HILL = new Point(112, 80);
    private static final int PLAIN = 64;

    @TempDir
    Path root;

    private List<Eminence> search(Consumer<Scene> shape) throws IOException {
        Scene scene = new Scene(14, "plains");
        scene.area().forEach(p -> scene.ground(p, PLAIN, "grass_block[snowy=false]", "dirt"));
        shape.accept(scene);
        try (World world = SavedWorld.open(SavedWorld.write(root, scene, SavedWorld.V1_21_1))) {
            Survey survey = new Survey(world, scene.area().grown(-16));
            return Eminences.on(survey, survey.area(), new Relief(survey, survey.area()), bounds -> true);
        }
    }

    /** Its top is level, and its sides fall by so much for each block. */
    private static void raise(Scene scene, int height, int radius, double slope) {
        for (Point p : scene.area()) {
            int top = (int) (PLAIN + height - slope * Math.max(0, p.distance(HILL) - radius));
            if (top > PLAIN) {
                scene.ground(p, top, "grass_block[snowy=false]", "dirt");
            }
        }
    }

    @Test
    void levelLandCarriesACastleButDoesNotCallForOne() throws IOException {
        assertThat(search(scene -> {})).isNotEmpty().allMatch(site -> site.merit() < 0.1);
    }

    @Test
    void aHillCallsForOneOnItsTop() throws IOException {
        Eminence best = search(scene -> raise(scene, 16, 22, 0.6)).get(0);
        assertThat(best.bounds().centre().distance(HILL)).isLessThan(12);
        assertThat(best.merit()).isGreaterThan(0.6);
        assertThat(best.reason()).contains("blocks above the land around");
    }

    @Test
    void aTableThatNoRoadClimbsIsPassedOver() throws IOException {
        assertThat(search(scene -> raise(scene, 28, 26, 28)))
                .allMatch(site ->
                        site.gates().stream().allMatch(gate -> gate.position().streetY() == PLAIN + 1))
                .noneMatch(site -> site.bounds().contains(HILL));
    }

    @Test
    void whatIsBuiltOnTheHillIsLeftAlone() throws IOException {
        List<Eminence> sites = search(scene -> {
            raise(scene, 16, 22, 0.6);
            scene.fill(Area.around(HILL, 5), PLAIN + 17, PLAIN + 20, "oak_planks");
        });
        assertThat(sites).isNotEmpty().noneMatch(site -> site.bounds().contains(HILL));
    }
}
