package dev.hamlet.landscape.mine;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.layout.mine.Bore;
import dev.hamlet.layout.mine.Cutting;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Plan;
import dev.hamlet.terrain.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Builds the workings of a plan, if it has any. */
public final class Mine {
    /** The timber round a mine goes into it. */
    private static final int CLEARING = 14;

    private final GradedLand land;
    private final Rng rng;

    public Mine(GradedLand land, Rng rng) {
        this.land = land;
        this.rng = rng;
    }

    /** The new heights of the ground, for grading. */
    public static void level(Survey survey, Plan plan, ObjIntConsumer<Point> fix) {
        if (plan.features().stream().anyMatch(Cutting::isFloor)) {
            Cutting cutting = new Cutting(survey, survey.underground(), plan.features());
            // No bank is blended into the roof of a gallery.
            Bore.coveredByLess(Bore.WEAR, plan.features(), survey).forEach(p -> fix.accept(p, survey.ground(p)));
            cutting.columns().forEach(p -> fix.accept(p, cutting.height(p)));
        }
    }

    /** The land on which no tree is left. */
    public static List<Area> clearings(Plan plan) {
        Stream<Area> works = plan.features().stream()
                .filter(feature -> Cutting.isFloor(feature) || feature.sort() == Feature.Sort.SPOIL)
                .map(feature -> feature.bounds().grown(Cutting.isFloor(feature) ? CLEARING : CLEARING / 2));
        boolean needsProps = plan.features().stream().anyMatch(feature -> feature.sort() == Feature.Sort.ADIT);
        Stream<Area> plots = plan.plots().stream()
                .filter(plot -> needsProps)
                .map(plot -> plot.bounds().grown(CLEARING / 2));
        return Stream.concat(works, plots).toList();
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
        // Nothing is planted in the view of the portal.
        site.all(Feature.Sort.PIT_YARD)
                .forEach(yard -> land.taken.set(yard.bounds().grown(yard.facing(), CLEARING / 2), true));
    }
}
