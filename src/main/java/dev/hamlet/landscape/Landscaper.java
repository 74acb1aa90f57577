package dev.hamlet.landscape;

import dev.hamlet.building.Building;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Rng;
import dev.hamlet.life.Animals;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.signage.Signage;
import dev.hamlet.story.Narrator;
import dev.hamlet.story.Story;
import dev.hamlet.style.Palette;
import dev.hamlet.style.Style;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import dev.hamlet.world.derive.Joins;
import dev.hamlet.world.derive.Supports;
import java.util.List;
import java.util.Optional;

/** Builds all of a plan but its buildings: the ground before them, and everything else after. */
public final class Landscaper {
    private final GradedLand grounds;
    private final Felling felling;
    private final Rng rng;

    public Landscaper(Edit edit, Survey survey, Plan plan, Style style, LocalMaterials land, PlotNeeds needs, Rng rng) {
        this.grounds = new GradedLand(
                edit,
                survey,
                plan,
                Grading.of(survey, plan, needs),
                new Palette(style, land, rng.fork("palette")),
                land);
        this.felling = new Felling(grounds);
        this.rng = rng;
    }

    /** Clears and shapes the land, and returns the new heights of the ground. */
    public IntGrid prepare() {
        felling.clearTheWay();
        Earthworks.apply(grounds);
        Paving.apply(grounds);
        return grounds.heights;
    }

    /** Once the buildings stand: all the rest, and the village's story. */
    public Story finish(List<Building> buildings, String villageName, Narrator narrator, Settings settings) {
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
        Optional<Square.Belfry> belfry = Square.furnish(grounds, rng.fork("square"));
        Signage lore = new Signage(grounds, buildings, settings, rng.fork("lore"));
        lore.mark(villageName, belfry);
        Verges.furnish(grounds, rng.fork("verges"));
        Lawn.sow(grounds);
        Story story = lore.tell(villageName, belfry, narrator);
        Supports.apply(grounds.edit);
        Joins.apply(grounds.edit);
        if (settings.get(Setting.LIFE)) {
            Animals.settle(grounds, rng.fork("life"));
        }
        return story;
    }
}
