package dev.hamlet.layout;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plot;

/** Where a plot or a parcel lies, and its way in. */
public record PlotPosition(Area bounds, Side facing, Point gate, int streetY) {
    public Plot plot(int id, BuildingKind kind, int cycle, double density) {
        return new Plot(id, kind, bounds, facing, gate, streetY, cycle, density);
    }

    /** For a building as the user has edited it. */
    public Plot plot(Placement edit, int cycle, double density) {
        return new Plot(
                edit.id(), edit.kind(), bounds, facing, gate, streetY, cycle, density, edit.ruined(), edit.name());
    }

    public Parcel parcel(Parcel.Use use) {
        return new Parcel(use, bounds, facing, gate, streetY);
    }
}
