package dev.hamlet.batch;

import dev.hamlet.error.UsageException;
import dev.hamlet.text.FileLimit;
import dev.hamlet.text.Json;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.commit.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * {@code batch.json}: what a results folder was asked to hold. Its format number stands for the whole folder.
 *
 * @param folder where the jobs' relative paths start
 * @param jobs the text of the jobs file
 */
record BatchManifest(String version, Path folder, List<String> metrics, String jobs) {
    static final String FILE = "batch.json";
    private static final int FORMAT = 1;

    static Optional<BatchManifest> read(Path results) {
        Path file = results.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Json json = Json.parse(TextFiles.read(file, FileLimit.BATCH_RECORD), file.toString());
        if (json.get("format").asInt() > FORMAT) {
            throw new UsageException(results + " was written by a newer Hamlet (format "
                    + json.get("format").asInt() + "; this one reads " + FORMAT
                    + "). Update Hamlet, or choose another folder.");
        }
        // Results and worlds may have been moved together, or the results alone.
        String jobs = json.get("jobs").text();
        Path relative =
                results.toAbsolutePath().resolve(json.get("relativeFolder").text());
        Path absolute = Path.of(json.get("folder").text());
        return Optional.of(new BatchManifest(
                json.get("version").text(),
                !findsAWorld(jobs, relative) && Files.isDirectory(absolute) ? absolute : relative,
                json.get("metrics").list().stream().map(Json::text).toList(),
                jobs));
    }

    private static boolean findsAWorld(String jobs, Path folder) {
        Csv.Table table = Csv.read(jobs, FILE);
        int column = table.header().columnOf("world");
        for (Csv.Line row : table.rows()) {
            if (!row.cell(column).isEmpty() && new File(folder.toFile(), row.cell(column)).exists()) {
                return true;
            }
        }
        return false;
    }

    void write(Path results) throws IOException {
        Path from = results.toRealPath();
        Path to = folder.toRealPath();
        String relative = (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
        Map<String, Object> json = JsonText.object(
                "format", FORMAT,
                "version", version,
                "folder", to,
                "relativeFolder", relative.replace(File.separatorChar, '/'),
                "metrics", metrics,
                "jobs", jobs);
        Disk.REAL.replace(results.resolve(FILE), JsonText.laidOut(json).getBytes(StandardCharsets.UTF_8));
    }
}
