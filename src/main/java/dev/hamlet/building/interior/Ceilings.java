package dev.hamlet.building.interior;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.style.Role;

/** Gives rooms half a block more air, and shows their joists. */
public final class Ceilings {
    private Ceilings() {}

    /** Thins the boards overhead wherever nothing hangs from them or stands under them. It comes after the lamps. */
    public static void lift(MassedDraft draft) {
        BlockState boards = draft.palette.plain(Role.FLOOR);
        BlockState thin = draft.palette.slab(Role.FLOOR).top();
        for (int storey = 1; storey < draft.massing.storeys(); storey++) {
            for (Point p : draft.massing.interior(storey)) {
                Pos pos = p.at(draft.massing.floorY(storey) - 1);
                if (draft.canvas.get(pos).equals(boards)
                        && draft.massing.interior(storey - 1).contains(p)
                        && draft.canvas.isAir(pos.below())) {
                    draft.canvas.set(pos, thin);
                }
            }
        }
    }
}
