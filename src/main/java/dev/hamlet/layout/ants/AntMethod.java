package dev.hamlet.layout.ants;

import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.plan.Plan;
import java.util.List;
import java.util.Optional;

/** The ant paper's layout. */
public final class AntMethod implements Layout {
    @Override
    public String name() {
        return "ants";
    }

    @Override
    public String usualPaths() {
        return "ants";
    }

    @Override
    public boolean laysPaths(String method) {
        return method.equals("ants");
    }

    @Override
    public Optional<Plan> plan(Commission commission) {
        return AntLayout.plan(commission.survey(), commission.settings(), commission.catalogue(), commission.rng())
                .map(plan -> laysPaths(commission.paths()) ? plan : plan.withRoads(List.of()));
    }
}
