package dev.hamlet.cli;

import static java.util.Objects.requireNonNull;

import dev.hamlet.Release;
import dev.hamlet.Village;
import dev.hamlet.building.Building;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.story.Story;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.Plural;
import dev.hamlet.world.commit.ContentSummary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A village as the commands that build one report it. */
final class VillageOutput {
    private VillageOutput() {}

    static void print(Console console, Village built, TextsOption texts, List<String> lastLines) {
        List<String> lines = new ArrayList<>(List.of(
                console.bold(headline(built)),
                "Type:  " + type(built.plan()),
                "Area:  " + built.area(),
                "Visit: " + teleport(built),
                "Seed:  " + built.seed()));
        lines.addAll(lastLines);
        console.warn(built.warnings());
        console.closing(JsonText.joined(fields(built), texts.fields(anywhere -> true)), texts.before(lines));
    }

    static String headline(Village built) {
        return built.name() + ": " + Plural.of(built.buildings().size(), "building") + " and "
                + Plural.of(built.villagers(), "villager") + ", in the " + built.style() + " style";
    }

    static String type(Plan plan) {
        return plan.type() + (plan.reason().isEmpty() ? "" : ", because of " + plan.reason());
    }

    static String teleport(Village built) {
        Pos at = built.arrival();
        return "/tp " + at.x() + " " + at.y() + " " + at.z();
    }

    static Map<String, Object> fields(Village built) {
        List<?> buildings = built.buildings().stream()
                .map(building -> fields(building, built))
                .toList();
        Map<String, Object> village = JsonText.object(
                "format",
                Console.FORMAT,
                "version",
                Release.version(),
                "seed",
                built.seed(),
                "area",
                built.area(),
                "name",
                built.name(),
                "type",
                built.plan().type(),
                "typeReason",
                built.plan().reason(),
                "style",
                built.style(),
                "arrival",
                built.arrival(),
                "buildings",
                buildings,
                "streets",
                streets(built),
                "features",
                built.plan().features().stream().map(VillageOutput::fields).toList(),
                "villagers",
                built.villagers());
        return JsonText.joined(village, outcome(built.content(), built.warnings(), built.timingsMs()));
    }

    private static Map<String, Object> fields(Feature feature) {
        return JsonText.object(
                "sort", feature.sort(), "area", feature.bounds(), "facing", feature.facing(), "y", feature.level());
    }

    private static List<Map<String, Object>> streets(Village built) {
        Map<Point, RoadCell> roads = new HashMap<>();
        built.plan().roads().forEach(cell -> roads.put(cell.at(), cell));
        return built.story().streets().stream()
                .map(street -> {
                    List<RoadCell> cells = street.course().stream()
                            .map(p -> requireNonNull(roads.get(p)))
                            .toList();
                    List<Pos> points = cells.stream()
                            .map(cell -> cell.at().at(cell.level() + (cell.tread() == RoadCell.Tread.FLAT ? 0 : 1)))
                            .toList();
                    return JsonText.object(
                            "name",
                            street.name(),
                            "rank",
                            cells.get(cells.size() / 2).rank(),
                            "points",
                            points);
                })
                .toList();
    }

    private static Map<String, Object> fields(Building building, Village built) {
        String name = built.story().houses().stream()
                .filter(house -> house.plotId() == building.id())
                .map(Story.House::name)
                .findFirst()
                .orElse("");
        return JsonText.object(
                "id",
                building.id(),
                "function",
                building.kind(),
                "generator",
                building.generator(),
                "bounds",
                building.bounds(),
                "door",
                building.door(),
                "name",
                name,
                "facing",
                built.plan().plot(building.id()).orElseThrow().facing());
    }

    static Map<String, Object> outcome(ContentSummary content, List<String> warnings, Map<String, Long> millis) {
        return JsonText.object(
                "changedBlocks", content.changedBlocks(),
                "changedChunks", content.changedChunks(),
                "contentHash", content.hash(),
                "warnings", warnings,
                "timingsMs", millis);
    }
}
