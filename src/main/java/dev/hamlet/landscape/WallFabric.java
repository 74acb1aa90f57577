package dev.hamlet.landscape;

import dev.hamlet.geom.Rng;
import dev.hamlet.style.Form;
import java.util.List;

/** What a style makes its wall of, and so how its towers are shaped and crowned. */
@SuppressWarnings("ImmutableEnumChecker")
enum WallFabric {
    STONE(List.of(Crown.CONE, Crown.BATTLEMENT, Crown.HOARDING, Crown.CONE, Crown.HOARDING), Crown.HOARDING, 0.35),
    ADOBE(List.of(Crown.BATTLEMENT, Crown.DOME, Crown.BATTLEMENT), Crown.BATTLEMENT, 0),
    LOGS(List.of(Crown.HOARDING, Crown.LOOKOUT, Crown.CONE), Crown.HOARDING, 0.45),
    /** Stakes, as warm and wet lands have them. */
    STOCKADE(List.of(Crown.LOOKOUT, Crown.HOARDING, Crown.LOOKOUT), Crown.LOOKOUT, 0.2);

    /** The top of a tower. */
    enum Crown {
        BATTLEMENT,
        DOME,
        CONE,
        HOARDING,
        LOOKOUT
    }

    /** Taken in turn, so that neighbours differ. */
    final List<Crown> towers;

    final Crown gatehouse;
    /** The share of the level runs whose walk has a roof. */
    final double roofed;

    WallFabric(List<Crown> towers, Crown gatehouse, double roofed) {
        this.towers = towers;
        this.gatehouse = gatehouse;
        this.roofed = roofed;
    }

    static WallFabric of(Form form) {
        if (form.defence() == Form.Defence.WALL) {
            return form.isFlatRoofed() ? ADOBE : STONE;
        }
        return form.walls() == Form.Walls.LOG ? LOGS : STOCKADE;
    }

    boolean isTimber() {
        return this == LOGS || this == STOCKADE;
    }

    /** A square tower sits badly on a diagonal. */
    boolean isRound(boolean onSquareWall, Rng rng) {
        return !onSquareWall || (this == STONE && rng.chance(0.4));
    }
}
