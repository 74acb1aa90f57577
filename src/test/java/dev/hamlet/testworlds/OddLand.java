package dev.hamlet.testworlds;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Land and files as mods and other tools leave them. */
public final class OddLand {
    private OddLand() {}

    /** Gentle hills round y 63. */
    public static Scene rolling(int chunks, String top, String under) {
        Scene scene = new Scene(chunks, "plains");
        Rng rng = new Rng(3);
        scene.area().forEach(p -> scene.ground(p, 60 + (int) (7 * rng.noise(p.x(), p.z(), 24)), top, under));
        return scene;
    }

    /** The first block of air over a column. */
    public static Pos foot(Scene scene, Point p) {
        int y = 0;
        while (!scene.get(p.at(y)).equals("air")) {
            y++;
        }
        return p.at(y);
    }

    /** On one column in so many, at random. */
    public static void scatter(Scene scene, String plant, int oneIn) {
        Rng rng = new Rng(4).fork(plant);
        for (Point p : scene.area()) {
            if (rng.nextInt(oneIn) == 0
                    && foot(scene, p).y() < 68
                    && !scene.get(foot(scene, p).below()).equals(plant)) {
                scene.set(foot(scene, p), plant);
            }
        }
    }

    /** A tree on every ninth column each way, where the test allows. */
    public static void forest(Scene scene, String log, String leaves, Predicate<Point> where) {
        for (Point p : scene.area().grown(-3)) {
            if (p.x() % 9 == 4 && p.z() % 9 == 4 && where.test(p)) {
                tree(scene, foot(scene, p), log, leaves);
            }
        }
    }

    public static void tree(Scene scene, Pos foot, String log, String leaves) {
        scene.fill(Area.around(foot.column(), 5), foot.y() + 4, foot.y() + 5, leaves);
        scene.fill(Area.around(foot.column(), 3), foot.y() + 6, foot.y() + 6, leaves);
        scene.fill(Area.around(foot.column(), 1), foot.y(), foot.y() + 5, log);
    }

    /** Four walls and a flat roof of one block, with a gap for a door. */
    public static void hut(Scene scene, Area area, String block) {
        int floor = foot(scene, area.centre()).y();
        for (Point p : area) {
            scene.fill(Area.around(p, 1), area.isEdge(p) ? foot(scene, p).y() : floor + 4, floor + 4, block);
        }
        scene.fill(Area.sized(area.centre().x(), area.minZ(), 1, 1), floor, floor + 1, "air");
    }

    /** Leaves out the sections that hold only air. */
    public static CompoundBinaryTag withoutEmptySections(CompoundBinaryTag chunk) {
        ListBinaryTag.Builder<BinaryTag> kept = ListBinaryTag.builder();
        for (BinaryTag section : chunk.getList("sections")) {
            ListBinaryTag palette =
                    ((CompoundBinaryTag) section).getCompound("block_states").getList("palette");
            if (palette.size() > 1 || !palette.getCompound(0).getString("Name").equals("minecraft:air")) {
                kept.add(section);
            }
        }
        return chunk.put("sections", kept.build());
    }

    public static void changeLevel(Path world, UnaryOperator<CompoundBinaryTag> change) throws IOException {
        Path file = world.resolve("level.dat");
        CompoundBinaryTag root = BinaryTagIO.reader().read(file, BinaryTagIO.Compression.GZIP);
        save(file, root.put("Data", change.apply(root.getCompound("Data"))));
    }

    public static void save(Path file, CompoundBinaryTag root) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        try (OutputStream out = Files.newOutputStream(file)) {
            BinaryTagIO.writer().write(root, out, BinaryTagIO.Compression.GZIP);
        }
    }
}
