package dev.hamlet.testworlds;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.World;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Kinds of land to plan on. Each is surveyed once, when it is first needed. */
public enum Terrain {
    /** Level grass, with nothing on it. */
    PLAIN,
    /** The same, and wide enough for several quarters. */
    STEPPE,
    /** Steep hills with a cliff, a tarn, a cave just under the turf, and huts that must stay. */
    CRAGS,
    VALLEY,
    ISLAND,
    /** A bay, a crag and a ridge. */
    COAST,
    /** A small part of the valley, with the river and a slope. */
    RIVERSIDE,
    /** A small part of the island, round its pool of lava. */
    LAVA_POOL,
    /** Open water off the island. */
    SEA;

    private static final Map<Terrain, Survey> SURVEYS = new ConcurrentHashMap<>();

    public Survey survey() {
        return SURVEYS.computeIfAbsent(this, terrain -> switch (terrain) {
            case PLAIN -> survey(Scene.flat(11));
            case STEPPE -> survey(Scene.flat(20));
            case CRAGS -> survey(crags());
            case VALLEY -> survey(Path.of("testworlds/valley"), Area.sized(0, 0, 256, 256));
            case ISLAND -> survey(Path.of("testworlds/island"), Area.sized(0, 0, 192, 192));
            case COAST -> survey(Path.of("testworlds/coast"), Area.sized(0, 0, 256, 256));
            case RIVERSIDE -> survey(Path.of("testworlds/valley"), Area.sized(80, 90, 90, 70));
            case LAVA_POOL -> survey(Path.of("testworlds/island"), Area.sized(65, 50, 80, 80));
            case SEA -> survey(Path.of("testworlds/island"), Area.sized(0, 0, 32, 32));
        });
    }

    private static Scene crags() {
        Scene scene = new Scene(9, "plains");
        Rng rng = new Rng(5);
        for (Point p : scene.area()) {
            int height = 56
                    + (int) (26 * rng.noise(p.x(), p.z(), 37) + 4 * rng.noise(p.x(), p.z(), 9))
                    + (p.x() > 90 && p.z() > 50 ? 5 : 0);
            scene.ground(p, height, "grass_block[snowy=false]", "dirt");
            scene.fill(Area.around(p, 1), height + 1, 64, "water[level=0]");
            if (p.z() % 48 < 5 && height > 66) {
                scene.fill(Area.around(p, 1), height - 5, height - 3, "air");
            }
            if (p.x() % 45 < 3 && p.z() % 40 >= 37) {
                scene.fill(Area.around(p, 1), height + 1, height + 3, "bricks");
            }
        }
        return scene;
    }

    private static Survey survey(Scene scene) {
        try {
            Path root = Files.createTempDirectory("terrain");
            try {
                return survey(SavedWorld.write(root, scene, SavedWorld.V1_21_1), scene.area());
            } finally {
                delete(root);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Survey survey(Path root, Area area) {
        try (World world = SavedWorld.open(root)) {
            return new Survey(world, area);
        }
    }

    private static void delete(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
