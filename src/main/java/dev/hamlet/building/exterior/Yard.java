package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Form;
import dev.hamlet.style.Role;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Plants and stacks things on the ground that a building leaves free in its plot. */
public final class Yard {
    private static final int SHORTEST_FENCE = 5;

    private Yard() {}

    public static void draw(Draft draft) {
        clearApproach(draft);
        enclose(draft);
        fill(draft);
    }

    /** Props and plants, with no fence round them. */
    public static void fill(Draft draft) {
        List<Point> free = draft.rng.shuffled(
                draft.lot.area().points().filter(p -> isFree(draft, p)).toList());
        BuildingKind.Yard yard = draft.lot.kind().yard();
        List<String> props = yard.pick().isPresent()
                ? draft.rng.shuffled(yard.props()).subList(0, yard.pick().getAsInt())
                : yard.props();
        props.forEach(name -> stand(
                draft, Pieces.named(name.equals("planter") && draft.palette.isSnowy() ? "woodpile" : name), free));
        for (Point p : free) {
            if (isFree(draft, p) && p.z() > 0 == draft.rng.chance(0.6)) {
                plant(draft, p);
            }
        }
    }

    /** No long grass beside the steps. */
    private static void clearApproach(Draft draft) {
        for (Point p : draft.approach()) {
            if (!draft.lot.isWet(p) && !draft.palette.isSnowy()) {
                draft.ornament(draft.foot(p), BlockState.AIR);
            }
        }
    }

    /** Fences or walls the plot's edge wherever a yard lies behind it. */
    private static void enclose(Draft draft) {
        Area area = draft.lot.area();
        boolean walled = draft.walls() == Form.Walls.ADOBE || draft.walls() == Form.Walls.MASONRY;
        if (draft.isOnPosts() || !draft.rng.chance(walled ? 0.85 : 0.65)) {
            return;
        }
        Set<Point> line = area.points()
                .filter(p ->
                        area.isEdge(p) && isFree(draft, p) && !Area.around(p, 3).any(draft.footprint()::contains))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Point p : line) {
            if (Flood.count(p, area, line::contains) >= SHORTEST_FENCE) {
                draft.canvas.set(
                        draft.foot(p), walled ? draft.palette.shape(Role.BASE, "wall") : draft.palette.fence());
            }
        }
    }

    private static boolean isFree(Draft draft, Point p) {
        if (draft.approach().contains(p)) {
            return false;
        }
        Pos foot = draft.foot(p);
        return !draft.lot.isWet(p)
                && !draft.footprint().contains(p)
                && !draft.canvas.isDrawn(foot.below())
                && draft.isOutdoors(foot)
                && foot.y() <= 0;
    }

    /** With its back to the building if it can be. */
    private static void stand(Draft draft, Piece piece, List<Point> free) {
        Area bounds = piece.bounds();
        Area behind = bounds.edge(Side.NORTH).shifted(Side.NORTH, 1);
        Mask vacant = Mask.where(draft.lot.area(), p -> isFree(draft, p));
        Predicate<Transform> isLevel = at -> at.apply(bounds)
                .all(p -> vacant.has(p) && draft.foot(p).y() == at.origin().y());
        Predicate<Transform> isClear =
                at -> piece.parts().stream().allMatch(part -> draft.isOutdoors(at.apply(part.at())));
        free.stream()
                .flatMap(p -> Side.ALL.stream().map(side -> Transform.facing(draft.foot(p), side)))
                .filter(isLevel.and(isClear))
                .max(Comparator.comparingLong(at -> at.apply(behind).count(draft.footprint()::contains)))
                .ifPresent(at -> piece.draw(draft.canvas, at, draft.palette, draft.rng));
    }

    private static void plant(Draft draft, Point p) {
        Pos foot = draft.foot(p);
        boolean byWall = Side.ALL.stream().anyMatch(side -> draft.footprint().contains(p.step(side)));
        double lushness = draft.rng.noise(p.x(), p.z(), 3);
        BlockState surface =
                draft.lot.survey().column(draft.lot.transform().apply(p)).surface();
        boolean fertile = !draft.palette.isSnowy() && surface.kind() == Kind.SOIL;
        if (byWall && lushness > (fertile ? 0.55 : 0.75)) {
            draft.canvas.set(foot, draft.palette.patchy(Role.HEDGE, p));
        } else if (fertile && lushness < 0.5 && draft.rng.chance(0.7)) {
            draft.canvas.set(foot, draft.resolve("{flower}"));
        }
    }
}
