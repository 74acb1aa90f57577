package dev.hamlet.report;

import dev.hamlet.building.Building;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.landscape.Works;
import dev.hamlet.metrics.PlacedText;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.RoadCell;
import dev.hamlet.story.Story;
import dev.hamlet.story.Typesetter;
import dev.hamlet.text.JsonText;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the report's script shows, as JSON values. */
final class ReportData {
    private ReportData() {}

    static Map<String, Object> of(Works works, Report.Run run, Area map) {
        Plan plan = works.plan();
        return JsonText.object(
                "name",
                works.story().name(),
                "style",
                works.style().name(),
                "seed",
                String.valueOf(run.seed()),
                "area",
                works.survey().area(),
                "map",
                map,
                "visit",
                teleport(run.arrival()),
                "villagers",
                run.villagers(),
                "contentHash",
                run.contentHash(),
                "warnings",
                run.warnings(),
                "command",
                run.command(),
                "chronicle",
                paragraphs(works.story().chronicle()),
                "texts",
                PlacedText.in(works.edit()).stream().map(PlacedText::fields).toList(),
                "hasPheromone",
                !plan.wear().isEmpty(),
                "buildings",
                works.buildings().stream().map(built -> building(works, built)).toList(),
                "fields",
                plan.parcels().stream().map(parcel -> field(plan, parcel)).toList(),
                "roads",
                plan.roads().stream().map(ReportData::road).toList(),
                "centre",
                plan.centre(),
                "wall",
                plan.wallGround());
    }

    private static Map<String, Object> building(Works works, Building building) {
        Plot plot = works.plan().plot(building.id()).orElseThrow();
        Optional<Story.House> house = works.story().houses().stream()
                .filter(told -> told.plotId() == plot.id())
                .findFirst();
        return JsonText.object(
                "id", plot.id(),
                "function", plot.kind(),
                "home", plot.kind().household().isHome(),
                "name", plot.name().or(() -> house.map(Story.House::name)),
                "household", house.map(Story.House::household).orElse(List.of()),
                "narration", house.map(Story.House::narration),
                "generator", building.generator(),
                "ruined", plot.ruined(),
                "cycle", plot.cycle(),
                "bounds", plot.bounds(),
                "at", plot.bounds().centre(),
                "doorstep", plot.doorstep(),
                "visit", teleport(plot.doorstep().at(plot.streetY() + 1)),
                "doorY", building.door().y(),
                "floors", FloorPlans.of(works.edit(), building));
    }

    private static Map<String, Object> field(Plan plan, Parcel parcel) {
        return JsonText.object(
                "use",
                parcel.use(),
                "bounds",
                parcel.bounds(),
                "strips",
                parcel.strips(),
                "cycle",
                cycleAt(plan, parcel.gate()));
    }

    private static List<Object> road(RoadCell cell) {
        return List.of(cell.at().x(), cell.at().z(), cell.rank());
    }

    private static List<String> paragraphs(List<String> pages) {
        return Typesetter.joined(pages).lines().filter(line -> !line.isBlank()).toList();
    }

    /** A field is as old as the building nearest to it. */
    private static int cycleAt(Plan plan, Point p) {
        return plan.plots().stream()
                .min(Comparator.comparingDouble(plot -> plot.bounds().centre().distance(p)))
                .map(Plot::cycle)
                .orElse(0);
    }

    private static String teleport(Pos at) {
        return "/tp " + at.x() + " " + at.y() + " " + at.z();
    }
}
