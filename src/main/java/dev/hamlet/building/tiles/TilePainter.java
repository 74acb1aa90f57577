package dev.hamlet.building.tiles;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Rotation;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Legend;
import dev.hamlet.building.draw.Stencil;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Palette;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws an assembly's tiles in one building's materials. */
final class TilePainter {
    private static final int HALF = Tile.PITCH / 2;

    /** The lowest layer of a roof that holds snow. */
    private static final int SNOW_LINE = 2;

    private final Lot lot;
    private final Canvas canvas;
    private final Assembly assembly;
    private final Palette palette;
    private final Legend legend;
    private final Rng rng;

    /** Eaves, shutters and the like: they reach out of their bay, and give way to whatever is there. */
    private final Map<Pos, BlockState> overhangs = new LinkedHashMap<>();

    private TilePainter(Lot lot, Assembly assembly, Palette palette, Rng rng) {
        this.lot = lot;
        this.canvas = new Canvas(lot.area());
        this.assembly = assembly;
        this.palette = palette;
        this.legend = new Legend(assembly.set().file, palette, rng);
        this.rng = rng;
    }

    static Canvas paint(Lot lot, Assembly assembly, Pos origin, Palette palette, Rng rng) {
        TilePainter painter = new TilePainter(lot, assembly, palette, rng);
        // Roofs come first, as a wall that one runs into must stay whole.
        for (boolean roofs : List.of(true, false)) {
            for (int i = 0; i < assembly.tiles().size(); i++) {
                Tile tile = assembly.tiles().get(i);
                if (tile.above().equals(Tile.SKY) == roofs) {
                    Pos corner = assembly.corner(i);
                    painter.tile(tile, origin.plus(corner.x() + HALF, corner.y(), corner.z() + HALF));
                }
            }
        }
        painter.overhangs.forEach((pos, state) -> {
            if (!painter.canvas.isDrawn(pos) && lot.isAboveLand(pos)) {
                painter.canvas.set(pos, state);
            }
        });
        return painter.canvas;
    }

    private void tile(Tile tile, Pos middle) {
        List<String> parts = tile.definition().parts();
        Transform turned = new Transform(middle, tile.turns(), false);
        parts.stream().limit(1).forEach(core -> part(core, turned));
        for (Side side : Side.ALL) {
            tile.face(side).parts().forEach(part -> part(part, new Transform(middle, side.turns(), false)));
        }
        parts.stream().skip(1).forEach(fitting -> part(fitting, turned));
    }

    private void part(String choices, Transform transform) {
        Stencil stencil = assembly.set().file.stencil(rng.pick(List.of(choices.split("\\|", -1))), palette.form());
        stencil.symbols().forEach((local, symbol) -> {
            Pos pos = transform.apply(local.plus(-HALF, 0, -HALF));
            if (!lot.area().contains(pos.column())) {
                return;
            }
            BlockState state = isSnowed(symbol, local, pos)
                    ? BlockState.of("snow_block")
                    : Rotation.apply(transform, legend.at(symbol, pos));
            if (Math.max(Math.abs(local.x() - HALF), Math.abs(local.z() - HALF)) <= HALF) {
                canvas.set(pos, state);
            } else {
                overhangs.put(pos, state);
            }
        });
    }

    /** Stairs hold no snow in the game, so the upper slopes of a snowy roof are built of it. */
    private boolean isSnowed(char symbol, Pos local, Pos pos) {
        return palette.isSnowy()
                && legend.isRoof(symbol)
                && local.y() < assembly.set().storey
                && local.y() + 1.5 * rng.noise(pos.x(), pos.z(), 3) > SNOW_LINE + 0.6;
    }
}
