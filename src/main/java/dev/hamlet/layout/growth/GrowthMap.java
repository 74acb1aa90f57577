package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.Relief;
import dev.hamlet.paths.RoadLevels;
import dev.hamlet.paths.RoadNetwork;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Survey;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A village while it is being planned: its roads, and what land is still free. */
final class GrowthMap {
    private static final int UNKNOWN = Integer.MIN_VALUE;

    final Survey survey;
    final Area area;
    final SearchSquares squares;
    final Area square;
    final Point centre;

    /** How far from the centre the houses are expected to reach. */
    final int radius;

    final Relief relief;
    final RoadNetwork roads;

    /** Where no road may go. */
    final Mask blocked;

    /** Where no plot may go. */
    final TakenLand reserved;

    /** Plots and parcels. */
    final TakenLand occupied;

    /** Kept for a wall to pass through, and so free of the core's streets. */
    final Mask forWall;

    /** The road cells of quays and piers. */
    final Mask harbour;

    /** Dry land that nothing stands on. */
    final Mask walkable;

    /** By cell: the level of a road that moves no earth. */
    final int[] natural;

    final boolean[] wet;

    /** By cell: whether it is blocked, a road already, or on the area's edge. */
    final boolean[] closed;

    /** The cells closed so far, in order. */
    final IntArrayList closings = new IntArrayList();

    private final int[] lowestFloors;
    private final Map<SearchEffort, RoadCosts> roadCosts = new EnumMap<>(SearchEffort.class);

    /** No plot lies over water deeper than the wading depth. A square that rows close in keeps its corners. */
    GrowthMap(Survey survey, Area area, Area square, boolean closedIn, int radius, int wadingDepth, Rng rng) {
        this.survey = survey;
        this.area = area;
        this.squares = new SearchSquares(area);
        this.square = square;
        this.centre = square.centre();
        this.radius = radius;
        this.relief = new Relief(survey, area);
        this.blocked = Mask.where(area, p -> !survey.isOpen(p));
        this.walkable = Mask.where(area, survey::isOpenLand);
        this.forWall = new Mask(area);
        this.harbour = new Mask(area);
        this.reserved = new TakenLand(area);
        this.occupied = new TakenLand(area);
        this.natural = new int[area.size()];
        this.wet = new boolean[area.size()];
        this.closed = new boolean[area.size()];
        this.lowestFloors = new int[area.size()];
        Arrays.fill(lowestFloors, UNKNOWN);
        // The noise bends roads on level ground, as small obstacles do in life.
        this.roads = new RoadNetwork(
                new RoadLevels(
                        survey, area, p -> (int) (9 * rng.noise(p.x(), p.z(), 11)) + (survey.hasTrunk(p) ? 10 : 0)),
                blocked);
        int cell = 0;
        for (Point p : area) {
            natural[cell] = roads.levels().natural(p);
            wet[cell] = roads.levels().isWet(p);
            closed[cell] = blocked.at(cell) || area.isEdge(p);
            if (blocked.at(cell) || (wet[cell] && survey.column(p).liquidDepth() > wadingDepth)) {
                reserved.add(p.x(), p.z());
            }
            cell++;
        }
        laySquare(closedIn);
    }

    private void laySquare(boolean closedIn) {
        int level = (int) Math.round(relief.mean(square));
        for (Point p : square) {
            if (Side.ALL.stream().anyMatch(side -> survey.isWet(p.step(side)))) {
                level = Math.max(level, survey.lowestCut(p));
            }
        }
        for (Point p : square) {
            if (closedIn || p.manhattan(centre) <= (square.width() + square.depth()) / 2 - 3) {
                roads.addRoot(p, level + 1, Rank.SQUARE);
                close(p);
            }
        }
        reserved.add(square);
    }

    RoadCosts roadCosts(SearchEffort effort) {
        return roadCosts
                .computeIfAbsent(effort, key -> new RoadCosts(this, key.roadBudget))
                .upToDate();
    }

    /** Whether a plot may lie there, this far from the others. */
    boolean isFree(int minX, int minZ, int maxX, int maxZ, int gap) {
        return area.contains(minX, minZ)
                && area.contains(maxX, maxZ)
                // Most places fail, and a few columns usually show it.
                && !reserved.has(minX, maxZ)
                && !reserved.has(maxX, minZ)
                && !reserved.has((minX + maxX) >> 1, (minZ + maxZ) >> 1)
                && !reserved.hasAny(minX, minZ, maxX, maxZ)
                && !occupied.hasAny(minX - gap, minZ - gap, maxX + gap, maxZ + gap);
    }

    /** The top of the ground, or of the water on it. */
    int top(int cell) {
        return natural[cell] - (wet[cell] ? 2 : 1);
    }

    /** The lowest floor that dry ground carries; thin ground carries none. */
    int lowestFloor(int cell) {
        if (lowestFloors[cell] == UNKNOWN) {
            Point p = area.point(cell);
            lowestFloors[cell] = survey.column(p).firmDepth() >= 2 ? survey.lowestCut(p) : Integer.MAX_VALUE;
        }
        return lowestFloors[cell];
    }

    /** Lays a way and keeps plots this many blocks from its centre line. */
    void lay(List<Pos> way, Rank rank, int verge) {
        List<Pos> fresh = way.stream().filter(pos -> !roads.has(pos.column())).toList();
        roads.lay(way, rank);
        fresh.forEach(pos -> close(pos.column()));
        way.forEach(pos -> reserved.add(Area.around(pos.column(), 2 * verge + 1)));
    }

    /** Lays one column of a street whose rank and width are settled, and from which the way home leads to another. */
    void pave(RoadCell cell, Point inward) {
        if (!roads.has(cell.at())) {
            roads.pave(cell, inward);
            close(cell.at());
            reserved.add(cell.at().x(), cell.at().z());
        }
    }

    /** The lowest level of a street that lets no water in and opens no cave. */
    int lowestStreet(Point p) {
        int cell = area.index(p);
        return wet[cell] ? natural[cell] : Math.max(natural[cell] - Terraces.MOST_OFFSET, survey.lowestCut(p) + 1);
    }

    void occupy(Area bounds) {
        bounds.forEach(this::block);
        reserved.add(bounds);
        occupied.add(bounds);
    }

    void block(Point p) {
        blocked.set(p, true);
        walkable.set(p, false);
        close(p);
    }

    private void close(Point p) {
        closed[area.index(p)] = true;
        closings.add(area.index(p));
    }
}
