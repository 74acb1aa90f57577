package dev.hamlet.layout;

import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.catalogue.SettlementType;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Survey;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a layout is given.
 *
 * @param needsAround the builder's needs for a village centred there, as the land round the centre picks the style;
 *     plan with those of the point that becomes the plan's centre
 * @param paths the name of the path method
 * @param type of settlement; nothing if the land is to decide
 */
public record Commission(
        Survey survey,
        Settings settings,
        Function<Point, PlotNeeds> needsAround,
        Wishes wishes,
        String paths,
        Rng rng,
        Catalogue catalogue,
        Optional<SettlementType> type) {
    /** Of whatever type the land calls for. */
    public Commission(
            Survey survey,
            Settings settings,
            Function<Point, PlotNeeds> needsAround,
            Wishes wishes,
            String paths,
            Rng rng,
            Catalogue catalogue) {
        this(survey, settings, needsAround, wishes, paths, rng, catalogue, Optional.empty());
    }

    /** With the built-in kinds. */
    public Commission(
            Survey survey,
            Settings settings,
            Function<Point, PlotNeeds> needsAround,
            Wishes wishes,
            String paths,
            Rng rng) {
        this(survey, settings, needsAround, wishes, paths, rng, Catalogue.builtIn());
    }
}
