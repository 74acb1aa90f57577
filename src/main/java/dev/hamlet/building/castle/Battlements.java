package dev.hamlet.building.castle;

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

    /** Round a platform on which one stands at a height. */
    static void round(Masons masons, Outline platform, int floor) {
        for (Point p : platform.wall()) {
            masons.set(p.at(floor), masons.rubble(p.at(floor)));
            merlon(masons, p.at(floor + 1), (platform.aside(p) + (platform.round() ? 0 : platform.radius())) % 2 == 0);
        }
    }
}
