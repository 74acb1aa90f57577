package dev.hamlet.landscape;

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

    static void apply(GradedLand land) {
        Palette palette = land.palette;
        for (RoadCell cell : land.roads.values()) {
            Point p = cell.at();
            Pos stand = p.at(cell.level());
            boolean paved = cell.overWater()
                    ? cell.rank() == Rank.STREET && Bridges.areOfStone(land)
                    : cell.rank() != Rank.TRACK;
            Role treads = paved ? Role.STEPS : Role.JOINERY;
            land.column(p, stand.y(), stand.y() + 2, pos -> BlockState.AIR);
            land.edit.set(stand.below(), cell.overWater() ? palette.patchy(treads, p) : surface(land, cell));
            switch (cell.tread()) {
                case SLAB -> land.edit.set(stand, palette.patchy(treads, "slab", p));
                case STAIRS ->
                    land.edit.set(stand, palette.patchy(treads, "stairs", p).facing(cell.uphill()));
                case FLAT -> {}
            }
        }
        land.plan.plots().stream()
                .filter(plot -> plot.density() > FORECOURT_DENSITY)
                .forEach(plot -> forecourt(land, plot));
    }

    /** In the heart of the village the paving runs right up to the houses. */
    private static void forecourt(GradedLand land, Plot plot) {
        for (Point p : plot.bounds().edge(plot.facing()).grown(plot.facing(), 2)) {
            boolean byStreet = Area.around(p, 5)
                    .points()
                    .map(land.roads::get)
                    .anyMatch(cell -> cell != null
                            && cell.rank().compareTo(Rank.STREET) >= 0
                            && cell.at().manhattan(p) <= 3);
            RoadCell road = land.roads.get(p);
            boolean vacant = plot.bounds().contains(p) || land.isFree(p) || (road != null && road.rank() == Rank.TRACK);
            if (byStreet && vacant && land.survey.isOpenLand(p) && land.heights.get(p) == plot.streetY() - 1) {
                land.setGround(p, land.palette.patchy(Role.STREET, p));
                if (land.isClear(land.foot(p))) {
                    land.setOnGround(p, BlockState.AIR);
                }
            }
        }
    }

    private static BlockState surface(GradedLand land, RoadCell cell) {
        Palette palette = land.palette;
        Point p = cell.at();
        boolean kerb = Side.ALL.stream().anyMatch(side -> !land.roads.containsKey(p.step(side)));
        double fromCentre = p.distance(land.plan.centre());
        // Far from the centre the paving frays into a lane.
        boolean frayed = fromCentre > PAVED_RADIUS + Math.floorMod(p.hashCode() * 7, 9);
        boolean onRing = Math.round(fromCentre) % 3 == 1;
        return switch (cell.rank()) {
            case TRACK -> palette.patchy(Role.TRACK, p);
            case LANE -> palette.patchy(Role.LANE, p);
            case STREET -> palette.patchy(frayed ? Role.LANE : kerb ? Role.STEPS : Role.STREET, p);
            case SQUARE ->
                kerb || onRing ? palette.plain(kerb ? Role.STEPS : Role.STREET) : palette.patchy(Role.STREET, p);
        };
    }
}
