package dev.hamlet.metrics;

import dev.hamlet.block.Obstacle;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;

/** The placed blocks that can be stood on, roofs included: the subject of Hervé and Salge's spatial metrics. */
record Platforms(List<Pos> tops, int columns) {
    static Platforms of(Settlement settlement) {
        List<Pos> tops = new ArrayList<>();
        TraitGrid grid = settlement.traitGrid();
        for (BlockChange change : settlement.placed()) {
            Pos pos = change.pos();
            int high = grid.at(pos.x(), pos.y(), pos.z()).obstacle().high();
            if ((high == Obstacle.BLOCK || high == Obstacle.HALF)
                    && grid.at(pos.x(), pos.y() + 1, pos.z()).obstacle().isRoomy()
                    && grid.at(pos.x(), pos.y() + 2, pos.z()).obstacle().isClear()
                    && !grid.get(pos.above()).isFluid()) {
                tops.add(pos);
            }
        }
        return new Platforms(tops, settlement.extent().size());
    }

    double density() {
        return (double) tops.size() / columns;
    }

    double meanSize() {
        int platforms = Clumps.count(
                tops, top -> List.of(top.plus(1, 0, 0), top.plus(-1, 0, 0), top.plus(0, 0, 1), top.plus(0, 0, -1)));
        return (double) tops.size() / platforms;
    }

    /** R² of the least-squares plane through the heights; 1 if all are level. */
    double linearity() {
        double xx = covariance(Pos::x, Pos::x);
        double zz = covariance(Pos::z, Pos::z);
        double xz = covariance(Pos::x, Pos::z);
        double xy = covariance(Pos::x, Pos::y);
        double zy = covariance(Pos::z, Pos::y);
        double yy = covariance(Pos::y, Pos::y);
        return yy == 0 ? 1 : (xy * xy * zz - 2 * xy * zy * xz + zy * zy * xx) / (xx * zz - xz * xz) / yy;
    }

    /** From whole sums, so that the order of the blocks cannot matter. */
    private double covariance(ToIntFunction<Pos> a, ToIntFunction<Pos> b) {
        if (tops.isEmpty()) {
            return Double.NaN;
        }
        Pos origin = Collections.min(tops);
        long sumA = 0;
        long sumB = 0;
        long sumOfProducts = 0;
        for (Pos top : tops) {
            long da = a.applyAsInt(top) - (long) a.applyAsInt(origin);
            long db = b.applyAsInt(top) - (long) b.applyAsInt(origin);
            sumA += da;
            sumB += db;
            sumOfProducts += da * db;
        }
        return (sumOfProducts - (double) sumA * sumB / tops.size()) / tops.size();
    }
}
