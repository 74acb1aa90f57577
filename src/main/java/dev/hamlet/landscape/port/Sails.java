package dev.hamlet.landscape.port;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Cuts sails one block thick, and fills them with wind. */
final class Sails {
    /** Which edges of a sail along the ship are of wood. */
    enum Spars {
        NONE,
        HEAD,
        FOOT,
        BATTENS
    }

    /** How far a yard is swung: blocks along the ship for each across it. */
    private static final double BRACE = 0.17;

    private static final int BATTENS_APART = 4;

    private final Canvas canvas;
    private final Timbers timbers;
    private final boolean isStriped;
    private final int lee;
    private final List<Pos> cloth = new ArrayList<>();

    /** The wind blows to the lee side, which is -1 or 1. */
    Sails(Canvas canvas, Timbers timbers, boolean isStriped, int lee) {
        this.canvas = canvas;
        this.timbers = timbers;
        this.isStriped = isStriped;
        this.lee = lee;
    }

    /** Under a yard before a mast, so many blocks to each side at its foot and at its head. */
    void square(int mast, int foot, int yard, int footSpan, int headSpan, boolean hasDevice) {
        int height = yard - foot;
        double belly = Math.min(2.4, height / 3.6);
        for (int x = -footSpan; x <= footSpan; x++) {
            int z = mast - 1 + (int) Math.round(BRACE * lee * x);
            if (Math.abs(x) <= headSpan + 1) {
                canvas.setIfAir(new Pos(x, yard, z), BlockState.of("spruce_slab"));
            }
            for (int down = 1; down <= height; down++) {
                double share = (down - 1) / Math.max(1.0, height - 1);
                boolean isRoach = down == height && height > 4 && Math.abs(x) < footSpan - 1;
                if (Math.abs(x) <= Math.round(headSpan + (footSpan - headSpan) * share) && !isRoach) {
                    int forward = (int) Math.round(belly * StrictMath.sin(2.6 * share));
                    boolean isColoured = isStriped
                            ? (Math.abs(x) + (footSpan > 4 ? 1 : 0)) / (footSpan > 4 ? 2 : 1) % 2 == 1
                            : hasDevice && height >= 7 && Math.abs(x) + Math.abs(down - height / 2 - 1) <= height / 4;
                    set(new Pos(x, yard - down, z - forward), isColoured ? timbers.bunting() : timbers.canvas());
                }
            }
        }
    }

    /**
     * Along the ship. The heights of its foot and head are given by the share of the way aft.
     *
     * @param offset from the middle line, to pass a mast
     */
    void foreAndAft(int from, int to, DoubleUnaryOperator foot, DoubleUnaryOperator head, int offset, Spars spars) {
        double belly = Math.min(spars == Spars.BATTENS ? 1.4 : 2.3, (to - from) / 6.0);
        int lastHead = (int) Math.round(head.applyAsDouble(0));
        for (int z = from; z <= to; z++) {
            double aft = (z - from) / (double) Math.max(1, to - from);
            int high = (int) Math.round(head.applyAsDouble(aft));
            int low = Math.min(Math.min(high, lastHead + 1), (int) Math.round(foot.applyAsDouble(aft)));
            for (int y = low; y <= high; y++) {
                double up = (y - low) / (double) Math.max(1, high - low);
                double fill = StrictMath.sin(Math.PI * aft)
                        * switch (spars) {
                            case BATTENS -> 1;
                            case HEAD, NONE -> StrictMath.sin(Math.PI * (0.3 + 0.7 * up));
                            case FOOT -> StrictMath.sin(0.85 * Math.PI * up);
                        }
                        * Math.min(1, (high - low) / 6.0);
                Pos pos = new Pos(lee * (offset + (int) Math.round(belly * fill)), y, z);
                boolean isBatten = spars == Spars.BATTENS && isBatten(y - low, aft);
                boolean isStripe = isStriped && spars != Spars.NONE && (z - from) / 2 % 3 == 1;
                if (y == high && (spars == Spars.HEAD || (spars == Spars.BATTENS && high >= lastHead))) {
                    canvas.setIfAir(pos, BlockState.of("spruce_stairs").facing(Side.SOUTH));
                } else if (isBatten || (y == low && spars == Spars.FOOT)) {
                    set(pos, Timbers.spar().along(Side.SOUTH));
                } else {
                    set(pos, isStripe ? timbers.bunting() : timbers.canvas());
                }
            }
            lastHead = high;
        }
    }

    /** They fan out from the luff. */
    private static boolean isBatten(int above, double aft) {
        double apart = BATTENS_APART * (1 + 0.22 * aft);
        return above == Math.round(Math.round(above / apart) * apart);
    }

    private void set(Pos pos, BlockState state) {
        if (canvas.isAir(pos)) {
            canvas.set(pos, state);
            cloth.add(pos);
        }
    }

    /** Last of all: monsters would spawn in the folds, but do not on carpet. */
    void hem() {
        cloth.forEach(pos -> canvas.setIfAir(
                pos.above(),
                BlockState.of(
                        canvas.get(pos).name().endsWith("_wool")
                                ? canvas.get(pos).name().replace("_wool", "_carpet")
                                : "brown_carpet")));
    }
}
