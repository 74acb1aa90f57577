package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Parcel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plants Hamlet's own trees where they have room. */
final class Planting {
    /** Of a tree's blocks, the share that must find free air. */
    private static final double WHOLE_ENOUGH = 0.8;

    private static final int HEADROOM = 3;
    private static final int TRIES = 40;
    private static final int GREEN_REACH = 45;
    private static final int GREAT_TREE_SPACING = 24;

    private final GradedLand land;
    private final Mask plots;
    private final List<Point> greatTrees = new ArrayList<>();

    Planting(GradedLand land) {
        this.land = land;
        this.plots = new Mask(land.survey.area());
        land.plan.plots().forEach(plot -> plots.set(plot.bounds(), true));
        land.plan.wallGround().forEach(p -> plots.set(Area.around(p, 3), true));
    }

    /** One by each churchyard, and one on the open ground nearest to the square. */
    void markPlaces(Rng rng) {
        Mask doors = land.beforeFronts(9);
        Stream<Point> churchyards = land.plan.parcels().stream()
                .filter(parcel -> parcel.use() == Parcel.Use.GRAVEYARD)
                .map(parcel -> parcel.bounds().centre());
        for (Point place :
                Stream.concat(Stream.of(land.plan.centre()), churchyards).toList()) {
            List<Point> open = Area.around(place, 2 * GREEN_REACH)
                    .points()
                    .filter(p -> !land.taken.hasAny(Area.around(p, 6))
                            && !doors.has(p)
                            && !plots.hasAny(Area.around(p, 11))
                            && Area.around(p, 5).all(land::isFree))
                    .toList();
            greatTree(Ranking.cheapestFirst(open, place::distance), rng);
        }
    }

    /** At the first of the places that has room. */
    void greatTree(List<Point> places, Rng rng) {
        TreeShape tree = TreeShape.great(TreeShape.Habit.of(land.palette), rng);
        List<Point> apart = places.stream()
                .filter(p -> (p.x() + p.z()) % 2 == 0
                        && greatTrees.stream().allMatch(other -> other.distance(p) > GREAT_TREE_SPACING))
                .filter(p -> Area.around(p, 5).all(near -> Math.abs(land.heights.get(near) - land.heights.get(p)) <= 1))
                .limit(TRIES)
                .toList();
        for (Point p : apart) {
            if (plant(tree, p)) {
                greatTrees.add(p);
                return;
            }
        }
    }

    /** Returns whether it had room. What would touch a building, or hang in the way, is left off. */
    boolean plant(TreeShape tree, Point at) {
        Pos foot = land.foot(at);
        Map<Pos, BlockState> fitting = new LinkedHashMap<>();
        tree.blocks.forEach((part, state) -> {
            Pos pos = foot.plus(part.x(), part.y(), part.z());
            boolean low = state.kind() == Kind.LEAVES
                    && pos.y() < land.foot(pos.column()).y() + HEADROOM;
            if (!low && !plots.has(pos.column()) && land.survey.isOpen(pos.column()) && land.isClear(pos)) {
                fitting.put(pos, state);
            }
        });
        if (!fitting.containsKey(foot) || fitting.size() < WHOLE_ENOUGH * tree.blocks.size()) {
            return false;
        }
        for (Deque<Pos> open = new ArrayDeque<>(List.of(foot)); !open.isEmpty(); ) {
            Pos pos = open.remove();
            BlockState state = fitting.remove(pos);
            if (state != null) {
                land.edit.set(pos, state);
                open.addAll(pos.neighbours());
                if (pos.y() == foot.y()) {
                    land.column(pos.column(), land.foot(pos.column()).y(), pos.y(), below -> state);
                    land.taken.set(pos.column(), true);
                }
            }
        }
        return true;
    }
}
