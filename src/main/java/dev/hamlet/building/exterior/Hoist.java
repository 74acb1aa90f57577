package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;

/** Loading doors one above another in the front wall, under a beam from which a load hangs. */
final class Hoist {
    private Hoist() {}

    static void draw(MassedDraft draft) {
        Volume main = draft.massing.entered();
        BlockState leaf = BlockState.of("stripped_mangrove_wood");
        int x = main.walls().centre().x();
        int top = 0;
        for (int storey = 1; main.floorY(storey) < main.eave() - 1; storey++) {
            int y = main.floorY(storey);
            Pos sill = new Pos(x, y, main.wallsAt(y).minZ());
            if (draft.canvas.get(sill).isSolid()
                    && draft.canvas.get(sill.above()).isSolid()
                    && draft.canvas.get(sill).kind() != Kind.DOOR) {
                draft.canvas.column(sill.column(), y, y + 1, leaf);
                top = y + 2;
            }
        }
        if (top == 0) {
            return;
        }
        Point wall = new Point(x, main.walls().minZ());
        // As high in the gable as it can stand clear of the roof.
        for (int y = top + 3; y >= top; y--) {
            Pos beam = wall.step(Side.NORTH).at(y);
            if (draft.isCube(wall.at(y)) && draft.isOutdoors(beam) && draft.isOutdoors(beam.step(Side.NORTH))) {
                BlockState log = BlockState.of("dark_oak_log").along(Side.SOUTH);
                draft.canvas.set(beam, log);
                draft.canvas.set(beam.step(Side.NORTH), log);
                hang(draft, beam.step(Side.NORTH).below());
                return;
            }
        }
    }

    /** Well above the heads in the street. */
    private static void hang(MassedDraft draft, Pos head) {
        int lowest = Math.max(5, head.y() - 4);
        for (Pos pos = head; pos.y() >= lowest && draft.isOutdoors(pos); pos = pos.below()) {
            draft.canvas.set(pos, BlockState.of(pos.y() == lowest && pos.y() < head.y() ? "hay_block" : "iron_chain"));
        }
    }
}
