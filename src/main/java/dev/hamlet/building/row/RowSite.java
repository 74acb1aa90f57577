package dev.hamlet.building.row;

import dev.hamlet.building.Lot;
import dev.hamlet.building.Neighbourhood;
import dev.hamlet.building.shape.RowRequest;
import dev.hamlet.building.shape.RowShape;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plot;
import dev.hamlet.style.Form;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A house's place in its row, and the shape that it takes there. It follows from the plan alone, so each house can work
 * out its neighbours' too. Of two that share a wall, it stands on the plot of the western one.
 *
 * @param corners the sides along which a road runs
 * @param place one more than that of the house to its west
 * @param reach the columns that it may draw in
 */
public record RowSite(Lot lot, RowShape shape, List<Side> corners, int place, Area reach) {
    private static final int SHALLOWEST = 8;
    private static final int WIDEST_ALLEY = 2;
    private static final int PLACES = 60;
    private static final double BRIDGE_CHANCE = 0.5;

    /** How far a sign may hang out over the street. */
    private static final int OVER_STREET = 2;

    /** Empty for a plot that is built on like any other. */
    public static Optional<RowSite> of(Lot lot, Form form) {
        if (!holdsRowHouse(lot.plot())) {
            return Optional.empty();
        }
        Rng rng = lot.neighbourhood().rng(lot.plot());
        Area area = lot.area();
        Optional<Plot> west = nextWest(lot);
        int gap = west.map(plot ->
                        area.minX() - 1 - lot.transform().toLocal(plot.bounds()).maxX())
                .orElse(0);
        boolean joins = west.isPresent() && canBuildOn(lot, west.get(), area.minX() - gap - 1);
        boolean bridges =
                joins && gap > 0 && rng.fork("bridge").chance(BRIDGE_CHANCE) && canBridge(lot, west.get(), gap);
        List<Side> corners = Stream.of(Side.WEST, Side.EAST)
                .filter(side -> hasStreetAlong(lot, side))
                .toList();
        int place = 0;
        Plot first = lot.plot();
        for (Optional<Plot> next = west; next.isPresent(); next = nextWest(lot.of(first))) {
            first = next.get();
            place++;
        }
        place += lot.neighbourhood().rng(first).fork("row").nextInt(PLACES);
        RowRequest request = new RowRequest(
                lot.kind().exterior(),
                form,
                area.grown(Side.WEST, joins && gap == 0 ? 1 : 0),
                bridges ? gap + 1 : 0,
                corners,
                lot.rise(),
                lot.plot().density(),
                place);
        RowShape shape = RowShape.of(request, rng);
        return Optional.of(new RowSite(
                lot, shape, corners, place, reach(lot, shape.massing().main().walls())));
    }

    private static boolean holdsRowHouse(Plot plot) {
        Area bounds = plot.bounds();
        Side along = plot.facing().right();
        return plot.inRow()
                && !plot.ruined()
                && plot.kind().exterior().massing() == Exterior.Mass.HOUSE
                && bounds.extent(along) >= Siting.NARROWEST_IN_ROW
                && bounds.extent(plot.facing()) >= SHALLOWEST
                && bounds.stepsTo(along, plot.gate()) > 0
                && bounds.stepsTo(along.opposite(), plot.gate()) > 0;
    }

    /** The house before it in its row, at most an alley away. */
    private static Optional<Plot> nextWest(Lot lot) {
        int edge = lot.area().minX();
        Area beside = lot.transform().apply(new Area(edge - WIDEST_ALLEY - 1, 0, edge - 1, 0));
        return lot.neighbourhood().plotsIn(beside).stream()
                .filter(plot -> holdsRowHouse(plot)
                        && plot.facing() == lot.plot().facing()
                        && lot.transform().toLocal(plot.bounds()).minZ() == 0)
                .findFirst();
    }

    /** Whether the line of a neighbour's edge, and any alley before it, is free as far back as this house may go. */
    private static boolean canBuildOn(Lot lot, Plot neighbour, int x) {
        Area line = lot.transform().apply(new Area(x, 0, x, lot.area().maxZ() - 1));
        Area strip = lot.transform()
                .apply(new Area(x, 0, lot.area().minX() - 1, lot.area().maxZ() - 1));
        Neighbourhood around = lot.neighbourhood();
        return around.plotsIn(strip).size() == 1
                && line.all(
                        p -> neighbour.bounds().contains(p) || around.road(p).isEmpty())
                && strip.all(p -> neighbour.bounds().contains(p) || isFree(lot, p));
    }

    /** Whether a column of the world that is in no plot may be built over. */
    static boolean isFree(Lot lot, Point placed) {
        return lot.survey().area().contains(placed)
                && lot.survey().isOpen(placed)
                && !lot.neighbourhood().isEnclosed(placed)
                && (lot.neighbourhood().road(placed).isPresent()
                        || !lot.survey().hasTrunk(placed));
    }

    /** The neighbour must be high enough to carry it, and the alley low enough to pass under. */
    private static boolean canBridge(Lot lot, Plot neighbour, int gap) {
        Area alley = Area.sized(lot.area().minX() - gap, 0, gap, lot.area().depth());
        return neighbour.kind().exterior().leastStoreys() > 1
                && Math.abs(neighbour.streetY() - lot.plot().streetY()) <= 1
                && alley.all(p -> lot.ground(p) <= -2);
    }

    private static boolean hasStreetAlong(Lot lot, Side side) {
        Area beside =
                lot.area().edge(side).grown(Side.SOUTH, SHALLOWEST - lot.area().depth());
        return IntStream.rangeClosed(1, WIDEST_ALLEY + 1)
                .allMatch(steps -> lot.transform()
                                .apply(beside.shifted(side, steps))
                                .count(p -> lot.neighbourhood().road(p).isPresent())
                        > SHALLOWEST / 2);
    }

    /** Eaves overhang a side only where no plot lies against it. */
    private static Area reach(Lot lot, Area walls) {
        Area reach = lot.area().union(walls).grown(Side.NORTH, OVER_STREET);
        for (Side side : List.of(Side.WEST, Side.EAST)) {
            Area beside = lot.transform().apply(walls.edge(side).shifted(side, 1));
            if (lot.neighbourhood().plotsIn(beside).isEmpty()) {
                reach = reach.grown(side, 1);
            }
        }
        return reach;
    }

    /** Whether a block is in one of its walls or rooms. */
    boolean encloses(Pos pos) {
        for (Volume volume : shape.massing().volumes()) {
            if (volume.wallsAt(pos.y()).contains(pos.column()) && volume.holds(pos)) {
                return true;
            }
        }
        return false;
    }

    boolean isFooting(Pos pos) {
        return pos.y() < 0 && shape.massing().footprint(0).contains(pos.column());
    }

    boolean isRoof(Pos pos) {
        for (Volume volume : shape.massing().volumes()) {
            if (reach.contains(pos.column()) && volume.cover().contains(pos.column())) {
                Volume.Slope slope = volume.slopeAt(pos.column());
                if (pos.y() >= slope.bottom() && pos.y() <= slope.top()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The height of its roof over a column, or of the fence and what else stands in its yard. */
    int top(Point p) {
        return Math.max(2, reach.contains(p) ? shape.massing().roofTop(p) : 0);
    }

    /** A block of another house's drawing, in this one's coordinates. */
    Pos fromOther(RowSite other, Pos pos) {
        Pos placed = other.lot.transform().apply(pos);
        return lot.transform()
                .toLocal(placed.column())
                .at(placed.y() - lot.transform().origin().y());
    }
}
