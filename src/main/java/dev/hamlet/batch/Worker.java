package dev.hamlet.batch;

import dev.hamlet.Construction;
import dev.hamlet.Land;
import dev.hamlet.Release;
import dev.hamlet.Village;
import dev.hamlet.error.HamletException;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.landscape.Works;
import dev.hamlet.metrics.Evaluation;
import dev.hamlet.metrics.Metric;
import dev.hamlet.metrics.Metrics;
import dev.hamlet.metrics.Settlement;
import dev.hamlet.report.Isometric;
import dev.hamlet.report.Picture;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Does jobs in this process, on the threads that call it. Jobs of one site should follow each other. */
public final class Worker implements AutoCloseable {
    private static final int PICTURE_WIDTH = 640;

    private final SharedSites sites = new SharedSites();
    private final BatchOptions options;
    private final List<Metric> metrics;

    /** What is known of one job so far, which is kept even if it then fails. */
    private static final class Notes {
        private final String key;
        private final Map<String, String> fields = new LinkedHashMap<>();
        private final Map<String, String> metrics = new LinkedHashMap<>();
        private String picture = "";

        Notes(String key) {
            this.key = key;
        }

        void put(ResultField field, Object value) {
            fields.put(field.column, String.valueOf(value));
        }

        Result end(Status status, String reason) {
            put(ResultField.VERSION, Release.version());
            put(ResultField.STATUS, status.id());
            put(ResultField.REASON, reason);
            return new Result(key, fields, metrics, picture);
        }
    }

    public Worker(BatchOptions options) {
        this.options = options;
        this.metrics = Metrics.named(options.metrics());
    }

    /** Never throws: a failure is a result too. */
    public Result run(Job job) {
        Notes result = new Notes(job.key());
        if (!job.problem().isEmpty()) {
            return result.end(Status.FAILED, job.problem());
        }
        try {
            sites.use(job.row(), site -> build(job, site, result));
            return result.end(Status.OK, "");
        } catch (HamletException e) {
            return result.end(
                    e instanceof NoRoomException ? Status.NO_ROOM : Status.FAILED, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return result.end(
                    Status.FAILED, "Java ran out of memory. Use fewer --threads, or give Java more with -Xmx.");
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            return result.end(
                    Status.FAILED,
                    "This is a bug in Hamlet or an add-on: " + e
                            + Arrays.stream(e.getStackTrace())
                                    .filter(frame -> !frame.getClassName().startsWith("java."))
                                    .findFirst()
                                    .map(frame -> " in " + frame)
                                    .orElse("")
                            + ". Please report it with this row.");
        }
    }

    private void build(Job job, SharedSites.Surveyed site, Notes result) {
        Land land = site.land();
        // In brackets, as a spreadsheet takes a leading minus for a formula.
        result.put(ResultField.AREA, "[" + land.area() + "]");
        result.put(ResultField.INPUT_HASH, InputHash.of(site.hash(), job.row()));
        Construction built = land.build(land.plan(job.row().request(Long.parseLong(job.seed()))));
        long start = System.nanoTime();
        List<Evaluation.Figure> figures = metrics.isEmpty()
                ? List.of()
                : Evaluation.of(Settlement.of(built.works().edit()), metrics).figures();
        long measured = System.nanoTime();
        if (options.writes() && !job.out().isEmpty()) {
            CopyWriter.write(job, built);
            result.put(ResultField.WRITE_MS, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - measured));
        }
        describe(built.village(), result);
        result.put(ResultField.EVALUATE_MS, TimeUnit.NANOSECONDS.toMillis(measured - start));
        figures.forEach(figure -> figure.text().ifPresent(text -> result.metrics.put(figure.name(), text)));
        if (job.wantsPicture()) {
            result.picture = Base64.getEncoder().encodeToString(picture(built.works()));
        }
    }

    private static void describe(Village village, Notes result) {
        result.put(ResultField.CONTENT_HASH, village.content().hash());
        result.put(ResultField.BUILDINGS, village.buildings().size());
        result.put(ResultField.NAME, village.name());
        result.put(ResultField.STYLE, village.style());
        result.put(ResultField.CHANGED_BLOCKS, village.content().changedBlocks());
        result.put(ResultField.CHANGED_CHUNKS, village.content().changedChunks());
        result.put(ResultField.WARNINGS, String.join(" ", village.warnings()));
        Map<String, Long> millis = village.timingsMs();
        result.put(ResultField.SURVEY_MS, millis.getOrDefault("read", 0L) + millis.getOrDefault("survey", 0L));
        result.put(ResultField.PLAN_MS, millis.getOrDefault("plan", 0L));
        result.put(ResultField.BUILD_MS, millis.getOrDefault("build", 0L));
    }

    private static byte[] picture(Works works) {
        return Picture.png(Isometric.framing(works, PICTURE_WIDTH).draw(works.edit()));
    }

    @Override
    public void close() {
        sites.close();
    }
}
