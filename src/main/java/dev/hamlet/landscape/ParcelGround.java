package dev.hamlet.landscape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.terrain.Survey;
import java.util.function.ObjIntConsumer;

/** The height of the ground in a parcel. */
final class ParcelGround {
    private ParcelGround() {}

    static void level(Survey survey, Parcel parcel, ObjIntConsumer<Point> fix) {
        for (Point p : parcel.columns()) {
            int level = parcel.streetY() - 1;
            if (parcel.use() == Parcel.Use.FIELD || parcel.isShaped()) {
                // Terraces: the median irons out single bumps and keeps the contours.
                int[] near = Area.around(p, 5)
                        .points()
                        .mapToInt(survey::top)
                        .sorted()
                        .toArray();
                int steps = p.manhattan(parcel.gate()) / (parcel.isShaped() ? 3 : 2);
                int median = near[near.length / 2];
                level = Math.max(level - steps, Math.min(level + steps, median));
                if (parcel.isShaped()) {
                    level = Math.max(survey.ground(p) - 1, Math.min(survey.ground(p) + 1, level));
                }
                level = Math.max(survey.lowestCut(p), level);
            }
            fix.accept(p, level);
        }
    }

    /** A pasture's fence stands on a bank as high as the ground beside it, so that nothing steps onto it from either side. */
    static void bankFences(Plan plan, IntGrid heights) {
        for (Parcel pen : plan.parcels()) {
            if (pen.use() != Parcel.Use.PEN || !pen.isShaped()) {
                continue;
            }
            for (Point p : pen.columns()) {
                if (pen.isRim(p) && !p.equals(pen.gate())) {
                    int highest = Side.ALL.stream()
                            .map(p::step)
                            .filter(next -> !pen.isRim(next))
                            .mapToInt(heights::get)
                            .reduce(heights.get(p), Math::max);
                    heights.set(p, Math.min(highest, heights.get(p) + 2));
                }
            }
        }
    }
}
