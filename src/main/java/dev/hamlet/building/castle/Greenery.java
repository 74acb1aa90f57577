package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.LocalMaterials;

/** What grows in and about a castle: flowers in the wards, and bushes and ivy at the foot of its wall. */
record Greenery(Masons masons, LocalMaterials soil) {
    private static final int HIGHEST_IVY = 9;

    void grow() {

        Castle castle = masons.castle();
        Mask byWall = castle.masonry().grown(3);
        for (Point p : masons.canvas().area()) {
            if (castle.ward().has(p)) {
                cover(p.at(castle.wards().level(p)));
            } else if (castle.isOutside(p)
                    && byWall.has(p)
                    && p.z() > Wards.GATE
                    && !masons.land().isWet(p)
                    && !soil.isSnowy()) {
                bush(p);
            }
        }
    }

    private void cover(Pos foot) {
        double lot = masons.draft().rng.at(foot.x(), 1, foot.z());
        boolean turf = masons.canvas().get(foot.below()).name().equals("grass_block");
        if (turf && soil.isSnowy()) {
            masons.set(foot.below(), BlockState.of("snow_block"));
        } else if (turf && lot < 0.3) {
            masons.adorn(foot, masons.draft().resolve(lot < 0.1 ? "{flower}" : "short_grass"));
        }
    }

    /** In clumps; against the stone it climbs. */
    private void bush(Point p) {
        Rng rng = masons.draft().rng;
        double vigour = rng.noise(p.x() + 500, p.z(), 5) - (soil.isDry() ? 0.76 : 0.62);
        int ground = masons.land().ground(p);
        int height = (int) Math.min(HIGHEST_IVY, 45 * vigour * (0.5 + rng.at(p.x(), 2, p.z())));
        for (int up = 1; up <= height; up++) {
            Pos pos = p.at(ground + up);
            boolean clings = Side.ALL.stream()
                    .anyMatch(side -> masons.castle().masonry().has(p.step(side))
                            && masons.draft().isCube(pos.step(side)));
            if (up <= 2 || clings) {
                masons.adorn(pos, masons.stone().patchy(Role.HEDGE, p));
            }
        }
    }
}
