package dev.hamlet.pipeline;

import dev.hamlet.building.Builder;
import dev.hamlet.building.Building;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Neighbourhood;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.age.AgeingBuilder;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.GradedLand;
import dev.hamlet.landscape.Landscaper;
import dev.hamlet.landscape.Square;
import dev.hamlet.landscape.Works;
import dev.hamlet.landscape.mine.Mine;
import dev.hamlet.landscape.port.Docks;
import dev.hamlet.life.Animals;
import dev.hamlet.life.Hindrances;
import dev.hamlet.life.Indoors;
import dev.hamlet.life.Residents;
import dev.hamlet.plan.CastleGround;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.WallGap;
import dev.hamlet.settings.Setting;
import dev.hamlet.signage.Signage;
import dev.hamlet.story.Names;
import dev.hamlet.story.StandingMarks;
import dev.hamlet.story.Story;
import dev.hamlet.text.Plural;
import dev.hamlet.world.Edit;
import dev.hamlet.world.Parallel;
import dev.hamlet.world.commit.EntityChanges;
import dev.hamlet.world.derive.Joins;
import dev.hamlet.world.derive.Supports;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** From a plan to every block of a village. Its steps share one edit, which nothing else sees until it is done. */
final class BuildStage {
    private BuildStage() {}

    static BuiltVillage build(PlannedVillage village) {
        VillageSpec spec = village.spec();
        Plan plan = village.plan();
        Workshop workshop = village.workshop();
        boolean alive = spec.get(Setting.LIFE);
        Builder builder = new AgeingBuilder(spec.buildingMethod(), workshop, plan.history());
        SurveyedLand land = village.land();
        Edit edit = new Edit(land.blocks(), land.survey().area(), land.keepClear());
        Rng rng = spec.rng("landscape");
        Landscaper landscaper = new Landscaper(edit, village.survey(), plan, workshop, builder.needs(), rng);
        Names names = new Names(spec.words(), StandingMarks.of(plan, builder.needs()), rng.fork("lore"));

        GradedLand ground = landscaper.prepare();
        List<Building> buildings = raise(village, builder, ground);
        Docks.build(ground, rng.fork("docks"));
        new Mine(ground, rng.fork("mine")).draw();
        Optional<Square.Belfry> belfry = landscaper.surround();
        List<Indoors> houses =
                buildings.stream().map(building -> Indoors.of(edit, building)).toList();
        Signage signage = new Signage(ground, houses, names, village.name(), belfry, rng.fork("lore"));
        signage.putUpSigns();
        landscaper.fillGaps();
        Supports.apply(edit);
        Hindrances hindrances = Hindrances.mend(ground, houses);
        Residents residents = new Residents(ground, houses, hindrances);
        int most = alive ? spec.get(Setting.VILLAGERS) : 0;
        Residents.Census census = residents.moveIn(most, signage::cast, names, rng.fork("residents"));
        Story story = signage.leaveBooks(census.met(), census.atHome(), spec.narrator(), workshop.settings());
        Joins.apply(edit);
        if (alive) {
            Animals.settle(ground, rng.fork("life"));
        }

        Works works = new Works(village.survey(), edit, plan, workshop.style(), buildings, story);
        List<String> warnings = new ArrayList<>(builder.warnings());
        warnings.addAll(hindrances.warnings(workshop.templates().isEmpty() ? List.of() : buildings));
        openWall(plan).ifPresent(warnings::add);
        warnings.addAll(census.warnings());
        warnings.addAll(story.warnings());
        String description = "%s, %s in %s, seed %s"
                .formatted(village.name(), Plural.of(buildings.size(), "building"), edit.area(), spec.seed());
        EntityChanges entities = EntityChanges.of(edit, new Rng(spec.seed()));
        Changes changes = Changes.of(land.world(), edit, entities, spec.threads(), description);
        return new BuiltVillage(village, works, changes, List.copyOf(warnings));
    }

    private static Optional<String> openWall(Plan plan) {
        List<WallGap> gaps = WallGap.in(plan);
        return gaps.stream()
                .max(Comparator.comparingInt(WallGap::width))
                .map(widest -> "The wall is not closed, as something stands in its way: it has "
                        + Plural.of(gaps.size(), "gap")
                        + ", the widest of " + Plural.of(widest.width(), "block") + " from " + widest.from() + " to "
                        + widest.to()
                        + ". Plan again for a ring that goes round.");
    }

    /** Drawn on all threads, and placed in order. */
    private static List<Building> raise(PlannedVillage village, Builder builder, GradedLand ground) {
        PlotNeeds needs = builder.needs();
        Parallel threads =
                village.land().world().parallel().atMost(village.spec().threads());
        Neighbourhood neighbourhood =
                new Neighbourhood(village.plan(), needs::rise, village.spec().rng("rows"));
        List<Drawing> drawings = threads.map(village.plan().plots(), plot -> {
            int rise = CastleGround.of(village.survey(), plot)
                    .map(CastleGround::rise)
                    .orElse(needs.rise(plot));
            Lot lot = Lot.of(plot, rise, village.survey(), ground.heights).among(neighbourhood);
            int version = ground.edit.dataVersion(plot.gate().at(0));
            return builder.draw(lot, version, village.spec().rng("building " + plot.id()));
        });
        return drawings.stream().map(drawing -> drawing.place(ground.edit)).toList();
    }
}
