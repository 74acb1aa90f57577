package dev.hamlet.layout.growth;

import dev.hamlet.geom.Point;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.PlotNeeds;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * What one building or parcel asks of its land.
 *
 * @param sizes to try in turn
 * @param rise of its floor above the street
 * @param gap to keep from its neighbours
 * @param wetCost what standing wholly in water costs, in blocks of distance
 * @param remoteness how bad a position is for it, in blocks of distance
 * @param suits what else a position must be
 */
record PlotRequest(
        List<PlotNeeds.Size> sizes,
        int rise,
        int gap,
        double wetCost,
        ToDoubleFunction<Point> remoteness,
        Predicate<PlotPosition> suits) {
    static final double STAYS_DRY = 1e6;
}
