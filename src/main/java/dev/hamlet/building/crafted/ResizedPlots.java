package dev.hamlet.building.crafted;

import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import java.util.List;
import java.util.function.Function;

/** Another builder's needs, with plots of other sizes. */
public record ResizedPlots(PlotNeeds usual, Function<Purpose, List<PlotNeeds.Size>> sizesOf) implements PlotNeeds {
    @Override
    public List<Size> sizes(Purpose purpose) {
        return sizesOf.apply(purpose);
    }

    @Override
    public int rise(Purpose purpose) {
        return usual.rise(purpose);
    }

    @Override
    public boolean wades() {
        return usual.wades();
    }
}
