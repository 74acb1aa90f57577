package dev.hamlet.building.shape;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.style.Form;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The needs of a builder that knows kinds. */
public record KindNeeds(
        Function<BuildingKind, List<PlotNeeds.Size>> sizesOf,
        ToIntFunction<BuildingKind> riseOf,
        boolean wades,
        boolean buildsRows,
        boolean burns)
        implements PlotNeeds {
    /** More steps would push a row back from its street. */
    private static final int HIGHEST_IN_ROW = 2;

    /** The plots that each kind's file gives, with room for the steps of a style. */
    public static KindNeeds usual(Form form) {
        ToIntFunction<BuildingKind> rise = kind -> kind.exterior().isDrawnWhole() ? 0 : form.rise();
        return new KindNeeds(
                kind -> kind.siting().sizes().stream()
                        .map(size -> new Size(size.x(), size.z() + Math.max(0, rise.applyAsInt(kind) - 1)))
                        .toList(),
                rise,
                form.stilts(),
                true,
                !form.stilts() && (form.walls() == Form.Walls.FRAMED || form.walls() == Form.Walls.LOG));
    }

    public KindNeeds withSizes(Function<BuildingKind, List<Size>> others) {
        return new KindNeeds(others, riseOf, wades, buildsRows, burns);
    }

    public KindNeeds withoutRows() {
        return new KindNeeds(sizesOf, riseOf, wades, false, burns);
    }

    @Override
    public int rise(Plot plot) {
        return Math.min(PlotNeeds.super.rise(plot), plot.inRow() ? HIGHEST_IN_ROW : Integer.MAX_VALUE);
    }

    @Override
    public List<Size> sizesFor(BuildingKind kind) {
        return sizesOf.apply(kind);
    }

    @Override
    public int riseFor(BuildingKind kind) {
        return riseOf.applyAsInt(kind);
    }

    @Override
    public List<Size> sizes(Purpose purpose) {
        return sizesFor(purpose.kind());
    }

    @Override
    public int rise(Purpose purpose) {
        return riseFor(purpose.kind());
    }

    @Override
    public List<Size> rowSizesFor(BuildingKind kind) {
        return kind.siting().rowSizes().stream()
                .filter(size -> buildsRows)
                .map(size -> new Size(size.x(), size.z()))
                .toList();
    }
}
