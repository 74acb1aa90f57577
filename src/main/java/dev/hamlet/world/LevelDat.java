package dev.hamlet.world;

import dev.hamlet.anvil.Compound;
import dev.hamlet.geom.Point;
import java.util.Optional;

/** The version and the spawn, from {@code level.dat}. */
public record LevelDat(int dataVersion, Optional<Point> spawn) {
    public static final String FILE_NAME = "level.dat";

    static LevelDat of(Compound data) {
        int[] spawn = data.has("SpawnX")
                ? new int[] {data.get("SpawnX").asInt(), 0, data.get("SpawnZ").asInt()}
                : data.get("spawn").get("pos").asInts();
        return new LevelDat(
                data.get("DataVersion").asInt(),
                spawn.length == 3 ? Optional.of(new Point(spawn[0], spawn[2])) : Optional.empty());
    }
}
