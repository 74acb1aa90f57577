package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.layout.PlotPosition;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The enclosed land of a village: fields, pens, gardens and graveyards. */
final class Parcels {

    private static final List<PlotNeeds.Size> PEN_SIZES = List.of(new PlotNeeds.Size(11, 9), new PlotNeeds.Size(9, 7));
    private static final List<PlotNeeds.Size> GARDEN_SIZES =
            List.of(new PlotNeeds.Size(7, 7), new PlotNeeds.Size(7, 5));
    private static final List<PlotNeeds.Size> GRAVEYARD_SIZES =
            List.of(new PlotNeeds.Size(15, 14), new PlotNeeds.Size(13, 11), new PlotNeeds.Size(9, 8));

    private final List<Parcel> parcels = new ArrayList<>();
    private final PlotFinder finder;
    private final Point centre;

    Parcels(PlotFinder finder, Point centre) {
        this.finder = finder;
        this.centre = centre;
    }

    List<Parcel> parcels() {
        return parcels;
    }

    /** What must lie right beside a building. Its fields come with the countryside. */
    void addFarmland(Plot plot) {
        Point owner = plot.bounds().centre();
        plot.kind().yard().farmland().stream()
                .filter(land -> land == BuildingKind.Farmland.PEN)
                .forEach(land -> enclose(Parcel.Use.PEN, PEN_SIZES, p -> 2 * p.distance(owner)));
    }

    /** Last of all: fields outside the wall, with so many times the plots' ground under crops, and pasture and orchards. */
    void addCountryside(GrowthMap map, List<Plot> plots, List<Point> wall, double ratio, Rng rng) {
        parcels.addAll(new Countryside(map, plots, wall, rng).enclose(ratio));
    }

    void addGarden(Plot owner) {
        enclose(Parcel.Use.GARDEN, GARDEN_SIZES, owner.doorstep()::distance);
    }

    /** For a village of so many buildings, largest first. */
    static List<PlotNeeds.Size> graveyardSizes(int buildings) {
        return GRAVEYARD_SIZES.subList(buildings >= 30 ? 0 : buildings >= 14 ? 1 : 2, GRAVEYARD_SIZES.size());
    }

    /** On land that was marked out for it. */
    void addGraveyard(PlotPosition position) {
        parcels.add(position.parcel(Parcel.Use.GRAVEYARD));
    }

    void addGraveyard(Point church, int buildings) {
        enclose(
                Parcel.Use.GRAVEYARD,
                graveyardSizes(buildings),
                p -> 2 * p.distance(church) - 0.8 * p.distance(centre));
    }

    private void enclose(Parcel.Use use, List<PlotNeeds.Size> sizes, ToDoubleFunction<Point> remoteness) {
        finder.claim(new PlotRequest(sizes, 0, 1, PlotRequest.STAYS_DRY, remoteness, position -> true))
                .ifPresent(found -> parcels.add(found.parcel(use)));
    }
}
