package dev.hamlet.testworlds;

import dev.hamlet.anvil.Compression;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Writes the worlds of {@code testworlds/}; run by {@code scripts/testworlds}. */
public final class MakeTestWorlds {
    private MakeTestWorlds() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        if (args.length > 1) {
            tiled(folder, Landscapes.downs(16), Integer.parseInt(args[1]));
            return;
        }
        SavedWorld.write(folder.resolve("valley"), Landscapes.valley(16), SavedWorld.V1_21_1);
        SavedWorld.write(folder.resolve("island"), Landscapes.island(12), SavedWorld.V1_21_1);
        SavedWorld.write(folder.resolve("coast"), Landscapes.coast(16), SavedWorld.V1_21_1);
        SavedWorld.write(folder.resolve("obstacle-course"), Landscapes.obstacleCourse(), SavedWorld.V1_21_1);
    }

    /** One world of so many full regions a side, which repeats the scene. */
    private static void tiled(Path root, Scene scene, int regions) throws IOException {
        SavedWorld.write(root, scene, SavedWorld.V1_21_1);
        Map<ChunkPos, CompoundBinaryTag> tile = new HashMap<>();
        scene.area().chunks().forEach(pos -> tile.put(pos, ChunkTags.of(scene, pos, SavedWorld.V1_21_1)));
        for (Point region : Area.sized(0, 0, regions, regions)) {
            Map<ChunkPos, byte[]> chunks = new HashMap<>();
            for (ChunkPos pos :
                    Area.sized(region.x() * 512, region.z() * 512, 512, 512).chunks()) {
                CompoundBinaryTag tag = tile.get(new ChunkPos(pos.x() % scene.chunks(), pos.z() % scene.chunks()));
                chunks.put(pos, SavedWorld.bytes(tag.putInt("xPos", pos.x()).putInt("zPos", pos.z())));
            }
            SavedWorld.writeRegions(root.resolve("region"), chunks, Compression.ZLIB);
        }
    }
}
