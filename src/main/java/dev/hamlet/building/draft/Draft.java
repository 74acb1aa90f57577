package dev.hamlet.building.draft;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Face;
import dev.hamlet.block.Shapes;
import dev.hamlet.building.Building;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import dev.hamlet.walk.Body;
import dev.hamlet.walk.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A building while it is being drawn, by whatever method: what furnishing, lighting and planting work on. */
public abstract class Draft {
    public final Lot lot;
    public final Palette palette;
    public final Rng rng;
    public final Canvas canvas;

    /** Floor cells that nothing may stand on: before doors, stairs and hearths. */
    public final Set<Pos> kept = new LinkedHashSet<>();

    /** Floor cells round a hearth, which only a bed or a workstation with no other place may take. */
    public final Set<Pos> fireside = new HashSet<>();

    /** Air that stays air: over beds, and where one climbs into them. */
    public final Set<Pos> headroom = new HashSet<>();
    /** How a villager gets about in what has been drawn. */
    public final Walk villager;
    /** A free place beside each bed. */
    public final List<Pos> beds = new ArrayList<>();

    /** The trade of each workstation. */
    public final List<String> professions = new ArrayList<>();

    public Draft(Lot lot, Canvas canvas, Palette palette, Rng rng) {
        this.lot = lot;
        this.canvas = canvas;
        this.palette = palette;
        this.rng = rng;
        this.villager = Body.VILLAGER.in(canvas);
    }

    /** The columns of the ground floor, with its walls. */
    public abstract Set<Point> footprint();

    public abstract Point door();

    public abstract Form.Walls walls();

    public abstract boolean isOnPosts();

    /** The ground between gate and door, which stays clear. */
    public Area approach() {
        return new Area(Math.min(0, door().x()) - 1, 0, Math.max(0, door().x()) + 1, door().z() - 1);
    }

    /** Whether a block outside the walls is free for ornament. */
    public boolean isOutdoors(Pos pos) {
        return !canvas.isDrawn(pos) && canvas.isAir(pos) && lot.isAboveLand(pos);
    }

    public boolean isCube(Pos pos) {
        return canvas.get(pos).isCube();
    }

    /** Carpets count for nothing here, as those in a villager's way are taken out at the end. */
    public Set<Pos> reachedByVillagers(Pos start) {
        return Body.VILLAGER.in(Walk.withoutCarpets(canvas)).from(start, pos -> true);
    }

    /** The block above the ground. */
    public Pos foot(Point p) {
        return p.at(lot.ground(p) + 1);
    }

    /** A block written as {@link Palette#resolve} takes it. */
    public BlockState resolve(String template) {
        return palette.resolve(template, rng);
    }

    /** Returns whether there is something overhead to hang it from. */
    public boolean hangLantern(Pos at) {
        boolean possible = Shapes.isSturdy(canvas.get(at.above()), Face.DOWN) && !headroom.contains(at);
        if (possible) {
            canvas.set(at, BlockState.of("lantern[hanging=true]"));
        }
        return possible;
    }

    public void ornament(Pos pos, BlockState state) {
        if (isOutdoors(pos)) {
            canvas.set(pos, state);
        }
    }

    /** On the wall to its south, if there is one and the place is free. It is left blank for the story to fill. */
    public boolean hangSign(Pos at) {
        boolean possible = canvas.isAir(at) && isCube(at.step(Side.SOUTH));
        if (possible) {
            canvas.set(at, palette.shape(Role.JOINERY, "wall_sign").facing(Side.NORTH));
        }
        return possible;
    }

    /** In the world's coordinates. */
    public List<Building.Worker> workers() {
        return IntStream.range(0, professions.size())
                .mapToObj(i -> new Building.Worker(
                        lot.transform().apply(i < beds.size() ? beds.get(i) : door().at(0)), professions.get(i)))
                .toList();
    }
}
