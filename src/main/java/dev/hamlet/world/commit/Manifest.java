package dev.hamlet.world.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.hamlet.error.WorldRefusedException;
import dev.hamlet.text.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The record of one in-place run: {@code manifest.json} in the run's folder.
 *
 * @param regionFolder like all paths here, from the world's root, with forward slashes
 * @param newFolders that the run had to create
 * @param files in the order in which they are replaced
 */
public record Manifest(
        String time,
        String description,
        String dimension,
        String regionFolder,
        List<String> newFolders,
        List<Entry> files) {
    static final String FILE_NAME = "manifest.json";
    static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 20;

    /** A file with its SHA-256 before and after the run; an empty hash means that there is no such file. */
    public record Entry(String path, String before, String after) {}

    byte[] toJson() {
        List<Map<String, Object>> entries = files.stream()
                .map(file -> JsonText.object("path", file.path(), "before", file.before(), "after", file.after()))
                .toList();
        Map<String, Object> json = JsonText.object(
                "format", FORMAT,
                "time", time,
                "description", description,
                "dimension", dimension,
                "regionFolder", regionFolder,
                "newFolders", newFolders,
                "files", entries);
        return JsonText.laidOut(json).getBytes(UTF_8);
    }

    static Manifest read(Path run) throws IOException {
        Path file = run.resolve(FILE_NAME);
        if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
            throw Journal.damaged(run, "it has no usable " + FILE_NAME);
        }
        Map<String, String> fields = new HashMap<>();
        List<String> newFolders = new ArrayList<>();
        List<Entry> files = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(Files.readAllBytes(file))) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue() && json.getParsingContext().inArray()) {
                    newFolders.add(inside(run, json.getText()));
                } else if (token.isScalarValue()) {
                    fields.put(json.currentName(), json.getText());
                    if ("format".equals(json.currentName()) && !json.getText().equals(String.valueOf(FORMAT))) {
                        throw new WorldRefusedException("The undo journal " + run + " has format " + json.getText()
                                + ", from a newer Hamlet. Use that version to undo it.");
                    }
                } else if (token == JsonToken.END_OBJECT
                        && json.getParsingContext().inArray()) {
                    String path = regionFile(run, take(run, fields, "path"));
                    files.add(new Entry(path, take(run, fields, "before"), take(run, fields, "after")));
                }
            }
        } catch (JacksonException e) {
            throw Journal.damaged(run, FILE_NAME + " is not valid JSON");
        }
        take(run, fields, "format");
        return new Manifest(
                take(run, fields, "time"),
                take(run, fields, "description"),
                take(run, fields, "dimension"),
                inside(run, take(run, fields, "regionFolder")),
                newFolders,
                files);
    }

    private static String take(Path run, Map<String, String> fields, String name) {
        String value = fields.remove(name);
        if (value == null) {
            throw Journal.damaged(run, FILE_NAME + " lacks \"" + name + "\"");
        }
        return value;
    }

    /** A downloaded world brings its journal along, which must not reach other files. */
    private static String inside(Path run, String path) {
        if (path.startsWith("/")
                || path.contains("\\")
                || path.contains(":")
                || path.contains("\0")
                || List.of(path.split("/", -1)).contains("..")) {
            throw Journal.damaged(run, "it names " + path + ", which is outside the world");
        }
        return path;
    }

    private static String regionFile(Path run, String path) {
        if (!inside(run, path).matches("(.*/)?(r(\\.-?\\d{1,5}){2}\\.mca|c(\\.-?\\d{1,7}){2}\\.mcc)")) {
            throw Journal.damaged(run, "it names " + path + ", which is not a region file");
        }
        return path;
    }
}
