package dev.hamlet.layout.slope;

import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.Optional;

/** The Leiden paper's layout: each building goes to the flattest land that is left. */
public final class SlopeMethod implements Layout {
    private static final int PAPER_BUILDINGS = 18;

    @Override
    public String name() {
        return "slope";
    }

    @Override
    public Optional<Plan> plan(Commission commission) {
        Settings settings = commission.settings();
        int wanted = settings.isChosen(Setting.HOUSES) ? settings.get(Setting.HOUSES) : PAPER_BUILDINGS;
        return new SlopeLayout(commission.survey(), commission.catalogue(), commission.rng())
                .plan(wanted, settings.get(Setting.SLOPE_LIMIT), commission.needsAround());
    }
}
