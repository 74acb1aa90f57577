package dev.hamlet.landscape;

import dev.hamlet.building.Workshop;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.style.Palette;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import java.util.Optional;

/** Builds all of a plan but its buildings: the ground before them, and everything else after. */
public final class Landscaper {
    private final GradedLand land;
    private final Felling felling;
    private final Rng rng;

    public Landscaper(Edit edit, Survey survey, Plan plan, Workshop workshop, PlotNeeds needs, Rng rng) {
        Palette palette = new Palette(workshop.style(), workshop.land(), rng.fork("palette"));
        this.land = new GradedLand(edit, survey, plan, Grading.of(survey, plan, needs), palette, workshop.land());
        this.felling = new Felling(land);
        this.rng = rng;
    }

    /** Clears and shapes the land, and lays the roads. */
    public GradedLand prepare() {
        felling.clearTheWay();
        Earthworks.apply(land);
        Paving.apply(land);
        return land;
    }

    /** Once the buildings stand: bridges, wall, fields, the square and the bells. Returns the square's, if it has one. */
    public Optional<Square.Belfry> surround() {
        new Bridges(land).draw(rng.fork("bridges"));
        new Rampart(land).draw(rng.fork("wall"));
        for (Parcel parcel : land.plan.parcels()) {
            Rng own = rng.fork("parcel " + parcel.gate());
            switch (parcel.use()) {
                case FIELD -> Field.draw(land, parcel, own);
                case PEN -> Enclosures.pen(land, parcel, own);
                case GARDEN -> Enclosures.garden(land, parcel, own);
                case GRAVEYARD -> Enclosures.churchyard(land, parcel, own);
            }
        }
        felling.finish();
        Optional<Square.Belfry> belfry = Square.furnish(land, rng.fork("square"));
        Bells.hang(land, belfry, rng.fork("bells"));
        return belfry;
    }

    /** Last, as it takes whatever room is left. */
    public void fillGaps() {
        Verges.furnish(land, rng.fork("verges"));
        Lawn.sow(land);
        Thaw.apply(land);
    }
}
