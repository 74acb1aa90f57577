package dev.hamlet.experiment;

import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.text.TextFiles;
import dev.hamlet.wfc.Bitmaps;
import dev.hamlet.wfc.Budget;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Voxels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The thesis's timing of its solver (3.3.2): 48 by 48, overlap 2, no turns or flips, not periodic, ten tries at most. */
public final class WfcSpeed {
    private static final Extent SIZE = Extent.flat(48, 48);
    private static final double THESIS_RUNS = 1000;

    /** What the thesis reports for a sample, and whether it pinned ground and roof. */
    private record Reported(String name, double millis, double failures, boolean pinned) {}

    private static final List<Reported> THESIS =
            List.of(new Reported("flowers", 352, 101, false), new Reported("skyline", 890, 17, true));

    private WfcSpeed() {}

    /** A given sample stands beside the thesis's figures if its name starts as one of the thesis's does. */
    public static Findings run(Settings settings, List<Path> files, Rng rng) {
        Map<String, Voxels> samples = new LinkedHashMap<>();
        files.forEach(file -> samples.put(String.valueOf(file.getFileName()), BitmapFiles.read(file)));
        if (files.isEmpty()) {
            THESIS.forEach(sample -> samples.put(sample.name(), own(sample.name())));
        }
        int runs = settings.get(Setting.WFC_RUNS);
        List<Row> rows = new ArrayList<>();
        samples.forEach((name, sample) -> {
            Optional<Reported> thesis = THESIS.stream()
                    .filter(reported -> name.toLowerCase(Locale.ROOT).startsWith(reported.name()))
                    .findFirst();
            boolean pinned = thesis.filter(Reported::pinned).isPresent();
            BitmapRuns result = BitmapRuns.of(
                    new Bitmaps(3, 1, false, pinned, pinned), sample, SIZE, runs, Budget.DEFAULT, rng.fork(name));
            rows.add(Row.alone(name + ": patterns", result.patterns()));
            rows.add(new Row(name + ": ms for each output", thesis.map(Reported::millis), result.meanMs()));
            double failures = result.failures() * THESIS_RUNS / runs;
            rows.add(new Row(name + ": failed tries in 1000 runs", thesis.map(Reported::failures), failures));
            rows.add(new Row(name + ": runs with no output", thesis.map(reported -> 0.0), runs - result.finished()));
        });
        String note = "The samples are Hamlet's own drawings of the thesis's subjects; --sample takes the originals.";
        return new Findings(rows, files.isEmpty() ? List.of(note) : List.of());
    }

    /** Each character is a colour. */
    private static Voxels own(String name) {
        List<String> lines = TextFiles.lines(WfcSpeed.class, name + ".txt");
        Extent size = Extent.flat(lines.get(0).length(), lines.size());
        return Voxels.of(size, (x, y, z) -> lines.get(z).charAt(x));
    }
}
