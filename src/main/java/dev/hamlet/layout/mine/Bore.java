package dev.hamlet.layout.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Feature;

/** The room that a gallery takes, and the rock that must stand round it. */
public final class Bore {
    public static final int WIDTH = 3;
    public static final int HEIGHT = 4;
    public static final int CHAMBER_HEIGHT = 6;

    /** Timber is set into the first block of it, so one more is left whole. */
    public static final int PILLAR = 2;

    private Bore() {}

    /** Round one point of a gallery's line. */
    public static Box at(Pos pos) {
        return new Box(Area.around(pos.column(), WIDTH), pos.y(), pos.y() + HEIGHT - 1);
    }

    public static Box of(Feature chamber) {
        return new Box(chamber.bounds(), chamber.level(), chamber.level() + CHAMBER_HEIGHT - 1);
    }

    /** The shaft of a headframe, from its foot. */
    public static Box shaft(Pos foot, Feature headframe) {
        return new Box(Area.around(foot.column(), WIDTH), foot.y(), headframe.level() - 1);
    }

    public static Box withPillars(Box room) {
        return new Box(room.area().grown(PILLAR), room.minY() - PILLAR, room.maxY() + PILLAR);
    }
}
