package dev.hamlet.cli;

import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.report.SurveyMap;
import dev.hamlet.settings.Selection;
import dev.hamlet.terrain.Site;
import dev.hamlet.terrain.SuitedSite;
import dev.hamlet.text.Coordinates;
import dev.hamlet.text.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sites",
        description = "Scans a world, and ranks its places, each with the type of settlement that it suits.",
        footer = {
            "",
            "Examples:",
            "  hamlet sites \"My World\" --map sites.png",
            "  hamlet sites MyWorld --type port",
            "  hamlet sites saves/MyWorld --count 10 --size 128 --area -2000,-2000,2000,2000"
        })
final class SitesCommand extends Subcommand {
    @Mixin
    WorldOptions world;

    @Option(names = "--count", paramLabel = "N", description = "How many to list (default: 5).")
    int count = 5;

    @Option(names = "--size", paramLabel = "N", description = "The side of each site (default: 256).")
    int size = Request.DEFAULT_SIDE;

    @Option(
            names = "--area",
            paramLabel = "X1,Z1,X2,Z2",
            parameterConsumer = SiteOptions.Numbers.class,
            description = "Look only there (default: everywhere).")
    @Nullable
    String corners;

    @Option(
            names = "--selection",
            paramLabel = "FILE.csv",
            description = "Look only in chunks exported from MCA Selector.")
    @Nullable
    Path selection;

    @Option(
            names = "--type",
            paramLabel = "NAME|FILE",
            description = "Only places that hold this type; see 'hamlet types'.")
    @Nullable
    String type;

    @Mixin
    MapOptions map;

    @Mixin
    NaturalOption natural;

    @Override
    void run(Console console) {
        Optional<Path> picture = map.file(world);
        Optional<Area> bounds = Optional.ofNullable(corners).map(text -> Coordinates.area("--area", text));
        Predicate<ChunkPos> selected = selection == null ? chunk -> true : Selection.read(selection);
        Request request = type == null ? natural.request() : natural.request().type(type);
        List<SuitedSite> sites;
        List<String> warnings = new ArrayList<>();
        try (OpenWorld open = world.open().open()) {
            sites = open.suitedSites(
                    selected.and(chunk -> bounds.map(chunk.area()::overlaps).orElse(true)), size, count, request);
            warnings.addAll(open.warnings());
        }
        if (sites.size() < count) {
            warnings.add(
                    (type == null ? "The generated land holds only " : "The likeliest sites for that type hold only ")
                            + sites.size() + " of that size. A smaller --size may find more.");
        }
        console.warn(warnings);
        picture.ifPresent(file -> SurveyMap.write(
                world.open().inspect(bounds, natural.request()).overview(),
                sites.stream().map(suited -> suited.site().area()).toList(),
                file));
        List<?> ranked = IntStream.range(0, sites.size())
                .mapToObj(i -> fields(i + 1, sites.get(i)))
                .toList();
        console.result(JsonText.object("sites", ranked, "warnings", warnings), () -> table(sites));
    }

    private String command(Site site) {
        return world.command("generate", "--area", site.area().toString())
                + (selection == null ? "" : " --selection " + ShellQuoting.quote(selection.toString()))
                + (type == null ? "" : " --type " + ShellQuoting.quote(type)) + natural.repeated() + " --dry-run";
    }

    private List<String> table(List<SuitedSite> sites) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i).site();
            lines.add((i + 1) + ". Around " + site.area().centre() + ", score " + Math.round(site.score()) + ": "
                    + String.join(", ", site.reasons()));
            lines.add("   Suits a " + sites.get(i).type() + ", because of "
                    + sites.get(i).reason());
            lines.add("   " + command(site));
        }
        return lines;
    }

    private Map<String, Object> fields(int rank, SuitedSite suited) {
        Site site = suited.site();
        return JsonText.object(
                "rank",
                rank,
                "area",
                site.area(),
                "center",
                site.area().centre(),
                "score",
                rounded(site.score()),
                "flatShare",
                rounded(site.flatShare()),
                "waterShare",
                rounded(site.waterShare()),
                "woodShare",
                rounded(site.woodShare()),
                "generatedShare",
                rounded(site.generatedShare()),
                "blocksToBuilds",
                site.blocksToBuilds(),
                "reasons",
                site.reasons(),
                "type",
                suited.type(),
                "typeReason",
                suited.reason(),
                "command",
                command(site));
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
