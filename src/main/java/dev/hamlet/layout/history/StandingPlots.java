package dev.hamlet.layout.history;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Survey;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives a history to a plan that was laid out without one: its buildings go up oldest first, from the centre out. */
public record StandingPlots(int size, Surroundings surroundings, Deque<Plot> unbuilt) implements PlotSource {
    /** A plan that has a history keeps it. */
    public static Plan peopled(Survey survey, Plan plan, Settings settings, Rng rng) {
        if (!plan.history().people().isEmpty()) {
            return plan;
        }
        Deque<Plot> oldestFirst = plan.plots().stream()
                .sorted(Comparator.comparingInt(Plot::cycle)
                        .thenComparing(plot -> plot.kind().household().size() == 0)
                        .thenComparingDouble(plot -> plot.gate().distance(plan.centre())))
                .collect(Collectors.toCollection(ArrayDeque::new));
        PlotSource land = new StandingPlots(plan.plots().size(), Surroundings.of(survey, plan.centre()), oldestFirst);
        return plan.withHistory(Generations.of(land, settings, rng));
    }

    @Override
    public boolean isComplete() {
        return unbuilt.isEmpty();
    }

    @Override
    public Optional<BuildingKind> due(Census census) {
        return Optional.ofNullable(unbuilt.peek()).map(Plot::kind);
    }

    @Override
    public Optional<Plot> raise(BuildingKind kind, Optional<Plot> kin) {
        return Optional.of(unbuilt.remove());
    }
}
