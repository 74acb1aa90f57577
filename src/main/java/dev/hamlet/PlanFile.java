package dev.hamlet;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlanJson;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Purpose;
import dev.hamlet.text.Json;
import dev.hamlet.text.TextFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan as it was saved by {@link Blueprint#save} and perhaps edited since. {@link Land#fit} turns it back into a
 * blueprint. Immutable.
 */
public final class PlanFile {
    static final int FORMAT = 1;

    private static final int MAX_BYTES = 64 << 20;
    private static final int LARGEST_NUMBER = 1_000_000;

    final Request request;
    final String name;
    final List<Placement> buildings;
    /** As it was made, less the parcels that the user has deleted. */
    final Plan plan;

    final List<Point> vacated;
    final Set<Long> landPrints;
    private final String dimension;

    private PlanFile(Json json, Path folder) {
        json.allowOnly(List.of(
                "format",
                "help",
                "name",
                "seed",
                "style",
                "dimension",
                "area",
                "keepClear",
                "settings",
                "buildings",
                "fields",
                "asPlanned",
                "land",
                "checksum"));
        this.request = request(json, folder);
        this.name = Request.tidyName(json.get("name").text());
        this.dimension = json.get("dimension").text();
        Plan made = PlanJson.read(json.get("asPlanned"), json.get("area").asArea());
        List<Parcel> kept = json.get("fields").list().stream()
                .map(field -> parcel(field, made))
                .toList();
        this.plan =
                made.withParcels(made.parcels().stream().filter(kept::contains).toList());
        this.vacated = made.parcels().stream()
                .filter(parcel -> !kept.contains(parcel))
                .map(parcel -> parcel.gate().step(parcel.facing()))
                .toList();
        this.buildings = buildings(json.get("buildings"), made);
        this.landPrints = json.get("land").list().stream().map(Json::asLong).collect(Collectors.toSet());
    }

    /**
     * Reads and checks the file, but not yet against the land.
     *
     * @throws UsageException with the line, if something in it is wrong
     */
    public static PlanFile read(Path file) {
        Json json = Json.parse(TextFiles.read(file, MAX_BYTES), file.toString());
        Json format = json.find("format")
                .orElseThrow(
                        () -> json.error("this is not a plan: it has no \"format\". Make one with 'hamlet plan'."));
        if (format.asInt() != FORMAT) {
            throw format.error("this Hamlet reads plans of format " + FORMAT + ", not " + format.text()
                    + ". If the plan is from a newer Hamlet, update.");
        }
        return new PlanFile(json, file.resolveSibling(""));
    }

    /** What to survey for it, with {@link OpenWorld#survey(Request)}. */
    public Request request() {
        return request.copy();
    }

    /** The dimension that it was made in. */
    public String dimension() {
        return dimension;
    }

    private static Request request(Json json, Path folder) {
        Request request = Request.withSeed(json.get("seed").asLong());
        json.get("area").use(area -> request.with("area", area, folder));
        json.find("style").ifPresent(style -> style.use(text -> request.with("style", text, folder)));
        json.find("keepClear").ifPresent(areas -> areas.list().forEach(area -> request.keepClear(area.asArea())));
        json.find("settings").map(Json::fields).orElse(Map.of()).forEach((key, values) -> {
            for (Json value : values.isList() ? values.list() : List.of(values)) {
                value.use(text -> request.with(buildingKey(key), text, folder));
            }
        });
        return request;
    }

    private static String buildingKey(String key) {
        if (PlanWriter.isSpent(Choice.spelling(key))) {
            throw new UsageException(
                    "'" + key + "' has no effect among the settings of a finished plan. Give it to 'hamlet plan'.");
        }
        return key;
    }

    private static Parcel parcel(Json field, Plan made) {
        field.allowOnly(List.of("use", "at"));
        return made.parcels().stream()
                .filter(parcel -> parcel.use() == field.get("use").asChoice(Parcel.Use.class)
                        && parcel.bounds().centre().equals(field.get("at").asPoint()))
                .findFirst()
                .orElseThrow(() -> field.error("a field can be deleted, but not moved, changed or added."));
    }

    private static List<Placement> buildings(Json list, Plan made) {
        if (list.list().isEmpty()) {
            throw list.error("there are no buildings left. Keep at least one.");
        }
        int lastId = IntStream.concat(
                        made.plots().stream().mapToInt(Plot::id),
                        list.list().stream()
                                .flatMap(building -> building.find("id").stream())
                                .mapToInt(id -> id.asInt(0, LARGEST_NUMBER)))
                .max()
                .orElse(0);
        Map<Integer, Placement> buildings = new LinkedHashMap<>();
        for (Json building : list.list()) {
            int id = building.find("id").isPresent() ? building.get("id").asInt() : ++lastId;
            if (buildings.put(id, placement(building, id)) != null) {
                throw building.error(
                        "two buildings have the id " + id + ". Leave the id out of the one that you added.");
            }
        }
        return List.copyOf(buildings.values());
    }

    private static Placement placement(Json json, int id) {
        json.allowOnly(List.of("id", "function", "name", "at", "size", "facing", "ruined"));
        return new Placement(
                id,
                json.get("function").asChoice(Purpose.class),
                json.find("name").map(Json::text).map(Request::tidyName).filter(text -> !text.isBlank()),
                json.get("at").asPoint(),
                json.find("size").map(PlanFile::size),
                json.find("facing").map(side -> side.asChoice(Side.class)),
                json.find("ruined").map(Json::asBoolean).orElse(false));
    }

    private static PlotNeeds.Size size(Json json) {
        if (json.list().size() != 2) {
            throw json.error("size must be [width along the street, depth], such as [13, 11].");
        }
        return new PlotNeeds.Size(
                json.list().get(0).asInt(1, 99), json.list().get(1).asInt(1, 99));
    }
}
