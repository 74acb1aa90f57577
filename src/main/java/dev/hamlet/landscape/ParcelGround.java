package dev.hamlet.landscape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.Parcel;
import dev.hamlet.terrain.Survey;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The height of the ground in a parcel. */
final class ParcelGround {
    private ParcelGround() {}

    static void level(Survey survey, Parcel parcel, ObjIntConsumer<Point> fix) {
        for (Point p : parcel.bounds()) {
            int level = parcel.streetY() - 1;
            if (parcel.use() == Parcel.Use.FIELD) {
                // Terraces: the median irons out single bumps and keeps the contours.
                IntStream tops = Area.around(p, 5).points().mapToInt(survey::top);
                int[] near = tops.sorted().toArray();
                int steps = p.manhattan(parcel.gate()) / 2;
                level = Math.max(
                        survey.lowestCut(p), Math.max(level - steps, Math.min(level + steps, near[near.length / 2])));
            }
            fix.accept(p, level);
        }
    }
}
