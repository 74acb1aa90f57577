package dev.hamlet.cli;

import dev.hamlet.Builds;
import dev.hamlet.OpenWorld;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.SchematicFiles;
import dev.hamlet.text.Coordinates;
import dev.hamlet.text.JsonText;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which box of a world is written to a file. */
final class CutOptions {
    @Mixin
    SiteOptions site;

    @Option(
            names = "--y",
            paramLabel = "Y1,Y2",
            description =
                    "The lowest and highest layer (default: those of --area X1,Y1,Z1,X2,Y2,Z2, or else from the ground, with cellars, to the highest block).")
    @Nullable
    String heights;

    @Option(names = "--replace", description = "Overwrite the file if it exists.")
    boolean replace;

    private List<Integer> layers() {
        if (heights == null) {
            return site.corners == null ? List.of() : Coordinates.heights(site.corners, 2);
        }
        if (!heights.strip().matches("-?\\d{1,5}\\s*[, ]\\s*-?\\d{1,5}")) {
            throw new UsageException("--y takes Y1,Y2, such as 63,80, not '" + heights + "'.");
        }
        return Pattern.compile("[\\s,]+")
                .splitAsStream(heights.strip())
                .map(Integer::valueOf)
                .toList();
    }

    void write(WorldOptions world, Path file, Console console) {
        Area area = site.area()
                .orElseThrow(() -> new UsageException(
                        "Say which part of the world, with --area X1,Z1,X2,Z2 or with --center X,Z and --size N."));
        List<Integer> y = layers();
        Optional<Box> box =
                y.isEmpty() ? Optional.empty() : Optional.of(new Box(area, Collections.min(y), Collections.max(y)));
        world.requireOutside("The file", file);
        SchematicFiles.checkTarget(file, replace);
        Builds.Cut cut;
        try (OpenWorld open = world.open().open()) {
            cut = Builds.cut(open, area, box);
        }
        SchematicFiles.write(cut.schematic(), file);
        BlockGrid blocks = cut.schematic().blocks();
        console.warn(cut.warnings());
        console.closing(
                JsonText.joined(
                        Map.of("file", file),
                        BuildOutput.describe(blocks, cut.from()),
                        JsonText.object("dataVersion", cut.schematic().dataVersion(), "warnings", cut.warnings())),
                List.of(blocks.size() + " blocks, from y " + cut.from().minY() + " to "
                        + cut.from().maxY() + ", written to " + file));
    }
}
