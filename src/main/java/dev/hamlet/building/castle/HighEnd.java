package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.compound.Ensemble;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The end of the great hall where the lord sits: the dais, the seat, and the wall behind it, as each style has them. */
record HighEnd(Masons masons, Ensemble palace, Palette fine, Area room) {
    /** The rows that the dais takes. */
    static final int DAIS = 5;

    /** From the middle to its edge. */
    private static final int HALF = 3;

    private static final BlockState GOLD = BlockState.of("gold_block");
    private static final BlockState CANDLES = BlockState.of("candle[lit=true,candles=3]");

    void draw() {
        endWall();
        switch (masons.manner()) {
            case GOTHIC -> {
                dais(2, "red_nether_brick_stairs");
                window(6, 13, this::stainedGlass);
                throne();
            }
            case ALPINE -> {
                dais(1, "polished_andesite_stairs");
                chimneyPiece();
                chairs();
            }
            case MISSION -> {
                dais(2, "smooth_sandstone_stairs");
                window(
                        7,
                        10,
                        (aside, y) -> BlockState.of(aside % 2 == 0 ? "orange_stained_glass" : "smooth_sandstone"));
                canopy();
            }
            case STAVE -> {
                dais(2, "dark_oak_stairs");
                window(10, 13, (aside, y) -> aside % 2 == 1 ? fine.plain(Role.GLASS) : fine.plain(Role.FRAME));
                highSeat();
            }
            case PAGODA -> {
                dais(1, "dark_oak_stairs");
                window(
                        6,
                        12,
                        (aside, y) -> aside % 2 == 0 && y % 3 != 2
                                ? BlockState.of("white_stained_glass")
                                : fine.plain(Role.BEAM));
                screen();
            }
            case DOMED -> {
                dais(1, "quartz_stairs");
                window(
                        1,
                        9,
                        (aside, y) -> BlockState.of(
                                y >= 6 && (aside + y) % 2 == 0
                                        ? "sea_lantern"
                                        : y < 3 ? "blue_glazed_terracotta" : "prismarine_bricks"));
                divan();
            }
        }
    }

    /** So many rows before the wall. */
    private void set(int x, int y, int before, BlockState state) {
        masons.set(new Pos(x, y, room.maxZ() - before), state);
    }

    private void both(int x, int y, int before, BlockState state) {
        set(x, y, before, state);
        set(-x, y, before, state);
    }

    private void endWall() {
        for (Point p : room.edge(Side.SOUTH).shifted(Side.SOUTH, 1)) {
            masons.canvas()
                    .column(
                            p,
                            0,
                            palace.ceiling(p) - 1,
                            fine.plain(masons.manner().isTimbered() ? Role.INFILL : Role.MASONRY));
        }
    }

    private void dais(int steps, String stairs) {
        for (Point p : new Area(-HALF, room.maxZ() - DAIS + 1, HALF, room.maxZ())) {
            int row = p.z() - (room.maxZ() - DAIS + 1);
            int y = Math.min(steps - 1, row);
            masons.canvas().column(p, 0, y, fine.plain(Role.JOINERY));
            if (row < steps) {
                masons.set(p.at(y), BlockState.of(stairs).facing(Side.SOUTH));
            }
        }
        both(HALF + 1, 0, 0, masons.band());
        both(HALF + 1, 1, 0, masons.band());
        both(HALF + 1, 2, 0, BlockState.of("campfire"));
    }

    /** Pointed and framed. Its blocks are given by their distance from the middle and their height. */
    private void window(int sill, int apex, BiFunction<Integer, Integer, BlockState> block) {
        int reach = room.maxX() - 3;
        for (int x = -reach - 1; x <= reach + 1; x++) {
            int aside = Math.abs(x);
            Point p = new Point(x, room.maxZ() + 1);
            int head = Math.min(palace.ceiling(p) - 2, apex - aside);
            masons.fill(
                    p,
                    sill - 1,
                    head + 1,
                    pos -> aside <= reach && pos.y() >= sill && pos.y() <= head
                            ? block.apply(aside, pos.y())
                            : fine.plain(masons.manner().isTimbered() ? Role.FRAME : Role.DRESSING));
        }
    }

    /** A star on a field. */
    private BlockState stainedGlass(int aside, int y) {
        int fromHub = aside + Math.abs(y - 9);
        return BlockState.of((fromHub <= 1 ? "yellow" : fromHub == 2 ? "red" : "blue") + "_stained_glass");
    }

    private void backCloth(int from, int to) {
        for (int x = -HALF; x <= HALF; x++) {
            for (int y = from; y <= to; y++) {
                set(x, y, 0, Math.abs(x) == HALF ? fine.plain(Role.FRAME) : masons.cloth(true, "wool"));
            }
        }
    }

    /** High-backed and gilded, between two lesser seats. */
    private void throne() {
        backCloth(2, 4);
        both(HALF, 5, 0, Masons.LANTERN);
        set(0, 2, 2, BlockState.of("quartz_stairs[facing=south]"));
        IntStream.rangeClosed(2, 4).forEach(y -> set(0, y, 1, GOLD));
        both(1, 2, 1, GOLD);
        both(1, 3, 1, CANDLES);
        both(2, 2, 1, BlockState.of("dark_oak_stairs[facing=south]"));
    }

    /** A wide fire under a hood that narrows up the gable, with the lord's banners on it. */
    private void chimneyPiece() {
        for (int x = -HALF; x <= HALF; x++) {
            int aside = Math.abs(x);
            Point p = new Point(x, room.maxZ());
            int top = aside == 0 ? palace.ceiling(p) - 1 : Math.min(palace.ceiling(p) - 1, 13 - 3 * aside);
            masons.canvas().column(p, 0, top, fine.plain(Role.DRESSING));
            masons.canvas().column(p.step(Side.SOUTH), 0, 3, masons.stone().plain(Role.CHIMNEY));
            if (aside < 2) {
                set(x, 2, 0, BlockState.of("campfire"));
                set(x, 3, 0, aside == 0 ? BlockState.AIR : fine.corbel(Role.DRESSING, Side.toward(x, 0)));
                masons.banner(p.step(Side.NORTH).at(aside == 0 ? 8 : 7), Side.NORTH, aside == 1);
            }
            set(x, 4, 1, fine.corbel(Role.JOINERY, Side.SOUTH));
        }
        set(0, 5, 1, CANDLES);
    }

    /** Two, with high backs, to either side of the fire. */
    private void chairs() {
        both(2, 1, 3, BlockState.of("quartz_stairs[facing=south]"));
        IntStream.rangeClosed(1, 2).forEach(y -> both(2, y, 2, masons.cloth(true, "wool")));
        both(2, 3, 2, GOLD);
    }

    /** Of striped cloth on poles, over a seat of dark wood. */
    private void canopy() {
        backCloth(2, 4);
        for (int x = -HALF; x <= HALF; x++) {
            for (int before = 0; before <= 2; before++) {
                set(x, 5, before, masons.cloth(x % 2 != 0, "wool"));
            }
        }
        IntStream.rangeClosed(2, 4).forEach(y -> both(HALF, y, 2, fine.fence()));
        both(2, 4, 2, Masons.HANGING_LANTERN);
        set(0, 2, 2, BlockState.of("dark_oak_stairs[facing=south]"));
        IntStream.rangeClosed(2, 3).forEach(y -> set(0, y, 1, BlockState.of("orange_glazed_terracotta")));
        both(1, 2, 1, BlockState.of("decorated_pot"));
    }

    /** Between two carved pillars, with a fleece on its back and shields on the wall. */
    private void highSeat() {
        set(0, 2, 2, BlockState.of("quartz_stairs[facing=south]"));
        for (int y = 2; y <= 5; y++) {
            set(0, y, 1, y < 5 ? BlockState.of("white_wool") : GOLD);
            both(1, y, 1, y < 4 ? GOLD : BlockState.of("birch_fence"));
            both(HALF, y, 1, BlockState.of("dark_oak_log"));
        }
        both(HALF, 6, 1, Masons.LANTERN);
        for (int x = 2; x < room.maxX(); x += 2) {
            both(x, 8, -1, masons.cloth(x == 2, "glazed_terracotta"));
            both(x, 4, -1, masons.cloth(x != 2, "glazed_terracotta"));
        }
    }

    /** A folding one of gold, behind a tall chair. */
    private void screen() {
        for (int x = -HALF; x <= HALF; x++) {
            for (int y = 1; y <= 3; y++) {
                set(
                        x,
                        y,
                        Math.abs(x) % 2,
                        Math.abs(x) % 2 == 0
                                ? GOLD
                                : BlockState.of(y == 2 ? "green_glazed_terracotta" : "yellow_terracotta"));
            }
            set(x, 4, Math.abs(x) % 2, BlockState.of("dark_oak_slab"));
        }
        set(0, 1, 3, BlockState.of("red_nether_brick_stairs[facing=south]"));
        IntStream.rangeClosed(1, 3).forEach(y -> set(0, y, 2, masons.cloth(true, "wool")));
        both(1, 1, 2, BlockState.of("dark_oak_log"));
        both(2, 1, 2, BlockState.of("potted_bamboo"));
    }

    /** A long couch with bolsters, between two bushes in tubs. */
    private void divan() {
        for (int x = -2; x <= 2; x++) {
            set(
                    x,
                    1,
                    1,
                    Math.abs(x) == 2
                            ? masons.cloth(false, "wool")
                            : BlockState.of("red_nether_brick_stairs[facing=south]"));
            set(x, 1, 0, masons.cloth(true, "wool"));
        }
        IntStream.rangeClosed(-1, 1).forEach(x -> set(x, 2, 0, masons.cloth(true, "wool")));
        both(HALF, 1, 2, BlockState.of("chiseled_sandstone"));
        IntStream.rangeClosed(2, 3)
                .forEach(y -> both(HALF, y, 2, BlockState.of("flowering_azalea_leaves[persistent=true]")));
    }
}
