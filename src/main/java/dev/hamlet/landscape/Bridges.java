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
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives the roads over water their rails, piers and lamps, and the jetties their posts and a boat. */
record Bridges(GradedLand land) {
    private static final int PIER_SPACING = 4;
    private static final int JETTY_LENGTH = 6;

    static boolean areOfStone(GradedLand land) {
        return land.palette.form().defence() == Form.Defence.WALL;
    }

    void draw(Rng rng) {
        Map<Point, RoadCell> edges = new LinkedHashMap<>();
        for (RoadCell cell : land.roads.values()) {
            for (Point p : Area.around(cell.at(), 3)) {
                if (cell.overWater() && land.survey.isOpen(p) && land.survey.isWet(p) && !land.taken.has(p)) {
                    edges.merge(p, cell, (a, b) -> b.at().manhattan(p) < a.at().manhattan(p) ? b : a);
                }
            }
        }
        edges.forEach(this::edge);
        edges.keySet().forEach(p -> land.taken.set(p, true));
        land.plan.jettyEnds().forEach(end -> moorBoat(end, rng));
    }

    private void edge(Point p, RoadCell deck) {
        Palette palette = land.palette;
        int along = deck.uphill().dx() == 0 ? p.z() : p.x();
        boolean pier = Math.floorMod(along, PIER_SPACING) == 0;
        boolean stone = deck.rank() == Rank.STREET && areOfStone(land);
        boolean jetty = land.plan.jettyEnds().stream().anyMatch(end -> end.distance(deck.at()) <= JETTY_LENGTH);
        int top = deck.level() - (deck.tread() == RoadCell.Tread.FLAT ? 1 : 0);
        int bed = land.survey.ground(p) + 1;
        boolean lamp = Math.floorMod(along, 2 * PIER_SPACING) == 0
                && (p.x() < deck.at().x() || p.z() < deck.at().z());
        if (jetty) {
            if (Math.floorMod(along, 3) == 0
                    && p.manhattan(deck.at()) == 1
                    && p.toward(deck.at()).axis().equals(deck.uphill().right().axis())) {
                land.column(p, bed, top, pos -> palette.plain(Role.FRAME));
                land.edit.set(p.at(top + 1), palette.fence());
                land.edit.set(p.at(top + 2), Math.floorMod(along, 2) == 0 ? BlockState.of("lantern") : BlockState.AIR);
            }
            return;
        }
        BlockState stringer =
                stone ? palette.plain(Role.MASONRY) : palette.plain(Role.BEAM).along(deck.uphill());
        land.column(p, deck.level() - 1, top, pos -> stringer);
        land.edit.set(p.at(top + 1), stone ? palette.shape(Role.MASONRY, "wall") : palette.fence());
        if (pier) {
            land.column(p, bed, top + 1, pos -> stone ? land.stone(Role.MASONRY, pos) : palette.plain(Role.FRAME));
            land.edit.set(
                    p.at(top + 2), lamp ? BlockState.of("lantern") : palette.slab(stone ? Role.STEPS : Role.JOINERY));
        } else if (Math.floorMod(along, 2) == 1 && deck.level() - 2 > land.survey.top(p)) {
            // Haunches on both sides of a pier make the span an arch.
            int toPier = Math.floorMod(along, PIER_SPACING) == 1 ? -1 : 1;
            Side side = deck.uphill().dx() == 0 ? Side.toward(0, toPier) : Side.toward(toPier, 0);
            land.edit.set(p.at(deck.level() - 2), palette.corbel(stone ? Role.MASONRY : Role.JOINERY, side));
        }
    }

    private void moorBoat(Point end, Rng rng) {
        Piece boat = Pieces.named("boat");
        for (Side side : rng.shuffled(Side.ALL)) {
            Transform transform =
                    Transform.facing(end.step(side, 5).step(side.left(), 2).at(land.survey.top(end)), side);
            Area hull = transform.apply(boat.bounds());
            // A hull needs something to touch: it lies against a mooring post.
            if (hull.grown(1)
                            .all(p -> land.survey.isOpen(p)
                                    && land.survey.column(p).liquid() == Liquid.WATER
                                    && land.survey.top(p) == land.survey.top(end))
                    && !land.taken.hasAny(hull)) {
                Point post = transform.apply(new Point(-1, 1));
                int top = transform.origin().y() + 1;
                land.column(post, land.survey.ground(post) + 1, top, pos -> land.palette.plain(Role.FRAME));
                land.draw(boat, Transform.facing(transform.origin().above(), side), rng);
                return;
            }
        }
    }
}
