package dev.hamlet.landscape;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;

/** Works out the new height of the ground: level under roads and yards, and blended into the land around. */
final class Grading {
    private static final int BLEND_REACH = 3;
    private static final int LARGEST_BLEND = 2;

    private final Survey survey;
    private final IntGrid heights;
    private final Mask fixed;

    private Grading(Survey survey) {
        this.survey = survey;
        this.heights = survey.groundHeights();
        this.fixed = new Mask(survey.area());
    }

    static IntGrid of(Survey survey, Plan plan, PlotNeeds needs) {
        Grading grading = new Grading(survey);
        MineGround.level(survey, plan, grading::fix);
        for (Plot plot : plan.plots()) {
            if (CastleGround.of(survey, plot).isPresent()) {
                grading.fixed.set(plot.bounds(), true);
            } else {
                grading.cutPlot(plot, needs.rise(plot));
            }
        }
        plan.parcels().forEach(parcel -> ParcelGround.level(survey, parcel, grading::fix));
        plan.roads().forEach(cell -> grading.fix(cell.at(), cell.level() - 1));
        plan.wallGround().forEach(p -> grading.fixed.set(p, true));
        plan.featureGround().forEach(p -> grading.fixed.set(p, true));
        plan.features().stream()
                .filter(feature -> feature.sort() == Feature.Sort.SLIPWAY || feature.sort() == Feature.Sort.CRANE)
                .forEach(works -> works.bounds().forEach(p -> grading.fix(p, works.level() - 1)));
        grading.blend();
        ParcelGround.bankFences(plan, grading.heights);
        return grading.heights;
    }

    /** The hill is cut back to the floor, but hollows stay: the house bridges them. */
    private void cutPlot(Plot plot, int rise) {
        for (Point p : plot.bounds()) {
            int fromStreet = plot.bounds().stepsTo(plot.facing(), p);
            boolean rim = plot.bounds().isEdge(p) && fromStreet > 3;
            int highest = plot.streetY() - 1 + Math.min(Math.min(1, rise), fromStreet) + (rim && rise > 0 ? 1 : 0);
            int lowest =
                    fromStreet == 0 && survey.ground(p) >= plot.streetY() - 3 ? plot.streetY() - 1 : Survey.NO_GROUND;
            int cut = Math.max(highest, Math.min(survey.lowestCut(p), plot.streetY() + rise - 1));
            fix(p, Math.max(lowest, Math.min(survey.ground(p), cut)));
        }
    }

    private void fix(Point p, int height) {
        fixed.set(p, true);
        if (!survey.isWet(p)) {
            heights.set(p, height);
        }
    }

    /** Each ring of free ground comes to within one block of the moved ground beside it, where that takes little. */
    private void blend() {
        List<Point> moved = fixed.points().stream()
                .filter(p -> heights.get(p) != survey.ground(p))
                .toList();
        for (int ring = 0; ring < BLEND_REACH; ring++) {
            List<Point> next = new ArrayList<>();
            for (Point from : moved) {
                boolean raised = heights.get(from) > survey.ground(from);
                for (Point p : Area.around(from, 3)) {
                    int wanted = raised
                            ? Math.max(survey.ground(p), heights.get(from) - 1)
                            : Math.min(survey.ground(p), heights.get(from) + 1);
                    if (!fixed.has(p)
                            && survey.isOpenLand(p)
                            && !survey.hasTrunk(p)
                            && wanted != survey.ground(p)
                            && Math.abs(wanted - survey.ground(p)) <= LARGEST_BLEND
                            && wanted >= survey.lowestCut(p)) {
                        fix(p, wanted);
                        next.add(p);
                    }
                }
            }
            moved = next;
        }
    }
}
