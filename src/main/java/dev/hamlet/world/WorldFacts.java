package dev.hamlet.world;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.WorldHeight;
import dev.hamlet.geom.Area;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a world says of one of its dimensions outside the chunks.
 *
 * @param border the columns within the world border, if one has been set
 * @param warnings one for each file that could not be read
 */
record WorldFacts(Optional<LevelDat> levelDat, WorldHeight height, Optional<Area> border, List<String> warnings) {
    static WorldFacts read(WorldFolder folder) {
        SavedTags files = new SavedTags();
        Optional<Compound> level = files.read(
                folder.root().resolve(LevelDat.FILE_NAME), "Data", "this world's spawn, border or data packs");
        Path region = folder.region();
        Path own = region.equals(folder.root()) ? region : region.resolveSibling("");
        return new WorldFacts(
                level.map(LevelDat::of),
                level.map(data -> new DimensionTypes(folder, own, data, files).height())
                        .orElse(WorldHeight.UNKNOWN),
                WorldBorder.read(own, level.orElseGet(Compound::new), files),
                files.warnings());
    }
}
