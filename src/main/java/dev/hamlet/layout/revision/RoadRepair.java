package dev.hamlet.layout.revision;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.layout.mine.Cutting;
import dev.hamlet.paths.RoadLevels;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Survey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Keeps a village's roads whole while its buildings change. Whatever need not move stays as it is. */
final class RoadRepair {
    /** About 250 blocks of road. */
    private static final int BUDGET = 3000;

    private static final int STARTS_TRIED = 6;
    /** How far a road's edge may lie from a shortest walk along it. */
    private static final int WIDTH = 2;

    private final Survey survey;
    private final Point centre;
    private final RoadMap roads;
    private final Map<Point, Point> formerWalk;
    private final Mask blocked;

    /** The streets that were there before the houses, and stay when one goes. */
    private final Mask laidOut;

    /** A road through a mine lies as far below the land as its floor does. */
    private final Mask quarried;

    private final RoadLevels levels;

    /** The parcels, the wall and the plots are closed to new roads. */
    RoadRepair(Survey survey, Plan plan, List<Area> plots) {
        this.survey = survey;
        this.centre = plan.centre();
        this.roads = new RoadMap(plan.roads());
        this.formerWalk = roads.mainNetwork(centre);
        this.levels = new RoadLevels(survey, survey.area(), p -> survey.hasTrunk(p) ? 10 : 0);
        this.quarried = new Mask(survey.area());
        plan.features().stream().filter(Cutting::isFloor).forEach(floor -> quarried.set(floor.bounds(), true));
        this.laidOut = new Mask(survey.area());
        plan.ways().forEach(way -> way.points().forEach(p -> laidOut.set(Area.around(p, 7), true)));
        this.blocked = Mask.where(survey.area(), p -> !survey.isOpen(p));
        Stream.concat(plan.wallGround().stream(), plan.featureGround().stream())
                .filter(p -> roads.at(p).isEmpty())
                .forEach(p -> blocked.set(p, true));
        plan.parcels().forEach(parcel -> parcel.columns().forEach(p -> blocked.set(p, true)));
        plots.forEach(plot -> blocked.set(plot, true));
    }

    List<RoadCell> cells() {
        return roads.cells();
    }

    Optional<RoadCell> at(Point p) {
        return roads.at(p);
    }

    /** Takes up the road that led only to a door that has gone, as far as the first junction. */
    void removeSpur(Point doorstep, List<Point> stillUsed) {
        List<Point> way = RoadMap.wayBack(formerWalk, doorstep);
        Mask along = near(way);
        Mask needed = near(stillUsed.stream()
                .flatMap(end -> RoadMap.wayBack(formerWalk, end).stream())
                .toList());
        Predicate<Point> noOtherRoad = p -> roads.at(p).isEmpty() || along.has(p);
        Mask spur = near(way.stream()
                .takeWhile(p -> !needed.has(p) && Area.around(p, 2 * WIDTH + 3).all(noOtherRoad))
                .toList());
        roads.removeIf(cell ->
                spur.has(cell.at()) && !needed.has(cell.at()) && !laidOut.has(cell.at()) && cell.rank() != Rank.SQUARE);
    }

    private Mask near(List<Point> way) {
        Mask near = new Mask(survey.area());
        way.forEach(p -> near.set(Area.around(p, 2 * WIDTH + 1), true));
        return near;
    }

    /** Takes up the cells that the land no longer carries. */
    void removeUnfit() {
        roads.removeIf(cell ->
                quarried.has(cell.at()) ? !survey.isOpenLand(cell.at()) : !fits(survey, cell, laidOut.has(cell.at())));
    }

    static boolean fits(Survey survey, RoadCell cell, boolean laidOut) {
        int natural = survey.top(cell.at()) + (cell.overWater() ? 2 : 1);
        return survey.isOpen(cell.at())
                && survey.isWet(cell.at()) == cell.overWater()
                && Math.abs(cell.level() - natural) <= (cell.rank() == Rank.SQUARE ? 4 : laidOut ? 3 : 2);
    }

    /** Closes the land of a plot, and takes up the road under it. */
    void clear(Area plot) {
        blocked.set(plot, true);
        roads.removeIf(cell -> plot.contains(cell.at()));
    }

    /** Joins a place that had a road to the rest again, if it has been cut off. Returns whether it is joined. */
    boolean rejoin(Pos end) {
        Set<Point> main = roads.mainNetwork(centre).keySet();
        if (main.contains(end.column()) || !formerWalk.containsKey(end.column())) {
            return true;
        }
        Set<Point> piece = roads.walkFrom(end.column()).keySet();
        ToDoubleFunction<Point> toMain =
                p -> main.stream().mapToDouble(p::distance).min().orElse(0);
        List<Pos> stumps = Ranking.cheapestFirst(piece, toMain).stream()
                .flatMap(p -> roads.at(p).stream())
                .filter(cell -> cell.tread() == RoadCell.Tread.FLAT)
                .limit(STARTS_TRIED)
                .map(cell -> cell.at().at(cell.level()))
                .toList();
        return roads.at(end.column()).isEmpty() ? lay(List.of(end), main, Rank.TRACK) : lay(stumps, main, Rank.LANE);
    }

    /** Leads a track from a new doorstep to the roads. Returns whether there is a way. */
    boolean join(Pos doorstep) {
        return lay(List.of(doorstep), roads.mainNetwork(centre).keySet(), Rank.TRACK);
    }

    private boolean lay(List<Pos> starts, Set<Point> goals, Rank rank) {
        Optional<List<RoadCell>> way = roads.route(levels, blocked, starts, goals, BUDGET, rank);
        way.ifPresent(roads::addAll);
        return way.isPresent();
    }

    /** Takes up the pieces that have been cut off and lead to nothing. */
    void removeStranded() {
        Set<Point> main = roads.mainNetwork(centre).keySet();
        roads.removeIf(cell -> formerWalk.containsKey(cell.at()) && !main.contains(cell.at()));
    }
}
