package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Edit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lights the new ground that several things have roofed over between them, such as a slot between two rows' backs. */
final class DarkCorners {
    /** The dimmest lamp that is placed still lights a block this many steps away. */
    private static final int LAMP_REACH = 8;

    private static final int HIGHEST_ROOF = 32;

    private final Edit edit;

    private DarkCorners(Edit edit) {
        this.edit = edit;
    }

    static void light(Edit edit) {
        DarkCorners corners = new DarkCorners(edit);
        for (Pos floor : edit.changes()) {
            BlockState ground = edit.get(floor);
            Pos spot = floor.above();
            if (ground.kind().isGround()
                    && ground.isCube()
                    && isVacant(edit.get(spot))
                    && !edit.get(spot.above()).isSolid()
                    && corners.isRoofed(spot)
                    && !corners.hasLampNear(spot)) {
                edit.set(spot, BlockState.of("torch"));
            }
        }
    }

    /** A flower keeps no monster off. */
    private static boolean isVacant(BlockState state) {
        return state.isAir()
                || state.kind() == Kind.SNOW
                || (state.kind() == Kind.PLANT && !state.isSolid() && !state.has("half"));
    }

    private boolean isRoofed(Pos spot) {
        return hasRoof(spot) && Area.around(spot.column(), 3).all(p -> hasRoof(p.at(spot.y())));
    }

    private boolean hasRoof(Pos spot) {
        for (int up = 1; up <= HIGHEST_ROOF; up++) {
            BlockState state = edit.get(spot.up(up));
            if (state.isSolid() && !state.name().endsWith("_leaves")) {
                return true;
            }
        }
        return false;
    }

    private boolean hasLampNear(Pos spot) {
        Set<Pos> seen = new HashSet<>(List.of(spot));
        List<Pos> rim = List.of(spot);
        for (int step = 0; step < LAMP_REACH; step++) {
            List<Pos> next = rim.stream()
                    .flatMap(pos -> pos.neighbours().stream())
                    .filter(seen::add)
                    .toList();
            if (next.stream()
                    .map(edit::get)
                    .anyMatch(state ->
                            state.name().endsWith("lantern") || state.name().endsWith("torch"))) {
                return true;
            }
            rim = next.stream()
                    .filter(pos -> !edit.get(pos).isSolid() && !edit.get(pos).isFluid())
                    .toList();
        }
        return false;
    }
}
