package dev.hamlet.landscape;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A finished wall, as a player finds it. It knows only the plan's line and the blocks. */
final class WalkedWall {
    private static final int COTTAGE_EAVES = 5;

    private final Works works;
    private final Plan plan;
    private final Walk player;
    private final Mask line;
    private final Mask onWall;
    private final Mask outside;
    private final Map<Point, RoadCell> roads = new HashMap<>();
    private final Pos square;
    private final Set<Pos> reached;

    WalkedWall(Works works) {
        this.works = works;
        this.plan = works.plan();
        this.player = Body.GUEST.in(works.edit());
        this.line = new Mask(works.survey().area());
        plan.wall().forEach(p -> line.set(p, true));
        this.onWall = line.grown(4);
        this.outside = line.outside();
        plan.roads().forEach(cell -> roads.put(cell.at(), cell));
        this.square = plan.roads().stream()
                .filter(cell -> cell.rank() == Rank.SQUARE)
                .map(cell -> cell.at().at(cell.level()))
                .filter(player::isBare)
                .findFirst()
                .orElseThrow();
        this.reached = player.from(
                square, pos -> isAboveGround(pos) && (onWall.has(pos.column()) || !outside.has(pos.column())));
    }

    private boolean isAboveGround(Pos pos) {
        return pos.y() > works.survey().ground(pos.column()) - 4;
    }

    private boolean isOnWalk(Pos pos) {
        RoadCell road = roads.get(pos.column());
        return line.has(pos.column())
                && pos.y() > (road == null ? works.survey().top(pos.column()) : road.level()) + COTTAGE_EAVES;
    }

    /** All that one gets to without a jump or a ladder, from the first place on the walk that is reached from the square. */
    private Set<Pos> stroll() {
        Walk strolling = new Body(Body.GUEST.height(), Body.GUEST.jump(), Body.GUEST.drop(), Set.of()).in(works.edit());
        return reached.stream()
                .filter(this::isOnWalk)
                .findFirst()
                .map(start -> strolling.from(start, pos -> onWall.has(pos.column()), false))
                .orElse(Set.of());
    }

    List<Point> placesNotWalked() {
        Set<Point> walked =
                stroll().stream().filter(this::isOnWalk).map(Pos::column).collect(Collectors.toSet());
        return plan.wall().stream().filter(p -> !walked.contains(p)).toList();
    }

    boolean hasStairsToTheGround() {
        return stroll().stream()
                .anyMatch(pos ->
                        !outside.has(pos.column()) && pos.y() <= works.survey().top(pos.column()) + 2);
    }

    /** The upper ends of the ladders in the towers. */
    List<Pos> ladderHeads() {
        return works.edit().changes().stream()
                .filter(pos -> onWall.has(pos.column()) && isLadder(pos) && !isLadder(pos.above()))
                .filter(pos ->
                        plan.plots().stream().noneMatch(plot -> plot.bounds().contains(pos.column())))
                .toList();
    }

    List<Pos> towerTopsNotReached() {
        return ladderHeads().stream()
                .filter(head -> Side.ALL.stream()
                        .noneMatch(side -> reached.contains(head.above().step(side))))
                .toList();
    }

    private boolean isLadder(Pos pos) {
        return works.edit().get(pos).name().equals("ladder");
    }

    /** Where one gets through the line, walking or swimming, other than by a road or over the top. */
    List<Pos> breaches() {
        Mask gateways =
                Mask.where(line.area(), p -> onWall.has(p) && roads.containsKey(p) && line.hasAny(Area.around(p, 3)));
        return Body.PLAYER
                .in(works.edit())
                .from(
                        square,
                        pos -> pos.y() > works.survey().ground(pos.column()) - (roads.containsKey(pos.column()) ? 4 : 0)
                                && !outside.has(pos.column())
                                && !gateways.has(pos.column())
                                && !isOnWalk(pos))
                .stream()
                .filter(pos -> line.has(pos.column()))
                .toList();
    }

    /** Where roads cross the line, and cannot be followed through. */
    List<Point> gatesNotPassed() {
        Set<Pos> travelled = player.from(
                square,
                pos -> roads.containsKey(pos.column())
                        && Math.abs(pos.y()
                                        - requireNonNull(roads.get(pos.column()))
                                                .level())
                                <= 1);
        Set<Point> columns = travelled.stream().map(Pos::column).collect(Collectors.toSet());
        Mask walled = line.grown(3);
        return gateColumns().stream()
                .filter(p -> !columns.contains(p)
                        || !Area.around(p, 15)
                                .any(beyond -> columns.contains(beyond) && outside.has(beyond) && !walled.has(beyond)))
                .toList();
    }

    List<Point> gateColumns() {
        return plan.wall().stream().filter(roads::containsKey).toList();
    }
}
