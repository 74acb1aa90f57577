package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;

/** The teeth of a parapet, in the form that a style gives them. */
final class Battlements {
    private Battlements() {}

    static void merlon(Masons masons, Pos pos, boolean tall) {
        Palette stone = masons.stone();
        if (!tall) {
            return;
        }
        masons.set(pos, masons.rubble(pos));
        switch (masons.manner()) {
            case DOMED, MISSION -> masons.set(pos.above(), stone.shape(Role.MASONRY, "wall"));
            case GOTHIC, ALPINE, STAVE, PAGODA -> masons.set(pos.above(), stone.slab(Role.MASONRY));
        }
    }

    /** Pointed, from the height at which one stands behind it. */
    static void stake(Masons masons, Pos foot, boolean tall) {
        masons.canvas().column(foot.column(), foot.y() - 1, foot.y() + (tall ? 1 : 0), masons.stake(foot.column()));
        masons.set(foot.up(tall ? 2 : 1), BlockState.of("spruce_fence"));
    }

    /** Round a platform on which one stands at a height. */
    static void round(Masons masons, Outline platform, int floor) {
        for (Point p : platform.wall()) {
            boolean tall = (platform.aside(p) + (platform.round() ? 0 : platform.radius())) % 2 == 0;
            if (masons.castle().isWalk(p.at(floor))) {
                continue;
            }
            if (masons.manner() == Manner.PAGODA) {
                stake(masons, p.at(floor), tall);
            } else {
                masons.set(p.at(floor), masons.rubble(p.at(floor)));
                merlon(masons, p.at(floor + 1), tall);
            }
        }
    }
}
