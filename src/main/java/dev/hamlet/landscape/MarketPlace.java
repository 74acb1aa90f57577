package dev.hamlet.landscape;

import static java.util.Objects.requireNonNull;

import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Rank;
import dev.hamlet.style.Palette;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Furnishes a square that houses close in. Its middle, its mouths and the ways to its doors are kept free. */
final class MarketPlace {
    private static final List<String> STALLS = List.of("awning_stall", "booth", "awning_stall", "cart", "awning_stall");
    private static final int MIDDLE = 5;
    private static final int RIM = 2;
    private static final int MOUTH = 4;

    /** A building this wide is looked at from further off. */
    private static final int GRAND = 17;

    private static final int COLUMNS_PER_STALL = 110;

    private final GradedLand land;
    private final Area square;
    private final int level;
    private final Mask free;
    private final Rng rng;

    MarketPlace(GradedLand land, Area square, Rng rng) {
        this.land = land;
        this.square = square;
        this.level = requireNonNull(land.roads.get(square.centre())).level();
        this.rng = rng;
        this.free = Mask.where(square, p -> square.grown(-RIM).contains(p));
        free.set(Area.around(square.centre(), MIDDLE), false);
        for (Plot plot : land.plan.plots()) {
            if (square.contains(plot.doorstep())) {
                boolean isGrand = plot.bounds().extent(plot.facing().right()) >= GRAND;
                free.set(Area.around(plot.doorstep(), isGrand ? 5 : 3).grown(plot.facing(), isGrand ? 7 : 1), false);
            }
        }
        for (Side side : Side.ALL) {
            square.edge(side)
                    .points()
                    .filter(p -> land.roads.containsKey(p.step(side)))
                    .forEach(p -> free.set(Area.between(p, p.step(side, -MOUTH)), false));
        }
    }

    /** Every square of the plan that has kept its corners, the one at the centre first. */
    static List<Area> squares(GradedLand land) {
        Predicate<Point> isSquare =
                p -> land.roads.containsKey(p) && land.roads.get(p).rank() == Rank.SQUARE;
        List<Area> squares = new ArrayList<>();
        Set<Point> seen = new HashSet<>();
        for (Point p : land.roads.keySet()) {
            if (isSquare.test(p) && !seen.contains(p)) {
                Set<Point> columns = Flood.from(p, (from, to) -> isSquare.test(to));
                seen.addAll(columns);
                Area bounds = Area.holding(columns, column -> column);
                if (bounds.size() == columns.size()
                        && Math.min(bounds.width(), bounds.depth()) >= Siting.SMALLEST_SIDE) {
                    squares.add(bounds);
                }
            }
        }
        return Ranking.cheapestFirst(squares, one -> one.centre().distance(land.plan.centre()));
    }

    /** Nothing if there is no room for the bell. */
    Optional<Square.Belfry> furnish() {
        List<Point> corners = rng.shuffled(
                square.grown(-Math.min(square.width(), square.depth()) / 4).corners());
        stand(rng.pick(land.palette.form().centrepieces()).name().toLowerCase(Locale.ROOT), corners.get(0));
        Optional<Square.Belfry> belfry = stand("bell_frame", corners.get(1))
                .map(frame -> new Square.Belfry(frame.apply(new Pos(1, 0, 0)), frame.apply(Side.SOUTH)));
        for (int i = 0; i < square.size() / COLUMNS_PER_STALL; i++) {
            stand(STALLS.get(i % STALLS.size()), corners.get(2 + i % 2));
        }
        square.grown(-RIM - 1).corners().forEach(corner -> stand("banner_lamp", corner));
        stand("bench", corners.get(0));
        stand("planter", corners.get(1));
        return belfry;
    }

    /** As near to a place as there is room, with its front to the middle. Returns how it was put there. */
    private Optional<Transform> stand(String name, Point near) {
        Piece piece = Pieces.named(name);
        for (Point p : Ranking.cheapestFirst(free.points(), near::distance)) {
            Transform turned =
                    Transform.facing(p.at(level), p.toward(square.centre()).opposite());
            Point middle = piece.bounds().centre();
            Transform placed = new Transform(turned.apply(new Pos(-middle.x(), 0, -middle.z())), turned.turns(), false);
            Area ground = Area.between(
                    placed.apply(piece.bounds().min()),
                    placed.apply(piece.bounds().max()));
            if (free.hasAll(ground)
                    && piece.parts().stream()
                            .map(part -> placed.apply(part.at()))
                            .allMatch(pos -> pos.y() < level || land.isClear(pos))) {
                Rng own = rng.fork(name + p);
                // Every trader has a colour of their own.
                Palette palette =
                        STALLS.contains(name) ? new Palette(land.palette.style(), land.materials, own) : land.palette;
                land.draw(piece, placed, palette, own);
                free.set(ground.grown(1), false);
                return Optional.of(placed);
            }
        }
        return Optional.empty();
    }
}
