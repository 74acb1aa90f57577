package dev.hamlet.world;

import dev.hamlet.anvil.Compound;
import dev.hamlet.geom.Area;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the world border: from 1.21.9 in a file of each dimension, and before that in {@code level.dat}. */
final class WorldBorder {
    /** The border of a new world is a little wider than this, and in nobody's way. */
    private static final double UNSET_SIZE = 59_000_000;

    private static final double FURTHEST_CENTRE = 30_000_000;

    private record Names(String x, String z, String size, String time, String target) {}

    private static final Names NEW = new Names("center_x", "center_z", "size", "lerp_time", "lerp_target");
    private static final Names OLD =
            new Names("BorderCenterX", "BorderCenterZ", "BorderSize", "BorderSizeLerpTime", "BorderSizeLerpTarget");

    private WorldBorder() {}

    static Optional<Area> read(Path dimension, Compound level, SavedTags files) {
        // An upgraded level.dat keeps it under the new names until the dimensions have been saved.
        return files.savedData(dimension, "world_border.dat", "the world border")
                .or(() -> Optional.of(level.get("world_border").asCompound()).filter(tags -> tags.has(NEW.size())))
                .map(tags -> within(tags, NEW))
                .orElseGet(() -> within(level, OLD));
    }

    /** The columns that lie wholly inside. Of a border on the move, the narrower end counts. */
    private static Optional<Area> within(Compound tags, Names names) {
        double now = tags.get(names.size()).asDouble();
        double size = tags.get(names.time()).asLong() > 0
                ? Math.min(now, tags.get(names.target()).asDouble())
                : now;
        double x = tags.get(names.x()).asDouble();
        double z = tags.get(names.z()).asDouble();
        double half = size / 2;
        return size > 0 && size < UNSET_SIZE && Math.max(Math.abs(x), Math.abs(z)) < FURTHEST_CENTRE
                ? Optional.of(new Area(
                        (int) Math.ceil(x - half),
                        (int) Math.ceil(z - half),
                        (int) Math.floor(x + half) - 1,
                        (int) Math.floor(z + half) - 1))
                : Optional.empty();
    }
}
