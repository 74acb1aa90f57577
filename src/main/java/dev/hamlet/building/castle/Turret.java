package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;

/** A little solid tower that is corbelled out from a corner, between two heights. */
record Turret(Masons masons, Point middle, int foot, int top) {
    void draw() {
        Palette fine = masons.fine();
        Outline shaft = new Outline(middle, 1, false);
        masons.set(middle.at(foot - 1), masons.band());
        masons.adorn(middle.at(foot - 2), masons.stone().shape(Role.MASONRY, "wall"));
        for (Point p : shaft.columns()) {
            boolean corner = shaft.aside(p) == 1;
            if (!masons.draft().isCube(p.at(foot))) {
                masons.set(
                        p.at(foot),
                        p.equals(middle) ? masons.band() : masons.stone().corbel(Role.MASONRY, shaft.inward(p)));
            }
            masons.fill(p, foot + 1, top, pos -> corner ? fine.plain(Role.DRESSING) : fine.plain(Role.MASONRY));
            masons.set(p.at(foot + 1), masons.band());
            if (!corner && !p.equals(middle)) {
                masons.canvas().column(p, top - 2, top - 1, Masons.BARS);
            }
        }
        Pos tip = switch (masons.manner()) {
            case DOMED -> new Cap(masons, shaft, top + 1, fine, Role.SPIRE).dome();
            case GOTHIC -> new Cap(masons, new Outline(middle, 2, true), top + 1, masons.stone(), Role.ROOF).spire(6);
            case ALPINE -> new Cap(masons, new Outline(middle, 2, true), top + 1, fine, Role.SPIRE).spire(6);
            case MISSION, STAVE, PAGODA -> new Cap(masons, shaft.grown(1), top + 1, masons.stone(), Role.ROOF).spire(3);
        };
        masons.set(tip, BlockState.of("dark_oak_fence"));
    }
}
