package dev.hamlet.pipeline;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Catalogue;
import dev.hamlet.layout.history.StandingPlots;
import dev.hamlet.layout.revision.WishGranter;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Setting;
import dev.hamlet.story.Names;
import java.util.ArrayList;
import java.util.List;

/** From surveyed land to a named plan. A stage throws {@link NoRoomException} if it is left with no village. */
final class PlanStages {
    /** Fewer buildings than this are no village. */
    static final int FEWEST_BUILDINGS = 3;

    private PlanStages() {}

    /** A layout that knows only purposes gets the user's own kind of that name, if there is one. */
    static PlannedVillage layOut(SurveyedLand land, VillageSpec spec) {
        Catalogue catalogue = spec.catalogue();
        Plan plan = spec.layout().plan(land.commission(spec)).orElseThrow(() -> Shortage.noRoom(land, spec, 0));
        List<Plot> plots = plan.plots().stream()
                .map(plot -> plot.withKind(catalogue.named(plot.kind().name())))
                .toList();
        return new PlannedVillage(
                land, spec, plan.withPlots(plots).withDestinations(spec.wishes().destinations()), "");
    }

    static PlannedVillage layPaths(PlannedVillage village) {
        VillageSpec spec = village.spec();
        Plan plan = spec.layout().laysPaths(spec.paths())
                ? village.plan()
                : Methods.paths(spec.paths())
                        .connect(village.survey(), village.plan(), spec.completed(), spec.rng("paths"));
        return atLeast(Math.min(FEWEST_BUILDINGS, spec.get(Setting.HOUSES)), village.with(plan));
    }

    /** A layout that brings its own history has weighed the wishes as it grew. */
    static PlannedVillage grantWishes(PlannedVillage village) {
        VillageSpec spec = village.spec();
        Plan plan = village.plan();
        if (spec.wishes().equals(Wishes.NONE) || !plan.history().people().isEmpty()) {
            return village;
        }
        PlotNeeds needs = village.land().needs(spec, plan.centre());
        return atLeast(
                1, village.with(WishGranter.grant(village.survey(), needs, spec.wishes(), spec.catalogue(), plan)));
    }

    private static PlannedVillage atLeast(int buildings, PlannedVillage village) {
        if (village.plan().plots().size() < buildings) {
            throw Shortage.noRoom(
                    village.land(), village.spec(), village.plan().plots().size());
        }
        return village;
    }

    static PlannedVillage addHistory(PlannedVillage village) {
        return village.with(StandingPlots.peopled(
                village.survey(),
                village.plan(),
                village.spec().completed(),
                village.spec().rng("history")));
    }

    static PlannedVillage name(PlannedVillage village) {
        VillageSpec spec = village.spec();
        return village.named(
                spec.name().orElseGet(() -> Names.village(spec.words(), village.plan(), spec.rng("name"))));
    }

    /** Where the plan is less than was asked for. */
    static List<String> shortfalls(PlannedVillage village) {
        VillageSpec spec = village.spec();
        Plan plan = village.plan();
        List<String> warnings = new ArrayList<>(WishGranter.unmet(village.survey(), spec.wishes(), plan));
        Shortage.warning(village).ifPresent(warnings::add);
        IdleKeys.warning(spec).ifPresent(warnings::add);
        if (spec.get(Setting.WALL) && plan.wall().isEmpty()) {
            warnings.add(
                    "No wall was built: only the growth layout plans one, and only where a closed ring fits round the core.");
        }
        spec.loaded()
                .type()
                .filter(type -> !type.name().equals(plan.type()))
                .ifPresent(type -> warnings.add("The " + spec.layout().name() + " layout knows no types, so this is no "
                        + type.name() + ". Use --layout " + Shortage.DEFAULT_LAYOUT + "."));
        for (BuildingKind kind : spec.loaded().kinds()) {
            boolean isPinned =
                    spec.wishes().pins().stream().anyMatch(pin -> pin.kind().equals(kind));
            if (!isPinned
                    && !spec.wishes().isCounted(kind)
                    && plan.plots().stream().noneMatch(plot -> plot.kind().equals(kind))) {
                warnings.add("No " + kind
                        + " was built: its [[wanted]] did not call for one in this layout, at this size and on this land, or there was no room. Ask for one with --set count."
                        + kind + "=1.");
            }
        }
        return warnings;
    }
}
