package dev.hamlet.building.interior;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Transform;

/** The fixed order of a church: an altar at the far end, and rows of pews along a carpeted aisle. */
public final class Nave {
    private Nave() {}

    public static void furnish(MassedDraft draft, Floor floor) {
        Area inside = draft.massing.main().walls().grown(-1);
        int altarZ = inside.maxZ() - (inside.depth() >= 9 ? 1 : 0);
        floor.placeAt(Pieces.named("altar"), new Transform(new Pos(-1, 0, altarZ), 0, false));
        for (int z = draft.massing.door().z() + 2; z < altarZ; z++) {
            draft.kept.add(new Pos(0, 0, z));
        }
        Piece pew = Pieces.named("pew");
        for (int z = inside.minZ() + 1; z < altarZ - 2; z += 2) {
            for (int x = 1; x <= Math.max(2, inside.maxX() - 1); x++) {
                floor.placeAt(pew, new Transform(new Pos(x, 0, z), 0, false));
                floor.placeAt(pew, new Transform(new Pos(-x, 0, z), 0, false));
            }
        }
        for (int z = draft.massing.door().z() + 2; z < altarZ; z++) {
            draft.canvas.setIfAir(new Pos(0, 0, z), BlockState.of("red_carpet"));
        }
    }
}
