package dev.hamlet.layout.revision;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Siting;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.terrain.Survey;
import java.util.Optional;

/** Why the land does not suit a plot, in words. The limits are those of the growth layout at its least choosy. */
record PlotFit(Survey survey, PlotNeeds needs) {
    private static final int DEEPEST_CUT = 5;
    private static final int HIGHEST_FILL = 7;
    private static final int WADING_DEPTH = 4;
    private static final int STILT_DEPTH = 9;

    /** Whatever the height of its floor. */
    Optional<String> obstacle(Area bounds) {
        if (!survey.area().contains(bounds)) {
            return Optional.of("it reaches outside the plan's area " + survey.area());
        }
        Optional<Point> built = bounds.points().filter(survey::isManMade).findFirst();
        return built.map(p -> "something is built at " + p)
                .or(() -> bounds.points()
                        .filter(p -> !survey.isOpen(p))
                        .findFirst()
                        .map(this::whyClosed));
    }

    private String whyClosed(Point p) {
        if (survey.ground(p) == Survey.NO_GROUND) {
            return "there is no ground at " + p;
        }
        if (Area.around(p, 3).any(near -> !survey.isEditable(near))) {
            return p
                    + " is at or beyond the edge of what may be changed (the area, its finished chunks, less what is kept clear)";
        }
        if (Area.around(p, 7).any(near -> survey.column(near).dangerous())) {
            return "there is lava, fire or powder snow near " + p;
        }
        return "something at or near " + p + " must stay (a build, a buried structure, a creature or a protected tree)";
    }

    Optional<String> water(BuildingKind kind, Area bounds) {
        int wet = bounds.count(survey::isWet);
        int most = kind.siting().water() == Siting.Water.NEVER
                ? 0
                : needs.wades() || kind.siting().water() == Siting.Water.GLADLY ? bounds.size() : bounds.size() / 2;
        if (wet > most) {
            return Optional.of(
                    "it stands in water (" + (100 * wet + bounds.size() - 1) / bounds.size() + "% of its plot)");
        }
        return bounds.points()
                .filter(p -> survey.column(p).liquidDepth() > (needs.wades() ? STILT_DEPTH : WADING_DEPTH))
                .findFirst()
                .map(p -> "the water at " + p + " is " + survey.column(p).liquidDepth() + " blocks deep");
    }

    /** At the height of its street. */
    Optional<String> ground(Plot plot) {
        int floor = plot.streetY() + needs.rise(plot) - 1;
        for (Point p : plot.bounds()) {
            int top = survey.top(p);
            if (top - floor > DEEPEST_CUT || plot.streetY() - 1 - top > HIGHEST_FILL) {
                return Optional.of("the land is too steep (y %s at %s, for a floor at y %s)".formatted(top, p, floor));
            }
            if (survey.isWet(p) && top >= Math.min(floor, plot.streetY())) {
                return Optional.of("the water at " + p + " would flood its floor");
            }
            if (!survey.isWet(p) && (!survey.isFirm(p) || survey.lowestCut(p) > floor)) {
                return Optional.of(
                        "the ground at " + p + " is too thin, over a hollow or beside water, to be levelled");
            }
        }
        return survey.lowestCut(plot.gate()) < plot.streetY()
                ? Optional.empty()
                : Optional.of("its way in at " + plot.gate() + " cannot be dug down to the street");
    }

    Optional<String> problem(Plot plot) {
        Optional<CastleGround> castle = CastleGround.of(survey, plot);
        if (castle.isPresent()) {
            return obstacle(plot.bounds())
                    .or(() -> Optional.of("the land is too steep or too wet for its wards")
                            .filter(why -> castle.get().earthworks().isEmpty()));
        }
        return obstacle(plot.bounds())
                .or(() -> water(plot.kind(), plot.bounds()))
                .or(() -> ground(plot));
    }
}
