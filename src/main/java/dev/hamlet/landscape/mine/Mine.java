package dev.hamlet.landscape.mine;

import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.layout.mine.Cutting;
import dev.hamlet.plan.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the workings of a plan, if it has any. */
public final class Mine {
    /** Before the yard. */
    private static final int VIEW = 7;

    private final GradedLand land;
    private final Rng rng;

    public Mine(GradedLand land, Rng rng) {
        this.land = land;
        this.rng = rng;
    }

    /** Once the buildings stand, so that the galleries keep clear of their cellars. */
    public void draw() {
        if (land.plan.features().stream()
                .noneMatch(feature -> Cutting.isFloor(feature) || feature.sort() == Feature.Sort.ADIT)) {
            return;
        }
        Site site = new Site(land, rng);
        Diggings diggings = new Diggings(site);
        RockFaces.dress(site, new Cutting(land.survey, site.rock, land.plan.features()));
        Tunnels.dig(site, diggings);
        site.all(Feature.Sort.SPOIL).forEach(heap -> Spoil.tip(site, heap));
        site.all(Feature.Sort.FLIGHT).stream()
                .filter(flight -> site.isOpen(flight.bounds()))
                .forEach(flight -> Yard.flight(site, flight));
        site.all(Feature.Sort.HEADFRAME).stream()
                .filter(site::isLevel)
                .forEach(frame -> Headframe.raise(site, frame, diggings));
        List<List<Pos>> tracks = new ArrayList<>();
        site.all(Feature.Sort.TRAMWAY).forEach(tramway -> tracks.add(Trestle.build(site, tramway)));
        tracks.addAll(diggings.lines);
        Rails.lay(site, tracks);
        diggings.adits.forEach(adit -> Portal.build(site, adit));
        site.all(Feature.Sort.HEADFRAME).stream()
                .filter(site::isLevel)
                .forEach(terrace -> Yard.buttress(site, terrace));
        site.all(Feature.Sort.QUARRY).stream().filter(site::isLevel).forEach(quarry -> Quarry.furnish(site, quarry));
        site.all(Feature.Sort.PIT_YARD).stream().filter(site::isLevel).forEach(yard -> Yard.furnish(site, yard));
        Spoil.scatter(
                site,
                Stream.of(Feature.Sort.SPOIL, Feature.Sort.PIT_YARD, Feature.Sort.HEADFRAME, Feature.Sort.QUARRY)
                        .flatMap(sort -> site.all(sort).stream())
                        .toList());
        // Nothing is planted in the view of the portal.
        site.all(Feature.Sort.PIT_YARD)
                .forEach(yard -> land.taken.set(yard.bounds().grown(yard.facing(), VIEW), true));
    }
}
