package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.Side;
import dev.hamlet.geom.Transform;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.layout.port.Craft;
import dev.hamlet.plan.Feature;
import java.util.List;

/** Ways that run down into the water, and on them a hull in frame: keel, ribs, and planking as far as it has got. */
final class Slipway {
    private static final Craft ON_THE_STOCKS = new Craft(7, 17);

    /** So many rows at its foot slope down. */
    private static final int RAMP = 4;

    /** The hull's waterline above the floor that one stands on. */
    private static final int STOCKS = 3;

    private Slipway() {}

    static void build(GradedLand land, Feature slip, Rng rng) {
        Side down = slip.facing();
        for (Point p : slip.bounds()) {
            floor(land, slip, p);
        }
        Canvas canvas = new Canvas(new Area(-5, 0, 5, ON_THE_STOCKS.length() + 1));
        frame(canvas, rng);
        // A ship is launched stern first.
        Point stem = slip.bounds().edge(down.opposite()).centre().step(down);
        canvas.place(land.edit, Transform.facing(stem.at(slip.level() + STOCKS), down.opposite()));
    }

    private static void floor(GradedLand land, Feature slip, Point p) {
        Side down = slip.facing();
        int fall = Math.max(0, RAMP - slip.bounds().stepsTo(down, p));
        int across =
                Math.abs(slip.bounds().stepsTo(down.left(), p) - slip.bounds().extent(down.left()) / 2);
        boolean isWay = across == 1;
        int y = slip.level() - 1 - Math.max(0, fall - 1) / 2;
        if (fall > 0 && across > 2) {
            return;
        }
        Quayside.found(land, p, y + 1, true, slip.bounds().isEdge(p));
        land.edit.set(p.at(slip.level()), BlockState.AIR);
        boolean isSunk = land.survey.isWet(p) && y <= land.survey.top(p);
        if (fall % 2 == 0 && fall > 0 && land.survey.isWet(p)) {
            land.edit.set(p.at(y), BlockState.of("dark_oak_slab").with("waterlogged", isSunk));
        } else {
            land.edit.set(
                    p.at(y),
                    isWay
                            ? BlockState.of("stripped_dark_oak_log").along(down)
                            : BlockState.of(fall > 0 ? "dark_oak_planks" : "spruce_planks"));
        }
    }

    private static void frame(Canvas canvas, Rng rng) {
        Lines lines = new Lines(ON_THE_STOCKS, false);
        int keel = -ON_THE_STOCKS.draught();
        int planked = rng.between(8, 11);
        BlockState rib = BlockState.of("stripped_oak_log");
        for (Point p : lines.plan()) {
            int top = ON_THE_STOCKS.deck() + (p.z() < 3 || p.z() > ON_THE_STOCKS.length() - 3 ? 1 : 0);
            for (int y = keel; y <= top; y++) {
                Pos pos = p.at(y);
                if (!lines.isSkin(pos)) {
                    continue;
                }
                if (p.x() == 0) {
                    canvas.set(pos, BlockState.of("dark_oak_log").along(Side.SOUTH));
                } else if (p.z() % 3 == 0) {
                    canvas.set(
                            pos, lines.holds(pos.above()) && !lines.isSkin(pos.above()) ? rib.along(Side.EAST) : rib);
                } else if (y < keel + 2 + Math.floorDiv(planked - p.z(), 3)) {
                    canvas.set(pos, BlockState.of("spruce_planks"));
                } else if (y == top) {
                    canvas.set(pos, Timbers.rope());
                }
            }
        }
        canvas.column(new Point(0, 0), ON_THE_STOCKS.deck(), ON_THE_STOCKS.deck() + 3, BlockState.of("dark_oak_log"));
        for (int z = 6; z < ON_THE_STOCKS.length() - 2; z += 3) {
            canvas.set(new Pos(0, -STOCKS, z), Timbers.spar().along(Side.EAST));
            for (int side : List.of(-1, 1)) {
                Point shore = new Point(side * (lines.half(z, 1) + 1), z);
                canvas.column(shore, -STOCKS, 1, Timbers.rope());
                canvas.set(shore.at(2), z == 9 ? BlockState.AIR : BlockState.of("lantern"));
            }
        }
        // Timber that waits to be worked.
        for (int z = 5; z < 8; z++) {
            canvas.set(new Pos(5, -STOCKS, z), BlockState.of("oak_log").along(Side.SOUTH));
            canvas.set(new Pos(-5, -STOCKS, z + 4), BlockState.of(z == 6 ? "oak_planks" : "oak_slab"));
        }
    }
}
