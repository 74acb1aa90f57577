package dev.hamlet.building.row;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.building.wall.Doorway;
import dev.hamlet.building.wall.Foundation;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Flood;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The ground behind a house in a row: levelled to its floor, fenced, and reached by a back door. */
public final class BackYard {
    private static final int SHALLOWEST = 3;
    private static final int DEEPEST_FILL = 4;
    private static final List<String> HOUSEHOLD = List.of("privy", "washing", "herb_bed", "woodpile");

    private final MassedDraft draft;
    private final Area ground;
    private final Point door;

    private BackYard(MassedDraft draft, Area ground, Point door) {
        this.draft = draft;
        this.ground = ground;
        this.door = door;
    }

    /** Opens the back door, if there is room for a yard and the land lies near enough to the floor. */
    public static Optional<BackYard> open(MassedDraft draft) {
        Area base = draft.massing.main().base();
        Area plot = draft.lot.area();
        Area ground = new Area(plot.minX(), base.maxZ() + 1, plot.maxX(), plot.maxZ());
        Predicate<Point> fits = p -> draft.lot.ground(p) <= (plot.isEdge(p) ? 0 : -1)
                && (draft.onPosts || (!draft.lot.isWet(p) && draft.lot.ground(p) >= -1 - DEEPEST_FILL));
        if (ground.depth() < SHALLOWEST || !ground.all(fits)) {
            return Optional.empty();
        }
        Optional<Point> door = base.edge(Side.SOUTH)
                .points()
                .filter(p -> !base.isCorner(p) && p.x() > ground.minX() && p.x() < ground.maxX())
                .filter(p -> !draft.blind.contains(p.at(0))
                        && draft.canvas.isAir(p.step(Side.SOUTH).at(0)))
                .min(Comparator.comparingInt(p -> Math.abs(p.x())));
        door.ifPresent(p -> Doorway.open(draft, p.at(0), Side.SOUTH));
        Optional<BackYard> yard = door.map(p -> new BackYard(draft, ground, p));
        yard.ifPresent(BackYard::level);
        return yard;
    }

    private boolean isRim(Point p) {
        return p.x() == ground.minX() || p.x() == ground.maxX() || p.z() == ground.maxZ();
    }

    private void level() {
        Palette palette = draft.palette;
        boolean walled = draft.walls == Form.Walls.MASONRY;
        for (Point p : ground) {
            if (draft.onPosts) {
                draft.canvas.set(p.at(-1), palette.plain(Role.JOINERY));
                if (ground.isCorner(p)) {
                    Foundation.post(draft, p, -1);
                }
            } else if (isRim(p) || p.x() == door.x() || draft.walls == Form.Walls.ADOBE) {
                Foundation.plinth(draft, p, -1);
            } else if (draft.lot.ground(p) < -1 && !draft.canvas.isDrawn(p.at(-1))) {
                draft.canvas.column(p, draft.lot.ground(p) + 1, -2, BlockState.of("dirt"));
                draft.canvas.set(p.at(-1), BlockState.of("grass_block"));
            }
            if (isRim(p) && draft.walls == Form.Walls.ADOBE) {
                // A court, closed to the heat and to the neighbours.
                draft.canvas.setIfAir(p.at(0), palette.plain(Role.INFILL));
                draft.canvas.setIfAir(p.at(1), palette.plain(Role.INFILL));
                draft.canvas.setIfAir(p.at(2), palette.slab(Role.TRIM));
            } else if (isRim(p)) {
                draft.canvas.setIfAir(p.at(0), walled ? palette.shape(Role.BASE, "wall") : palette.fence());
            }
        }
    }

    /** With the things of its kind, and then those of any household. */
    public void furnish() {
        List<String> props = new ArrayList<>(draft.lot.kind().yard().props());
        props.addAll(draft.lot.kind().household().isHome() ? 0 : props.size(), draft.rng.shuffled(HOUSEHOLD));
        Point step = door.step(Side.SOUTH);
        Set<Point> inside = new LinkedHashSet<>(ground.points()
                .filter(p -> !isRim(p) && draft.canvas.isAir(p.at(0)))
                .toList());
        for (String name : props) {
            stand(Pieces.named(name), inside, step);
        }
    }

    /** Yard or none, the ground behind a row is far from any street lamp. */
    public static void light(MassedDraft draft) {
        Area back = draft.massing.main().base().edge(Side.SOUTH);
        back.points()
                .map(p -> p.step(Side.SOUTH).at(Math.max(2, draft.lot.ground(p.step(Side.SOUTH)) + 2)))
                .filter(at -> draft.isOutdoors(at)
                        && draft.isCube(at.step(Side.NORTH))
                        && at.x() > back.minX()
                        && at.x() < back.maxX())
                .min(Comparator.comparingInt(at -> Math.abs(at.x())))
                .ifPresent(
                        at -> draft.canvas.set(at, BlockState.of("wall_torch").facing(Side.SOUTH)));
    }

    /** As far from the door as can be, and cutting off no free ground. */
    private void stand(Piece piece, Set<Point> free, Point step) {
        free.stream()
                .flatMap(p -> Side.ALL.stream().map(side -> Transform.facing(p.at(0), side)))
                .filter(at -> at.apply(piece.bounds())
                        .all(p -> free.contains(p) && (p.x() != step.x() || p.z() > step.z() + 1)))
                .filter(at -> piece.parts().stream().allMatch(part -> draft.canvas.isAir(at.apply(part.at()))))
                .filter(at -> leavesWay(free, at.apply(piece.bounds()), step))
                .max(Comparator.comparingInt(
                        at -> at.apply(piece.bounds()).centre().manhattan(step)
                                + at.apply(piece.bounds()).minZ()))
                .ifPresent(at -> {
                    piece.draw(draft.canvas, at, draft.palette, draft.rng);
                    at.apply(piece.bounds()).forEach(free::remove);
                });
    }

    private boolean leavesWay(Set<Point> free, Area taken, Point step) {
        int left = free.size() - taken.size();
        return 3 * left >= ground.grown(-1).grown(Side.NORTH, 1).size()
                && Flood.count(step, ground, p -> free.contains(p) && !taken.contains(p)) == left;
    }
}
