package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Role;

/** The mouth of an adit: doubled timbers between stone piers, and a gate that keeps villagers out. */
final class Portal {
    /** How far in the gate stands. */
    private static final int GATE = 2;

    private Portal() {}

    static void build(Site site, Feature adit) {
        Sketch mouth = site.sketch(adit.line().get(0), adit.facing());
        BlockState lintel = site.log().along(Side.EAST);
        for (int side : new int[] {-1, 1}) {
            Side inward = side < 0 ? Side.EAST : Side.WEST;
            mouth.fill(2 * side, 0, -1, 2 * side, 3, 0, site.beam());
            mouth.fill(3 * side, 0, -1, 3 * side, 2, -1, site.palette.plain(Role.MASONRY));
            mouth.set(3 * side, 3, -1, site.palette.stairs(Role.MASONRY, inward));
            mouth.set(3 * side, 0, -2, site.palette.stairs(Role.MASONRY, Side.SOUTH));
            mouth.set(side, 3, -1, site.timber("stairs").top().facing(inward.opposite()));
            mouth.set(2 * side, 4, -2, site.beam().along(Side.SOUTH));
            mouth.set(2 * side, 3, -2, Site.HANGING_LANTERN);
            mouth.set(side, 0, GATE, site.timber("fence_gate"));
            for (int x = 1; x <= 3; x++) {
                BlockState slab = site.palette.slab(Role.ROOF);
                mouth.fill(
                        x * side,
                        x == 1 ? 6 : 5,
                        -2,
                        x * side,
                        x == 1 ? 6 : 5,
                        -1,
                        x == 2 ? site.palette.plain(Role.ROOF) : slab);
            }
        }
        mouth.fill(-3, 4, -1, 3, 4, -1, lintel);
        mouth.fill(-1, 5, -1, 1, 5, -1, site.timber("planks"));
        mouth.fill(0, 6, -2, 0, 6, -1, site.palette.plain(Role.ROOF));
        // A tub passes under it.
        mouth.set(0, 1, GATE, site.timber("fence_gate"));
    }
}
