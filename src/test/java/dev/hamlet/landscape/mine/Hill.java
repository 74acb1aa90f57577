package dev.hamlet.landscape.mine;

import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.Works;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Rank;
import dev.hamlet.testworlds.SavedWorld;
import dev.hamlet.testworlds.Scene;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A plain with a hill along its north side, and a mine built on it in memory. */
final class Hill {
    static final int CHUNKS = 9;
    static final int PLAIN = 63;

    private Hill() {}

    static Scene rising(int height) {
        Scene scene = new Scene(CHUNKS, "plains");
        for (Point p : scene.area()) {
            scene.ground(
                    p, PLAIN + Math.max(0, Math.min(height, (76 - p.z()) * 2 / 3)), "grass_block[snowy=false]", "dirt");
        }
        return scene;
    }

    static Request mine(long seed, String style) {
        return Request.withSeed(seed)
                .area(Area.sized(0, 0, 16 * CHUNKS, 16 * CHUNKS))
                .set("type", "mine")
                .set("style", style)
                .set("houses", "14");
    }

    static OpenWorld open(Path scratch, Scene scene) throws IOException {
        return Hamlet.of(SavedWorld.write(Files.createTempDirectory(scratch, "world"), scene, SavedWorld.V1_21_1))
                .open();
    }

    /** The world is open while it is checked. */
    static void build(Path scratch, Scene scene, Request request, Consumer<Works> check) throws IOException {
        try (OpenWorld world = open(scratch, scene)) {
            Land land = world.survey(request);
            check.accept(land.build(land.plan(request)).works());
        }
    }

    static List<Feature> all(Works works, Feature.Sort... sorts) {
        return works.plan().features().stream()
                .filter(feature -> List.of(sorts).contains(feature.sort()))
                .toList();
    }

    static List<Pos> galleryPoints(Works works) {
        return all(works, Feature.Sort.ADIT, Feature.Sort.GALLERY).stream()
                .flatMap(gallery -> gallery.line().stream())
                .toList();
    }

    static Set<Pos> reached(Works works, Body body, boolean mayJump) {
        Walk walk = body.in(works.edit());
        Pos square = works.plan().roads().stream()
                .filter(cell -> cell.rank() == Rank.SQUARE)
                .map(cell -> cell.at().at(cell.level()))
                .filter(walk::isBare)
                .findFirst()
                .orElseThrow();
        return walk.from(square, pos -> works.survey().area().contains(pos.column()), mayJump);
    }
}
