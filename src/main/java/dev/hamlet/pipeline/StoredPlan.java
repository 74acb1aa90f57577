package dev.hamlet.pipeline;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.layout.revision.Revision;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlanJson;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Trait;
import dev.hamlet.text.FileLimit;
import dev.hamlet.text.Json;
import dev.hamlet.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plan as {@link PlanWriter} saved it, and perhaps edited since. Immutable. */
public final class StoredPlan {
    static final int FORMAT = 2;

    private static final int LARGEST_NUMBER = 1_000_000;

    private final VillageSpec spec;
    private final String name;
    private final List<Placement> buildings;
    /** As it was made, less the parcels that the user has deleted. */
    private final Plan plan;

    private final List<Point> vacated;
    private final Set<Long> fingerprints;
    private final String dimension;

    private StoredPlan(Json json, Path folder) {
        json.allowOnly(
                "format help name seed style dimension area keepClear settings buildings fields asPlanned land checksum");
        this.spec = spec(json, folder);
        this.name = TextFiles.tidy(json.get("name").text());
        this.dimension = json.get("dimension").text();
        Plan made = new PlanJson(json.get("format").asInt(), json.get("area").asArea(), spec.catalogue())
                .read(json.get("asPlanned"));
        List<Parcel> kept = json.get("fields").list().stream()
                .map(field -> parcel(field, made))
                .toList();
        this.plan =
                made.withParcels(made.parcels().stream().filter(kept::contains).toList());
        this.vacated = made.parcels().stream()
                .filter(parcel -> !kept.contains(parcel))
                .map(Parcel::doorstep)
                .toList();
        this.buildings = buildings(json.get("buildings"), made);
        this.fingerprints = json.get("land").list().stream().map(Json::asLong).collect(Collectors.toSet());
    }

    public static StoredPlan read(Path file) {
        Json json = Json.parse(TextFiles.read(file, FileLimit.PLAN), file.toString());
        Json format = json.find("format")
                .orElseThrow(
                        () -> json.error("this is not a plan: it has no \"format\". Make one with 'hamlet plan'."));
        if (format.asInt() < 1 || format.asInt() > FORMAT) {
            throw format.error("this Hamlet reads plans of format 1 to " + FORMAT + ", not " + format.text()
                    + ". If the plan is from a newer Hamlet, update.");
        }
        return new StoredPlan(json, file.resolveSibling(""));
    }

    public VillageSpec spec() {
        return spec;
    }

    public String dimension() {
        return dimension;
    }

    /** Checks it against the land, and mends the roads round its edits. */
    PlannedVillage fit(SurveyedLand land) {
        String opened = land.dimension();
        if (!dimension.equals(opened)) {
            throw new UsageException(
                    "The plan was made in " + dimension + ", not in " + opened + ". Give that with --dimension.");
        }
        Predicate<Area> hasChanged = part -> !fingerprints.contains(land.fingerprint(part));
        Revision revision = new Revision(land.survey(), land.needs(spec, plan.centre()), plan, hasChanged);
        PlannedVillage village = new PlannedVillage(land, spec, revision.apply(buildings, vacated), name);
        return name.isBlank() ? PlanStages.name(village) : village;
    }

    private static VillageSpec spec(Json json, Path folder) {
        List<Map.Entry<String, Json>> given = new ArrayList<>(List.of(Map.entry("area", json.get("area"))));
        json.find("style").ifPresent(style -> given.add(Map.entry("style", style)));
        json.find("keepClear")
                .ifPresent(areas -> areas.list().forEach(area -> given.add(Map.entry("keep-clear", area))));
        json.find("settings").map(Json::fields).orElse(Map.of()).forEach((key, values) -> {
            for (Json value : values.isList() ? values.list() : List.of(values)) {
                if (value.read(text -> Keys.has(Keys.named(key), Trait.PLANNING))) {
                    throw value.error("'" + key
                            + "' has no effect among the settings of a finished plan. Give it to 'hamlet plan'.");
                }
                given.add(Map.entry(key, value));
            }
        });
        VillageSpec spec = VillageSpec.of(json.get("seed").asLong());
        for (Map.Entry<String, Json> entry : given) {
            VillageSpec before = spec;
            spec = entry.getValue().read(text -> before.with(entry.getKey(), text, folder));
        }
        return spec;
    }

    private static Parcel parcel(Json field, Plan made) {
        field.allowOnly("use at");
        return made.parcels().stream()
                .filter(parcel -> parcel.use() == field.get("use").asChoice(Parcel.Use.class)
                        && parcel.bounds().centre().equals(field.get("at").asPoint()))
                .findFirst()
                .orElseThrow(() -> field.error("a field can be deleted, but not moved, changed or added."));
    }

    private List<Placement> buildings(Json list, Plan made) {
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

    private Placement placement(Json json, int id) {
        json.allowOnly("id function name at size facing ruined");
        return new Placement(
                id,
                json.get("function").read(spec.catalogue()::named),
                json.find("name").map(Json::text).map(TextFiles::tidy).filter(text -> !text.isBlank()),
                json.get("at").asPoint(),
                json.find("size").map(StoredPlan::size),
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
