package dev.hamlet.building.wall;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.stream.IntStream;

/** The way in: path, steps and front door, with a hood, a veranda or a balcony as there is room. */
public final class Entrance {
    private static final int DEEPEST_VERANDA = 3;

    private final MassedDraft draft;
    private final Canvas canvas;
    private final Palette palette;
    private final Point door;
    private final Area veranda;

    public Entrance(MassedDraft draft, boolean wantsVeranda) {
        this.draft = draft;
        this.canvas = draft.canvas;
        this.palette = draft.palette;
        this.door = draft.massing.door();
        int depth = wantsVeranda ? Math.min(DEEPEST_VERANDA, door.z() - Math.max(1, draft.lot.rise())) : 0;
        this.veranda = depth < 2
                ? Area.sized(0, door.z(), 1, 0)
                : new Area(-reach(-1, depth), door.z() - depth, reach(1, depth), door.z() - 1);
    }

    /** How far the veranda can run along the front wall. */
    private int reach(int direction, int depth) {
        int most = draft.exterior.tradesOutdoors() || draft.onPosts || draft.rng.chance(0.3) ? 5 : 2;
        int reach = 0;
        while (reach < most) {
            Point next = door.plus(direction * (reach + 1), 0);
            if (!draft.massing.footprint(0).contains(next)
                    || IntStream.rangeClosed(1, depth)
                            .anyMatch(i -> draft.massing.footprint(0).contains(next.plus(0, -i)))) {
                break;
            }
            reach++;
        }
        return reach;
    }

    /** The floor under the veranda's roof; empty if there is none. */
    public Area veranda() {
        return veranda;
    }

    public void draw() {
        Doorway.open(draft, door.at(0), Side.NORTH);
        if (draft.massing.interior(0).size() > 30) {
            // Before the stairs are placed, so that they do not cross the way in.
            draft.kept.add(door.plus(0, 2).at(0));
        }
        path();
        if (veranda.isEmpty()) {
            hood();
        } else {
            deck();
            Volume entered = draft.massing.entered();
            if (entered.eave() >= entered.floorY(2) - 1
                    && entered.wallsOf(1).minZ() == door.z()
                    && draft.massing.interior(1).contains(door.plus(0, 1))
                    && draft.exterior.veranda() != Exterior.Veranda.AWNING
                    && veranda.all(p -> !draft.massing.holds(p.at(draft.massing.floorY(1)))
                            && canvas.isAir(p.at(draft.massing.floorY(1) + 1)))
                    && draft.wants(Form.Feature.BALCONY)) {
                balcony();
            } else {
                canopy();
            }
        }
        draft.hangSign(door.plus(-1, -1).at(1));
        Doorway.openToTerraces(draft);
    }

    private void path() {
        int rise = draft.lot.rise();
        int firstStep = veranda.minZ() - rise;
        for (int z = 0; z < door.z(); z++) {
            Point p = new Point(0, z);
            int y = Math.max(-rise - 1, Math.min(-1, z - firstStep - rise));
            boolean step = z >= firstStep && z < firstStep + rise;
            canvas.column(p, y + 1, Math.min(1, y + 3), BlockState.AIR);
            if (!veranda.contains(p)) {
                if (draft.onPosts && (step || draft.lot.isWet(p))) {
                    canvas.set(p.at(y), step ? palette.stairs(Role.JOINERY, Side.SOUTH) : palette.plain(Role.JOINERY));
                    if (step && rise > 1) {
                        widenFlight(p.at(y));
                    }
                } else {
                    Foundation.plinth(draft, p, y);
                    canvas.set(p.at(y), step ? palette.stairs(Role.STEPS, Side.SOUTH) : palette.patchy(Role.STEPS, p));
                }
            }
        }
    }

    private void widenFlight(Pos step) {
        for (Side side : List.of(Side.WEST, Side.EAST)) {
            draft.ornament(step.step(side), palette.stairs(Role.JOINERY, Side.SOUTH));
        }
        draft.ornament(step.below(), palette.corbel(Role.JOINERY, Side.NORTH));
    }

    private void hood() {
        Point front = door.plus(0, -1);
        if (canvas.get(front.at(3)).isAir()) {
            draft.ornament(front.at(3), palette.slab(Role.TRIM));
            draft.ornament(front.plus(-1, 0).at(2), palette.stairs(Role.TRIM, Side.EAST));
            draft.ornament(front.plus(1, 0).at(2), palette.stairs(Role.TRIM, Side.WEST));
            draft.ornament(front.at(2), palette.slab(Role.TRIM).top());
        }
        // A lamp by the door: hung from whatever is overhead, or else on a bracket.
        for (int x : List.of(1, 2, -2)) {
            for (int y : List.of(2, 1)) {
                Pos at = front.plus(x, 0).at(y);
                if (draft.isOutdoors(at) && draft.isCube(at.step(Side.SOUTH)) && draft.hangLantern(at)) {
                    return;
                }
            }
        }
    }

    private void deck() {
        for (Point p : veranda) {
            if (draft.onPosts) {
                canvas.set(p.at(-1), palette.plain(Role.JOINERY));
            } else {
                Foundation.plinth(draft, p, -1);
                boolean paved = isRim(p) || draft.exterior.veranda() == Exterior.Veranda.PAVED;
                canvas.set(p.at(-1), palette.plain(paved ? Role.STEPS : Role.JOINERY));
            }
            canvas.column(p, 0, 1, BlockState.AIR);
            if (isPost(p)) {
                canvas.column(p, 0, 2, palette.fence());
                if (draft.walls == Form.Walls.ADOBE || draft.walls == Form.Walls.MASONRY || draft.stoneStorey) {
                    canvas.set(p.at(0), palette.shape(Role.MASONRY, "wall"));
                }
                if (draft.onPosts) {
                    Foundation.post(draft, p, -1);
                }
            } else if (isRim(p) && p.x() != 0 && draft.exterior.veranda() != Exterior.Veranda.PAVED) {
                canvas.set(p.at(0), palette.fence());
            }
        }
    }

    private boolean isRim(Point p) {
        return p.z() == veranda.minZ()
                || (veranda.isEdge(p)
                        && !veranda.contains(p.plus(Integer.signum(p.x()), 0))
                        && !draft.massing.footprint(0).contains(p.plus(Integer.signum(p.x()), 0)));
    }

    private boolean isPost(Point p) {
        int end = p.x() < 0 ? veranda.minX() : veranda.maxX();
        return p.z() == veranda.minZ() && p.x() != 0 && (p.x() == end || (Math.abs(p.x()) == 2 && Math.abs(end) > 4));
    }

    private void canopy() {
        boolean cloth = draft.walls == Form.Walls.ADOBE || draft.exterior.veranda() == Exterior.Veranda.AWNING;
        for (Point p : veranda) {
            int row = p.z() - veranda.minZ();
            if (cloth) {
                draft.ornament(p.at(3), draft.resolve((p.x() & 1) == 0 ? "{colour}_wool" : "white_wool"));
            } else if (row == 1 && veranda.depth() == 2) {
                draft.ornament(p.at(3), palette.stairs(Role.ROOF, Side.SOUTH));
            } else {
                draft.ornament(p.at(3), row == 0 ? palette.patchy(Role.ROOF, "slab", p) : palette.patchy(Role.ROOF, p));
            }
        }
        hangLamp(2);
    }

    private void balcony() {
        int floor = draft.massing.floorY(1);
        for (Point p : veranda) {
            boolean lip = p.z() == veranda.minZ() && !isPost(p);
            canvas.set(p.at(floor - 1), lip ? palette.corbel(Role.JOINERY, Side.SOUTH) : palette.plain(Role.JOINERY));
            boolean rail =
                    p.z() == veranda.minZ() || (p.x() != 0 && (p.x() == veranda.minX() || p.x() == veranda.maxX()));
            canvas.set(p.at(floor), rail ? palette.fence() : BlockState.AIR);
            if (isPost(p)) {
                canvas.column(p, 2, floor - 2, palette.fence());
                draft.ornament(p.at(floor + 1), draft.resolve(p.x() < 0 ? "lantern" : "potted_{flower}"));
            }
        }
        Doorway.open(draft, door.at(draft.massing.floorY(1)), Side.NORTH);
        hangLamp(floor - 2);
    }

    private void hangLamp(int y) {
        for (int x : List.of(1, -1)) {
            Pos at = new Pos(x, y, veranda.maxZ());
            if (veranda.contains(at.column()) && canvas.isAir(at) && draft.hangLantern(at)) {
                return;
            }
        }
    }
}
