package dev.hamlet.cli;

import dev.hamlet.block.BlockState;
import dev.hamlet.building.template.BuiltInTemplates;
import dev.hamlet.building.template.HouseFamily;
import dev.hamlet.building.template.Replicator;
import dev.hamlet.building.template.Template;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Rng;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.schematic.Translation;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.style.Styles;
import dev.hamlet.wfc.Extent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that make a build from a template. They differ in one step. */
abstract class TemplateMaker extends Subcommand {
    private static final int MOST_BUILDS = 100;

    @Parameters(
            index = "0",
            paramLabel = "TEMPLATE",
            description = "A saved or built-in template's name, or a .nbt, .schem, .litematic or .schematic file.")
    Path template;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Any of the templates.* settings; may be repeated.")
    List<String> pairs = new ArrayList<>();

    @Mixin
    TemplateCommand.LibraryOption library;

    @Mixin
    BuildOutput output;

    Settings settings = Settings.DEFAULTS;

    abstract BuildOutput.Made make(Translation source);

    @Override
    final void run(Console console) {
        settings = SettingPairs.overDefaults(pairs);
        Schematic schematic = library.open().read(template);
        output.deliver(
                schematic.dataVersion(),
                version -> make(Translation.of(schematic, name(), version, Translation.Keep.of(settings))),
                "template " + spec.name() + " " + name(),
                console);
    }

    String name() {
        return String.valueOf(template.getFileName());
    }

    @Command(
            name = "load",
            description = "Places a template as it is, or writes it in another format.",
            footer = {
                "",
                "Examples:",
                "  hamlet template load inn --world saves/MyWorld --at 40,64,12 --in-place",
                "  hamlet template load tower.litematic --to tower.schem"
            })
    static final class Load extends TemplateMaker {
        @Override
        BuildOutput.Made make(Translation source) {
            return new BuildOutput.Made(source.blocks(), source.warnings(), OptionalLong.empty());
        }
    }

    /** Those that run the solver. */
    abstract static class Solving extends TemplateMaker {
        @Option(
                names = "--size",
                paramLabel = "WxHxD",
                description =
                        "Width, height and depth; WxD keeps the height (default: the template's; for a house, 6 more each way).")
        @Nullable
        String size;

        @Mixin
        SeedOption seed;

        abstract List<BlockGrid> solve(Translation source, List<String> warnings, Rng rng);

        @Override
        final BuildOutput.Made make(Translation source) {
            long chosen = seed.get();
            List<String> warnings = new ArrayList<>(source.warnings());
            return new BuildOutput.Made(
                    BlockGrid.inRows(solve(source, warnings, new Rng(chosen))), warnings, OptionalLong.of(chosen));
        }

        Extent size(BlockGrid own, int spare) {
            if (size == null) {
                return new Extent(own.width() + spare, own.height(), own.depth() + spare);
            }
            int[] sides = OptionNumbers.size(size, 3, Schematic.MAX_SIDE, "WxHxD or WxD, such as 15x9x13");
            return new Extent(sides[0], sides.length == 3 ? sides[1] : own.height(), sides[sides.length - 1]);
        }

        List<BlockGrid> replicate(Translation source, boolean pinned, int count, Rng rng) {
            BlockGrid build = source.blocks()
                    .mapped(state -> state.equals(BlockGrid.VOID) ? BlockState.AIR : state)
                    .trimmed();
            Replicator replicator = new Replicator(build, settings.get(Setting.TEMPLATES_OVERLAP));
            Extent room = size(build, 0);
            List<BlockGrid> outputs =
                    (pinned ? replicator.replicate(room) : replicator.generate(room)).solve(count, rng);
            return pinned ? outputs.stream().map(BlockGrid::trimmed).toList() : outputs;
        }
    }

    @Command(
            name = "generate",
            description =
                    "Fills a box with a template's patterns. Nothing is pinned, so it may be cut off anywhere, or empty.",
            footer = {"", "Example: hamlet template generate wall.schem --size 40x8x40 --to maze.schem"})
    static final class Generate extends Solving {
        @Override
        List<BlockGrid> solve(Translation source, List<String> warnings, Rng rng) {
            return replicate(source, false, 1, rng);
        }
    }

    @Command(
            name = "replicate",
            description = "Makes a whole structure like a template: its six faces and its middle are pinned.",
            footer = {"", "Example: hamlet template replicate cottage --size 19x17 --to cottage.schem"})
    static final class Replicate extends Solving {
        @Override
        List<BlockGrid> solve(Translation source, List<String> warnings, Rng rng) {
            return replicate(source, true, 1, rng);
        }
    }

    @Command(
            name = "replicate-many",
            description = "Replicates a template several times, in a grid.",
            footer = {"", "Example: hamlet template replicate-many cottage --count 9 --to cottages.schem"})
    static final class ReplicateMany extends Solving {
        @Option(names = "--count", paramLabel = "N", description = "How many (default: 4).")
        int count = 4;

        @Override
        List<BlockGrid> solve(Translation source, List<String> warnings, Rng rng) {
            return replicate(source, true, OptionNumbers.within("--count", count, 1, MOST_BUILDS), rng);
        }
    }

    @Command(
            name = "house",
            description = "Makes a house like a template, with doors, and a way into every room.",
            footer = {
                "",
                "Example: hamlet template house inn --size 21x19 --world saves/MyWorld --at 40,12 --out saves/Try"
            })
    static final class House extends Solving {
        private static final int SPARE = 6;

        @Option(names = "--count", paramLabel = "N", description = "How many, in a grid (default: 1).")
        int count = 1;

        @Override
        List<BlockGrid> solve(Translation source, List<String> warnings, Rng rng) {
            Template model = library.open().isBuiltIn(template)
                    ? BuiltInTemplates.template(name(), Styles.builtIn("timber").form())
                    : Template.of(name(), source.blocks(), List.of());
            warnings.addAll(model.warnings());
            HouseFamily family = new HouseFamily(model, settings.get(Setting.TEMPLATES_OVERLAP));
            Extent room = size(model.house().blocks(), SPARE);
            OptionNumbers.within("--count", count, 1, MOST_BUILDS);
            List<HouseFamily.Member> houses = IntStream.range(0, count)
                    .mapToObj(i -> family.within(room.x(), room.z(), rng.fork("house " + i))
                            .orElseThrow(() -> new UsageException(
                                    "No house like " + name() + " fits in " + room.x() + "x" + room.z() + ": it is "
                                            + model.house().blocks().size() + " itself. Choose a larger --size.")))
                    .toList();
            if (houses.stream().allMatch(member -> member.origin() == HouseFamily.Origin.COPY)) {
                warnings.add(HouseFamily.noVariation(name()));
            }
            return houses.stream().map(member -> member.house().blocks()).toList();
        }
    }
}
