package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.roof.FlatRoofFittings;
import dev.hamlet.building.shape.Volume;
import dev.hamlet.building.wall.Wall;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What tells a building's kind from the street, beyond its shape. */
public final class Emblems {
    private static final int SAIL_LENGTH = 7;

    private final MassedDraft draft;
    private final Canvas canvas;
    private final Palette palette;

    private Emblems(MassedDraft draft) {
        this.draft = draft;
        this.canvas = draft.canvas;
        this.palette = draft.palette;
    }

    /** Where the walls may stand, so that the eaves stay in the plot and what is built beside the house has room. */
    public static Area envelope(Lot lot) {
        Area whole = Annex.leaveRoom(lot, lot.area().grown(-1));
        Exterior exterior = lot.kind().exterior();
        Area envelope = exterior.has(Exterior.Emblem.WHEEL) ? WaterWheel.leaveRoom(lot, whole) : whole;
        return exterior.has(Exterior.Emblem.SAW_SHED) ? envelope.intersection(SawShed.leaveRoom(lot, whole)) : envelope;
    }

    public static void draw(MassedDraft draft) {
        Emblems emblems = new Emblems(draft);
        Volume tallest = Collections.max(draft.massing.volumes(), Comparator.comparingInt(Volume::eave));
        draft.exterior.banner().ifPresent(colour -> emblems.banners(colour.equals("any") ? "{colour}" : colour));
        for (Exterior.Emblem emblem : draft.exterior.emblems()) {
            switch (emblem) {
                case BELFRY -> emblems.belfry(tallest);
                case SAILS -> emblems.sails(tallest);
                case FLAG -> emblems.flag(tallest);
                case CUPOLA -> emblems.cupola(draft.massing.main());
                case HAY_DOOR -> emblems.hayDoor();
                case WHEEL -> WaterWheel.draw(draft);
                case SAW_SHED -> SawShed.draw(draft);
                case FURNACE, STAMPS, ORE_BINS, CLAMPS -> Annex.draw(draft);
                case HOIST -> Hoist.draw(draft);
                case DOMES, RED_CROSS, BARN_DOORS -> {
                    // Drawn with the flat roofs, or inlaid earlier.
                }
            }
        }
        draft.massing.volumes().stream()
                .filter(volume -> volume.roof().isFlat())
                .forEach(volume -> FlatRoofFittings.furnish(draft, volume));
    }

    private void belfry(Volume tower) {
        Point middle = tower.walls().centre();
        canvas.set(middle.at(tower.eave()), palette.plain(Role.BEAM));
        Side.ALL.forEach(side -> canvas.setIfAir(
                middle.step(side).at(tower.eave()), palette.plain(Role.BEAM).along(side)));
        canvas.set(middle.at(tower.eave() - 1), BlockState.of("bell[attachment=ceiling]"));
        if (!tower.roof().isFlat()) {
            int foot = tower.eave() + 2;
            int tip = switch (palette.form().steeple()) {
                case SPIRE -> spire(middle, foot);
                case TIERS -> tiers(middle, foot);
                case CAP -> foot + 2;
            };
            canvas.set(middle.at(tip), palette.plain(Role.TRIM));
            canvas.column(middle, tip + 1, tip + 3, BlockState.of("dark_oak_fence"));
            List.of(Side.EAST, Side.WEST)
                    .forEach(side -> canvas.set(middle.step(side).at(tip + 2), BlockState.of("dark_oak_fence")));
        }
    }

    /** Small roofs stacked on a core, as on a stave church. Returns the height of the tip. */
    private int tiers(Point middle, int foot) {
        Area core = Area.around(middle, 3);
        for (Point p : core.grown(1)) {
            if (core.contains(p)) {
                canvas.column(p, foot, foot + 3, palette.plain(core.isCorner(p) ? Role.FRAME : Role.GABLE));
                canvas.set(p.at(foot + 4), palette.stairs(Role.ROOF, p.toward(middle)));
                canvas.set(p.at(foot + 7), palette.stairs(Role.TRIM, p.toward(middle)));
            } else {
                canvas.set(p.at(foot + 3), palette.stairs(Role.TRIM, p.toward(middle)));
            }
        }
        canvas.column(middle, foot + 4, foot + 7, palette.plain(Role.FRAME));
        return foot + 8;
    }

    /** Tapers from a square to a plus to a needle. Returns the height of the tip. */
    private int spire(Point middle, int foot) {
        for (Point p : Area.around(middle, 3)) {
            int top = foot + 9 - 3 * p.manhattan(middle) - (p.equals(middle) ? 0 : 1);
            canvas.column(p, foot, top, palette.plain(Role.ROOF));
            canvas.set(
                    p.at(top + 1),
                    p.manhattan(middle) == 1 ? palette.stairs(Role.ROOF, p.toward(middle)) : palette.slab(Role.ROOF));
        }
        return foot + 10;
    }

    private void sails(Volume tower) {
        Pos hub = new Pos(0, tower.eave() - 1, tower.walls().minZ() - 3);
        for (int z = 0; z <= 3; z++) {
            canvas.set(hub.plus(0, 0, z), palette.plain(Role.BEAM).along(Side.SOUTH));
        }
        // Cloth on both sides of each spar: on one side only, four sails make a hooked cross.
        int length = Math.min(Math.min(SAIL_LENGTH, draft.lot.area().maxX()), hub.y() - 3);
        for (Point cell : Area.around(new Point(0, 0), 2 * length + 1)) {
            int across = Math.min(Math.abs(cell.x()), Math.abs(cell.z()));
            int along = Math.max(Math.abs(cell.x()), Math.abs(cell.z()));
            Pos at = hub.plus(cell.x(), cell.z(), 0);
            if (across == 0 && along > 0) {
                BlockState spar = palette.plain(Role.FRAME);
                canvas.set(at, cell.x() == 0 ? spar : spar.along(Side.EAST));
            } else if (across == 1 && along >= 2) {
                canvas.set(at, along == 2 ? palette.fence() : BlockState.of("white_wool"));
            }
        }
    }

    private void flag(Volume tower) {
        Point middle = tower.walls().centre();
        int foot = draft.massing.roofTop(middle) + (tower.roof().isFlat() ? 1 : 0);
        canvas.set(middle.at(foot), palette.plain(Role.TRIM));
        canvas.column(middle, foot + 1, foot + 4, palette.fence());
        for (Pos pos :
                List.of(new Pos(1, 4, 0), new Pos(2, 4, 0), new Pos(1, 3, 0), new Pos(2, 3, 0), new Pos(3, 3, 0))) {
            canvas.set(middle.at(foot).plus(pos.x(), pos.y(), pos.z()), draft.resolve("{colour}_wool"));
        }
    }

    /** On the front wall of the upper floor, at its ends. */
    private void banners(String colour) {
        Volume entered = draft.massing.entered();
        int y = Math.min(entered.eave() - 2, entered.floorY(1) + 1);
        Area front = entered.wallsAt(y).edge(Side.NORTH);
        for (Point p : List.of(front.min(), front.max())) {
            if (canvas.get(p.at(y)).isCube()) {
                draft.ornament(p.plus(0, -1).at(y), draft.resolve(colour + "_wall_banner[facing=north]"));
            }
        }
    }

    /** What is set into the walls before the windows are: barn doors, and a red cross. */
    public static void inlay(MassedDraft draft, List<Wall> walls) {
        if (draft.exterior.has(Exterior.Emblem.BARN_DOORS)) {
            barnDoors(draft);
        }
        if (draft.exterior.has(Exterior.Emblem.RED_CROSS)) {
            redCross(draft, walls);
        }
    }

    private static void redCross(MassedDraft draft, List<Wall> walls) {
        for (Wall wall : walls.stream()
                .filter(upper -> upper.storey() == 1 && !upper.isInLoft())
                .sorted(Comparator.comparing(upper -> upper.out() != Side.NORTH))
                .toList()) {
            for (Point centre : wall.bays().stream()
                    .filter(bay -> bay.size() >= 3)
                    .map(bay -> bay.get(bay.size() / 2))
                    .sorted(Comparator.comparingInt(p -> Math.abs(p.x())))
                    .toList()) {
                Pos middle = centre.at(wall.floorY() + 1);
                List<Pos> panel = new Area(-1, -1, 1, 1)
                        .points()
                        .map(cell -> middle.step(wall.out().right(), cell.x()).up(cell.z()))
                        .toList();
                if (panel.stream().allMatch(pos -> !draft.blind.contains(pos) && draft.isCube(pos))) {
                    for (Pos pos : panel) {
                        boolean cross = pos.y() == middle.y() || pos.column().equals(centre);
                        draft.canvas.set(pos, BlockState.of(cross ? "red_concrete" : "white_concrete"));
                    }
                    draft.blind.addAll(panel);
                    return;
                }
            }
        }
    }

    /** Tall leaves of boards round the wicket by which one really enters. */
    private static void barnDoors(MassedDraft draft) {
        Point door = draft.massing.door();
        for (Point cell : new Area(-1, 0, 1, 2)) {
            Pos pos = door.plus(cell.x(), 0).at(cell.z());
            if (draft.isCube(pos)) {
                draft.canvas.set(pos, BlockState.of("stripped_mangrove_wood"));
            }
        }
    }

    /** An open lantern astride the ridge. */
    private void cupola(Volume main) {
        Point middle = main.walls().centre();
        int foot = draft.massing.roofTop(middle);
        if (main.roof().isFlat()) {
            return;
        }
        for (Point p : Area.around(middle, 3)) {
            boolean corner = p.manhattan(middle) == 2;
            canvas.column(p, Math.min(foot, draft.massing.roofTop(p)), foot, palette.plain(Role.TRIM));
            canvas.column(p, foot + 1, foot + 2, corner ? palette.fence() : BlockState.AIR);
            Side uphill = corner ? Side.toward(0, middle.z() - p.z()) : p.toward(middle);
            canvas.set(p.at(foot + 3), p.equals(middle) ? palette.plain(Role.ROOF) : palette.stairs(Role.ROOF, uphill));
        }
        canvas.set(middle.at(foot + 2), BlockState.of("lantern[hanging=true]"));
        canvas.set(middle.at(foot + 4), BlockState.of("lightning_rod"));
    }

    /** Hay spills from the loft under a hoist. */
    private void hayDoor() {
        Volume main = draft.massing.main();
        Pos opening = main.walls().edge(Side.NORTH).centre().at(main.eave() + 1);
        if (main.holds(opening) && draft.isOutdoors(opening.step(Side.NORTH))) {
            canvas.set(opening, BlockState.of("hay_block"));
            canvas.set(opening.step(Side.NORTH), BlockState.of("hay_block[axis=x]"));
            draft.ornament(opening.step(Side.NORTH).below(), palette.corbel(Role.JOINERY, Side.SOUTH));
        }
    }
}
