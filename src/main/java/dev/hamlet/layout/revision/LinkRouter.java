package dev.hamlet.layout.revision;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.paths.RoadLevels;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a road across open country, from the roads of one village to those of another. */
public final class LinkRouter {
    private static final int DEEPEST_BRIDGED = 14;
    /** Of a deck three wide. */
    private static final int MOST_BRIDGE_CELLS = 3 * 80;

    private static final int BUDGET_PER_BLOCK = 40;
    private static final int STARTS_TRIED = 10;
    private static final int STARTS_APART = 12;
    private static final int BEND_SIZE = 23;
    private static final int FROM_FENCES = 1;

    private final Survey survey;
    private final RoadMap roads;
    private final Mask blocked;

    /** The mask holds the columns that villages and earlier roads have changed. */
    public LinkRouter(Survey survey, RoadMap roads, Mask inUse) {
        this.survey = survey;
        this.roads = roads;
        Predicate<Point> closed =
                p -> inUse.has(p) || !survey.isOpen(p) || survey.column(p).liquidDepth() > DEEPEST_BRIDGED;
        this.blocked = Mask.where(survey.area(), p -> roads.at(p).isEmpty() && closed.test(p));
    }

    /** Its cells, from the first village to the second; nothing if the land does not allow one. */
    public Optional<List<RoadCell>> between(Plan from, Plan to) {
        keepOffFences(from);
        keepOffFences(to);
        Rng bends = new Rng(from.centre().hashCode());
        RoadLevels levels = new RoadLevels(
                survey,
                survey.area(),
                p -> (int) (8 * bends.noise(p.x(), p.z(), BEND_SIZE)) + (survey.hasTrunk(p) ? 10 : 0));
        List<Pos> starts = new ArrayList<>();
        for (RoadCell cell :
                Ranking.cheapestFirst(junctions(from), exit -> exit.at().distance(to.centre()))) {
            if (starts.size() < STARTS_TRIED
                    && starts.stream().allMatch(other -> other.column().distance(cell.at()) > STARTS_APART)) {
                starts.add(cell.at().at(cell.level()));
            }
        }
        Set<Point> goals = junctions(to).stream().map(RoadCell::at).collect(Collectors.toSet());
        int budget = (int) (BUDGET_PER_BLOCK * from.centre().distance(to.centre()));
        return roads.route(levels, blocked, starts, goals, budget, Rank.LANE)
                .filter(cells -> !cells.isEmpty()
                        && cells.stream().filter(RoadCell::overWater).count() <= MOST_BRIDGE_CELLS)
                .map(LinkRouter::inOrder);
    }

    /** From a road that climbs right beside a fence, a villager would step over it and be shut in. */
    private void keepOffFences(Plan village) {
        Stream.concat(
                        village.plots().stream().map(Plot::bounds),
                        village.parcels().stream().flatMap(parcel -> parcel.strips().stream()))
                .flatMap(fenced -> fenced.grown(FROM_FENCES).points())
                .filter(p -> roads.at(p).isEmpty())
                .forEach(p -> blocked.set(p, true));
    }

    /** Level cells of a village's roads that have free land beside them; of its wider roads, if there are any. */
    private List<RoadCell> junctions(Plan village) {
        List<RoadCell> free = village.roads().stream()
                .filter(cell -> cell.tread() == RoadCell.Tread.FLAT
                        && !cell.overWater()
                        && survey.area().contains(cell.at()))
                .filter(cell -> Side.ALL.stream().anyMatch(side -> isFreeBeside(cell.at(), side)))
                .toList();
        List<RoadCell> wide =
                free.stream().filter(cell -> cell.rank() != Rank.TRACK).toList();
        return wide.isEmpty() ? free : wide;
    }

    private boolean isFreeBeside(Point road, Side side) {
        return Area.between(road.step(side), road.step(side, 2))
                .all(p -> !blocked.has(p) && roads.at(p).isEmpty());
    }

    /** A way is laid from its goal backwards. Scraps beside it that cannot be walked to are left out. */
    private static List<RoadCell> inOrder(List<RoadCell> cells) {
        RoadMap road = new RoadMap(cells);
        List<RoadCell> ordered = new ArrayList<>(road.walkFrom(cells.get(0).at()).keySet().stream()
                .flatMap(p -> road.at(p).stream())
                .toList());
        Collections.reverse(ordered);
        return ordered;
    }
}
