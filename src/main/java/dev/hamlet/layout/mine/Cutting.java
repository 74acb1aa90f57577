package dev.hamlet.layout.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Feature;
import dev.hamlet.terrain.Survey;
import dev.hamlet.terrain.Underground;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ground as a mine leaves it: level floors, and the hill behind them cut back in benches. */
public final class Cutting {
    private static final int BENCH_HEIGHT = 3;
    private static final int BENCHES = 4;
    private static final int TREAD = 2;
    private static final int HIGHEST_FILL = 11;
    private static final int DEEPEST_CUT = 22;

    private final Survey survey;
    private final Underground rock;
    private final Map<Point, Integer> heights = new LinkedHashMap<>();

    /** Columns that cannot be levelled safely are left as they are. */
    public Cutting(Survey survey, Underground rock, List<Feature> features) {
        this.survey = survey;
        this.rock = rock;
        List<Feature> floors = features.stream().filter(Cutting::isFloor).toList();
        floors.forEach(this::cutBenches);
        for (Feature floor : floors) {
            for (Point p : floor.bounds().intersection(survey.area())) {
                if (allows(survey, rock, p, floor.level() - 1)) {
                    heights.put(p, floor.level() - 1);
                }
            }
        }
    }

    public static boolean isFloor(Feature feature) {
        return feature.sort() == Feature.Sort.PIT_YARD
                || feature.sort() == Feature.Sort.HEADFRAME
                || feature.sort() == Feature.Sort.QUARRY;
    }

    /** Whether all of a floor can be made. */
    public static boolean fits(Survey survey, Underground rock, Feature floor) {
        return floor.bounds().all(p -> allows(survey, rock, p, floor.level() - 1));
    }

    private static boolean allows(Survey survey, Underground rock, Point p, int height) {
        int fill = height - survey.ground(p);
        return fill <= HIGHEST_FILL && -fill <= DEEPEST_CUT && rock.canLevel(p, height);
    }

    private void cutBenches(Feature floor) {
        Area bounds = floor.bounds();
        int tread = floor.sort() == Feature.Sort.QUARRY ? TREAD + 1 : TREAD;
        for (Point p : bounds.grown(BENCHES * tread).intersection(survey.area())) {
            int away = Side.ALL.stream()
                    .mapToInt(side -> -bounds.stepsTo(side, p))
                    .max()
                    .orElseThrow();
            int height = floor.level() - 1 + BENCH_HEIGHT * ((away + tread - 1) / tread);
            if (away > 0 && height < height(p) && allows(survey, rock, p, height)) {
                heights.put(p, height);
            }
        }
    }

    /** Of the top block of ground. */
    public int height(Point p) {
        return heights.getOrDefault(p, survey.ground(p));
    }

    /** The floors and the benches. */
    public Set<Point> columns() {
        return heights.keySet();
    }
}
