package dev.hamlet.layout.history;

import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.terrain.Survey;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;

/** Gives a history to a plan that was laid out without one: its buildings go up oldest first, from the centre out. */
public final class StandingPlots implements PlotSource {
    private final int size;
    private final Iterator<Plot> unbuilt;
    private final Surroundings surroundings;

    private StandingPlots(Survey survey, Plan plan) {
        this.size = plan.plots().size();
        this.surroundings = Surroundings.of(survey, plan.centre());
        this.unbuilt = plan.plots().stream()
                .sorted(Comparator.comparingInt(Plot::cycle)
                        .thenComparing(plot -> plot.kind().household().size() == 0)
                        .thenComparingDouble(plot -> plot.gate().distance(plan.centre())))
                .iterator();
    }

    /** A plan that has a history keeps it. */
    public static Plan peopled(Survey survey, Plan plan, Rng rng) {
        return plan.history().people().isEmpty()
                ? plan.withHistory(Generations.of(new StandingPlots(survey, plan), rng))
                : plan;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Surroundings surroundings() {
        return surroundings;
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
