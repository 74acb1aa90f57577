package dev.hamlet.building.exterior;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draft.MassedDraft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.Optional;

/** An open shed beside a house, in which a log lies on its carriage under a frame saw. */
final class SawShed {
    private static final int WIDTH = 7;
    private static final int POST_HEIGHT = 4;
    private static final int LONGEST = 11;
    private static final int SHORTEST = 7;
    private static final int YARD = 4;

    private SawShed() {}

    /** With its eaves; nothing if the plot is too small. The gate is in the middle, and the house must reach to it. */
    private static Optional<Area> ground(Lot lot) {
        Area area = lot.area();
        int length = Math.min(LONGEST, area.depth() - YARD);
        return area.maxX() - WIDTH < 2 || length < SHORTEST
                ? Optional.empty()
                : Optional.of(Area.sized(area.maxX() - WIDTH + 1, area.minZ() + YARD, WIDTH, length));
    }

    static Area leaveRoom(Lot lot, Area envelope) {
        return ground(lot).isPresent() ? envelope.grown(Side.EAST, 1 - WIDTH) : envelope;
    }

    static void draw(MassedDraft draft) {
        ground(draft.lot).ifPresent(cover -> draw(draft, cover));
    }

    private static void draw(MassedDraft draft, Area cover) {
        Canvas canvas = draft.canvas;
        Palette palette = draft.palette;
        Area shed = cover.grown(-1);
        int floor = Math.max(
                -1 - draft.lot.rise(),
                shed.points().mapToInt(draft.lot::ground).max().orElseThrow());
        int plate = floor + POST_HEIGHT + 1;
        for (Point p : shed) {
            canvas.column(p, draft.lot.ground(p) + 1, floor - 1, palette.plain(Role.BASE));
            canvas.set(p.at(floor), palette.plain(Role.FLOOR));
            canvas.column(p, floor + 1, plate, BlockState.AIR);
            boolean side = p.x() == shed.minX() || p.x() == shed.maxX();
            boolean frame = p.z() == shed.minZ()
                    || p.z() == shed.maxZ()
                    || p.z() == shed.centre().z();
            if (side && frame) {
                canvas.column(p, floor + 1, plate, palette.plain(Role.FRAME));
            } else if (side || frame) {
                canvas.set(p.at(plate), palette.plain(Role.BEAM).along(side ? Side.SOUTH : Side.EAST));
            }
        }
        roof(draft, cover, plate);
        saw(draft, shed, floor + 1);
        logs(draft, new Area(shed.minX(), draft.lot.area().minZ(), shed.maxX(), shed.minZ() - 3));
    }

    private static void roof(MassedDraft draft, Area cover, int plate) {
        Palette palette = draft.palette;
        for (Point p : cover) {
            int run = Math.min(p.x() - cover.minX(), cover.maxX() - p.x());
            Role role = cover.isEdge(p) ? Role.TRIM : Role.ROOF;
            Side uphill = p.x() < cover.centre().x() ? Side.EAST : Side.WEST;
            if (palette.form().isFlatRoofed()) {
                draft.ornament(p.at(plate + 1), palette.slab(Role.JOINERY));
            } else if (run == WIDTH / 2) {
                draft.ornament(p.at(plate + run - 1), palette.plain(role));
                draft.ornament(p.at(plate + run), palette.slab(Role.TRIM));
            } else {
                draft.ornament(p.at(plate + run), palette.stairs(role, uphill));
                if (run == 2) {
                    draft.ornament(p.at(plate + 1), palette.corbel(role, uphill.opposite()));
                }
            }
        }
    }

    /** The log goes in at the back, and comes out as boards at the front. */
    private static void saw(MassedDraft draft, Area shed, int y) {
        Canvas canvas = draft.canvas;
        Point blade = shed.centre();
        for (int z = shed.minZ() + 1; z <= shed.maxZ(); z++) {
            Pos bed = new Pos(blade.x(), y, z);
            canvas.set(bed, draft.palette.slab(Role.JOINERY).top());
            canvas.set(bed.above(), z > blade.z() ? BlockState.of("oak_log[axis=z]") : BlockState.of("birch_slab"));
        }
        canvas.column(blade, y + 1, y + POST_HEIGHT - 1, BlockState.of("iron_bars"));
        for (Side side : List.of(Side.EAST, Side.WEST)) {
            canvas.set(blade.step(side).at(y + POST_HEIGHT - 1), draft.palette.fence());
        }
        for (int z : List.of(shed.minZ(), shed.maxZ())) {
            draft.hangLantern(new Pos(blade.x(), y + POST_HEIGHT - 1, z));
        }
        for (int z = shed.minZ() + 1; z < blade.z(); z++) {
            canvas.set(new Pos(shed.maxX(), y, z), BlockState.of("birch_planks"));
            canvas.set(new Pos(shed.maxX(), y + 1, z), BlockState.of("birch_slab"));
        }
    }

    private static void logs(MassedDraft draft, Area yard) {
        for (Point p : yard) {
            int height = p.z() == yard.maxZ() && p.x() > yard.minX() ? 2 : 1;
            for (int up = 0; up < height && !draft.lot.isWet(p); up++) {
                draft.ornament(draft.foot(p).up(up), BlockState.of(up == 0 ? "spruce_log[axis=x]" : "oak_log[axis=x]"));
            }
        }
    }
}
