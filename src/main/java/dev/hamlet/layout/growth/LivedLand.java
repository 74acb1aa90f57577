package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Calling;
import dev.hamlet.catalogue.Exterior;
import dev.hamlet.layout.history.Census;
import dev.hamlet.layout.history.Errand;
import dev.hamlet.layout.history.PlotSource;
import dev.hamlet.layout.history.Surroundings;
import dev.hamlet.plan.Plot;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A settlement's map as its history meets it. */
record LivedLand(
        GrowthMap map,
        Founding founding,
        Surroundings surroundings,
        Allotments allotments,
        Dykes dykes,
        WornLanes lanes,
        Streets streets,
        boolean isOfWood,
        boolean isThreatened)
        implements PlotSource {
    @Override
    public int size() {
        return allotments.size();
    }

    @Override
    public boolean isComplete() {
        return allotments.isComplete();
    }

    @Override
    public Optional<BuildingKind> due(Census census) {
        return allotments.due(census);
    }

    @Override
    public Optional<Plot> raise(BuildingKind kind, Optional<Plot> kin) {
        return allotments.raise(kind, kin);
    }

    @Override
    public List<BuildingKind> openings() {
        return allotments.openings();
    }

    @Override
    public Optional<Plot> raiseHome(Optional<Plot> kin) {
        return allotments.raiseHome(kin);
    }

    @Override
    public Optional<Plot> enlarge(Plot home) {
        return allotments.enlarge(home);
    }

    @Override
    public Optional<Calling> calling() {
        return founding.type().calling();
    }

    /** The large buildings are of stone already. */
    @Override
    public boolean burns(Plot plot) {
        return isOfWood
                && plot.kind().compounds().isEmpty()
                && plot.kind().exterior().massing() == Exterior.Mass.HOUSE;
    }

    @Override
    public boolean liesLow(Plot plot) {
        return dykes.liesLow(plot);
    }

    @Override
    public List<Plot> raiseDyke(List<Plot> flooded) {
        return dykes.raise(flooded);
    }

    @Override
    public List<Plot> wear(Supplier<List<Errand>> errands) {
        return lanes.wear(isComplete() ? BuildingSchedule.CYCLES : allotments.cycle(), errands, allotments.plots());
    }

    @Override
    public Optional<Plot> newlyPaved() {
        return streets.newlyPaved(allotments.plots());
    }

    /** A ruin at the heart of the village would have been built over, and what the user asked for must stand. */
    @Override
    public boolean mayFall(Plot plot) {
        return plot.kind().household().isHome()
                && !plot.inRow()
                && plot.gate().distance(map.centre) > 0.4 * map.radius
                && map.relief.wetShare(plot.bounds()) == 0
                && !allotments.isWishedFor(plot);
    }
}
