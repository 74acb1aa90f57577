package dev.hamlet.layout;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.terrain.Surface;
import java.util.List;
import java.util.Optional;

/** Judges rectangles of dry land as plots, for the layouts that place first and lay roads afterwards. */
public final class PlotJudge {
    /** These layouts have no dense heart, so every plot is taken as fairly open. */
    public static final double DENSITY = 0.3;

    private static final int DEEPEST_CUT = 3;
    private static final int HIGHEST_FILL = 4;

    /** Between plots: a road, and a block on each side. */
    private static final int GAP = 3;

    private final Surface land;
    private final Mask free;

    public PlotJudge(Surface land) {
        this.land = land;
        this.free = Mask.where(
                land.area(),
                p -> land.isOpenLand(p) && land.isFirm(p) && !land.area().isEdge(p));
    }

    /** The plot of a size, whose width runs along its front. */
    public static Area around(Point centre, PlotNeeds.Size size, Side facing) {
        int across = facing.dx() == 0 ? size.width() : size.depth();
        int down = facing.dx() == 0 ? size.depth() : size.width();
        return Area.sized(centre.x() - across / 2, centre.z() - down / 2, across, down);
    }

    /** The side toward a place first, and the side away from it last. */
    public static List<Side> sidesToward(Point from, Point place) {
        return Ranking.cheapestFirst(Side.ALL, side -> from.step(side).distance(place));
    }

    public boolean isFree(Area part) {
        return free.hasAll(part);
    }

    /** Nothing if the land is taken, or lies too far above or below the doorstep. */
    public Optional<PlotPosition> judge(Area bounds, Side facing) {
        Point gate = bounds.edge(facing).centre();
        Point doorstep = gate.step(facing);
        if (!free.hasAll(bounds) || !Area.around(doorstep.step(facing), 3).all(land::isOpenLand)) {
            return Optional.empty();
        }
        int step = land.top(doorstep);
        // A door far down the slope would sink the house.
        int street = step + (bounds.count(p -> land.top(p) > step) > bounds.size() / 2 ? 1 : 0);
        boolean level = bounds.all(p -> land.top(p) <= street + DEEPEST_CUT
                && land.top(p) >= street - HIGHEST_FILL
                && land.lowestCut(p) <= street);
        return level ? Optional.of(new PlotPosition(bounds, facing, gate, street + 1)) : Optional.empty();
    }

    public void take(PlotPosition position) {
        free.set(position.bounds().grown(GAP), false);
    }
}
