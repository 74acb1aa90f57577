package dev.hamlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.plan.Placement;
import dev.hamlet.plan.Plan;
import dev.hamlet.plan.PlanJson;
import dev.hamlet.plan.Plot;
import dev.hamlet.style.Styles;
import dev.hamlet.text.JsonText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a blueprint as a plan file: first what the user may edit, then all that was planned. */
final class PlanWriter {
    private static final List<String> HELP = List.of(
            "Edit \"buildings\", then run 'hamlet build'. Delete a line to drop a building or a field.",
            "\"at\" is the middle of the plot as [x, z]; \"size\" is [width along the street, depth].",
            "A new building needs only \"function\" and \"at\". Roads follow by themselves.",
            "Leave \"asPlanned\" and what follows it alone.");
    private static final Pattern SPENT = Pattern.compile(
            "houses|wall|layout|paths|name|area|center|size|selection|reach|keep-clear|(count|pin)\\..*");
    private static final String CHECKSUM = ",\n  \"checksum\": ";
    private static final String END = "\n}\n";

    private PlanWriter() {}

    /** Whether a key has done all its work once the plan is made. */
    static boolean isSpent(String key) {
        return SPENT.matcher(key).matches();
    }

    /** Returns where an earlier file went, if it had to be kept. */
    static Optional<Path> save(Blueprint blueprint, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new UsageException(file + " is a folder. Give the name of a file, such as plan.json.");
        }
        String json = JsonText.laidOut(document(blueprint, folder));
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

    private static Map<String, Object> document(Blueprint blueprint, Path folder) {
        Land land = blueprint.land;
        Plan plan = blueprint.plan;
        Request request = blueprint.request;
        String style = request.styleSource.orElseGet(
                () -> new Design(land, request).workshop(plan.centre()).style().name());
        boolean builtIn = Styles.NAMES.contains(style.strip().toLowerCase(Locale.ROOT));
        return JsonText.object(
                "format", PlanFile.FORMAT,
                "help", HELP,
                "name", blueprint.name,
                "seed", request.seed,
                "style", builtIn ? style : relative(Path.of(style), folder),
                "dimension", land.home.world().folder().dimension(),
                "area", land.area(),
                "keepClear", land.keepClear,
                "settings", settings(request, folder),
                "buildings",
                        plan.plots().stream()
                                .map(Placement::of)
                                .map(PlanWriter::building)
                                .toList(),
                "fields",
                        plan.parcels().stream()
                                .map(parcel -> JsonText.object(
                                        "use",
                                        parcel.use(),
                                        "at",
                                        parcel.bounds().centre()))
                                .toList(),
                "asPlanned", PlanJson.write(plan),
                "land",
                        Stream.concat(
                                        Stream.of(land.area()),
                                        plan.plots().stream().map(Plot::bounds))
                                .map(land::print)
                                .toList());
    }

    private static Map<String, Object> settings(Request request, Path folder) {
        Map<String, Object> settings = JsonText.object(
                "preset", request.preset, "buildings", request.buildingMethod().name(), "narrator", request.narrator);
        if (!request.templates.isEmpty()) {
            settings.put(
                    "template",
                    request.templates.stream()
                            .map(file -> relative(file, folder))
                            .toList());
        }
        request.settings.chosen().forEach((key, value) -> {
            if (!isSpent(key)) {
                settings.put(
                        key, Choice.namesAFile(key) && !value.isEmpty() ? relative(Path.of(value), folder) : value);
            }
        });
        return settings;
    }

    /** Relative if it lies beside or under the plan, so that their folder can be handed on. */
    private static String relative(Path file, Path folder) {
        Path absolute = file.toAbsolutePath().normalize();
        return (absolute.startsWith(folder) ? folder.relativize(absolute) : absolute)
                .toString()
                .replace(File.separatorChar, '/');
    }

    private static Map<String, Object> building(Placement building) {
        Map<String, Object> fields = JsonText.object(
                "id",
                building.id(),
                "function",
                building.purpose(),
                "name",
                building.name().orElse(""),
                "at",
                building.at(),
                "size",
                building.size().map(size -> List.of(size.width(), size.depth())),
                "facing",
                building.facing());
        if (building.ruined()) {
            fields.put("ruined", true);
        }
        return fields;
    }
}
