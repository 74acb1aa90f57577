package dev.hamlet.landscape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.layout.mine.Cutting;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Plan;
import dev.hamlet.terrain.Survey;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** What a mine does to the land before anything is built. */
final class MineGround {
    /** The timber round a mine goes into it. */
    private static final int CLEARING = 14;

    private MineGround() {}

    /** The new heights of the ground, for grading. */
    static void level(Survey survey, Plan plan, ObjIntConsumer<Point> fix) {
        if (plan.features().stream().anyMatch(Cutting::isFloor)) {
            Cutting cutting = new Cutting(survey, survey.underground(), plan.features());
            // No bank is blended into the roof of a gallery.
            Bore.coveredByLess(Bore.WEAR, plan.features(), survey).forEach(p -> fix.accept(p, survey.ground(p)));
            cutting.columns().forEach(p -> fix.accept(p, cutting.height(p)));
        }
    }

    /** The land on which no tree is left. */
    static List<Area> clearings(Plan plan) {
        Stream<Area> works = plan.features().stream()
                .filter(feature -> Cutting.isFloor(feature) || feature.sort() == Feature.Sort.SPOIL)
                .map(feature -> feature.bounds().grown(Cutting.isFloor(feature) ? CLEARING : CLEARING / 2));
        boolean needsProps = plan.features().stream().anyMatch(feature -> feature.sort() == Feature.Sort.ADIT);
        Stream<Area> plots = plan.plots().stream()
                .filter(plot -> needsProps)
                .map(plot -> plot.bounds().grown(CLEARING / 2));
        return Stream.concat(works, plots).toList();
    }
}
