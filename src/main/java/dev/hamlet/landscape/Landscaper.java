package dev.hamlet.landscape;

import dev.hamlet.building.Workshop;
import dev.hamlet.geom.Ranking;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.style.Palette;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import java.util.List;
import java.util.Optional;

/** Builds all of a plan but its buildings: the ground before them, and everything else after. */
public final class Landscaper {
    private final GradedLand land;
    private final Felling felling;
    private final Planting planting;
    private final Rng rng;

    public Landscaper(Edit edit, Survey survey, Plan plan, Workshop workshop, PlotNeeds needs, Rng rng) {
        Palette palette = new Palette(workshop.style().common(), workshop.land(), rng.fork("palette"));
        this.land = new GradedLand(edit, survey, plan, Grading.of(survey, plan, needs), palette, workshop.land());
        this.felling = new Felling(land);
        this.planting = new Planting(land);
        this.rng = rng;
    }

    /** Clears and shapes the land, and lays the roads. */
    public GradedLand prepare() {
        felling.clearTheWay();
        IceSpikes.clear(land);
        Earthworks.apply(land);
        Paving.apply(land);
        return land;
    }

    /** Once the buildings stand: bridges, wall, fields, the square and the bells. Returns the square's, if it has one. */
    public Optional<Square.Belfry> surround() {
        new Bridges(land).draw(rng.fork("bridges"));

        land.plan.features().stream()
                .filter(feature -> feature.sort() == Feature.Sort.DYKE)
                .forEach(dyke -> Dyke.draw(land, dyke));
        if (land.plan.wallWidth() > 1 && WallRing.isClosed(land.plan.wall())) {
            Curtain.draw(land, rng.fork("wall"));

        } else {
            new Rampart(land).draw(rng.fork("wall"));
        }
        felling.finish();
        Holdings holdings = new Holdings(land, new Hedges(land), planting);
        // Pens come first, as the fields beside them share their fences.
        Ranking.cheapestFirst(land.plan.parcels(), parcel -> parcel.use() == Parcel.Use.PEN ? 0 : 1)
                .forEach(parcel -> draw(parcel, holdings, rng.fork("parcel " + parcel.gate())));
        felling.finish();
        Optional<Square.Belfry> belfry = Square.furnish(land, planting, rng.fork("square"));
        Bells.hang(land, belfry, rng.fork("bells"));
        return belfry;
    }

    private void draw(Parcel parcel, Holdings holdings, Rng own) {
        switch (parcel.use()) {
            case FIELD -> {
                switch (parcel.produce()) {
                    case USUAL -> Field.draw(land, parcel, holdings.hedges(), own);
                    case FRUIT -> holdings.orchard(parcel, own);
                    case TIMBER ->
                        holdings.yard(parcel, List.of("log_pile", "log_pile", "plank_stack", "woodpile"), own);
                    case DRIED_FISH -> holdings.yard(parcel, List.of("fish_rack"), own);
                }
            }
            case PEN -> {
                if (parcel.isShaped()) {
                    holdings.pasture(parcel, own);
                } else {
                    Enclosures.pen(land, parcel, own);
                }
            }
            case GARDEN -> Enclosures.garden(land, parcel, holdings.hedges(), own);
            case GRAVEYARD -> Enclosures.churchyard(land, parcel, own);
        }
    }

    /** Last, as it takes whatever room is left. */
    public void fillGaps() {
        Aprons.lay(land);
        planting.markPlaces(rng.fork("great trees"));
        Verges.furnish(land, rng.fork("verges"));
        land.plan.parcels().forEach(parcel -> Field.spareTrampled(land, parcel, rng.fork("baulks " + parcel.gate())));
        Lawn.sow(land);
        DarkCorners.light(land.edit);
        Thaw.apply(land);
    }
}
