package dev.hamlet;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.DataVersion;
import dev.hamlet.building.Builder;
import dev.hamlet.building.Building;
import dev.hamlet.building.Drawing;
import dev.hamlet.building.Lot;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.age.AgeingBuilder;
import dev.hamlet.building.crafted.OrganicMethod;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.landscape.Landscaper;
import dev.hamlet.landscape.Works;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.layout.history.StandingPlots;
import dev.hamlet.layout.revision.WishGranter;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Wishes;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.story.Story;
import dev.hamlet.style.Styles;
import dev.hamlet.terrain.LocalMaterials;
import dev.hamlet.terrain.Survey;
import dev.hamlet.world.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** From surveyed land to every block of a village. Reads the world and writes nothing. */
final class Design {
    /** Fewer buildings than this are no village. */
    private static final int FEWEST_BUILDINGS = 3;

    private static final int SURROUNDINGS = 112;
    private static final int ORGANIC_PLOT = 13;

    private final Land land;
    private final Survey survey;
    private final Request request;
    private final Settings settings;
    private final Rng rng;

    Design(Land land, Request request) {
        this.land = land;
        this.survey = land.survey;
        this.request = request;
        this.rng = new Rng(request.seed);
        Settings chosen = request.preset.complete(request.settings);
        // Grown rooms need more space than one-room houses.
        this.settings = request.buildingMethod() instanceof OrganicMethod && !chosen.isChosen(Setting.ANTS_HOUSE_SIZE)
                ? chosen.with(Setting.ANTS_HOUSE_SIZE, ORGANIC_PLOT)
                : chosen;
    }

    /** Nothing if there is no room. */
    Optional<Plan> plan() {
        Layout layout = request.layoutMethod();
        String paths = request.paths.or(request.preset::paths).orElse(layout.usualPaths());
        Wishes wishes = request.wishes();
        return layout.plan(new Commission(survey, settings, this::needs, wishes, paths, rng.fork("plan")))
                .map(draft -> draft.withDestinations(wishes.destinations()))
                .map(draft -> layout.laysPaths(paths)
                        ? draft
                        : Methods.paths(paths).connect(survey, draft, settings, rng.fork("paths")))
                .filter(plan -> plan.plots().size() >= Math.min(FEWEST_BUILDINGS, settings.get(Setting.HOUSES)))
                // A layout that brings its own history has weighed the wishes as it grew.
                .map(plan ->
                        wishes.equals(Wishes.NONE) || !plan.history().people().isEmpty()
                                ? plan
                                : WishGranter.grant(survey, needs(plan.centre()), wishes, plan))
                .filter(plan -> !plan.plots().isEmpty())
                .map(plan -> StandingPlots.peopled(survey, plan, rng.fork("history")));
    }

    PlotNeeds needs(Point centre) {
        return request.buildingMethod().open(workshop(centre)).needs();
    }

    Workshop workshop(Point centre) {
        LocalMaterials materials =
                LocalMaterials.of(survey, Area.around(centre, SURROUNDINGS).intersection(survey.area()));
        Chunk chunk = land.home.world().chunk(centre.at(0).chunk());
        return new Workshop(
                request.style.orElseGet(() -> Styles.suiting(materials)),
                materials,
                settings,
                List.copyOf(request.templates),
                chunk == null ? DataVersion.NEWEST : chunk.dataVersion());
    }

    /** Where the plan is less than was asked for. */
    List<String> shortfalls(Plan plan) {
        List<String> warnings = new ArrayList<>(WishGranter.unmet(survey, request.wishes(), plan));
        int wanted = settings.get(Setting.HOUSES);
        if (settings.isChosen(Setting.HOUSES) && plan.plots().size() < wanted) {
            warnings.add(
                    "The land had room for " + plan.plots().size() + " of the " + wanted + " buildings asked for.");
        }
        if (settings.get(Setting.WALL) && plan.wall().isEmpty()) {
            warnings.add("No wall was built: only the growth layout plans one.");
        }
        return warnings;
    }

    Works build(Edit edit, Plan plan, String name, Consumer<String> warn) {
        Workshop workshop = workshop(plan.centre());
        Builder builder = new AgeingBuilder(request.buildingMethod().open(workshop), workshop, plan.history());
        PlotNeeds needs = builder.needs();
        Landscaper landscaper =
                new Landscaper(edit, survey, plan, workshop.style(), workshop.land(), needs, rng.fork("landscape"));
        IntGrid graded = landscaper.prepare();
        List<Drawing> drawings = land.home
                .parallel()
                .atMost(request.threads)
                .map(
                        plan.plots(),
                        plot -> builder.draw(
                                Lot.of(plot, needs.rise(plot), survey, graded),
                                edit.dataVersion(plot.gate().at(0)),
                                rng.fork("building " + plot.id())));
        List<Building> buildings =
                drawings.stream().map(drawing -> drawing.place(edit)).toList();
        Story story = landscaper.finish(buildings, name, request.narrator, settings);
        builder.warnings().forEach(warn);
        story.warnings().forEach(warn);
        return new Works(survey, edit, plan, workshop.style(), buildings, story);
    }
}
