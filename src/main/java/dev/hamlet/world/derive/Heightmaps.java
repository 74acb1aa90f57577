package dev.hamlet.world.derive;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkDraft;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Kind;
import dev.hamlet.block.NamePatterns;
import dev.hamlet.block.Optics;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.Edit;
import java.util.function.Predicate;

/** Keeps a changed chunk's heightmaps from going stale. */
public final class Heightmaps {
    private static final NamePatterns NON_BLOCKING =
            new NamePatterns(TextFiles.lines(Heightmaps.class, "non-blocking.txt"));

    private Heightmaps() {}

    /** From 1.14 the game rebuilds missing maps, so they are removed; 1.13 needs them written. */
    public static void update(Edit edit, Chunk chunk, ChunkDraft draft) {
        if (chunk.dataVersion() >= DataVersion.V1_14) {
            draft.removeHeightmaps();
            return;
        }
        Predicate<BlockState> stopsOrWet = state -> stopsMotion(state) || state.isFluid();
        draft.setHeightmap("WORLD_SURFACE", heights(edit, chunk, state -> !state.isAir()));
        draft.setHeightmap("OCEAN_FLOOR", heights(edit, chunk, Heightmaps::stopsMotion));
        draft.setHeightmap("MOTION_BLOCKING", heights(edit, chunk, stopsOrWet));
        Predicate<BlockState> noLeaves = state -> !state.name().endsWith("_leaves");
        draft.setHeightmap("MOTION_BLOCKING_NO_LEAVES", heights(edit, chunk, stopsOrWet.and(noLeaves)));
        draft.setHeightmap(
                "LIGHT_BLOCKING", heights(edit, chunk, state -> Optics.of(state).opacity() > 0));
    }

    /** The game asks the block's material here, not its shape. */
    private static boolean stopsMotion(BlockState state) {
        String name = state.name();
        if (state.kind() == Kind.SIGN
                || state.kind() == Kind.GATE
                || name.endsWith("_banner")
                || name.endsWith("_pressure_plate")) {
            return true;
        }
        return state.isSolid() && state.kind() != Kind.CARPET && !NON_BLOCKING.matches(name);
    }

    private static char[] heights(Edit edit, Chunk chunk, Predicate<BlockState> counts) {
        Area area = chunk.pos().area();
        char[] heights = new char[area.size()];
        for (Point p : area) {
            int y = chunk.maxY();
            while (y >= chunk.minY()
                    && (edit.get(p.x(), y, p.z()).isAir() || !counts.test(edit.get(p.x(), y, p.z())))) {
                y--;
            }
            heights[area.index(p)] = (char) (y + 1 - chunk.minY());
        }
        return heights;
    }
}
