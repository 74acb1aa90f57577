package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Ensemble;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** The inside of the great hall: floor, panelling, hearths and hangings, and the throne on its dais. */
record GreatHall(Masons masons, Ensemble palace, Palette fine, Area room) {

    /** The rows that the dais takes. */
    private static final int DAIS = 5;

    /** The sill of the window behind it. */
    private static final int WINDOW = 6;

    GreatHall(Masons masons, Ensemble palace) {
        this(masons, palace, masons.fine(), masons.wards().hall().grown(-1));
    }

    void furnish() {
        room.forEach(this::floor);
        masons.wards().passage().forEach(this::floor);
        new Area(-1, masons.wards().door().z(), 1, room.minZ()).forEach(this::floor);
        dais();
        window();
        throne();
        for (int side : List.of(-1, 1)) {
            hearth(side);
            wall(side);
        }
        new HallRoof(masons, palace, room).draw();
        new Feast(masons, new Area(-room.maxX(), room.minZ() - 1, room.maxX(), room.maxZ() - DAIS)).lay();
    }

    private static Side outward(int side) {
        return side < 0 ? Side.WEST : Side.EAST;
    }

    private void floor(Point p) {
        boolean light = ((p.x() + p.z()) & 1) == 0;
        masons.set(
                p.at(-1),
                switch (masons.manner()) {
                    case GOTHIC, ALPINE -> BlockState.of(light ? "polished_diorite" : "polished_deepslate");
                    case DOMED, MISSION -> BlockState.of(light ? "smooth_quartz" : "terracotta");
                    case STAVE, PAGODA -> fine.plain(p.z() % 3 == 0 ? Role.JOINERY : Role.FLOOR);
                });
    }

    /** Two steps up. */
    private void dais() {
        for (Point p : new Area(-3, room.maxZ() - DAIS + 1, 3, room.maxZ())) {
            int row = p.z() - (room.maxZ() - DAIS + 1);
            int y = Math.min(1, row);
            boolean step = row < 2;
            masons.canvas().column(p, 0, y, fine.plain(Role.JOINERY));
            if (step) {
                masons.set(
                        p.at(y),
                        Math.abs(p.x()) <= 1
                                ? BlockState.of("red_nether_brick_stairs").facing(Side.SOUTH)
                                : fine.stairs(Role.JOINERY, Side.SOUTH));
            }
        }
        for (int side : List.of(-1, 1)) {
            Point brazier = new Point(side * 4, room.maxZ());
            masons.canvas().column(brazier, 0, 1, BlockState.of("chiseled_stone_bricks"));
            masons.set(brazier.at(2), BlockState.of("campfire"));
        }
    }

    /** It fills the gable behind the throne. */
    private void window() {
        int reach = room.maxX() - 3;
        for (int x = -room.maxX(); x <= room.maxX(); x++) {
            int aside = Math.abs(x);
            Point p = new Point(x, room.maxZ() + 1);
            int head = Math.min(palace.ceiling(p) - 2, 13 - aside);
            masons.fill(p, 0, palace.ceiling(p) - 1, pos -> {
                if (aside <= reach && pos.y() >= WINDOW && pos.y() <= head) {
                    return glass(aside, pos.y(), aside == reach || pos.y() == head);
                }
                if (aside <= reach + 1 && pos.y() <= head + 1) {
                    return fine.plain(masons.manner().isTimbered() ? Role.FRAME : Role.DRESSING);
                }
                return fine.plain(masons.manner().isTimbered() ? Role.INFILL : Role.MASONRY);
            });
        }
    }

    /** A star on a field, within a border. */
    private BlockState glass(int aside, int y, boolean border) {
        int fromHub = aside + Math.abs(y - WINDOW - 3);
        return BlockState.of((border
                        ? masons.manner() == Manner.DOMED || masons.manner() == Manner.PAGODA ? "green" : "blue"
                        : fromHub <= 1 ? "yellow" : fromHub == 2 ? "orange" : "red")
                + "_stained_glass");
    }

    /** High-backed and gilded, before a cloth of the lord's colour, between two lesser seats. */
    private void throne() {
        int z = room.maxZ();
        for (int x = -3; x <= 3; x++) {
            int aside = Math.abs(x);
            masons.canvas()
                    .column(new Point(x, z), 2, 4, aside == 3 ? fine.plain(Role.FRAME) : masons.cloth(true, "wool"));
            masons.set(new Pos(x, 5, z), aside == 3 ? Masons.LANTERN : fine.slab(Role.JOINERY));
        }
        masons.set(new Pos(0, 2, z - 2), BlockState.of("quartz_stairs[facing=south]"));
        masons.canvas().column(new Point(0, z - 1), 2, 4, BlockState.of("gold_block"));
        for (int side : List.of(-1, 1)) {
            masons.set(new Pos(side, 2, z - 1), BlockState.of("gold_block"));
            masons.set(new Pos(side, 3, z - 1), BlockState.of("candle[lit=true,candles=3]"));
            masons.set(new Pos(2 * side, 2, z - 1), BlockState.of("dark_oak_stairs[facing=south]"));
            masons.banner(new Pos(side * (room.maxX() - 1), 7, z), Side.NORTH, false);
        }
    }

    /** Against the side wall, under a hood. */
    private void hearth(int side) {
        int x = side * room.maxX();
        int middle = room.minZ() + 4;
        Palette stone = masons.stone();
        if (!new Area(x, middle - 1, x, middle + 1).all(p -> masons.isFree(p.at(0)))) {
            return;
        }
        for (int z = middle - 1; z <= middle + 1; z++) {
            int aside = Math.abs(z - middle);
            Point p = new Point(x, z);
            int top = aside == 1 ? 5 : Palace.HALL_EAVE - 1;
            masons.canvas().column(p, -1, top, stone.plain(Role.CHIMNEY));
            masons.canvas().column(p.step(outward(side)), 0, top, stone.plain(Role.CHIMNEY));
            if (aside == 1) {
                masons.set(p.at(top), stone.stairs(Role.CHIMNEY, z < middle ? Side.SOUTH : Side.NORTH));
            }
            masons.set(p.at(0), aside == 0 ? BlockState.of("campfire") : Masons.BARS);
            masons.set(p.at(1), BlockState.AIR);
            masons.adorn(p.step(outward(-side)).at(2), stone.slab(Role.MASONRY).top());
        }
    }

    /** Where it has no window it is panelled, and hung with tapestry between the posts. */
    private void wall(int side) {
        Side out = outward(side);
        for (int z = room.minZ(); z <= room.maxZ(); z++) {
            Point p = new Point(side * (room.maxX() + 1), z);
            boolean blind = masons.draft().footprint().contains(p.step(out))
                    || masons.wards().keep().contains(p.step(out));
            for (int y = 0; blind && y <= 6; y++) {
                if (masons.draft().isCube(p.at(y))
                        && masons.canvas().isAir(p.step(out, -1).at(y))
                        && y != 2) {
                    boolean device = (z - room.minZ()) % 4 == 0 && y == 5;
                    masons.set(p.at(y), y < 2 ? fine.plain(Role.JOINERY) : masons.cloth(!device, "wool"));
                }
            }
        }
    }
}
