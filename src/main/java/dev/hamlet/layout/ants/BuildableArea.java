package dev.hamlet.layout.ants;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.geom.SumTable;
import dev.hamlet.layout.Relief;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Liquid;
import dev.hamlet.terrain.Survey;
import java.util.List;
import java.util.Optional;

/** Where a house's centre may go, and how gladly (sections 3.2 and 3.3). */
final class BuildableArea {
    private final Settings settings;
    private final int size;
    private final Mask centres;
    private final Relief relief;

    BuildableArea(Survey survey, Mask connected, Settings settings) {
        this.settings = settings;
        this.size = settings.get(Setting.ANTS_HOUSE_SIZE);
        this.relief = new Relief(survey, survey.area());
        SumTable reachable = connected.sums();
        SumTable lava = Mask.where(survey.area(), p -> survey.column(p).liquid() == Liquid.LAVA)
                .sums();
        this.centres = Mask.where(survey.area(), p -> {
            Area withMargin = plotAt(p).grown(settings.get(Setting.ANTS_MARGIN));
            return reachable.over(withMargin) == withMargin.size()
                    && lava.over(plotAt(p).grown(settings.get(Setting.ANTS_LAVA_MARGIN))) == 0
                    && isGentle(survey, plotAt(p).grown(1));
        });
    }

    /** Beyond the paper: no house in a pit, and no cut deeper than the survey has looked. */
    private boolean isGentle(Survey survey, Area land) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (Point p : land) {
            lowest = Math.min(lowest, survey.ground(p));
            highest = Math.max(highest, survey.ground(p));
        }
        return highest - lowest <= settings.get(Setting.ANTS_MAX_RELIEF);
    }

    Area plotAt(Point centre) {
        return Area.around(centre, size);
    }

    List<Point> points() {
        return centres.points();
    }

    long countIn(Area part) {
        return part.count(centres::has);
    }

    /** Draws a centre within the village's present bounds. */
    Optional<Point> draw(Area bounds, Point villageCentre, Rng rng) {
        List<Point> options = bounds.intersection(centres.area())
                .points()
                .filter(centres::has)
                .toList();
        if (options.isEmpty()) {
            return Optional.empty();
        }
        double[] weights = options.stream()
                .mapToDouble(p -> flatnessWeight(p) * centralityWeight(p, villageCentre))
                .toArray();
        return Optional.of(options.get(rng.weighted(weights, weights.length)));
    }

    private double flatnessWeight(Point p) {
        return StrictMath.pow(1 / (1 + relief.variance(plotAt(p))), settings.get(Setting.ANTS_FLATNESS));
    }

    private double centralityWeight(Point p, Point centre) {
        return StrictMath.pow(1 / (1 + p.distance(centre) / size), settings.get(Setting.ANTS_CENTRALITY));
    }

    /** Keeps later houses at their margin from this one. */
    void occupy(Point centre) {
        centres.set(plotAt(centre).grown(size / 2 + settings.get(Setting.ANTS_MARGIN)), false);
    }
}
