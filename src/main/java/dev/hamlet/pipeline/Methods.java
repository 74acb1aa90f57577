package dev.hamlet.pipeline;

import dev.hamlet.building.Builder;
import dev.hamlet.building.BuildingMethod;
import dev.hamlet.building.Workshop;
import dev.hamlet.building.crafted.CraftedBuilder;
import dev.hamlet.building.mixed.MixedBuilder;
import dev.hamlet.building.template.TemplateBuilder;
import dev.hamlet.building.tiles.TileBuilder;
import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import dev.hamlet.layout.Commission;
import dev.hamlet.layout.Layout;
import dev.hamlet.layout.ants.AntLayout;
import dev.hamlet.layout.ants.AntMethod;
import dev.hamlet.layout.growth.GrowthMethod;
import dev.hamlet.layout.parcels.ParcelLayout;
import dev.hamlet.layout.settlers.Colony;
import dev.hamlet.layout.slope.SlopeLayout;
import dev.hamlet.paths.PathPlanner;
import dev.hamlet.paths.ants.AntPlanner;
import dev.hamlet.paths.astar.AStarPlanner;
import dev.hamlet.paths.flow.FlowPlanner;
import dev.hamlet.plan.Plan;
import dev.hamlet.settings.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;

/** The presets, layouts, path planners and building methods by name: Hamlet's own, then those on the class path. */
final class Methods {
    /** With no paths, the layout chooses. */
    record Preset(String name, String layout, Optional<String> paths, String buildings, boolean hasPlates) {}

    private static final List<Preset> PRESETS = List.of(
            new Preset("hamlet", "growth", Optional.empty(), "mixed", false),
            new Preset("ants", "ants", Optional.of("ants"), "mixed", false),
            new Preset("organic", "ants", Optional.of("ants"), "organic", false),
            new Preset("wfc", "parcels", Optional.of("astar"), "templates", false),
            new Preset("leiden", "slope", Optional.of("flow"), "tiles", true),
            new Preset("settlers", "settlers", Optional.of("astar"), "mixed", false));

    private record NamedLayout(String name, String usualPaths, Function<Commission, Optional<Plan>> planner)
            implements Layout {
        @Override
        public Optional<Plan> plan(Commission commission) {
            return planner.apply(commission);
        }
    }

    private record NamedBuilder(String name, Function<Workshop, Builder> opener) implements BuildingMethod {
        @Override
        public Builder open(Workshop workshop) {
            return opener.apply(workshop);
        }
    }

    private static final List<Layout> LAYOUTS = List.of(
            new GrowthMethod(),
            new AntMethod(),
            new NamedLayout("settlers", "astar", Colony::settle),
            new NamedLayout("slope", "flow", SlopeLayout::plan),
            new NamedLayout("parcels", "astar", ParcelLayout::plan));
    private static final List<PathPlanner> PATHS = List.of(new AntPlanner(), new FlowPlanner(), new AStarPlanner());
    private static final List<BuildingMethod> BUILDERS = List.of(
            new NamedBuilder("mixed", MixedBuilder::new),
            new NamedBuilder("organic", CraftedBuilder::organic),
            new NamedBuilder("tiles", TileBuilder::new),
            new NamedBuilder("templates", TemplateBuilder::new));

    private Methods() {}

    static Preset preset(String name) {
        return Choices.named("--preset", name, PRESETS, Preset::name);
    }

    static Layout layout(String name) {
        return find("--layout", name, Layout.class, Layout::name, LAYOUTS);
    }

    /** How many buildings a layout aims at when no number is given. */
    static int usualBuildings(Layout layout) {
        return switch (layout.name()) {
            case "ants" -> AntLayout.PAPER_VILLAGE_HOUSES;
            case "slope" -> SlopeLayout.PAPER_BUILDINGS;
            default -> Setting.HOUSES.defaultValue();
        };
    }

    static PathPlanner paths(String name) {
        return find("--paths", name, PathPlanner.class, PathPlanner::name, PATHS);
    }

    static BuildingMethod buildings(String name) {
        return find("--buildings", name, BuildingMethod.class, BuildingMethod::name, BUILDERS);
    }

    /** The class path is searched only for a name that is not Hamlet's own. */
    private static <T> T find(String option, String name, Class<T> service, Function<T, String> nameOf, List<T> own) {
        return Choices.find(name, own, nameOf).orElseGet(() -> {
            List<T> all = new ArrayList<>(own);
            try {
                ServiceLoader.load(service).forEach(all::add);
            } catch (ServiceConfigurationError e) {
                throw new UsageException(
                        "An add-on cannot be loaded: " + e.getMessage() + ". Mend it, or take it off the class path.");
            }
            return Choices.named(option, name, all, nameOf);
        });
    }
}
