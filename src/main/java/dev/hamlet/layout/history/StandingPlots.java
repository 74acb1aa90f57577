package dev.hamlet.layout.history;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.terrain.Survey;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;

/** Gives a history to a plan that was laid out without one: its buildings go up oldest first, from the centre out. */
public record StandingPlots(int size, Surroundings surroundings, Iterator<Plot> unbuilt) implements PlotSource {
    /** A plan that has a history keeps it. */
    public static Plan peopled(Survey survey, Plan plan, Rng rng) {
        if (!plan.history().people().isEmpty()) {
            return plan;
        }
        Iterator<Plot> oldestFirst = plan.plots().stream()
                .sorted(Comparator.comparingInt(Plot::cycle)
                        .thenComparing(plot -> plot.kind().household().size() == 0)
                        .thenComparingDouble(plot -> plot.gate().distance(plan.centre())))
                .iterator();
        PlotSource land = new StandingPlots(plan.plots().size(), Surroundings.of(survey, plan.centre()), oldestFirst);
        return plan.withHistory(Generations.of(land, rng));
    }

    @Override
    public Optional<Raised> raise(Census census, Optional<Plot> kin) {
        if (!unbuilt.hasNext()) {
            return Optional.empty();
        }
        Plot plot = unbuilt.next();
        return Optional.of(new Raised(plot, BuildingCauses.causeOf(plot.kind(), census)));
    }
}
