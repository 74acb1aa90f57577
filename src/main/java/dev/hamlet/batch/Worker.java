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
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Does jobs in this process, on the threads that call it. Jobs of one site should follow each other. */
public final class Worker implements AutoCloseable {
    private static final int PICTURE_WIDTH = 640;

    private final SharedSites sites = new SharedSites();
    private final BatchOptions options;
    private final List<Metric> metrics;

    public Worker(BatchOptions options) {
        this.options = options;
        this.metrics = Metrics.named(options.metrics());
    }

    /** Never throws: a failure is a result too. */
    public Result run(Job job) {
        Result result = new Result(job.key);
        result.put(ResultField.VERSION, Release.version());
        if (!job.problem.isEmpty()) {
            result.end(Status.FAILED, job.problem);
            return result;
        }
        try {
            sites.use(job.order, site -> build(job, site, result));
            result.end(Status.OK, "");
        } catch (HamletException e) {
            result.end(e instanceof NoRoomException ? Status.NO_ROOM : Status.FAILED, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            result.end(Status.FAILED, "Java ran out of memory. Use fewer --threads, or give Java more with -Xmx.");
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            result.end(
                    Status.FAILED,
                    "This is a bug in Hamlet or an add-on: " + e
                            + Arrays.stream(e.getStackTrace())
                                    .filter(frame -> !frame.getClassName().startsWith("java."))
                                    .findFirst()
                                    .map(frame -> " in " + frame)
                                    .orElse("")
                            + ". Please report it with this row.");
        }
        return result;
    }

    private void build(Job job, SharedSites.Surveyed site, Result result) {
        Land land = site.land();
        // In brackets, as a spreadsheet takes a leading minus for a formula.
        result.put(ResultField.AREA, "[" + land.area() + "]");
        result.put(ResultField.INPUT_HASH, InputHash.of(site.hash(), job.order));
        Construction built = land.build(land.plan(job.order.request(Long.parseLong(job.seed))));
        long start = System.nanoTime();
        List<Evaluation.Figure> figures = metrics.isEmpty()
                ? List.of()
                : Evaluation.of(Settlement.of(built.works().edit()), metrics).figures();
        long measured = System.nanoTime();
        if (options.writes() && !job.out.isEmpty()) {
            CopyWriter.write(job, built);
            result.put(ResultField.WRITE_MS, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - measured));
        }
        describe(built.village(), result);
        result.put(ResultField.EVALUATE_MS, TimeUnit.NANOSECONDS.toMillis(measured - start));
        figures.forEach(figure -> figure.text().ifPresent(text -> result.metrics.put(figure.name(), text)));
        if (job.wantsPicture) {
            result.picture = picture(built.works());
        }
    }

    private static void describe(Village village, Result result) {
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
