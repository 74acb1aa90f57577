package dev.hamlet.layout.parcels;

import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.Optional;

/** The WFC thesis's layout: one house on each parcel. */
public final class ParcelMethod implements Layout {
    @Override
    public String name() {
        return "parcels";
    }

    @Override
    public String usualPaths() {
        return "astar";
    }

    @Override
    public Optional<Plan> plan(Commission commission) {
        Settings settings = commission.settings();
        return new ParcelLayout(
                        commission.survey(),
                        settings.get(Setting.HOUSES),
                        commission.catalogue(),
                        commission.needsAround())
                .plan(settings.get(Setting.PARCELS_LAYOUTS), commission.rng());
    }
}
