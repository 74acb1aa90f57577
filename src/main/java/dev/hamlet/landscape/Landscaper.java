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
    private final GradedLand grounds;
    private final Felling felling;
    private final Rng rng;

    public Landscaper(Edit edit, Survey survey, Plan plan, Workshop workshop, PlotNeeds needs, Rng rng) {
        this.grounds = new GradedLand(
                edit,
                survey,
                plan,
                Grading.of(survey, plan, needs),
                new Palette(workshop.style(), workshop.land(), rng.fork("palette")),
                workshop.land());
        this.felling = new Felling(grounds);
        this.rng = rng;
    }

    /** Clears and shapes the land, and lays the roads. */
    public GradedLand prepare() {
        felling.clearTheWay();
        Earthworks.apply(grounds);
        Paving.apply(grounds);
        return grounds;
    }

    /** Once the buildings stand: bridges, wall, fields and the square. Returns its bell, if it has one. */
    public Optional<Square.Belfry> surround() {
        Bridges.apply(grounds, rng.fork("bridges"));
        Rampart.draw(grounds, rng.fork("wall"));
        for (Parcel parcel : grounds.plan.parcels()) {
            Rng own = rng.fork("parcel " + parcel.gate());
            switch (parcel.use()) {
                case FIELD -> Field.draw(grounds, parcel, own);
                case PEN -> Enclosures.pen(grounds, parcel, own);
                case GARDEN -> Enclosures.garden(grounds, parcel, own);
                case GRAVEYARD -> Enclosures.churchyard(grounds, parcel, own);
            }
        }
        felling.finish();
        return Square.furnish(grounds, rng.fork("square"));
    }

    /** Last, as it takes whatever room is left. */
    public void fillGaps() {
        Verges.furnish(grounds, rng.fork("verges"));
        Lawn.sow(grounds);
    }
}
