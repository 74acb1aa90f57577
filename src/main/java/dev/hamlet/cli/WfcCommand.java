package dev.hamlet.cli;

import dev.hamlet.experiment.BitmapFiles;
import dev.hamlet.experiment.BitmapRuns;
import dev.hamlet.geom.Rng;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.Plural;
import dev.hamlet.wfc.Bitmaps;
import dev.hamlet.wfc.Budget;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Voxels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "wfc",
        description = "Makes a picture like a sample, by wave function collapse.",
        footer = {
            "",
            "Examples:",
            "  hamlet wfc rooms.png --out more-rooms.png --size 96x64 --periodic",
            "  hamlet wfc flowers.png --out meadow.png --symmetry 2 --periodic --ground --runs 200"
        })
final class WfcCommand extends Subcommand {
    private static final int LONGEST_SIDE = 1024;
    private static final int LARGEST_WINDOW = 8;
    private static final int MOST_RUNS = 100_000;

    @Parameters(index = "0", paramLabel = "SAMPLE.png", description = "A small picture in few colours.")
    Path sample;

    @Option(
            names = "--out",
            paramLabel = "FILE.png",
            description = "Where the first finished output goes. Without it, the runs are only timed.")
    @Nullable
    Path out;

    @Option(names = "--size", paramLabel = "WxH", description = "Of the output (default: 48x48).")
    String size = "48x48";

    @Option(names = "--n", paramLabel = "N", description = "The side of a pattern (default: 3).")
    int window = 3;

    @Option(
            names = "--symmetry",
            paramLabel = "N",
            description =
                    "1 takes the sample as it is, 2 also mirrored, and 8 in every turn (default: 8, or 2 with --ground).")
    @Nullable
    Integer symmetry;

    @Option(names = "--periodic", description = "Sample and output wrap round at their edges.")
    boolean periodic;

    @Option(names = "--ground", description = "The output's bottom is the sample's.")
    boolean ground;

    @Option(names = "--runs", paramLabel = "N", description = "Make this many outputs, and time them (default: 1).")
    int runs = 1;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "wfc.attempts or wfc.backtracks; may be repeated.")
    List<String> pairs = new ArrayList<>();

    @Mixin
    SeedOption seed;

    @Override
    void run(Console console) {
        Settings settings = SettingPairs.overDefaults(pairs);
        int[] sides = OptionNumbers.size(size, 2, LONGEST_SIDE, "WxH, such as 48x48");
        Bitmaps bitmaps = new Bitmaps(
                OptionNumbers.within("--n", window, 2, LARGEST_WINDOW),
                OptionNumbers.within("--symmetry", symmetry != null ? symmetry : ground ? 2 : 8, 1, 8),
                periodic,
                ground,
                false);
        Voxels picture = BitmapFiles.read(sample);
        Optional<Path> target = Optional.ofNullable(out);
        target.ifPresent(file -> BitmapFiles.checkTarget(file, sample));
        BitmapRuns result = BitmapRuns.of(
                bitmaps,
                picture,
                Extent.flat(sides[0], sides[1]),
                OptionNumbers.within("--runs", runs, 1, MOST_RUNS),
                new Budget(
                        settings.get(Setting.WFC_ATTEMPTS),
                        settings.get(Setting.WFC_BACKTRACKS),
                        Budget.DEFAULT.steps()),
                new Rng(seed.get()));
        target.ifPresent(file -> BitmapFiles.write(result.first(), file));
        console.result(
                JsonText.object(
                        "seed", seed.get(),
                        "patterns", result.patterns(),
                        "runs", runs,
                        "finished", result.finished(),
                        "failures", result.failures(),
                        "backtracks", result.backtracks(),
                        "medianMs", result.medianMs(),
                        "meanMs", result.meanMs()),
                () -> List.of(String.format(
                        Locale.ROOT,
                        "%s; %d of %s finished, after %s; median %.1f ms; seed %d%s",
                        Plural.of(result.patterns(), "pattern"),
                        result.finished(),
                        Plural.of(runs, "output"),
                        Plural.of(result.failures(), "failed try", "failed tries"),
                        result.medianMs(),
                        seed.get(),
                        target.map(file -> "; written to " + file).orElse(""))));
    }
}
