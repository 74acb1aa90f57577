package dev.hamlet.building.interior;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.PointSet;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Places furniture on one floor so that every free cell, and the front of every piece, can still be walked to, and so
 * that a villager can claim every bed and workstation.
 */
final class Floor {
    private static final List<String> ORNAMENTS = List.of("potted_", "candle", "lantern", "cake", "flower_pot");

    /** The colours of undyed wool, so that a rug does not outshine the room. */
    private static final List<Weave> WEAVES = List.of(
            new Weave("brown", "light_gray"),
            new Weave("gray", "light_gray"),
            new Weave("light_gray", "white"),
            new Weave("gray", "brown"));

    /** More than any other fault of a place. */
    private static final double FIRESIDE_COST = 100;

    private record Weave(String border, String field) {}

    private final Draft draft;
    private final Canvas canvas;
    private final int y;
    private final Point entry;
    private final Mask free;
    private final boolean hasVillagers;

    Floor(Draft draft, Set<Point> cells, int y, Point entry, boolean hasVillagers) {
        this.hasVillagers = hasVillagers;
        this.draft = draft;
        this.canvas = draft.canvas;
        this.y = y;
        this.entry = entry;
        Predicate<Point> open = p -> Staircase.isFloor(draft, cells, p, y) || isDoor(p);
        PointSet reached = PointSet.of(Flood.from(entry, (from, to) -> cells.contains(to) && open.test(to)));
        this.free = Mask.where(reached.bounds(), reached::contains);
    }

    long freeCells(Set<Point> room) {
        return room.stream().filter(free::has).count();
    }

    /** Pieces for a wall go to corners first, and the others toward the middle. */
    boolean place(Piece piece, Set<Point> room) {
        List<Pos> sites = piece.sites();
        if (!sites.isEmpty() && !hasVillagers) {
            return false;
        }
        PointSet cells = PointSet.of(room);
        Point middle = room.isEmpty() ? entry : cells.bounds().centre();
        Predicate<Point> usable = p -> free.has(p) && cells.contains(p);
        Mask clear = Mask.where(cells.bounds(), p -> usable.test(p) && !draft.kept.contains(p.at(y)));

        List<Transform> options = new ArrayList<>();
        boolean coversOrigin = piece.parts().stream()
                .anyMatch(part -> part.at().x() == 0 && part.at().z() == 0);
        for (Point p : room) {
            Pos origin = p.at(y);
            for (int turn = 0; turn < 8 && (!coversOrigin || clear.has(p)); turn++) {
                Transform transform = new Transform(origin, turn % 4, turn >= 4);
                if (fits(piece, transform, clear, usable)
                        && (!sites.isEmpty() || !crowdsFire(transform.apply(piece.bounds())))) {
                    options.add(transform);
                }
            }
        }
        Area bounds = piece.bounds();
        for (Transform transform : Ranking.cheapestFirst(
                draft.rng.shuffled(options),
                option -> (crowdsFire(option.apply(bounds)) ? FIRESIDE_COST : 0)
                        + (piece.needsWall()
                                ? openSides(option.apply(bounds)) + crowding(option.apply(bounds))
                                : option.apply(bounds).centre().distance(middle)))) {
            if (sites.stream().allMatch(site -> approach(piece, transform, site).isPresent())
                    && leavesWayThrough(standsOn(piece, transform))) {
                sites.forEach(site -> keepOpen(approach(piece, transform, site).orElseThrow()));
                put(piece, transform);
                return true;
            }
        }
        return false;
    }

    /**
     * The cells through which a villager gets to a site, if the piece stood there: the floor beside it, or failing that,
     * the way up onto a bed.
     */
    private Optional<List<Pos>> approach(Piece piece, Transform transform, Pos site) {
        Canvas trial = new Canvas(transform.apply(piece.bounds()));
        piece.draw(trial, transform, draft.palette, draft.rng.fork("trial"));
        Walk villager =
                Body.VILLAGER.in((x, h, z) -> trial.get(x, h, z).isAir() ? canvas.get(x, h, z) : trial.get(x, h, z));
        Pos goal = transform.apply(site);
        Optional<Pos> beside = Side.ALL.stream()
                .map(goal::step)
                .filter(pos ->
                        pos.y() == y && free.has(pos.column()) && !isDoor(pos.column()) && villager.canStand(pos))
                .min(Comparator.comparing(pos -> !draft.kept.contains(pos)));
        if (beside.isPresent() || trial.get(goal).kind() != Kind.BED) {
            return beside.map(List::of);
        }
        Pos foot = goal.step(trial.get(goal).facing().opposite()).above();
        return Side.ALL.stream()
                .map(foot.below()::step)
                .filter(pos -> free.has(pos.column())
                        && villager.steps(pos).contains(foot)
                        && villager.steps(foot).containsAll(List.of(pos, goal.above())))
                .findFirst()
                .map(pos -> List.of(pos, pos.above(), foot, goal.above()));
    }

    private void keepOpen(List<Pos> way) {
        draft.kept.add(way.get(0));
        way.forEach(pos -> draft.headroom.addAll(List.of(pos, pos.above())));
    }

    boolean placeAt(Piece piece, Transform transform) {
        Mask clear = Mask.where(free.area(), p -> free.has(p) && !draft.kept.contains(p.at(y)));
        boolean possible = fits(piece, transform, clear, free::has) && leavesWayThrough(standsOn(piece, transform));
        if (possible) {
            put(piece, transform);
        }
        return possible;
    }

    private boolean crowdsFire(Area bounds) {
        return draft.fireside.stream().anyMatch(pos -> pos.y() == y && bounds.contains(pos.column()));
    }

    /** The walls by the front door are filled last. */
    private double crowding(Area bounds) {
        return y == 0
                        && bounds.minZ() > draft.door().z()
                        && bounds.maxZ() <= draft.door().z() + 2
                ? 1.5
                : 0;
    }

    private double openSides(Area bounds) {
        int open = 0;
        for (Side side : Side.ALL) {
            open += free.hasAny(bounds.grown(side, 1).edge(side)) ? 1 : 0;
        }
        return open;
    }

    /** The piece must stand where it is clear, and be used from where one may stand. */
    private boolean fits(Piece piece, Transform transform, Mask clear, Predicate<Point> mayStand) {
        Side back = transform.apply(Side.NORTH);
        for (Piece.Part part : piece.parts()) {
            Pos pos = transform.apply(part.at());
            Point p = pos.column();
            if (!clear.has(p) || !canvas.isAir(pos) || draft.headroom.contains(pos)) {
                return false;
            }
            // Nothing tall stands before a window, and all that hangs has a wall to hang on.
            BlockState behind = canvas.get(pos.step(back));
            if (piece.needsWall()
                    && part.at().z() == 0
                    && !behind.isCube()
                    && !(part.at().y() == 1 && behind.isSolid() && isOrnament(part))) {
                return false;
            }
            if (piece.needsWall() && part.at().z() == 0 && part.at().y() == 0 && free.has(p.step(back))) {
                return false;
            }
            if (part.at().y() == 0 && !canvas.isAir(pos.above())) {
                return false;
            }
        }
        for (Point access : piece.access()) {
            if (!mayStand.test(transform.apply(access))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOrnament(Piece.Part part) {
        for (String block : part.options()) {
            if (!block.contains("_carpet") && !ORNAMENTS.stream().anyMatch(block::startsWith)) {
                return false;
            }
        }
        return true;
    }

    static int floorTaken(Piece piece) {
        return standsOn(piece, new Transform(new Pos(0, 0, 0), 0, false)).size();
    }

    private static Set<Point> standsOn(Piece piece, Transform transform) {
        return piece.parts().stream()
                .filter(part -> part.at().y() < 2)
                .map(part -> transform.apply(part.at().column()))
                .collect(Collectors.toSet());
    }

    private boolean leavesWayThrough(Set<Point> taken) {
        return !taken.contains(entry)
                && Flood.count(entry, free.area(), p -> free.has(p) && !taken.contains(p))
                        == free.count() - taken.size();
    }

    private void put(Piece piece, Transform transform) {
        piece.draw(canvas, transform, draft.palette, draft.rng);
        standsOn(piece, transform).forEach(p -> free.set(p, false));
        piece.access().forEach(p -> draft.kept.add(transform.apply(p).at(y)));
        for (Piece.Part part : piece.parts()) {
            if (canvas.get(transform.apply(part.at())).is("part", "head")) {
                draft.beds.add(transform.apply(piece.access().get(0)).at(y));
                // A child is born only to a bed with two free blocks over it.
                draft.headroom.addAll(List.of(
                        transform.apply(part.at()).up(1),
                        transform.apply(part.at()).up(2)));
            }
        }
        if (!piece.profession().isEmpty()) {
            draft.professions.add(piece.profession());
        }
    }

    /** On the largest free rectangle, up to three by four, that keeps off the thresholds and the hearth. */
    void layRug(Set<Point> room) {
        Predicate<Point> bare = p -> room.contains(p)
                && free.has(p)
                && canvas.isAir(p.at(y))
                && !draft.beds.contains(p.at(y))
                && !isBeside(p, near -> canvas.get(near.at(y)).name().equals("campfire"))
                && draft.villager.hasRoomForCarpet(p.at(y));
        Mask clear = Mask.where(free.area(), p -> bare.test(p) && !p.equals(entry) && !isBeside(p, this::isDoor));
        for (Point size : List.of(
                new Point(3, 4), new Point(4, 3), new Point(3, 3), new Point(2, 3), new Point(3, 2), new Point(2, 2))) {
            List<Area> rugs = room.stream()
                    .map(p -> Area.sized(p.x(), p.z(), size.x(), size.z()))
                    .filter(clear::hasAll)
                    .toList();
            if (!rugs.isEmpty()) {
                Area rug = rugs.get(rugs.size() / 2);
                Weave weave = draft.rng.pick(WEAVES);
                rug.forEach(p -> canvas.set(
                        p.at(y), BlockState.of((rug.isEdge(p) ? weave.border() : weave.field()) + "_carpet")));
                return;
            }
        }
    }

    private boolean isDoor(Point p) {
        return canvas.get(p.at(y)).kind() == Kind.DOOR;
    }

    private static boolean isBeside(Point p, Predicate<Point> test) {
        for (Side side : Side.ALL) {
            if (test.test(p.step(side))) {
                return true;
            }
        }
        return false;
    }

    /** Fences off a stairwell where that blocks no way. */
    void railStairwell(Set<Point> room) {
        for (Point p : room) {
            boolean byHole = isBeside(p, near -> room.contains(near) && canvas.isAir(near.at(y - 1)));
            boolean roomy = byHole
                    && Side.ALL.stream()
                            .anyMatch(side -> canvas.isAir(p.step(side).at(y - 1))
                                    && room.contains(p.step(side))
                                    && free.has(p.step(side, -1))
                                    && free.has(p.step(side, -2)));
            if (roomy
                    && free.has(p)
                    && canvas.isAir(p.at(y))
                    && !draft.kept.contains(p.at(y))
                    && leavesWayThrough(Set.of(p))) {
                canvas.set(p.at(y), draft.palette.fence());
                free.set(p, false);
            }
        }
    }
}
