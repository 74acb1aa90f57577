package dev.hamlet.testworlds;

import dev.hamlet.experiment.ObstacleCourse;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The lands of {@code testworlds/}. */
public final class Landscapes {
    private static final int SEA = 62;
    private static final String GRASS = "grass_block[snowy=false]";
    private static final List<String> FLOWERS = List.of("poppy", "dandelion", "oxeye_daisy", "cornflower");

    private Landscapes() {}

    /** Wooded hills on both sides of a winding river. */
    public static Scene valley(int chunks) {
        Scene scene = new Scene(chunks, "forest");
        Rng rng = new Rng(11);
        double middle = chunks * 8;
        shape(scene, rng, p -> {
            double fromRiver =
                    Math.abs(p.x() - middle - 14 - 17 * StrictMath.sin(p.z() / 37.0) - 9 * rng.noise(0, p.z(), 23));
            double bank = fromRiver < 9 ? -4 + fromRiver * fromRiver / 16 : 1.1 + (fromRiver - 9) / 16;
            double hills = Math.max(0, fromRiver - 48) * (0.1 + 0.4 * rng.noise(p.x(), p.z(), 47));
            return SEA
                    + bank
                    + hills
                    + Math.min(1, fromRiver / 25)
                            * (4 * rng.noise(p.x(), p.z(), 29) + 1.2 * rng.noise(p.x(), p.z(), 11) - 1.5);
        });
        return scene;
    }

    /** Rolling land with copses, level at its edges so that copies of it join. */
    public static Scene downs(int chunks) {
        Scene scene = new Scene(chunks, "forest");
        Rng rng = new Rng(37);
        shape(scene, rng, p -> {
            int fromEdge = Side.ALL.stream()
                    .mapToInt(side -> scene.area().stepsTo(side, p))
                    .min()
                    .orElseThrow();
            return SEA + 3 + Math.min(1, fromEdge / 30.0) * (9 * rng.noise(p.x(), p.z(), 53) - 3);
        });
        return scene;
    }

    /** An island with beaches, a hill, and a pool of lava. */
    public static Scene island(int chunks) {
        Scene scene = new Scene(chunks, "plains");
        Rng rng = new Rng(23);
        Point middle = scene.area().centre();
        shape(scene, rng, p -> {
            double inland = chunks * 5.2 + 22 * rng.noise(p.x(), p.z(), 31) - 11 - p.distance(middle);
            return SEA + (inland < 0 ? Math.max(-10, inland / 3) : inland / 9 * (0.4 + rng.noise(p.x(), p.z(), 27)));
        });
        Point pool = middle.plus(14, -10);
        int level = Area.around(pool, 13)
                .points()
                .mapToInt(p -> groundOf(scene, p))
                .min()
                .orElseThrow();
        for (Point p : Area.around(pool, 13)) {
            if (p.distance(pool) < 6) {
                scene.fill(Area.around(p, 1), level + 1, level + 5, "air");
                scene.fill(Area.around(p, 1), level - 2, level, "stone");
                scene.set(p.at(level), p.distance(pool) < 3.5 ? "lava[level=0]" : "stone");
            }
        }
        return scene;
    }

    /** A bay that opens to the south-east, with a crag on one arm of it and a ridge behind. */
    public static Scene coast(int chunks) {
        Scene scene = new Scene(chunks, "plains");
        Rng rng = new Rng(41);
        Point bay = new Point(158, 178);
        Point crag = new Point(62, 150);
        shape(
                scene,
                rng,
                p -> {
                    double ragged = 14 * rng.noise(p.x(), p.z(), 33) - 7;
                    double inland =
                            Math.min(Math.min(p.distance(bay) - 46, 212 - p.z() - Math.max(0, p.x() - 150) * 0.35), 90)
                                    + ragged;
                    if (inland < 0) {
                        return SEA + Math.max(-11, inland / 1.6);
                    }
                    double rise = Math.max(0, Math.min(1, (50 + ragged - p.distance(crag)) / 22));
                    double ridge = Math.max(0, 62 + 1.5 * ragged - p.z()) * (0.35 + 0.4 * rng.noise(p.x(), p.z(), 27));
                    return SEA
                            + 0.6
                            + inland / 16 * (0.5 + rng.noise(p.x(), p.z(), 37))
                            + 19 * rise * rise * (3 - 2 * rise)
                            + ridge;
                },
                -250);
        for (Point p : scene.area().grown(-1)) {
            int top = groundOf(scene, p);
            boolean isSteep = Side.ALL.stream().anyMatch(side -> top - groundOf(scene, p.step(side)) >= 2);
            if (isSteep
                    && top > SEA + 2
                    && scene.get(p.at(top)).equals(GRASS)
                    && scene.get(p.at(top + 1)).equals("air")) {
                scene.fill(Area.around(p, 1), top - 3, top, "stone");
            }
        }
        return scene;
    }

    /** The ant paper's course, one chunk in from the edge, in the terracottas that the game lays itself. */
    public static Scene obstacleCourse() {
        Scene scene = Scene.flat(5);
        List<String> layers = List.of("yellow", "orange", "red", "brown", "white");
        for (Point p : ObstacleCourse.AREA.grown(1)) {
            for (int layer = 1; layer <= ObstacleCourse.height(p); layer++) {
                scene.set(p.plus(16, 16).at(63 + layer), layers.get(layer - 1) + "_terracotta");
            }
            if (!ObstacleCourse.AREA.contains(p) || p.equals(ObstacleCourse.START) || p.equals(ObstacleCourse.END)) {
                scene.set(p.plus(16, 16).at(63), "deepslate[axis=y]");
            }
        }
        return scene;
    }

    private static void shape(Scene scene, Rng rng, ToDoubleFunction<Point> heightAt) {
        shape(scene, rng, heightAt, 22);
    }

    /** The last figure is the climb over which open land turns to forest; below 0, trees thin out uphill. */
    private static void shape(Scene scene, Rng rng, ToDoubleFunction<Point> heightAt, double climb) {
        for (Point p : scene.area()) {
            int height = (int) Math.floor(heightAt.applyAsDouble(p));
            if (height < SEA || (height == SEA && rng.noise(p.x(), p.z(), 19) > 0.35)) {
                scene.ground(p, height, height < SEA - 2 ? "gravel" : "sand", "sandstone");
                scene.fill(Area.around(p, 1), height + 1, SEA, "water[level=0]");
            } else {
                scene.ground(p, height, GRASS, "dirt");
            }
        }
        for (Point cell : Area.sized(0, 0, scene.chunks() * 16 / 6, scene.chunks() * 16 / 6)) {
            Point p = new Point(cell.x() * 6 + rng.between(2, 4), cell.z() * 6 + rng.between(2, 4));
            Pos foot = p.at(groundOf(scene, p) + 1);
            boolean byPool = scene.biome().equals("plains")
                    && p.distance(scene.area().centre().plus(14, -10)) < 13;
            if (!byPool
                    && scene.get(foot.below()).equals(GRASS)
                    && rng.chance(1.5 * rng.noise(p.x(), p.z(), 41) - 0.55 + (foot.y() - SEA) / climb)) {
                scene.tree(foot, rng.chance(0.25) ? "birch" : "oak", rng.between(5, 7));
            }
        }
        for (Point p : scene.area()) {
            Pos foot = p.at(groundOf(scene, p) + 1);
            if (scene.get(foot.below()).equals(GRASS) && scene.get(foot).equals("air") && rng.chance(0.1)) {
                scene.set(foot, rng.chance(0.1) ? rng.pick(FLOWERS) : "short_grass");
            }
        }
    }

    private static int groundOf(Scene scene, Point p) {
        int y = 40;
        while (Stream.of("stone", "dirt", "grass_block", "sand", "gravel")
                .anyMatch(scene.get(p.at(y + 1))::startsWith)) {
            y++;
        }
        return y;
    }
}
