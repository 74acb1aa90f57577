package dev.hamlet.cli;

import dev.hamlet.OpenWorld;
import dev.hamlet.Province;
import dev.hamlet.Request;
import dev.hamlet.Target;
import dev.hamlet.Village;
import dev.hamlet.geom.Area;
import dev.hamlet.text.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "populate",
        customSynopsis = {"hamlet populate WORLD --villages N [OPTIONS]", "         " + TargetOptions.SYNOPSIS},
        description =
                "Builds places of differing types, sizes and styles on the best sites, joined by roads, as one run.",
        footer = {
            "",
            "The whole world is searched, unless --area, --center or --selection narrows it. --size alone is the side of each site, --houses is the size of the largest village, and --name names the first.",
            "",
            "Example: hamlet populate saves/MyWorld --villages 3 --in-place"
        })
final class PopulateCommand extends Subcommand {
    @Mixin
    WorldOptions world;

    @Option(
            names = "--villages",
            paramLabel = "N",
            required = true,
            description = "How many; fewer are built where the land runs out.")
    int count;

    @Mixin
    SiteOptions site;

    @Mixin
    VillageOptions village;

    @Mixin
    TargetOptions where;

    @Mixin
    TextsOption texts;

    @Override
    void run(Console console) {
        Target target = where.target();
        Request request = village.request(new SiteOptions());
        Optional<Area> within = site.rectangle();
        site.chunks().ifPresent(request::selection);
        if (within.isEmpty() && site.size != null) {
            request.side(site.side());
        }
        Province province;
        Map<String, Long> timings;
        try (OpenWorld open = world.open().open(target, request.threads())) {
            province = open.populate(request, count, within);
            texts.read(province::texts);
            timings = province.commit(target);
        }
        province.villages()
                .forEach(built -> console.warn(built.warnings().stream()
                        .map(warning -> built.name() + ": " + warning)
                        .toList()));
        console.warn(province.warnings());
        console.closing(
                fields(request.seed(), province, timings), texts.before(summary(console, request.seed(), province)));
    }

    private List<String> summary(Console console, long seed, Province province) {
        List<String> lines = new ArrayList<>();
        for (Village built : province.villages()) {
            lines.add(console.bold(VillageOutput.headline(built)));
            lines.add("  A " + VillageOutput.type(built.plan()));
            lines.add("  Area " + built.area() + "; visit with " + VillageOutput.teleport(built));
        }
        province.roads()
                .forEach(road ->
                        lines.add("Road:  " + road.from() + " to " + road.to() + ", " + road.length() + " blocks"));
        province.supplies()
                .forEach(supply ->
                        lines.add("Trade: " + supply.goods() + " from " + supply.from() + " to " + supply.to()));
        lines.add("Seed:  " + seed);
        lines.add(where.closingLine(world));
        return lines;
    }

    private Map<String, Object> fields(long seed, Province province, Map<String, Long> timings) {
        List<?> villages = province.villages().stream()
                .map(built -> JsonText.joined(VillageOutput.fields(built), texts.fields(built.area()::contains)))
                .toList();
        List<?> roads = province.roads().stream().map(PopulateCommand::fields).toList();
        List<?> trade = province.supplies().stream()
                .map(supply -> JsonText.object("from", supply.from(), "to", supply.to(), "goods", supply.goods()))
                .toList();
        return JsonText.joined(
                JsonText.object("seed", seed, "villages", villages, "roads", roads, "trade", trade),
                texts.fields(anywhere -> true),
                VillageOutput.outcome(province.content(), province.warnings(), timings));
    }

    private static Map<String, Object> fields(Province.Road road) {
        return JsonText.object(
                "from", road.from(), "to", road.to(), "length", road.length(), "signposts", road.signposts());
    }
}
