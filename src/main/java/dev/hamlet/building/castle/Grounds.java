package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.LocalMaterials;

/** The ground of the two wards: cut and filled, paved where it is walked, and the steps between them. */
record Grounds(Masons masons, LocalMaterials soil) {
    /** From the way in to either side of the steps. */
    static final int WAY = 2;

    void level() {
        for (Point p : masons.castle().ward().points()) {
            int level = masons.wards().level(p);
            int ground = masons.land().ground(p);
            masons.fill(p, Math.min(ground + 1, level - 2), level - 1, masons::rubble);
            masons.canvas().column(p, level, Math.max(level, ground + 2), BlockState.AIR);
        }
    }

    /** Once the buildings stand. */
    void cover() {
        Wards wards = masons.wards();
        for (Point p : masons.castle().ward().points()) {
            int level = wards.level(p);

            if (Area.around(p, 3).any(near -> wards.level(near) < level)) {
                terraceWall(p);
            } else if (isOpen(p) && masons.canvas().isAir(p.at(level))) {
                masons.set(p.at(level - 1), surface(p));
            }
        }
        steps();
    }

    private boolean isOpen(Point p) {
        Wards wards = masons.wards();
        boolean court =
                p.z() < wards.hall().minZ() && wards.buildings().stream().noneMatch(building -> building.contains(p));
        return court || !masons.draft().footprint().contains(p);
    }

    private BlockState surface(Point p) {
        Wards wards = masons.wards();
        Palette stone = masons.stone();
        double noise = masons.draft().rng.noise(p.x(), p.z(), 4)
                + 0.3 * masons.draft().rng.at(p.x(), 0, p.z());
        if (Math.abs(p.x()) <= WAY && p.z() < wards.door().z()) {
            return stone.patchy(Role.STEPS, p);
        }
        boolean court = wards.level(p) == 0
                && p.z() <= wards.keep().minZ()
                && Math.abs(p.x()) < wards.hall().maxX() + 6;
        if ((court && noise > 0.3) || (p.z() < wards.terrace() && Math.abs(p.x()) < 2 + 5 * noise)) {
            return stone.patchy(Role.STREET, p);
        }
        if (p.z() < wards.terrace() && noise > 0.6) {
            return BlockState.of("coarse_dirt");
        }
        return BlockState.of(
                !soil.isDry()
                        ? "grass_block"
                        : noise > 0.5 ? "coarse_dirt" : masons.manner() == Manner.DOMED ? "sand" : "grass_block");
    }

    private void terraceWall(Point p) {
        masons.fill(p, masons.wards().lower() - 1, -2, masons::rubble);
        masons.set(p.at(-1), masons.band());
        if (Math.abs(p.x()) > WAY) {
            masons.adorn(
                    p.at(0),
                    masons.manner().isTimbered()
                            ? masons.fine().fence()
                            : masons.stone().shape(Role.MASONRY, "wall"));
        }
    }

    private void steps() {
        Wards wards = masons.wards();
        for (int y = -1; y >= wards.lower(); y--) {
            for (int x = -WAY - 1; x <= WAY + 1; x++) {
                Point p = new Point(x, wards.terrace() + y);
                masons.fill(p, wards.lower(), y, masons::rubble);
                if (Math.abs(x) <= WAY) {
                    masons.set(p.at(y), masons.stone().stairs(Role.STEPS, Side.SOUTH));
                } else {
                    masons.set(
                            p.at(y + 1),
                            y == wards.lower() ? Masons.LANTERN : masons.stone().slab(Role.MASONRY));
                }
            }
        }
        for (int z = Wards.BAILEY - 1; z < wards.door().z(); z++) {
            for (int x = -1; x <= 1; x++) {
                Point p = new Point(x, z);
                masons.draft().kept.add(p.at(wards.level(p)));
            }
        }
    }
}
