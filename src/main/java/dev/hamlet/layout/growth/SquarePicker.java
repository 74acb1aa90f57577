package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.SumTable;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Relief;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Setting;
import dev.hamlet.terrain.Segments;
import dev.hamlet.terrain.Survey;
import java.util.List;
import java.util.Optional;

/** Chooses where the village starts: a level spot amid much gentle land, with water and wood near if there are any. */
final class SquarePicker {
    private static final int[] SQUARE_SIZES = {15, 13, 11, 9};
    private static final int NEIGHBOURHOOD = 35;
    private static final int HINTERLAND = 101;
    private static final int STRIDE = 3;
    private static final int CLEAR_OF_PINS = 22;

    private SquarePicker() {}

    /** The square, on the largest piece of land that has room for one; nothing if no dry spot is level enough. */
    static Optional<Area> chooseSquare(Commission commission) {
        Survey survey = commission.survey();
        int houses = commission.settings().get(Setting.HOUSES);
        Rng rng = commission.rng().fork("founding");
        Area area = survey.area();
        Relief relief = new Relief(survey, area);
        SumTable dry = Mask.where(
                        area, p -> survey.isOpenLand(p) && survey.column(p).firmDepth() >= 3)
                .sums();
        Segments segments = new Segments(survey);
        // Both are sampled at every third column, which is as fine as the search.
        Area coarse = Area.sized(0, 0, (area.width() + STRIDE - 1) / STRIDE, (area.depth() + STRIDE - 1) / STRIDE);
        SumTable gentle = new SumTable(coarse, (x, z) -> {
            Point p = area.min().plus(STRIDE * x, STRIDE * z);
            return !survey.isOpenLand(p)
                    ? 0
                    : Math.max(0, 4 - (int) relief.variance(Area.around(p, 7).intersection(area)));
        });
        SumTable trunks =
                new SumTable(coarse, (x, z) -> survey.hasTrunk(area.min().plus(STRIDE * x, STRIDE * z)) ? 4 : 0);
        // Pins say where the village belongs, whatever piece they are on.
        boolean pinned = !commission.wishes().pins().isEmpty();
        LandPieces pieces = new LandPieces(
                segments,
                coarse.points()
                        .filter(sample -> !pinned && gentle.over(Area.around(sample, 1)) > 0)
                        .map(sample -> area.min().plus(STRIDE * sample.x(), STRIDE * sample.z()))
                        .toList());
        Area best = null;
        int bestPiece = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Point sample : coarse) {
            Point p = area.min().plus(STRIDE * sample.x(), STRIDE * sample.z());
            if (!survey.isOpenLand(p) || pieces.sizeAt(p) < bestPiece) {
                continue;
            }
            int piece = pieces.sizeAt(p);
            double setting = 2 * share(gentle, sample, HINTERLAND)
                    + 15 * Math.min(0.008, share(trunks, sample, HINTERLAND))
                    + nearness(p, commission.wishes().pins())
                    + share(gentle, sample, NEIGHBOURHOOD)
                    + 3 * Math.min(0.08, relief.wetShare(Area.around(p, HINTERLAND)))
                    + Math.min(1, segments.sizeAt(p) / 3000.0)
                    + 0.35 * rng.noise(p.x(), p.z(), 40);
            for (int size : SQUARE_SIZES) {
                Area square = Area.around(p, size);
                if (size <= 9 + houses / 5 && dry.over(square) == square.size() && relief.variance(square) < 2) {
                    double score = setting
                            + 0.04 * size
                            - 0.3 * relief.variance(square.grown(2).intersection(area));
                    if (piece > bestPiece || score > bestScore) {
                        bestPiece = piece;
                        bestScore = score;
                        best = square;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static double share(SumTable counts, Point sample, int blocks) {
        int size = blocks / STRIDE;
        return counts.over(Area.around(sample, size)) / (4.0 * size * size);
    }

    /** Pinned buildings belong to the village, so it starts near them, though not on top of them. */
    private static double nearness(Point p, List<Wishes.Pin> pins) {
        double score = 0;
        for (Wishes.Pin pin : pins) {
            double distance = p.distance(pin.at());
            score -= distance < CLEAR_OF_PINS ? 10 : Math.max(0, distance - 2 * CLEAR_OF_PINS) / (30.0 * pins.size());
        }
        return score;
    }
}
