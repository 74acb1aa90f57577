package dev.hamlet.landscape;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;

/** Lays the roads, each rank in its own material, with their slabs and stairs. */
final class Paving {
    private static final double FORECOURT_DENSITY = 0.5;

    private static final int PAVED_RADIUS = 52;

    private Paving() {}

    static void apply(GradedLand grounds) {
        Palette palette = grounds.palette;
        for (RoadCell cell : grounds.roads.values()) {
            Pos stand = cell.at().at(cell.level());
            boolean paved = cell.overWater()
                    ? cell.rank() == Rank.STREET && Bridges.areOfStone(grounds)
                    : cell.rank() != Rank.TRACK;
            Role treads = paved ? Role.STEPS : Role.JOINERY;
            grounds.column(cell.at(), stand.y(), stand.y() + 2, pos -> BlockState.AIR);
            grounds.edit.set(
                    stand.below(), cell.overWater() ? palette.patchy(treads, cell.at()) : surface(grounds, cell));
            switch (cell.tread()) {
                case SLAB -> grounds.edit.set(stand, palette.patchy(treads, "slab", cell.at()));
                case STAIRS ->
                    grounds.edit.set(
                            stand, palette.patchy(treads, "stairs", cell.at()).facing(cell.uphill()));
                case FLAT -> {}
            }
        }
        grounds.plan.plots().stream()
                .filter(plot -> plot.density() > FORECOURT_DENSITY)
                .forEach(plot -> forecourt(grounds, plot));
    }

    /** In the heart of the village the paving runs right up to the houses. */
    private static void forecourt(GradedLand grounds, Plot plot) {
        for (Point p : plot.bounds().edge(plot.facing()).grown(plot.facing(), 2)) {
            boolean byStreet = Area.around(p, 5)
                    .points()
                    .map(grounds.roads::get)
                    .anyMatch(cell -> cell != null
                            && cell.rank().compareTo(Rank.STREET) >= 0
                            && cell.at().manhattan(p) <= 3);
            boolean vacant = plot.bounds().contains(p)
                    || grounds.isFree(p)
                    || (grounds.roads.containsKey(p)
                            && requireNonNull(grounds.roads.get(p)).rank() == Rank.TRACK);
            if (byStreet && vacant && grounds.survey.isOpenLand(p) && grounds.heights.get(p) == plot.streetY() - 1) {
                grounds.edit.set(grounds.foot(p).below(), grounds.palette.patchy(Role.STREET, p));
                if (grounds.isClear(grounds.foot(p))) {
                    grounds.edit.set(grounds.foot(p), BlockState.AIR);
                }
            }
        }
    }

    private static BlockState surface(GradedLand grounds, RoadCell cell) {
        Palette palette = grounds.palette;
        boolean kerb = Side.ALL.stream()
                .anyMatch(side -> !grounds.roads.containsKey(cell.at().step(side)));
        return switch (cell.rank()) {
            case TRACK -> palette.patchy(Role.TRACK, cell.at());
            case LANE -> palette.patchy(Role.LANE, cell.at());
            // Far from the centre the paving frays into a lane.
            case STREET ->
                cell.at().distance(grounds.plan.centre())
                                > PAVED_RADIUS + Math.floorMod(cell.at().hashCode() * 7, 9)
                        ? palette.patchy(Role.LANE, cell.at())
                        : kerb ? palette.patchy(Role.STEPS, cell.at()) : palette.patchy(Role.STREET, cell.at());
            case SQUARE ->
                kerb
                        ? palette.plain(Role.STEPS)
                        : Math.round(cell.at().distance(grounds.plan.centre())) % 3 == 1
                                ? palette.plain(Role.STREET)
                                : palette.patchy(Role.STREET, cell.at());
        };
    }
}
