package dev.hamlet.cli;

import dev.hamlet.Builds;
import dev.hamlet.OpenWorld;
import dev.hamlet.Target;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.schematic.SchematicFiles;
import dev.hamlet.text.Coordinates;
import dev.hamlet.text.JsonText;
import dev.hamlet.world.commit.ContentSummary;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a build from a template goes: to a file, or into a world. */
final class BuildOutput {
    @Option(names = "--to", paramLabel = "FILE", description = "Write a .schem or .nbt file.")
    @Nullable
    Path file;

    @Option(names = "--replace", description = "Overwrite that file if it exists.")
    boolean replace;

    @Option(names = "--world", paramLabel = "WORLD", description = "Place it in this world.")
    @Nullable
    Path world;

    @Option(names = "--dimension", paramLabel = "ID", description = "Such as the_end (default: the overworld).")
    @Nullable
    String dimension;

    @Option(
            names = "--at",
            paramLabel = "X,[Y,]Z",
            parameterConsumer = SiteOptions.Numbers.class,
            description = "Its lowest north-west corner there; with no Y, on the ground.")
    @Nullable
    String at;

    @Mixin
    TargetOptions commit;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    /** A build, with what there is to say about it. */
    record Made(BlockGrid blocks, List<String> warnings, OptionalLong seed) {}

    /** @param make is given the version that the blocks must have */
    void deliver(int ownVersion, IntFunction<Made> make, String description, Console console) {
        int targets = commit.given();
        if (world != null && at != null && file == null && targets == 1) {
            place(world, at, make, description, console);
        } else if (world == null && at == null && (commit.dryRun ? targets == 1 : targets == 0 && file != null)) {
            write(ownVersion, make, console);
        } else {
            throw new UsageException(
                    "Say where it goes: either --to FILE, or --world WORLD --at X,Y,Z with exactly one of --out DIR, --in-place and --dry-run.");
        }
    }

    private void write(int version, IntFunction<Made> make, Console console) {
        Optional<Path> target = Optional.ofNullable(file).filter(unused -> !commit.dryRun);
        target.ifPresent(path -> SchematicFiles.checkTarget(path, replace));
        Made made = make.apply(version);
        Schematic schematic = Builds.schematic(made.blocks(), version);
        target.ifPresent(path -> SchematicFiles.write(schematic, path));
        report(
                console,
                made,
                schematic.blocks().box(),
                made.warnings(),
                target.map(path -> "written to " + path),
                JsonText.object("file", target.map(Path::toString)));
    }

    private void place(Path folder, String corner, IntFunction<Made> make, String description, Console console) {
        Point column = Coordinates.point("--at", corner);
        List<Integer> height = Coordinates.heights(corner, 1);
        WorldOptions options = new WorldOptions();
        options.command = command;
        options.path = folder;
        options.dimension = dimension;
        Target target = commit.target();
        try (OpenWorld open = options.open().open(target, Runtime.getRuntime().availableProcessors())) {
            Made made = make.apply(Builds.dataVersion(open, column));
            BlockGrid blocks = made.blocks().withOpenAirVoid();
            int y = height.isEmpty()
                    ? Builds.surface(open, column.plus(blocks.width() / 2, blocks.depth() / 2))
                    : height.get(0);
            Builds.Placed placed = Builds.place(
                    open, blocks.movedTo(column.at(y)), height.isEmpty(), description + " at " + column.at(y), target);
            ContentSummary content = placed.content();
            report(
                    console,
                    made,
                    placed.bounds(),
                    Stream.concat(made.warnings().stream(), placed.warnings().stream())
                            .toList(),
                    Optional.of("placed at " + column.at(y) + ". " + commit.closingLine(options)),
                    JsonText.object("changedBlocks", content.changedBlocks(), "contentHash", content.hash()));
        }
    }

    private static void report(
            Console console,
            Made made,
            Box bounds,
            List<String> warnings,
            Optional<String> where,
            Map<String, Object> more) {
        console.warn(warnings);
        Map<String, Object> fields = describe(made.blocks(), bounds);
        made.seed().ifPresent(seed -> fields.put("seed", seed));
        console.closing(
                JsonText.joined(fields, more, Map.of("warnings", warnings)),
                List.of(made.blocks().size() + " blocks"
                        + (made.seed().isPresent() ? ", seed " + made.seed().getAsLong() : "") + ", "
                        + where.orElse("dry run: nothing was written")));
    }

    static List<Integer> size(BlockGrid blocks) {
        return List.of(blocks.width(), blocks.height(), blocks.depth());
    }

    static Map<String, Object> describe(BlockGrid blocks, Box box) {
        return JsonText.object(
                "size", size(blocks),
                "bounds", box,
                "blocks", blocks.count(BlockGrid::isBlock));
    }
}
