package dev.hamlet.building.wall;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.List;

/** A door in an outer wall. */
public final class Doorway {
    private Doorway() {}

    /** Keeps the floor behind it free, and windows away from its sides. */
    public static void open(MassedDraft draft, Pos at, Side out) {
        BlockState leaf = draft.palette.shape(Role.JOINERY, "door").facing(out);
        draft.canvas.door(at, leaf.with("hinge", draft.rng.chance(0.5) ? "left" : "right"));
        draft.kept.add(at.step(out, -1));
        for (int y = 0; y <= 2; y++) {
            draft.blind.addAll(
                    List.of(at.up(y), at.up(y).step(out.left()), at.up(y).step(out.right())));
        }
        draft.canvas.column(at.step(out).column(), at.y(), at.y() + 1, BlockState.AIR);
    }

    /** The flat roof of a lower wing is reached from the storey beside it. */
    public static void openToTerraces(MassedDraft draft) {
        for (Volume wing : draft.massing.volumes()) {
            Side toMain = wing.roof().along();
            Point middle = wing.walls().edge(toMain).centre();
            if (wing.part() == Volume.Part.WING
                    && wing.roof().isFlat()
                    && wing.eave() == wing.floorY(wing.storeys()) - 1
                    && draft.massing.interior(wing.storeys()).contains(middle.step(toMain))) {
                open(draft, middle.at(wing.eave() + 1), toMain.opposite());
            }
        }
    }
}
