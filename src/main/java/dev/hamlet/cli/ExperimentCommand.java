package dev.hamlet.cli;

import dev.hamlet.Hamlet;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.catalogue.SettlementTypes;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.experiment.AntPaths;
import dev.hamlet.experiment.Causes;
import dev.hamlet.experiment.Findings;
import dev.hamlet.experiment.FloorPlanExperiment;
import dev.hamlet.experiment.MadeWorld;
import dev.hamlet.experiment.PathNetworks;
import dev.hamlet.experiment.RollingLand;
import dev.hamlet.experiment.Row;
import dev.hamlet.experiment.SettlersExperiment;
import dev.hamlet.experiment.WfcSpeed;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.terrain.Survey;
import dev.hamlet.text.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "experiment",
        description = "Repeats a paper's experiment, and prints our figures beside the paper's.",
        footer = {"", "Example: hamlet experiment floor-plans"})
final class ExperimentCommand extends Subcommand {
    private static final List<String> NAMES =
            List.of("ant-paths", "floor-plans", "wfc-speed", "settlers", "path-networks", "causes");
    private static final int MADE_SIDE = 192;

    @Parameters(
            index = "0",
            paramLabel = "NAME",
            description =
                    "ant-paths, floor-plans, wfc-speed, settlers, path-networks, or causes: what each paper's method changes in the default.")
    String name;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    long seed = 1;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Any of 'hamlet settings' that the experiment does not fix.")
    List<String> pairs = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "FILE",
            description = "For wfc-speed: a PNG in place of Hamlet's own; may be repeated.")
    List<Path> samples = new ArrayList<>();

    @Option(
            names = "--world",
            paramLabel = "WORLD",
            description = "For settlers, path-networks and causes: real land in place of made land.")
    @Nullable
    Path world;

    @Option(
            names = "--type",
            paramLabel = "NAME|FILE",
            description = "For causes: the type of settlement (default: auto).")
    String type = SettlementTypes.AUTO;

    @Mixin
    SiteOptions site;

    @Override
    void run(Console console) {
        Settings settings = SettingPairs.overDefaults(pairs);
        Findings findings = switch (name.toLowerCase(Locale.ROOT)) {
            case "ant-paths" -> AntPaths.run(settings, new Rng(seed));
            case "floor-plans" -> FloorPlanExperiment.run(settings, new Rng(seed));
            case "wfc-speed" -> WfcSpeed.run(settings, samples, new Rng(seed));
            case "settlers" -> SettlersExperiment.run(settings, land(), new Rng(seed));
            case "path-networks" -> PathNetworks.run(settings, land(), new Rng(seed));
            case "causes" -> causes(settings);
            default ->
                throw new UsageException("There is no experiment '" + name + "'." + Spelling.didYouMean(name, NAMES)
                        + " The experiments are: " + String.join(", ", NAMES) + ".");
        };
        List<Map<String, Object>> rows = findings.rows().stream()
                .map(row -> JsonText.object("measure", row.measure(), "paper", row.paper(), "ours", row.ours()))
                .toList();
        console.result(JsonText.object("rows", rows), () -> table(findings));
    }

    private Findings causes(Settings settings) {
        if (world != null) {
            return causes(world, settings, sited());
        }
        RollingLand land = new RollingLand(MADE_SIDE, new Rng(seed).fork("land"));
        try (MadeWorld made = new MadeWorld(land)) {
            return causes(made.folder(), settings, Request.withSeed(seed).area(land.area()));
        }
    }

    private Findings causes(Path folder, Settings settings, Request request) {
        settings.chosen().forEach(request.type(type)::set);
        try (OpenWorld open = Hamlet.of(folder).open()) {
            Land land = open.survey(request);
            return Causes.run(
                    (each, without) -> {
                        Request own = request.copyWithSeed(each);
                        without.ifPresent(method -> own.set(Setting.OMIT.key(), method.id()));
                        return land.build(land.plan(own)).works();
                    },
                    seed);
        }
    }

    private Request sited() {
        Request request = Request.withSeed(seed);
        site.area().ifPresentOrElse(request::area, () -> request.side(site.side()));
        return request;
    }

    private Optional<Survey> land() {
        return Optional.ofNullable(world).map(folder -> {
            try (OpenWorld open = Hamlet.of(folder).open()) {
                return open.survey(sited()).survey();
            }
        });
    }

    private static List<String> table(Findings findings) {
        List<String> lines = new ArrayList<>();
        findings.figures().forEach(figure -> lines.add(figure + "\n"));
        lines.add(String.format(Locale.ROOT, "%-52s %8s %8s", "measure", "paper", "ours"));
        for (Row row : findings.rows()) {
            String paper = row.paper()
                    .map(figure -> String.format(Locale.ROOT, "%.2f", figure))
                    .orElse("-");
            lines.add(String.format(Locale.ROOT, "%-52s %8s %8.2f", row.measure(), paper, row.ours()));
        }
        return lines;
    }
}
