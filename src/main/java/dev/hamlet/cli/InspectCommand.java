package dev.hamlet.cli;

import dev.hamlet.Inspection;
import dev.hamlet.Land;
import dev.hamlet.OpenWorld;
import dev.hamlet.Request;
import dev.hamlet.block.DataVersion;
import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.report.SurveyMap;
import dev.hamlet.terrain.BlocksInTheWay;
import dev.hamlet.terrain.Overview;
import dev.hamlet.terrain.Room;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.Plural;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description = "Prints a world's version, generated extent, heights, biomes, water and builds.",
        footer = {
            "",
            "Examples:",
            "  hamlet inspect saves/MyWorld --map land.png",
            "  hamlet inspect saves/MyWorld --center 120,-35 --map land.png --colour segments"
        })
final class InspectCommand extends Subcommand {
    private static final int BIOMES_SHOWN = 8;
    private static final int LARGEST_SURVEYED_SIDE = 400;

    @Mixin
    WorldOptions world;

    @Mixin
    SiteOptions site;

    @Mixin
    MapOptions map;

    @Mixin
    NaturalOption natural;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "NAME",
            description =
                    "What the map shows: height (default), segments that can be walked without a jump, or the grid of squares on the largest.")
    String colour = "height";

    @Override
    void run(Console console) {
        SurveyMap.Colouring colouring = Choices.named("--colour", colour, SurveyMap.Colouring.class);
        Optional<Path> picture = map.file(world);
        if (picture.isEmpty() && colouring != SurveyMap.Colouring.HEIGHT) {
            throw new UsageException("--colour is for a map. Add --map FILE.png.");
        }
        Inspection found = world.open().inspect(site.area(), natural.request());
        Optional<Room> room = site.area().filter(InspectCommand::isSmall).flatMap(area -> room(area, found));
        picture.ifPresent(file -> draw(found.overview(), colouring, file));
        console.warn(found.warnings());
        console.result(fields(found, room), () -> summary(found, room));
    }

    /** Such an area can be surveyed in the least memory that Hamlet runs in. */
    private static boolean isSmall(Area area) {
        return Math.max(area.width(), area.depth()) <= LARGEST_SURVEYED_SIDE;
    }

    private Optional<Room> room(Area area, Inspection found) {
        if (found.overview().extent().isEmpty() && found.overview().unfinishedChunks() == 0) {
            return Optional.empty();
        }
        try (OpenWorld open = world.open().open()) {
            return Optional.of(survey(open, area).room());
        }
    }

    private Land survey(OpenWorld open, Area area) {
        Request request = natural.request().area(area);
        site.chunks().ifPresent(request::selection);
        return open.survey(request);
    }

    private void draw(Overview overview, SurveyMap.Colouring colouring, Path file) {
        if (colouring == SurveyMap.Colouring.HEIGHT || overview.extent().isEmpty()) {
            SurveyMap.write(overview, List.of(), file);
            return;
        }
        try (OpenWorld open = world.open().open()) {
            SurveyMap.write(survey(open, overview.extent().get()).survey(), colouring, file);
        }
    }

    private static List<String> summary(Inspection found, Optional<Room> room) {
        Overview land = found.overview();
        List<String> lines = new ArrayList<>(List.of(
                "World:     " + found.folder().root() + " (" + found.folder().dimension() + ")",
                "Chunks:    " + finished(land) + " finished, " + land.unfinishedChunks() + " unfinished"));
        land.extent().ifPresent(extent -> {
            lines.add("Version:   "
                    + land.versions().entrySet().stream()
                            .map(version -> DataVersion.describe(version.getKey()) + " ("
                                    + Plural.of(version.getValue(), "chunk") + ")")
                            .collect(Collectors.joining(", ")));
            lines.add("Generated: " + extent + " (" + extent.width() + " by " + extent.depth() + " blocks)");
        });
        land.border().ifPresent(border -> lines.add("Border:    " + border));
        land.groundHeights().ifPresent(heights -> {
            lines.add("Ground:    y " + heights.lowest() + " to " + heights.highest());
            lines.add("Water:     " + percent(land.waterShare()));
            lines.add("Built on:  " + percent(land.builtShare()));
            lines.add("Biomes:    "
                    + land.biomeShares().entrySet().stream()
                            .limit(BIOMES_SHOWN)
                            .map(biome -> biome.getKey() + " " + percent(biome.getValue()))
                            .collect(Collectors.joining(", ")));
        });
        room.ifPresent(left -> lines.add("Room:      " + Room.percent(left.freeShare()) + " is open, gentle land"
                + (left.causes().isEmpty() ? "" : "; " + left.causes())));
        BlocksInTheWay blocks = inTheWay(land, room);
        if (!blocks.commonest().isEmpty()) {
            lines.add("In the way: " + blocks.list());
            blocks.advice().ifPresent(advice -> lines.add("           " + advice));
        }
        return lines;
    }

    private static BlocksInTheWay inTheWay(Overview land, Optional<Room> room) {
        return room.map(Room::blocksInTheWay).orElse(land.blocksInTheWay());
    }

    private static Map<String, Object> fields(Room room) {
        List<Map<String, Object>> causes = new ArrayList<>();
        room.shares().forEach((obstacle, share) -> causes.add(JsonText.object("cause", obstacle, "share", share)));
        return JsonText.object("freeShare", room.freeShare(), "causes", causes);
    }

    private static int finished(Overview land) {
        return land.versions().values().stream().mapToInt(Integer::intValue).sum();
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private static Map<String, Object> fields(Inspection found, Optional<Room> room) {
        Overview land = found.overview();
        List<Map<String, Object>> versions = new ArrayList<>();
        land.versions()
                .forEach((version, chunks) -> versions.add(JsonText.object(
                        "version", DataVersion.describe(version), "dataVersion", version, "chunks", chunks)));
        Optional<Integer> newest = land.versions().keySet().stream().max(Integer::compare);
        return JsonText.object(
                "dimension", found.folder().dimension(),
                "version", newest.map(DataVersion::describe),
                "versions", versions,
                "finishedChunks", finished(land),
                "unfinishedChunks", land.unfinishedChunks(),
                "extent", land.extent(),
                "heightRange", land.groundHeights().map(heights -> List.of(heights.lowest(), heights.highest())),
                "waterShare", land.waterShare(),
                "builtShare", land.builtShare(),
                "biomes", land.biomeShares(),
                "border", land.border(),
                "room", room.map(InspectCommand::fields),
                "inTheWay",
                        inTheWay(land, room).commonest().stream()
                                .map(count -> JsonText.object("block", count.block(), "columns", count.columns()))
                                .toList(),
                "freeWith", inTheWay(land, room).setting(),
                "warnings", found.warnings());
    }
}
