package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Ensemble;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** The inside of the great hall: floor, panelling, hearths and hangings, the long tables, and the throne on its dais. */
record GreatHall(Masons masons, Ensemble palace, Palette fine, Area room) {
    private static final List<String> DISHES = List.of(
            "candle[lit=true,candles=3]",
            "cake",
            "potted_{flower}",
            "light_weighted_pressure_plate",
            "lantern",
            "flower_pot");

    /** The rows that the dais takes. */
    private static final int DAIS = 5;

    GreatHall(Masons masons, Ensemble palace) {
        this(masons, palace, masons.fine(), masons.wards().hall().grown(-1));
    }

    void furnish() {
        room.grown(Side.NORTH, Wards.PORCH).forEach(this::floor);
        dais();
        throne();
        for (int side : List.of(-1, 1)) {
            hearth(side);
            wall(side);
            table(side);
        }
        runner();
    }

    private static Side outward(int side) {
        return side < 0 ? Side.WEST : Side.EAST;
    }

    private void floor(Point p) {
        boolean light = ((p.x() + p.z()) & 1) == 0;
        if (room.contains(p) || Math.abs(p.x()) <= 3) {
            masons.set(
                    p.at(-1),
                    switch (masons.manner()) {
                        case GOTHIC, ALPINE -> BlockState.of(light ? "polished_diorite" : "polished_deepslate");
                        case DOMED, MISSION -> BlockState.of(light ? "smooth_quartz" : "terracotta");
                        case STAVE, PAGODA -> fine.plain(p.z() % 3 == 0 ? Role.JOINERY : Role.FLOOR);
                    });
        }
    }

    /** Two steps up. */
    private void dais() {
        for (Point p : room.edge(Side.SOUTH).grown(Side.NORTH, DAIS - 1)) {
            int row = p.z() - (room.maxZ() - DAIS + 1);
            int y = row >= 2 && Math.abs(p.x()) <= 3 ? 1 : 0;
            boolean step = row == 0 || (row == 2 && y == 1);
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
            Point brazier = new Point(side * (room.maxX() - 1), room.maxZ() - 2);
            masons.set(brazier.at(1), BlockState.of("chiseled_stone_bricks"));
            masons.set(brazier.at(2), BlockState.of("campfire"));
        }
    }

    /** Under a canopy, before a cloth of the lord's arms. */
    private void throne() {
        int z = room.maxZ();
        for (Point p : new Area(-2, 2, 2, 6)) {
            boolean device = Math.abs(p.x()) + Math.abs(p.z() - 4) == 2 && p.z() > 2;
            masons.set(new Pos(p.x(), p.z(), z), masons.cloth(!device, "wool"));
        }
        masons.set(new Pos(0, 2, z - 1), BlockState.of("quartz_stairs[facing=south]"));
        masons.canvas().column(new Point(0, z), 2, 4, BlockState.of("gold_block"));
        for (int side : List.of(-1, 1)) {
            masons.set(new Pos(side, 2, z - 1), BlockState.of("gold_block"));
            masons.set(new Pos(side, 3, z - 1), BlockState.of("candle[lit=true,candles=3]"));
            masons.canvas().column(new Point(3 * side, z), 2, 6, fine.plain(Role.FRAME));
            masons.canvas().column(new Point(3 * side, z - 1), 2, 6, fine.fence());
            masons.set(new Pos(2 * side, 6, z - 1), Masons.HANGING_LANTERN);
        }
        for (Point p : new Area(-3, z - 1, 3, z)) {
            masons.set(p.at(7), fine.plain(Role.BEAM).along(Side.EAST));
            if (p.z() < z) {
                masons.banner(p.step(Side.NORTH).at(7), Side.NORTH, p.x() % 2 != 0);
            }
        }
    }

    /** Against the side wall, under a hood. */
    private void hearth(int side) {
        int x = side * room.maxX();
        int middle = room.minZ() + 8;
        Palette stone = masons.stone();
        if (!new Area(x, middle - 2, x, middle + 2).all(p -> masons.isFree(p.at(0)))) {
            return;
        }
        for (int z = middle - 2; z <= middle + 2; z++) {
            int aside = Math.abs(z - middle);
            Point p = new Point(x, z);
            int top = aside == 2 ? 3 : aside == 1 ? 5 : Palace.HALL_EAVE - 1;
            masons.canvas().column(p, -1, top, stone.plain(Role.CHIMNEY));
            masons.canvas().column(p.step(outward(side)), 0, top, stone.plain(Role.CHIMNEY));
            if (aside > 0) {
                masons.set(p.at(top), stone.stairs(Role.CHIMNEY, z < middle ? Side.SOUTH : Side.NORTH));
            }
            if (aside < 2) {
                masons.set(p.at(0), aside == 0 ? BlockState.of("campfire") : Masons.BARS);
                masons.set(p.at(1), BlockState.AIR);
            }
            masons.adorn(p.step(outward(-side)).at(2), stone.slab(Role.MASONRY).top());
            if (aside % 2 == 0
                    && masons.canvas().get(p.step(outward(-side)).at(2)).isSolid()) {
                masons.adorn(
                        p.step(outward(-side)).at(3), aside == 0 ? BlockState.of("skeleton_skull") : Masons.LANTERN);
            }
        }
    }

    /** Panelled below, with a post, a lamp and a banner that stands out into the room in every bay. */
    private void wall(int side) {
        Side out = outward(side);
        for (int z = room.minZ(); z <= room.maxZ(); z++) {
            Point p = new Point(side * room.maxX(), z);
            Point behind = p.step(out);
            boolean blind = !masons.castle().ward().has(behind.step(out))
                    || masons.draft().footprint().contains(behind.step(out))
                    || masons.wards().keep().contains(behind.step(out));
            for (int y = 0; blind && y <= 7; y++) {
                if (masons.draft().isCube(behind.at(y)) && masons.canvas().isAir(p.at(y))) {
                    masons.set(
                            behind.at(y),
                            y < 2
                                    ? fine.plain(Role.JOINERY)
                                    : y == 2 || y == 7
                                            ? fine.plain(Role.BEAM).along(Side.SOUTH)
                                            : masons.cloth((z + y) % 4 != 0 || (z - y) % 4 != 0, "wool"));
                }
            }
            if ((z - room.minZ()) % 4 == 1
                    && masons.isFree(p.at(0))
                    && masons.draft().isCube(behind.at(3))) {
                masons.canvas().column(p, 0, Palace.HALL_EAVE - 1, fine.plain(Role.FRAME));
                masons.sconce(p.step(out, -1).at(3), out.opposite());
                for (int reach = 1; reach <= 2; reach++) {
                    masons.set(p.step(out, -reach).at(6), fine.plain(Role.BEAM).along(out));
                }
                masons.set(p.step(out, -1).at(5), fine.corbel(Role.JOINERY, out));
                masons.banner(p.step(out, -2).step(Side.NORTH).at(6), Side.NORTH, (z - room.minZ()) % 8 == 1);
            }
        }
    }

    /** With a bench to each side, and a way round both ends. */
    private void table(int side) {
        for (int z = room.minZ() + 2; z <= room.maxZ() - DAIS - 1; z++) {
            Pos table = new Pos(3 * side, 0, z);
            masons.set(table, BlockState.of("dark_oak_stairs[half=top]").facing(outward(side)));
            masons.set(
                    table.above(),
                    z % 2 == 0
                            ? masons.draft().resolve(DISHES.get(Math.floorMod(z / 2 + side, DISHES.size())))
                            : BlockState.of("white_carpet"));
            masons.set(table.step(outward(-side)), fine.slab(Role.JOINERY));
            if (room.maxX() > 5) {
                masons.adorn(table.step(outward(side)), fine.slab(Role.JOINERY));
            }
        }
    }

    /** Lamps lie under it, as those that hang are too high to light the floor. */
    private void runner() {
        for (Point p : new Area(-1, room.minZ() - 1, 1, room.maxZ() - DAIS)) {
            boolean device = p.x() == 0 && p.z() % 3 == 0;
            masons.set(p.at(0), BlockState.of(device ? "yellow_carpet" : "red_carpet"));
            if (device) {
                masons.set(p.at(-1), BlockState.of("glowstone"));
            }
        }
    }
}
