package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.SumTable;
import dev.hamlet.layout.Relief;
import dev.hamlet.terrain.Survey;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The land as founders look it over: where it is gentle, dry and wooded. It is sampled at every third column. */
final class Prospect {
    /** The stretch with the most gentle land, and how many columns of it there are. */
    record Room(Point middle, double gentle) {}

    private static final int STRIDE = 3;
    private static final int MOST_GENTLE = 4;
    private static final int SETTLEMENT = 129;
    private static final int PLOT = 13;
    private static final double PLOT_VARIANCE = 1.5;

    final Survey survey;
    final Relief relief;
    private final SumTable dry;
    private final Area coarse;
    private final SumTable gentle;
    private final SumTable trunks;
    private final SumTable plots;
    private final Room mostRoom;

    Prospect(Survey survey) {
        Area area = survey.area();
        this.survey = survey;
        this.relief = new Relief(survey, area);
        this.dry = Mask.where(
                        area, p -> survey.isOpenLand(p) && survey.column(p).firmDepth() >= 3)
                .sums();
        this.coarse = Area.sized(0, 0, (area.width() + STRIDE - 1) / STRIDE, (area.depth() + STRIDE - 1) / STRIDE);
        this.gentle = new SumTable(coarse, (x, z) -> {
            Point p = column(new Point(x, z));
            return !survey.isOpenLand(p)
                    ? 0
                    : Math.max(
                            0,
                            MOST_GENTLE
                                    - (int) relief.variance(Area.around(p, 7).intersection(area)));
        });
        this.trunks = new SumTable(coarse, (x, z) -> survey.hasTrunk(column(new Point(x, z))) ? MOST_GENTLE : 0);
        this.plots = new SumTable(coarse, (x, z) -> {
            Area plot = Area.around(column(new Point(x, z)), PLOT);
            return isDry(plot) ? Math.max(0, MOST_GENTLE - (int) (relief.variance(plot) / PLOT_VARIANCE)) : 0;
        });
        this.mostRoom = findMostRoom();
    }

    private Point column(Point sample) {
        return survey.area().min().plus(STRIDE * sample.x(), STRIDE * sample.z());
    }

    List<Point> samples() {
        return coarse.points().map(this::column).toList();
    }

    /** From 0 to 1, of a square of so many blocks round a sample. */
    double gentleShare(Point p, int blocks) {
        return share(gentle, p, blocks);
    }

    /** As {@link #gentleShare}, counting only where a whole plot has room. */
    double plotShare(Point p, int blocks) {
        return share(plots, p, blocks);
    }

    double woodedShare(Point p, int blocks) {
        return share(trunks, p, blocks);
    }

    private double share(SumTable counts, Point p, int blocks) {
        Point sample = new Point(
                (p.x() - survey.area().minX()) / STRIDE, (p.z() - survey.area().minZ()) / STRIDE);
        int size = Math.max(1, blocks / STRIDE);
        return counts.over(Area.around(sample, size)) / ((double) MOST_GENTLE * size * size);
    }

    /** Whether all of it is open, firm land. */
    boolean isDry(Area part) {
        return dry.over(part) == part.size();
    }

    Room mostRoom() {
        return mostRoom;
    }

    private Room findMostRoom() {
        Point best = Collections.max(samples(), Comparator.comparingDouble(p -> gentleShare(p, SETTLEMENT)));
        return new Room(best, gentleShare(best, SETTLEMENT) * SETTLEMENT * SETTLEMENT);
    }
}
