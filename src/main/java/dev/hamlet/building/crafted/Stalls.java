package dev.hamlet.building.crafted;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.Lot;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.building.draw.Piece;
import dev.hamlet.building.draw.Pieces;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Transform;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;
import java.util.function.Supplier;

/** A row of stalls on paving. */
final class Stalls {
    private static final int SPACING = 4;

    private Stalls() {}

    static Canvas draw(Lot lot, Supplier<Palette> palettes, Rng rng) {
        Canvas canvas = new Canvas(lot.area());
        Palette paving = palettes.get();
        List<String> stalls = rng.shuffled(List.of("stall", "booth", "parasol_stand"));
        for (Point p : lot.area()) {
            canvas.column(p, lot.ground(p) + 1, -2, paving.plain(Role.BASE));
            canvas.set(p.at(-1), paving.patchy(Role.STEPS, p));
            canvas.column(p, 0, 4, BlockState.AIR);
        }
        for (int x = lot.area().minX() + 1; x + 2 < lot.area().maxX(); x += SPACING) {
            Piece stall = Pieces.named(stalls.get(Math.floorMod(x / SPACING + (x < 0 ? 0 : 1), stalls.size())));
            Pos corner = new Pos(x + 2, 0, lot.area().maxZ() - rng.between(0, 2));
            stall.draw(canvas, new Transform(corner, 2, false), palettes.get(), rng);
        }
        return canvas;
    }
}
