package dev.hamlet.landscape;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.paths.Humps;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Rank;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.terrain.Liquid;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Gives the roads over water their arches or trestles, parapets and lamps, and the jetties their posts and a boat. */
record Bridges(GradedLand land) {
    private static final double BAY = 6;
    private static final int JETTY_LENGTH = 6;

    /**
     * A column of a bridge, as it lies to the nearest pier.
     *
     * @param toPier steps along the bridge, forward or back
     */
    private record Place(Point at, RoadCell deck, Side along, int pier, int toPier) {}

    static boolean isOfStone(GradedLand land, RoadCell deck) {
        return land.palette.form().defence() == Form.Defence.WALL && deck.rank() != Rank.TRACK && !isJetty(land, deck);
    }

    private static boolean isJetty(GradedLand land, RoadCell deck) {
        return land.plan.jettyEnds().stream().anyMatch(end -> end.distance(deck.at()) <= JETTY_LENGTH + 1);
    }

    void draw(Rng rng) {
        Map<Point, RoadCell> roads = new LinkedHashMap<>(land.roads);
        land.plan.features().stream()
                .filter(Feature::isDeck)
                .forEach(deck -> deck.bounds().forEach(roads::remove));
        Humps.spans(roads).forEach(this::bridge);
        land.plan.jettyEnds().forEach(end -> moorBoat(end, rng));
    }

    private void bridge(PointSet span) {
        Map<Point, RoadCell> edges = new LinkedHashMap<>();
        for (Point at : span) {
            RoadCell deck = requireNonNull(land.roads.get(at));
            if (!isJetty(land, deck)) {
                underside(place(at, deck, span));
            }
            for (Point p : Area.around(at, 3)) {
                if (land.survey.isOpen(p) && land.survey.isWet(p) && !land.taken.has(p)) {
                    edges.merge(p, deck, (a, b) -> b.at().manhattan(p) < a.at().manhattan(p) ? b : a);
                }
            }
        }
        edges.keySet().forEach(p -> land.taken.set(p, true));
        edges.forEach((p, deck) -> {
            if (isJetty(land, deck)) {
                jettyPost(p, deck);
            } else {
                parapet(place(p, deck, span));
            }
        });
    }

    /** The piers divide a span evenly, and run right across it. */
    private static Place place(Point p, RoadCell deck, PointSet span) {
        Side along = deck.uphill().dx() == 0 ? Side.SOUTH : Side.EAST;
        int length = span.bounds().extent(along) + 1;
        double bay = length / Math.max(1, (double) Math.round(length / BAY));
        int step = span.bounds().stepsTo(along.opposite(), p) + 1;
        int pier = (int) Math.round(step / bay);
        return new Place(p, deck, along, pier, (int) Math.round(pier * bay) - step);
    }

    /** Piers with the haunches of arches, or the cross beams of trestles. */
    private void underside(Place place) {
        Palette palette = land.palette;
        Point p = place.at();
        boolean stone = isOfStone(land, place.deck());
        Pos under = p.at(place.deck().level() - 2);
        boolean dry = under.y() > land.survey.top(p);
        if (place.toPier() == 0 && stone) {
            land.column(p, land.survey.ground(p) + 1, under.y(), pos -> land.stone(Role.BASE, pos));
        } else if (place.toPier() == 0 && dry) {
            land.edit.set(under, land.log(true).along(place.along().right()));
        } else if (Math.abs(place.toPier()) == 1 && dry && (stone || !land.roads.containsKey(p))) {
            land.edit.set(
                    under,
                    palette.corbel(
                            stone ? Role.MASONRY : Role.JOINERY,
                            place.toPier() > 0 ? place.along() : place.along().opposite()));
        }
    }

    private void parapet(Place place) {
        Palette palette = land.palette;
        Point p = place.at();
        RoadCell deck = place.deck();
        boolean stone = isOfStone(land, deck);
        int top = deck.level() - (deck.tread() == RoadCell.Tread.FLAT ? 1 : 0);
        underside(place);
        land.column(
                p,
                deck.level() - 1,
                top,
                pos -> stone ? palette.plain(Role.MASONRY) : land.log(true).along(place.along()));
        land.edit.set(p.at(top + 1), stone ? palette.shape(Role.MASONRY, "wall") : palette.fence());
        Side out = deck.at().toward(p);
        boolean beside =
                p.manhattan(deck.at()) == 1 && !out.axis().equals(place.along().axis());
        boolean end = beside
                && Stream.of(place.along(), place.along().opposite())
                        .anyMatch(side -> land.survey.isOpenLand(p.step(side)));
        if (beside && (place.toPier() == 0 || end)) {
            land.column(
                    p,
                    land.survey.ground(p) + 1,
                    top + 1,
                    pos -> stone ? land.stone(Role.MASONRY, pos) : land.log(false));
            // The lamps stand on the two sides in turn.
            boolean lamp = (place.pier() + (out == Side.NORTH || out == Side.WEST ? 1 : 0)) % 2 == 0;
            land.edit.set(p.at(top + 2), lamp ? palette.fence() : palette.slab(stone ? Role.STEPS : Role.JOINERY));
            if (lamp) {
                land.edit.set(p.at(top + 3), BlockState.of("lantern"));
            }
            if (stone && !end) {
                cutwater(p.step(out), out, top);
            }
        }
    }

    private void cutwater(Point p, Side out, int deck) {
        if (land.survey.isOpen(p) && land.survey.isWet(p) && !land.taken.has(p)) {
            int top = Math.max(land.survey.top(p), deck - 2);
            land.column(p, land.survey.ground(p) + 1, top, pos -> land.stone(Role.BASE, pos));
            land.edit.set(p.at(top + 1), land.palette.stairs(Role.MASONRY, out.opposite()));
        }
    }

    private void jettyPost(Point p, RoadCell deck) {
        int along = deck.uphill().dx() == 0 ? p.z() : p.x();
        int top = deck.level() - (deck.tread() == RoadCell.Tread.FLAT ? 1 : 0);
        if (Math.floorMod(along, 3) == 0
                && p.manhattan(deck.at()) == 1
                && p.toward(deck.at()).axis().equals(deck.uphill().right().axis())) {
            land.column(p, land.survey.ground(p) + 1, top, pos -> land.log(false));
            land.edit.set(p.at(top + 1), land.palette.fence());
            land.edit.set(p.at(top + 2), Math.floorMod(along, 2) == 0 ? BlockState.of("lantern") : BlockState.AIR);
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
                land.column(post, land.survey.ground(post) + 1, top, pos -> land.log(false));
                land.draw(boat, Transform.facing(transform.origin().above(), side), rng);
                return;
            }
        }
    }
}
