package dev.hamlet.world;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.error.WorldRefusedException;
import dev.hamlet.geom.ChunkPos;
import java.util.List;
import java.util.Optional;

/** Decides whether Hamlet may work on a world, and names the chunks that it has to go round. */
public final class Suitability {
    private static final String UPGRADE =
            "Open it in a newer game and use Optimize World (Singleplayer, Edit). From 1.18, also visit the land in the game once.";
    private static final int LOWEST_ROOF = 32;

    private Suitability() {}

    /** What can be told before any chunk is read. */
    public static void checkWorld(World world) {
        if (world.folder().dimension().equals(WorldFolder.NETHER)) {
            throw roofed("The Nether");
        }
        int version = world.levelDat().map(LevelDat::dataVersion).orElse(DataVersion.NEWEST);
        // A level.dat with no version may be a tool's stand-in, so the chunks decide.
        if (version > DataVersion.NEWEST || (version > 0 && version < DataVersion.V1_13)) {
            throw unsupported(version);
        }
    }

    /** Before 1.16 the game held no lock, so an open world cannot be told from a closed one. */
    public static Optional<String> lockWarning(World world) {
        return world.levelDat()
                .filter(level -> level.dataVersion() < DataVersion.V1_16)
                .map(level -> "Games before 1.16 do not lock their worlds. If this one was open during the run,"
                        + " close it and use 'hamlet undo'.");
    }

    /** Refuses if any of these chunks is too new, or none is usable; otherwise returns warnings. */
    public static List<String> checkChunks(World world, List<ChunkPos> chunks) {
        SkippedChunks skipped = new SkippedChunks();
        WorldRefusedException ifNoneUsable = null;
        int finished = 0;
        int roofed = 0;
        for (ChunkPos pos : chunks) {
            ChunkRead read = world.read(pos);
            if (read instanceof ChunkRead.Unsupported other) {
                if (other.dataVersion() > DataVersion.NEWEST) {
                    throw unsupported(other.dataVersion());
                }
                ifNoneUsable = unsupported(other.dataVersion());
                skipped.add(
                        pos,
                        "it is too old or from a snapshot (Minecraft " + DataVersion.describe(other.dataVersion())
                                + ")");
            } else if (read instanceof ChunkRead.Foreign) {
                ifNoneUsable = new WorldRefusedException("Another tool wrote this world's chunks, in a form of its own"
                        + " that lacks the game's version or status. The game must save them once:"
                        + " open the world, visit the land, and quit.");
                skipped.add(pos, "another tool wrote it, and the game has not saved it since");
            } else if (read instanceof ChunkRead.Damaged damaged) {
                skipped.add(pos, "it is damaged; " + damaged.reason());
                ifNoneUsable = ifNoneUsable != null
                        ? ifNoneUsable
                        : new WorldRefusedException("No chunk there can be read. Chunk " + pos + " is damaged; "
                                + damaged.reason() + ". Restore the world from a backup.");
            } else if (read instanceof Chunk chunk) {
                finished++;
                roofed += isRoofed(chunk) ? 1 : 0;
                world.sideChunkProblem(pos).ifPresent(problem -> skipped.add(pos, problem));
            }
        }
        if (finished == 0 && ifNoneUsable != null) {
            throw ifNoneUsable;
        }
        if (2 * roofed > finished) {
            throw roofed("This dimension, like the Nether,");
        }
        return skipped.warnings();
    }

    private static boolean isRoofed(Chunk chunk) {
        for (int y = chunk.topY(); y >= chunk.minY() + LOWEST_ROOF; y--) {
            BlockState top = chunk.block(8, y, 8);
            if (top.isSolid()) {
                return top.name().equals("bedrock");
            }
        }
        return false;
    }

    private static WorldRefusedException roofed(String what) {
        return new WorldRefusedException(what + " has a roof of bedrock, so there is no surface to build on."
                + " Use the overworld, or choose an open dimension with --dimension.");
    }

    private static WorldRefusedException unsupported(int version) {
        if (version > DataVersion.NEWEST) {
            return new WorldRefusedException("This world was saved by a newer Minecraft (DataVersion " + version
                    + ") than Hamlet knows (" + DataVersion.describe(DataVersion.NEWEST)
                    + "). Update Hamlet, or use a backup from before the upgrade.");
        }
        String problem = version < DataVersion.V1_13
                ? "This world is too old (Minecraft " + DataVersion.describe(version) + "); Hamlet needs 1.13 or later."
                : "This world's chunks are from a snapshot of Minecraft 1.18 (DataVersion " + version + ").";
        return new WorldRefusedException(problem + " " + UPGRADE);
    }
}
