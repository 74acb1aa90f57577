package dev.hamlet.landscape;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.Liquid;
import dev.hamlet.world.Edit;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives the roads over water their rails, piers and lamps, and the jetties their posts and a boat. */
final class Bridges {
    private static final int PIER_SPACING = 4;
    private static final int JETTY_LENGTH = 6;

    private final GradedLand grounds;
    private final Edit edit;
    private final Palette palette;

    private Bridges(GradedLand grounds) {
        this.grounds = grounds;
        this.edit = grounds.edit;
        this.palette = grounds.palette;
    }

    static boolean areOfStone(GradedLand grounds) {
        return grounds.palette.form().defence() == Form.Defence.WALL;
    }

    static void apply(GradedLand grounds, Rng rng) {
        Bridges bridges = new Bridges(grounds);
        Map<Point, RoadCell> edges = new LinkedHashMap<>();
        for (RoadCell cell : grounds.roads.values()) {
            for (Point p : Area.around(cell.at(), 3)) {
                if (cell.overWater() && grounds.survey.isOpen(p) && grounds.survey.isWet(p) && !grounds.taken.has(p)) {
                    edges.merge(p, cell, (a, b) -> b.at().manhattan(p) < a.at().manhattan(p) ? b : a);
                }
            }
        }
        edges.forEach(bridges::edge);
        edges.keySet().forEach(p -> grounds.taken.set(p, true));
        grounds.plan.jettyEnds().forEach(end -> bridges.moorBoat(end, rng));
    }

    private void edge(Point p, RoadCell deck) {
        int along = deck.uphill().dx() == 0 ? p.z() : p.x();
        boolean pier = Math.floorMod(along, PIER_SPACING) == 0;
        boolean stone = deck.rank() == Rank.STREET && areOfStone(grounds);
        boolean jetty = grounds.plan.jettyEnds().stream().anyMatch(end -> end.distance(deck.at()) <= JETTY_LENGTH);
        int top = deck.level() - (deck.tread() == RoadCell.Tread.FLAT ? 1 : 0);
        int bed = grounds.survey.ground(p) + 1;
        boolean lamp = Math.floorMod(along, 2 * PIER_SPACING) == 0
                && (p.x() < deck.at().x() || p.z() < deck.at().z());
        if (jetty) {
            if (Math.floorMod(along, 3) == 0
                    && p.manhattan(deck.at()) == 1
                    && p.toward(deck.at()).axis().equals(deck.uphill().right().axis())) {
                grounds.column(p, bed, top, pos -> palette.plain(Role.FRAME));
                edit.set(p.at(top + 1), palette.fence());
                edit.set(p.at(top + 2), Math.floorMod(along, 2) == 0 ? BlockState.of("lantern") : BlockState.AIR);
            }
            return;
        }
        grounds.column(
                p,
                deck.level() - 1,
                top,
                pos -> stone
                        ? palette.plain(Role.MASONRY)
                        : palette.plain(Role.BEAM).along(deck.uphill()));
        edit.set(p.at(top + 1), stone ? palette.shape(Role.MASONRY, "wall") : palette.fence());
        if (pier) {
            grounds.column(
                    p, bed, top + 1, pos -> stone ? grounds.stone(Role.MASONRY, pos) : palette.plain(Role.FRAME));
            edit.set(p.at(top + 2), lamp ? BlockState.of("lantern") : palette.slab(stone ? Role.STEPS : Role.JOINERY));
        } else if (Math.floorMod(along, 2) == 1 && deck.level() - 2 > grounds.survey.top(p)) {
            // Haunches on both sides of a pier make the span an arch.
            int toPier = Math.floorMod(along, PIER_SPACING) == 1 ? -1 : 1;
            Side side = deck.uphill().dx() == 0 ? Side.toward(0, toPier) : Side.toward(toPier, 0);
            edit.set(
                    p.at(deck.level() - 2),
                    palette.stairs(stone ? Role.MASONRY : Role.JOINERY, side).top());
        }
    }

    private void moorBoat(Point end, Rng rng) {
        Piece boat = Pieces.named("boat");
        for (Side side : rng.shuffled(Side.ALL)) {
            Transform transform =
                    Transform.facing(end.step(side, 5).step(side.left(), 2).at(grounds.survey.top(end)), side);
            Area hull = transform.apply(boat.bounds());
            // A hull needs something to touch: it lies against a mooring post.
            if (hull.grown(1)
                            .all(p -> grounds.survey.isOpen(p)
                                    && grounds.survey.column(p).liquid() == Liquid.WATER
                                    && grounds.survey.top(p) == grounds.survey.top(end))
                    && !grounds.taken.hasAny(hull)) {
                Point post = transform.apply(new Point(-1, 1));
                grounds.column(
                        post,
                        grounds.survey.ground(post) + 1,
                        transform.origin().y() + 1,
                        pos -> palette.plain(Role.FRAME));
                grounds.draw(boat, Transform.facing(transform.origin().above(), side), rng);
                return;
            }
        }
    }
}
