package dev.hamlet.cli;

import dev.hamlet.Construction;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.PlanFile;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.Village;
import dev.hamlet.world.WorldFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        customSynopsis = {"hamlet build WORLD --plan FILE.json [OPTIONS]", "         " + TargetOptions.SYNOPSIS},
        description = "Checks a plan against the land, reroutes the roads that it must, and builds it.",
        footer = {"", "Example: hamlet build saves/MyWorld --plan plan.json --out saves/MyVillage"})
final class BuildCommand extends Subcommand {
    @Mixin
    WorldOptions world;

    @Option(
            names = "--plan",
            paramLabel = "FILE.json",
            required = true,
            description = "As written by 'hamlet plan', and perhaps edited.")
    Path file = Path.of("");

    @Mixin
    TargetOptions where;

    @Mixin
    ReportOptions report;

    @Mixin
    TextsOption texts;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Changes the speed, never the village (default: all cores).")
    @Nullable
    Integer threads;

    @Override
    void run(Console console) {
        Target target = where.target();
        PlanFile plan = PlanFile.read(file);
        Request request = plan.request();
        Optional.ofNullable(threads).ifPresent(request::threads);
        if (world.dimension == null && !plan.dimension().equals(WorldFolder.OVERWORLD)) {
            world.dimension = plan.dimension();
        }
        report.check(world);
        Village village;
        try (OpenWorld open = world.open().open(target, request.threads())) {
            Land land = open.survey(request);
            Construction built = land.build(land.fit(plan));
            report.draw(built, world.command("build", "--plan", file.toString(), "--dry-run"), target);
            texts.read(built::texts);
            village = built.commit(target);
        }
        report.finish();
        VillageOutput.print(console, village, texts, report.withItsLine(List.of(where.closingLine(world))));
    }
}
