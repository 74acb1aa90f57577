package dev.hamlet.cli;

import dev.hamlet.Blueprint;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Release;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.Plural;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        customSynopsis = "hamlet plan WORLD --plan FILE.json [OPTIONS]",
        description = "Plans a village, and writes the plan for you to edit. The world is not changed.",
        footer = {"", "Example: hamlet plan saves/MyWorld --seed 7 --plan plan.json --report preview"})
final class PlanCommand extends Subcommand {
    @Mixin
    WorldOptions world;

    @Mixin
    SiteOptions site;

    @Mixin
    VillageOptions village;

    @Option(
            names = "--plan",
            paramLabel = "FILE.json",
            required = true,
            description = "Where to write it. A file that you have edited is kept as a .bak.")
    Path file = Path.of("");

    @Mixin
    ReportOptions report;

    @Override
    void run(Console console) {
        Request request = village.request(site);
        world.requireOutside("--plan", file);
        report.check(world);
        Blueprint blueprint;
        List<String> warnings = new ArrayList<>();
        try (OpenWorld open = world.open().open(new Target.DryRun(), request.threads())) {
            Land land = open.survey(request);
            blueprint = land.plan(request);
            warnings.addAll(blueprint.warnings());
            blueprint
                    .save(file)
                    .ifPresent(kept -> warnings.add(file + " had been edited, and is kept as " + kept + "."));
            if (report.isWanted()) {
                report.draw(land.build(blueprint), buildCommand(), new Target.DryRun());
            }
        }
        console.warn(warnings);
        console.closing(
                fields(blueprint, warnings),
                report.withItsLine(List.of(
                        console.bold(blueprint.name() + ": "
                                + Plural.of(blueprint.plan().plots().size(), "building") + " planned in " + file),
                        "Area:  " + blueprint.area(),
                        "Seed:  " + blueprint.seed(),
                        "Next:  " + buildCommand())));
    }

    private String buildCommand() {
        return world.command("build", "--plan", file.toString(), "--dry-run");
    }

    private Map<String, Object> fields(Blueprint blueprint, List<String> warnings) {
        List<?> buildings = blueprint.plan().plots().stream()
                .map(plot -> JsonText.object(
                        "id", plot.id(),
                        "function", plot.kind(),
                        "at", plot.bounds().centre()))
                .toList();
        return JsonText.object(
                "version", Release.version(),
                "plan", file,
                "seed", blueprint.seed(),
                "area", blueprint.area(),
                "name", blueprint.name(),
                "buildings", buildings,
                "warnings", warnings);
    }
}
