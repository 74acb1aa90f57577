package dev.hamlet.landscape.port;

import dev.hamlet.building.draw.Canvas;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.function.DoubleUnaryOperator;

/**
 * Cuts sails one block thick, and fills them with wind.
 *
 * @param lee the side to which it blows: -1 or 1
 */
record Sails(Canvas canvas, Timbers timbers, boolean isStriped, int lee) {
    /** Which edges of a sail are of wood. */
    enum Spars {
        NONE,
        HEAD,
        FOOT,
        BATTENS
    }

    /** How far a yard is swung: blocks along the ship for each across it. */
    private static final double BRACE = 0.3;

    /** Under a yard before a mast, so many blocks to each side at its foot and at its head. */
    void square(int mast, int foot, int yard, int footSpan, int headSpan) {
        int height = yard - foot;
        double belly = Math.min(2.2, height / 3.2);
        for (int x = -footSpan; x <= footSpan; x++) {
            int z = mast - 1 + (int) Math.round(BRACE * lee * x);
            double across = x / (footSpan + 1.0);
            if (Math.abs(x) <= headSpan) {
                canvas.setIfAir(new Pos(x, yard, z), Timbers.spar().along(Side.EAST));
            }
            for (int down = 1; down <= height; down++) {
                double share = down / (double) height;
                boolean isRoach = down == height && height > 3 && Math.abs(x) < footSpan - 1;
                if (Math.abs(x) <= Math.round(headSpan + (footSpan - headSpan) * share) && !isRoach) {
                    int forward = (int) Math.round(belly * StrictMath.sin(2.5 * share) * (1 - 0.6 * across * across));
                    boolean isDevice = !isStriped
                            && height >= 6
                            && footSpan == headSpan
                            && (x == 0 ? Math.abs(down - height / 2) <= 2 : down == height / 2 && Math.abs(x) <= 2);
                    boolean isColoured = isStriped
                            ? Math.floorMod(x + (footSpan > 4 ? 1 : 0), footSpan > 4 ? 4 : 2) >= (footSpan > 4 ? 2 : 1)
                            : isDevice;
                    canvas.setIfAir(
                            new Pos(x, yard - down, z - forward), isColoured ? timbers.bunting() : timbers.canvas());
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
        double belly = Math.min(2.3, (to - from) / 5.0);
        int lastHead = (int) Math.round(head.applyAsDouble(0));
        for (int z = from; z <= to; z++) {
            double aft = (z - from) / (double) Math.max(1, to - from);
            int high = (int) Math.round(head.applyAsDouble(aft));
            int low = Math.min(Math.min(high, lastHead + 1), (int) Math.round(foot.applyAsDouble(aft)));
            for (int y = low; y <= high; y++) {
                double up = (y - low) / (double) Math.max(1, high - low);
                double fill = StrictMath.sin(Math.PI * aft)
                        * StrictMath.sin(Math.PI * (spars == Spars.HEAD ? 0.25 + 0.75 * up : up))
                        * Math.min(1, (high - low) / 6.0);
                Pos pos = new Pos(lee * (offset + (int) Math.round(belly * fill)), y, z);
                boolean isSpar = switch (spars) {
                    case NONE -> false;
                    case HEAD -> y == high;
                    case FOOT -> y == low;
                    case BATTENS -> isBatten(y - low, high - low, head.applyAsDouble(0) - foot.applyAsDouble(0), aft);
                };
                boolean isStripe = isStriped && spars != Spars.NONE && Math.floorMod((z - from) / 2, 3) == 1;
                canvas.setIfAir(
                        pos,
                        isSpar ? Timbers.spar().along(Side.SOUTH) : isStripe ? timbers.bunting() : timbers.canvas());
            }
            lastHead = high;
        }
    }

    /** They fan out from the luff, where they lie three apart. */
    private static boolean isBatten(int above, int height, double luff, double aft) {
        for (int start = 0; start <= luff; start += 3) {
            if (above == Math.round(start * (1 + 0.35 * aft))) {
                return true;
            }
        }
        return above == height && aft < 0.7;
    }
}
