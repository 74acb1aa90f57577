package dev.hamlet.layout.settlers;

import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.plan.Plan;
import java.util.Optional;

/** The settler paper's layout: houses and farms stand where simulated settlers chose to put them. */
public final class SettlerMethod implements Layout {
    @Override
    public String name() {
        return "settlers";
    }

    @Override
    public String usualPaths() {
        return "astar";
    }

    @Override
    public Optional<Plan> plan(Commission commission) {
        return Colony.settle(
                commission.survey(),
                commission.needsAround(),
                commission.settings(),
                commission.catalogue(),
                commission.rng());
    }
}
