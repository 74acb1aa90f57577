package dev.hamlet.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.geom.Area;
import dev.hamlet.plan.Parcel;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlanJson;
import dev.hamlet.plan.Plot;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Trait;
import dev.hamlet.style.Styles;
import dev.hamlet.text.FileLimit;
import dev.hamlet.text.JsonText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a plan file: first what the user may edit, then all that was planned. */
public final class PlanWriter {
    private static final List<String> HELP = List.of(
            "Edit \"buildings\", then run 'hamlet build'. Delete a line to drop a building or a field.",
            "\"at\" is the middle of the plot as [x, z]; \"size\" is [width along the street, depth].",
            "A new building needs only \"function\" and \"at\". Roads follow by themselves.",
            "Leave \"asPlanned\" and what follows it alone.");

    private static final String CHECKSUM = ",\n  \"checksum\": ";
    private static final String END = "\n}\n";

    private PlanWriter() {}

    /** Returns where an earlier file went, if it had to be kept. */
    public static Optional<Path> save(PlannedVillage village, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder. Give the name of a file, such as plan.json.");
        }
        String json = JsonText.laidOut(document(village, folder));
        String body = json.substring(0, json.lastIndexOf('\n'));
        Path unfinished = folder.resolve(".hamlet-unfinished-" + UUID.randomUUID());
        try {
            Files.createDirectories(folder);
            try {
                Files.writeString(unfinished, sealed(body));
                Optional<Path> kept = Files.exists(file) && !isAsWritten(file)
                        ? Optional.of(Files.move(file, freeName(file)))
                        : Optional.empty();
                Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
                return kept;
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (IOException e) {
            throw new WorkFailedException("write the plan " + file, e, "Choose another file with --plan.");
        }
    }

    /** The checksum only tells an edited file, which must not be overwritten, from one that was never touched. */
    private static String sealed(String body) {
        return body + CHECKSUM + body.hashCode() + END;
    }

    private static boolean isAsWritten(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new UsageException(file + " is not an ordinary file. Give the name of one, such as plan.json.");
        }
        if (Files.size(file) > FileLimit.PLAN.bytes()) {
            return false;
        }
        String text = new String(Files.readAllBytes(file), UTF_8);
        return text.isEmpty() || text.equals(sealed(text.substring(0, Math.max(0, text.lastIndexOf(CHECKSUM)))));
    }

    private static Path freeName(Path file) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> file.resolveSibling(file.getFileName() + "." + n + ".bak"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Object> document(PlannedVillage village, Path folder) {
        SurveyedLand land = village.land();
        Plan plan = village.plan();
        VillageSpec spec = village.spec();
        String style = spec.get(Setting.STYLE)
                .orElseGet(() -> village.workshop().style().name());
        Stream<Area> parts = Stream.concat(
                Stream.of(land.survey().area()), plan.plots().stream().map(Plot::bounds));
        return JsonText.object(
                "format", StoredPlan.FORMAT,
                "help", HELP,
                "name", village.name(),
                "seed", spec.seed(),
                "style", Styles.isBuiltIn(style) ? style : relative(Path.of(style), folder),
                "dimension", land.dimension(),
                "area", land.survey().area(),
                "keepClear", land.keepClear(),
                "settings", settings(spec, folder),
                "buildings", plan.plots().stream().map(PlanWriter::building).toList(),
                "fields", plan.parcels().stream().map(PlanWriter::field).toList(),
                "asPlanned", PlanJson.write(plan),
                "land", parts.map(land::fingerprint).toList());
    }

    /** All that still counts and has no field of its own. The methods are written out, as a default may change. */
    private static Map<String, Object> settings(VillageSpec spec, Path folder) {
        Map<String, Object> settings = JsonText.object(
                "preset", spec.preset().name(),
                "buildings", spec.buildingMethod().name(),
                "narrator", spec.narrator());
        for (Setting<?> setting : Keys.all()) {
            if (spec.settings().isChosen(setting)
                    && !Keys.has(setting, Trait.PLANNING)
                    && !List.of(Setting.STYLE, Setting.THREADS).contains(setting)) {
                settings.putIfAbsent(setting.key(), written(setting, spec.get(setting), folder));
            }
        }
        return settings;
    }

    private static Object written(Setting<?> setting, Object value, Path folder) {
        if (value instanceof List<?> values) {
            return values.stream().map(one -> written(setting, one, folder)).toList();
        }
        boolean isFile = value instanceof Path || (Keys.has(setting, Trait.PATH) && !value.equals(""));
        return isFile ? relative(Path.of(value.toString()), folder) : Keys.isTuning(setting) ? value.toString() : value;
    }

    /** Relative if it lies beside or under the plan, so that their folder can be handed on. */
    private static String relative(Path file, Path folder) {
        Path absolute = file.toAbsolutePath().normalize();
        return (absolute.startsWith(folder) ? folder.relativize(absolute) : absolute)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static Map<String, Object> field(Parcel parcel) {
        return JsonText.object("use", parcel.use(), "at", parcel.bounds().centre());
    }

    private static Map<String, Object> building(Plot plot) {
        Placement building = Placement.of(plot);
        Map<String, Object> fields = JsonText.object(
                "id", building.id(),
                "function", building.kind(),
                "name", building.name().orElse(""),
                "at", building.at(),
                "size", building.size().map(size -> List.of(size.width(), size.depth())),
                "facing", building.facing());
        if (building.ruined()) {
            fields.put("ruined", true);
        }
        return fields;
    }
}
