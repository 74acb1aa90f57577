package dev.hamlet.building.wall;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.organic.OrganicRules;
import dev.hamlet.building.organic.WindowAutomaton;
import dev.hamlet.building.shape.Roof;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.ArrayList;
import java.util.List;

/** Sets windows in the bays of walls, in gables and in dormers, wherever there is a room behind and open air before. */
public final class Windows {
    private static final List<String> STAINED = List.of("red", "yellow", "light_blue", "blue");

    private final MassedDraft draft;
    private final Palette palette;
    private final boolean stained;
    private final boolean shuttered;

    public Windows(MassedDraft draft) {
        this.draft = draft;
        this.palette = draft.palette;
        this.stained = draft.exterior.windows() == Exterior.Windows.STAINED;
        this.shuttered = !stained && draft.wants(Form.Feature.SHUTTERS);
    }

    public void inBays(Wall wall) {
        Volume volume = wall.volume();
        if (wall.isInLoft()) {
            return;
        }
        if (volume.part() == Volume.Part.TOWER
                && wall.storey() == volume.storeys() - 1
                && draft.exterior.massing() != Exterior.Mass.MILL) {
            openLookout(wall);
            return;
        }
        int bottom = wall.floorY() + (wall.topY() - wall.floorY() > 3 + volume.lift() ? 2 : 1);
        boolean squat = (draft.walls == Form.Walls.LOG && wall.out() == Side.SOUTH)
                || draft.exterior.windows() == Exterior.Windows.LOW
                || (wall.storey() == 0
                        && draft.stoneStorey
                        && draft.exterior.windows() == Exterior.Windows.LOW_IN_STONE);
        int top = squat && !stained ? bottom : Math.min(wall.topY(), bottom + 2 - volume.lift());
        for (List<Point> bay : wall.bays()) {
            int margin = bay.size() <= 2 ? 0 : 1;
            List<Point> lights = bay.subList(margin, bay.size() - margin);
            // Five blocks take two narrow windows on upper floors, one wide one below.
            List<List<Point>> groups = lights.size() == 3 && (wall.storey() > 0 || draft.walls == Form.Walls.ADOBE)
                    ? List.of(lights.subList(0, 1), lights.subList(2, 3))
                    : List.of(lights);
            groups.forEach(group -> window(group, wall.out(), bottom, top, margin > 0));
        }
    }

    public void inGables(Volume volume) {
        if (volume.roof().type() != Roof.Type.PITCHED || volume.part() == Volume.Part.TOWER) {
            return;
        }
        for (Side out : List.of(volume.roof().along(), volume.roof().along().opposite())) {
            List<Point> edge = volume.walls().edge(out).points().toList();
            List<Point> lights = edge.subList((edge.size() - 1) / 2, edge.size() / 2 + 1);
            Point middle = lights.get(0);
            int bottom = volume.eave() + (volume.part() == Volume.Part.DORMER ? -1 : 1);
            int room = volume.slopeAt(middle).bottom() - bottom;
            if (room >= 1) {
                int top = bottom + (room >= 3 || volume.part() == Volume.Part.DORMER ? 1 : 0);
                window(lights, out, bottom, top, room >= 3);
            }
            if (volume.part() != Volume.Part.DORMER
                    && room >= 5
                    && draft.wallsAt(volume, bottom) != Form.Walls.MASONRY) {
                collarBeam(volume, out, bottom + 2);
            }
        }
    }

    private void collarBeam(Volume volume, Side out, int y) {
        for (Point p : volume.walls().edge(out)) {
            if (volume.holds(p.at(y)) && draft.isCube(p.at(y)) && !draft.blind.contains(p.at(y))) {
                draft.canvas.set(p.at(y), palette.plain(Role.BEAM).along(out.right()));
            }
        }
    }

    /** The paper's walls: each is a picture of its own, grown by the automaton. */
    public void byAutomaton(Wall wall, OrganicRules rules) {
        Area face = new Area(1, wall.floorY(), wall.cells().size() - 2, wall.topY());
        for (Point cell : WindowAutomaton.run(face, rules.glassShare(), rules.generations(), draft.rng)
                .points()) {
            Pos pos = wall.cells().get(cell.x()).at(cell.z());
            if (canGlaze(pos, wall.out())) {
                draft.canvas.set(pos, BlockState.of("glass"));
            }
        }
    }

    /** One window of these cells, as far as there is a room behind and open air before. */
    public void window(List<Point> cells, Side out, int bottom, int wantedTop, boolean roomForShutters) {
        List<Point> lights = cells.stream()
                .filter(p -> canGlaze(p.at(bottom), out)
                        || (wantedTop > bottom
                                && canGlaze(p.at(wantedTop), out)
                                && isWallWithRoom(p.at(bottom), out)
                                && isLowRoof(p.step(out).at(bottom))))
                .toList();
        if (lights.isEmpty()) {
            return;
        }
        int top = bottom;
        while (top < wantedTop && isClear(lights, top + 1, out)) {
            top++;
        }
        for (Point p : lights) {
            for (int y = bottom; y <= top; y++) {
                String pane = STAINED.get(Math.floorMod(y + p.x() + p.z(), STAINED.size())) + "_stained_glass_pane";
                draft.canvas.set(p.at(y), stained ? BlockState.of(pane) : palette.plain(Role.GLASS));
            }
        }
        boolean hung = shuttered && roomForShutters && shutters(lights, out, bottom, top);
        if (!hung || (out == Side.NORTH && bottom < Volume.STOREY)) {
            dress(lights, out, bottom);
        }
    }

    private boolean isLowRoof(Pos pos) {
        return draft.canvas.get(pos).kind() == Kind.SLAB
                && !draft.canvas.get(pos).is("type", "top");
    }

    private boolean isClear(List<Point> lights, int y, Side out) {
        return lights.stream().allMatch(p -> canGlaze(p.at(y), out));
    }

    private boolean canGlaze(Pos pos, Side out) {
        return isWallWithRoom(pos, out)
                && !draft.canvas.get(pos.step(out)).isSolid()
                && draft.lot.isAboveLand(pos.step(out))
                && !draft.massing.holds(pos.step(out))
                && !draft.adjoining.hides(pos)
                && !draft.adjoining.hides(pos.step(out))
                && !facesNeighbour(pos, out);
    }

    /** The front keeps its windows, however narrow the lane. */
    private boolean facesNeighbour(Pos pos, Side out) {
        return out != Side.NORTH
                && (draft.adjoining.hasRoomAt(pos.step(out, 2)) || draft.adjoining.hasRoomAt(pos.step(out, 3)));
    }

    private boolean isWallWithRoom(Pos pos, Side out) {
        return draft.massing.holds(pos)
                && draft.isCube(pos)
                && !draft.blind.contains(pos)
                && draft.canvas.isAir(pos.step(out, -1))
                && draft.massing.holds(pos.step(out, -1));
    }

    private boolean shutters(List<Point> lights, Side out, int bottom, int top) {
        Side along = out.dx() == 0 ? Side.EAST : Side.SOUTH;
        List<Pos> leaves = new ArrayList<>();
        for (int y = bottom; y <= top; y++) {
            leaves.add(lights.get(0).step(along, -1).step(out).at(y));
            leaves.add(lights.get(lights.size() - 1).step(along).step(out).at(y));
        }
        BlockState leaf =
                palette.shape(Role.SHUTTER, "trapdoor").with("open", true).facing(out);
        // A shutter needs plain wall beside it, or it merges with the posts into one dark mass.
        boolean fits = leaves.stream()
                        .allMatch(pos -> draft.isOutdoors(pos)
                                && !draft.blind.contains(pos.step(out, -1))
                                && draft.isCube(pos.step(out, -1)))
                && (top == bottom || out == Side.NORTH || bottom > Volume.STOREY || draft.walls != Form.Walls.FRAMED);
        if (fits) {
            leaves.forEach(pos -> draft.canvas.set(pos, leaf));
        }
        return fits;
    }

    /** A sill or a window box. */
    private void dress(List<Point> lights, Side out, int bottom) {
        BlockState board = palette.shape(Role.JOINERY, "trapdoor").facing(out).top();
        double choice = draft.rng.nextDouble();
        for (Point p : lights) {
            Pos sill = p.step(out).at(bottom - 1);
            boolean onPavement = draft.lot.plot().inRow() && !draft.lot.isAboveLand(sill.below());
            if (!draft.isOutdoors(sill) || onPavement || (draft.walls == Form.Walls.ADOBE && shuttered)) {
                continue;
            }
            if (draft.exterior.walls() == Exterior.Walls.STONE) {
                draft.canvas.set(sill, palette.corbel(Role.STEPS, out.opposite()));
            } else if (choice < 0.15 && !draft.canvas.get(sill.below()).isSolid()) {
                draft.canvas.set(sill, palette.patchy(Role.HEDGE, p));
                if (draft.lot.isAboveLand(sill.up(-2))) {
                    draft.ornament(sill.below(), board);
                }
            } else if (choice < 0.6) {
                draft.canvas.set(sill, board);
                if (choice < 0.45 && !palette.isSnowy() && draft.rng.chance(0.7)) {
                    draft.ornament(sill.above(), draft.resolve("potted_{flower}"));
                }
            }
        }
    }

    /** The top of a tower stands open between its corners, behind a rail. */
    private void openLookout(Wall wall) {
        List<Point> cells = wall.cells();
        Side along = cells.get(0).toward(cells.get(1));
        boolean stone = draft.wallsAt(wall.volume(), wall.floorY()) == Form.Walls.MASONRY;
        Role arch = stone || draft.walls == Form.Walls.ADOBE ? Role.MASONRY : Role.JOINERY;
        for (int i = 1; i < cells.size() - 1; i++) {
            Pos foot = cells.get(i).at(wall.floorY());
            draft.canvas.set(foot, stone ? palette.shape(Role.MASONRY, "wall") : palette.fence());
            draft.canvas.set(foot.above(), i == cells.size() / 2 ? BlockState.of("lantern") : BlockState.AIR);
            BlockState haunch = palette.corbel(arch, i == 1 ? along.opposite() : along);
            draft.canvas.set(foot.up(2), i == 1 || i == cells.size() - 2 ? haunch : BlockState.AIR);
        }
    }
}
