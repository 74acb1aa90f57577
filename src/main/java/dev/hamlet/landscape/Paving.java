package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.Set;

/** Lays the roads, each rank in its own material, with their slabs and stairs. */
final class Paving {
    private static final double FORECOURT_DENSITY = 0.5;

    private static final int PAVED_RADIUS = 52;
    private static final int BAY = 6;

    private Paving() {}

    static void apply(GradedLand land) {
        Palette palette = land.palette;
        Set<Point> green = Set.copyOf(land.plan.lawn());
        List<Area> markets = MarketPlace.squares(land);
        for (RoadCell cell : land.roads.values()) {
            Point p = cell.at();
            Pos stand = p.at(cell.level());
            // Stone steps would be strangers on a path of earth.
            boolean paved = cell.overWater()
                    ? Bridges.isOfStone(land, cell)
                            || (land.closeBuilt.has(p) && palette.form().stilts())
                    : isPaved(land, cell);
            Role treads = paved ? Role.STEPS : Role.JOINERY;
            land.column(p, stand.y(), stand.y() + 2, pos -> BlockState.AIR);
            BlockState surface = cell.overWater()
                    ? palette.patchy(treads, p)
                    : cell.rank() == Rank.SQUARE ? square(land, p, markets, green) : surface(land, cell);
            boolean isRiser = Side.ALL.stream()
                    .map(side -> land.roads.get(p.step(side)))
                    .anyMatch(next -> next != null && next.level() < cell.level());
            // The side of a path block is bare earth, which would show as a ledge.
            land.edit.set(
                    stand.below(), isRiser && !paved && !cell.overWater() ? tread(land, cell, treads, "") : surface);
            switch (cell.tread()) {
                case SLAB -> land.edit.set(stand, tread(land, cell, treads, "slab"));
                case STAIRS ->
                    land.edit.set(stand, tread(land, cell, treads, "stairs").facing(cell.uphill()));
                case FLAT -> {}
            }
        }
        land.plan.plots().stream()
                .filter(plot -> !land.hasGreen)
                .filter(plot -> plot.density() > FORECOURT_DENSITY || land.closeBuilt.has(plot.doorstep()))
                .forEach(plot -> forecourt(land, plot));
    }

    /** On a path of earth the steps are of mud brick, in the versions that have it. With no shape, a whole block. */
    private static BlockState tread(GradedLand land, RoadCell cell, Role role, String shape) {
        boolean isEarthen = role != Role.STEPS
                && !cell.overWater()
                && !land.palette.form().stilts()
                && land.edit.dataVersion(cell.at().at(cell.level())) >= DataVersion.V1_19;
        if (shape.isEmpty()) {
            return isEarthen ? BlockState.of("mud_bricks") : land.palette.patchy(role, cell.at());
        }
        return isEarthen ? BlockState.of("mud_brick_" + shape) : land.palette.patchy(role, shape, cell.at());
    }

    /** In the heart of the village the paving runs right up to the houses. */
    private static void forecourt(GradedLand land, Plot plot) {
        for (Point p :
                plot.bounds().edge(plot.facing()).grown(plot.facing(), land.closeBuilt.has(plot.doorstep()) ? 0 : 2)) {
            boolean byStreet = land.closeBuilt.has(p)
                    || Area.around(p, 5)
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

    /** A green has a worn path round it, a market a grid of bands, and any other square rings. */
    private static BlockState square(GradedLand land, Point p, List<Area> markets, Set<Point> green) {
        Palette palette = land.palette;
        Point centre = land.plan.centre();
        if (land.hasGreen) {
            return green.contains(p) ? BlockState.of("grass_block") : palette.patchy(Role.LANE, p);
        }
        for (Area market : markets) {
            if (market.contains(p)) {
                Point middle = market.centre();
                boolean onBand = market.isEdge(p)
                        || Math.floorMod(p.x() - middle.x() + BAY / 2, BAY) == 0
                        || Math.floorMod(p.z() - middle.z() + BAY / 2, BAY) == 0;
                return palette.patchy(onBand ? Role.STEPS : Role.STREET, p);
            }
        }
        boolean kerb = isKerb(land, p);
        return kerb || Math.round(p.distance(centre)) % 3 == 1
                ? palette.plain(kerb ? Role.STEPS : Role.STREET)
                : palette.patchy(Role.STREET, p);
    }

    private static boolean isKerb(GradedLand land, Point p) {
        return Side.ALL.stream().anyMatch(side -> !land.roads.containsKey(p.step(side)));
    }

    private static BlockState surface(GradedLand land, RoadCell cell) {
        Point p = cell.at();
        Role paving = isKerb(land, p) ? Role.STEPS : Role.STREET;
        return land.palette.patchy(
                isPaved(land, cell) ? paving : cell.rank() == Rank.TRACK ? Role.TRACK : Role.LANE, p);
    }

    /** Far from the centre the paving frays into a lane; round a green there is none. */
    private static boolean isPaved(GradedLand land, RoadCell cell) {
        Point p = cell.at();
        return land.closeBuilt.has(p)
                || (cell.rank().compareTo(Rank.STREET) >= 0
                        && !land.hasGreen
                        && p.distance(land.plan.centre()) <= PAVED_RADIUS + Math.floorMod(p.hashCode() * 7, 9));
    }
}
