package dev.hamlet.anvil;

import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.ChunkPos;
import java.io.IOException;

/** What a region holds at one position. A rewriter must tell damaged from absent. */
public sealed interface ChunkRead
        permits Chunk,
                ChunkRead.Absent,
                ChunkRead.Unfinished,
                ChunkRead.Unsupported,
                ChunkRead.Foreign,
                ChunkRead.Damaged {
    record Absent() implements ChunkRead {}

    /**
     * Still being generated; a structure may already start in it.
     *
     * @param awaitsDepths whether it is older land to which the game has yet to add what lies below y 0
     */
    record Unfinished(int dataVersion, Structures structures, boolean awaitsDepths) implements ChunkRead {}

    /** In a form that no game writes, so there is no telling what one will make of it. */
    record Foreign() implements ChunkRead {}

    record Unsupported(int dataVersion) implements ChunkRead {}

    record Damaged(String reason) implements ChunkRead {}

    static ChunkRead from(RegionFile region, ChunkPos pos) throws IOException {
        return from(region, pos, WorldHeight.UNKNOWN);
    }

    static ChunkRead from(RegionFile region, ChunkPos pos, WorldHeight height) throws IOException {
        try {
            return region.read(pos).map(nbt -> decode(nbt, pos, height)).orElseGet(Absent::new);
        } catch (DamagedDataException e) {
            return new Damaged(String.valueOf(e.getMessage()));
        }
    }

    /** Decodes a terrain chunk's uncompressed NBT. */
    static ChunkRead decode(byte[] nbt, ChunkPos pos) {
        return decode(nbt, pos, WorldHeight.UNKNOWN);
    }

    private static ChunkRead decode(byte[] nbt, ChunkPos pos, WorldHeight height) {
        try {
            Compound root = Compound.read(nbt);
            int version = root.get("DataVersion").asInt();
            if (isForeign(root, version)) {
                return new Foreign();
            }
            if (!DataVersion.isSupported(version)) {
                return root.has("DataVersion") || root.has("Level")
                        ? new Unsupported(version)
                        : new Damaged("it is not a terrain chunk");
            }
            Era era = Era.of(version);
            Compound level = era.level(root);
            Structures structures = Structures.read(level.get(era.structures).asCompound(), era);
            return switch (level.get("Status").asText()) {
                case "full", "minecraft:full", "postprocessed", "fullchunk" ->
                    new Chunk(pos, root, level, structures, nbt, height);
                default -> new Unfinished(version, structures, level.has("below_zero_retrogen"));
            };
        } catch (DamagedDataException e) {
            return new Damaged(String.valueOf(e.getMessage()));
        }
    }

    /** The sections of 1.18 in the wrapper of older games, or without a version or a status. */
    private static boolean isForeign(Compound root, int version) {
        return root.has("sections")
                ? !root.has("DataVersion") || (DataVersion.isSupported(version) && !root.has("Status"))
                : (version == 0 || version >= DataVersion.NO_LEVEL_TAG)
                        && root.get("Level").get("sections").isPresent();
    }
}
