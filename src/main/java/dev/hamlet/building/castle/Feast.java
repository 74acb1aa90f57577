package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Role;
import java.util.List;

/** The body of the great hall, laid for a meal: long tables and stools or low ones and cushions, and what lies between them. */
record Feast(Masons masons, Area floor) {

    /** From the middle of the hall to that of a table. */
    private static final int TABLE = 3;

    void lay() {
        boolean low = masons.manner() == Manner.DOMED || masons.manner() == Manner.PAGODA;
        for (int side : List.of(-1, 1)) {
            for (int z = floor.minZ(); z < floor.maxZ(); z++) {
                if (low) {
                    lowTable(side, z);
                } else {
                    table(side, z);
                }
            }
        }
        for (Point p : new Area(-1, floor.minZ() - 2, 1, floor.maxZ())) {
            if (masons.manner() == Manner.STAVE) {
                longFire(p);
            } else if (masons.manner() == Manner.DOMED) {
                pool(p);
            } else {
                runner(p);
            }
        }
    }

    /** A shallow basin with a lamp in it. */
    private void pool(Point p) {
        int row = p.z() - floor.minZ();
        if (row < 1 || row > 5) {
            runner(p);
        } else if (row == 3 && p.x() == 0) {
            masons.set(p.at(0), masons.fine().shape(Role.DRESSING, "wall"));
            masons.set(p.at(1), Masons.LANTERN);
        } else if (row > 1 && row < 5) {
            masons.set(p.at(-2), masons.fine().plain(Role.SPIRE));
            masons.set(p.at(-1), masons.fine().slab(Role.SPIRE).with("waterlogged", true));
        }
    }

    private BlockState dish(int side, int z) {
        List<String> dishes = switch (masons.manner()) {
            case GOTHIC -> List.of("candle[lit=true,candles=3]", "cake", "potted_{flower}", "lantern", "white_carpet");
            case ALPINE -> List.of("potted_{flower}", "white_candle[lit=true,candles=2]", "cake", "white_carpet");
            case STAVE -> List.of("flower_pot", "lantern", "brown_carpet", "candle[lit=true,candles=4]", "flower_pot");
            case MISSION -> List.of("potted_cactus", "orange_candle[lit=true,candles=3]", "flower_pot", "lantern");
            case PAGODA -> List.of("lantern", "flower_pot", "potted_fern");
            case DOMED -> List.of("light_weighted_pressure_plate", "lantern", "cyan_candle[lit=true,candles=3]");
        };
        return masons.draft().resolve(dishes.get(Math.floorMod(z - floor.minZ() + side, dishes.size())));
    }

    private void table(int side, int z) {
        Pos table = new Pos(TABLE * side, 0, z);
        Side outward = Side.toward(side, 0);
        boolean end = z == floor.minZ() || z == floor.maxZ() - 1;
        BlockState board = BlockState.of(masons.manner() == Manner.STAVE ? "dark_oak_slab" : "oak_slab")
                .top();
        masons.set(
                table,
                end
                        ? BlockState.of(board.name().replace("slab", "stairs"))
                                .top()
                                .facing(z == floor.minZ() ? Side.SOUTH : Side.NORTH)
                        : board);
        masons.set(table.above(), dish(side, z));
        if ((z - floor.minZ()) % 2 == 1) {
            masons.set(table.step(outward, -1), masons.fine().stairs(Role.JOINERY, outward.opposite()));
            if (floor.maxX() > TABLE + 2) {
                masons.adorn(table.step(outward), masons.fine().stairs(Role.JOINERY, outward));
            }
        }
    }

    private void lowTable(int side, int z) {
        Pos table = new Pos(TABLE * side, 0, z);
        int row = (z - floor.minZ()) % 4;
        Pos seat = table.step(Side.toward(-side, 0));
        if (row < 3) {
            masons.set(
                    table,
                    row == 1
                            ? masons.cloth(true, "wool")
                            : BlockState.of("dark_oak_stairs").top().facing(row == 0 ? Side.SOUTH : Side.NORTH));
            masons.set(table.above(), dish(side, z));
            masons.set(
                    seat,
                    row == 1
                            ? masons.fine().slab(masons.manner() == Manner.DOMED ? Role.SPIRE : Role.ROOF)
                            : masons.cloth(true, "carpet"));
        } else {
            masons.set(table, masons.fine().plain(Role.JOINERY));
            masons.set(
                    table.above(),
                    BlockState.of(
                            masons.manner() == Manner.DOMED
                                    ? "flowering_azalea_leaves[persistent=true]"
                                    : "potted_bamboo"));
        }
    }

    /** Lamps lie under it, as those that hang are too high to light the floor. */
    private void runner(Point p) {
        int row = Math.floorMod(p.z(), 4);
        boolean middle = p.x() == 0;
        String colour = switch (masons.manner()) {
            case DOMED -> middle && row == 0 ? "yellow" : middle == (row % 2 == 1) && row != 2 ? "cyan" : "red";
            case PAGODA -> middle && row == 0 ? "white" : "green";
            case ALPINE -> middle && row == 0 ? "white" : "blue";
            case MISSION -> row == 0 ? "orange" : row == 2 && middle ? "black" : "red";
            case GOTHIC, STAVE -> middle && row == 0 ? "yellow" : "red";
        };
        masons.set(p.at(0), BlockState.of(colour + "_carpet"));
        if (middle && row % 2 == 0) {
            masons.set(p.at(-1), BlockState.of("glowstone"));
        }
    }

    /** Between two kerbs, with a way to either side. */
    private void longFire(Point p) {
        int row = p.z() - floor.minZ();
        if (row < 2 || row > 5) {
            runner(p);
        } else {
            masons.set(p.at(-1), masons.stone().patchy(Role.STEPS, p));
            if (p.x() == 0) {
                masons.set(
                        p.at(0), row == 2 || row == 5 ? masons.stone().slab(Role.MASONRY) : BlockState.of("campfire"));
            }
        }
    }
}
