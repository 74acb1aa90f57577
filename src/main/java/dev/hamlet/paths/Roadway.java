package dev.hamlet.paths;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The full width of the roads: their centre lines, and the cells laid beside them. */
public final class Roadway {
    /** The doors that a road must serve to be a street, or a lane. */
    public static final int STREET_TRAFFIC = 7;

    public static final int LANE_TRAFFIC = 2;

    private final RoadNetwork network;
    private final Map<Point, RoadCell> cells = new LinkedHashMap<>();

    public Roadway(RoadNetwork network, Function<RoadCell, Rank> rankOf) {
        this.network = network;
        network.cells().forEach(cell -> cells.put(cell.at(), cell.withRank(rankOf.apply(cell))));
    }

    /** Ranks each road by its use, and widens it to match. */
    public static List<RoadCell> byTraffic(RoadNetwork network) {
        Roadway roadway = new Roadway(
                network,
                cell -> network.isSettled(cell.at()) ? cell.rank() : rankByTraffic(cell, network.traffic(cell.at())));
        for (Rank rank : List.of(Rank.STREET, Rank.LANE)) {
            for (RoadCell cell : network.cells()) {
                int traffic = network.traffic(cell.at());
                if (!network.isSettled(cell.at()) && rankByTraffic(cell, traffic) == rank) {
                    boolean wide = rank == Rank.STREET
                            || cell.overWater()
                            || cell.tread() != RoadCell.Tread.FLAT
                            || traffic > LANE_TRAFFIC;
                    Area.around(cell.at(), wide ? 3 : 2).forEach(p -> roadway.add(p, rank));
                }
            }
        }
        roadway.cells.replaceAll((at, cell) -> roadway.isUnderLedge(cell)
                ? new RoadCell(at, cell.level(), RoadCell.Tread.SLAB, cell.uphill(), cell.rank(), cell.overWater())
                : cell);
        return roadway.cells();
    }

    /** Where a road climbs round a bend, its side would else meet a whole block that only the middle has a step for. */
    private boolean isUnderLedge(RoadCell cell) {
        List<Integer> rises = Side.ALL.stream()
                .map(side -> cells.get(cell.at().step(side)))
                .filter(Objects::nonNull)
                .map(next -> next.level() - cell.level())
                .toList();
        return cell.tread() == RoadCell.Tread.FLAT
                && !network.has(cell.at())
                && rises.contains(1)
                && !rises.contains(-1);
    }

    private static Rank rankByTraffic(RoadCell cell, int traffic) {
        if (cell.rank() == Rank.SQUARE) {
            return Rank.SQUARE;
        }
        if (traffic >= (cell.rank() == Rank.STREET ? LANE_TRAFFIC + 1 : STREET_TRAFFIC)) {
            return Rank.STREET;
        }
        return traffic >= LANE_TRAFFIC || cell.rank() != Rank.TRACK ? Rank.LANE : Rank.TRACK;
    }

    /** Adds a cell at the height of the centre line beside it, or on the ground if there is none. */
    public void add(Point at, Rank rank) {
        RoadCell laid = cells.get(at);
        if (laid != null) {
            cells.put(at, rank.compareTo(laid.rank()) > 0 && rank != Rank.SQUARE ? laid.withRank(rank) : laid);
            return;
        }
        if (network.isBlocked(at)) {
            return;
        }
        RoadLevels levels = network.levels();
        RoadCell model = Area.around(at, 3)
                .points()
                .flatMap(p -> network.at(p).stream())
                .min(Comparator.comparingInt((RoadCell cell) -> misfit(cell, at))
                        .thenComparing(cell -> -network.traffic(cell.at())))
                .orElse(new RoadCell(at, levels.natural(at), RoadCell.Tread.FLAT, Side.NORTH, rank, false));
        if (levels.allows(at, model.level())) {
            cells.put(at, new RoadCell(at, model.level(), model.tread(), model.uphill(), rank, levels.isWet(at)));
        }
    }

    /** The best model lies straight beside the new cell, so that a step runs right across the road. */
    private static int misfit(RoadCell model, Point at) {
        boolean beside = model.at().step(model.uphill().left()).equals(at)
                || model.at().step(model.uphill().right()).equals(at);
        return 2 * model.at().manhattan(at) + (beside ? 0 : model.tread() == RoadCell.Tread.STAIRS ? 3 : 1);
    }

    public List<RoadCell> cells() {
        return List.copyOf(cells.values());
    }

    /** Without the scraps that touch no centre line. */
    public List<RoadCell> connectedCells() {
        Set<Point> connected = Flood.from(network.cells().iterator().next().at(), (from, to) -> cells.containsKey(to));
        return cells.values().stream()
                .filter(cell -> connected.contains(cell.at()))
                .toList();
    }
}
