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
import dev.hamlet.plan.Feature;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Role;
import java.util.List;

/** A treadwheel crane, with its jib over the water and a load on the hook. It is drawn with the water to the north. */
final class Crane {
    private static final int REACH = 7;

    private Crane() {}

    static void raise(GradedLand land, Feature crane, Rng rng) {
        Palette palette = land.palette;
        boolean isTimber = Quayside.isOfTimber(palette);
        for (Point p : crane.bounds()) {
            Quayside.found(land, p, crane.level(), isTimber, crane.bounds().isEdge(p));
            land.edit.set(
                    p.at(crane.level() - 1), isTimber ? BlockState.of("spruce_planks") : palette.plain(Role.BASE));
        }
        Canvas canvas = new Canvas(new Area(-2, -REACH, 2, 2));
        Area.around(new Point(0, 0), 5).forEach(p -> canvas.column(p, 0, 3, BlockState.AIR));
        int height = rng.between(11, 12);
        canvas.column(new Point(0, 0), 0, height, BlockState.of("dark_oak_log"));
        List.of(-1, 1).forEach(x -> wheel(canvas, 2 * x));
        for (int x = -2; x <= 2; x++) {
            canvas.setIfAir(new Pos(x, 2, 0), Timbers.spar().along(Side.EAST));
        }
        roof(canvas, palette);
        jib(canvas, height, rng);
        canvas.place(land.edit, Transform.facing(crane.bounds().centre().at(crane.level()), crane.facing()));
    }

    private static void wheel(Canvas canvas, int x) {
        for (Point cell : new Area(-2, -2, 2, 2)) {
            Pos pos = new Pos(x, 2 + cell.z(), cell.x());
            double out = cell.distance(new Point(0, 0));
            if (out > 2.1 && out < 2.5) {
                boolean isFlat = Math.abs(cell.z()) == 2;
                BlockState felloe = BlockState.of("spruce_stairs").facing(cell.x() < 0 ? Side.SOUTH : Side.NORTH);
                canvas.set(pos, !isFlat ? BlockState.of("spruce_planks") : cell.z() < 0 ? felloe.top() : felloe);
            } else if (out == 2) {
                canvas.set(pos, BlockState.of("spruce_planks"));
            } else if (out == 1) {
                canvas.set(pos, BlockState.of("oak_fence"));
            }
        }
    }

    private static void roof(Canvas canvas, Palette palette) {
        for (Point p : new Area(-2, -2, 2, 2)) {
            int off = Math.abs(p.z());
            BlockState slab = palette.slab(Role.ROOF);
            canvas.setIfAir(p.at(off == 0 ? 6 : 5), off == 1 ? palette.plain(Role.ROOF) : slab);
        }
        canvas.set(new Pos(1, 4, 1), BlockState.of("lantern[hanging=true]"));
    }

    /** A raking beam, held by a tie from the head of the post. */
    private static void jib(Canvas canvas, int height, Rng rng) {
        int tip = height + 3;
        for (int out = 1; out <= REACH; out++) {
            Pos beam = new Pos(0, tip - REACH + out, -out);
            canvas.set(beam, BlockState.of("dark_oak_stairs").facing(Side.NORTH));
            canvas.set(
                    beam.below(),
                    BlockState.of("dark_oak_stairs").facing(Side.SOUTH).top());
            canvas.setIfAir(new Pos(0, tip, 1 - out), BlockState.of("dark_oak_fence"));
        }
        canvas.column(new Point(0, 0), height + 1, tip, BlockState.of("dark_oak_log"));
        Point hook = new Point(0, -REACH);
        int load = rng.between(2, 4);
        canvas.column(hook, load + 1, tip - 2, BlockState.of("iron_chain"));
        canvas.set(hook.at(load), BlockState.of("note_block"));
    }
}
