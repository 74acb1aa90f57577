package dev.hamlet.building.castle;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Versions;
import dev.hamlet.building.Lot;
import dev.hamlet.building.compound.Manner;
import dev.hamlet.building.draft.Draft;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.function.Function;

/**
 * What all who draw a castle share.
 *
 * @param draft whose lot lies as the land was found outside the wall, and levelled within
 * @param land the lot as it was found
 * @param stone the palette of wall and towers; the draft's is that of the hall
 */
record Masons(Castle castle, Draft draft, Lot land, Palette stone, Manner manner) {
    static final BlockState LANTERN = BlockState.of("lantern");
    static final BlockState HANGING_LANTERN = BlockState.of("lantern[hanging=true]");
    static final BlockState BARS = BlockState.of("iron_bars");
    static final BlockState CHAIN = BlockState.of("iron_chain");

    Canvas canvas() {
        return draft.canvas;
    }

    Palette fine() {
        return draft.palette;
    }

    Wards wards() {
        return castle.wards();
    }

    void set(Pos pos, BlockState state) {
        draft.canvas.set(pos, state);
    }

    /** Only into open air. Returns whether it was. */
    boolean adorn(Pos pos, BlockState state) {
        boolean free = isFree(pos);
        if (free) {
            set(pos, state);
        }
        return free;
    }

    boolean isFree(Pos pos) {
        return draft.canvas.isAir(pos)
                && (draft.canvas.isDrawn(pos) || draft.lot.isAboveLand(pos))
                && !draft.kept.contains(pos)
                && !draft.kept.contains(pos.below())
                && !draft.headroom.contains(pos);
    }

    /** Both heights included. */
    void fill(Point p, int from, int to, Function<Pos, BlockState> block) {
        for (int y = from; y <= to; y++) {
            set(p.at(y), block.apply(p.at(y)));
        }
    }

    /** Rough at its foot, and mottled all the way up. */
    BlockState rubble(Pos pos) {
        int height = pos.y() - draft.lot.ground(pos.column());
        if ((manner == Manner.MISSION || manner == Manner.DOMED)
                && height + 5 * draft.rng.at(pos.x(), pos.y(), pos.z()) < 6 - pos.y() / 2.0) {
            return manner == Manner.DOMED ? stone.plain(Role.ROOF) : stone.band(Role.BASE);
        }
        return stone.weathered(Role.MASONRY, new Pos(pos.x() + 97 * pos.y(), Math.min(5, height - 2), pos.z()));
    }

    /** What sets off a course, a quoin or an arch from the wall. */
    BlockState band() {
        return switch (manner) {
            case DOMED -> stone.plain(Role.TRIM);
            case MISSION -> stone.band(Role.BASE);
            case GOTHIC, ALPINE, STAVE, PAGODA -> BlockState.of("polished_andesite");
        };
    }

    /** The rough trunk of which a stockade is made. */
    BlockState stake(Point p) {
        String log = stone.style().wood() + "_log";
        String name = (draft.rng.at(p.x(), 0, p.z()) < 0.3 ? "stripped_" : "") + log;
        return Versions.names().contains(name) ? BlockState.of(name) : stone.plain(Role.FRAME);
    }

    /** The lord's colour, or the one that sets it off. */
    BlockState cloth(boolean first, String shape) {
        String colour = draft.resolve("{colour}_wool").name().replace("_wool", "");
        String second = List.of("yellow", "orange", "lime").contains(colour) ? "white" : "yellow";
        return BlockState.of((first ? colour : second) + "_" + shape);
    }

    /** On the wall behind it, if it has room to hang. */
    void banner(Pos pos, Side out, boolean first) {
        if (draft.isCube(pos.step(out, -1)) && isFree(pos.below())) {
            adorn(pos, cloth(first, "wall_banner").facing(out));
        }
    }

    /** A lantern on a bracket from the wall behind it. */
    void sconce(Pos lamp, Side out) {
        if (draft.isCube(lamp.above().step(out, -1)) && isFree(lamp) && adorn(lamp.above(), fine().fence())) {
            set(lamp, HANGING_LANTERN);
        }
    }

    /** A pole from a block up, with a pennant. All fly the same way. */
    void flag(Pos foot, int length) {
        int top = foot.y() + length + 1;
        canvas().column(foot.column(), foot.y(), top + 1, BlockState.of("dark_oak_fence"));
        for (int out = 1; out <= length; out++) {
            for (int y = out == length ? top : top - 1; y <= top; y++) {
                adorn(foot.column().step(Side.EAST, out).at(y), cloth(out != 2, "wool"));
            }
        }
    }
}
