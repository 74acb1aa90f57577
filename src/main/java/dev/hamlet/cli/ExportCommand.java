package dev.hamlet.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        customSynopsis = "hamlet export WORLD --to FILE [OPTIONS]",
        description = "Writes a part of a world as a .schem or .nbt file.",
        footer = {
            "",
            "Examples:",
            "  hamlet export saves/MyVillage --area -64,-64,63,63 --to village.schem",
            "  hamlet export saves/MyWorld --center 120,-35 --size 24 --y 63,80 --to inn.nbt",
            "",
            "Blocks, what they hold, item frames, paintings and armour stands are written; other entities are not."
        })
final class ExportCommand extends Subcommand {
    @Mixin
    WorldOptions world;

    @Mixin
    CutOptions cut;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "A Sponge schematic (.schem) or a structure (.nbt).")
    Path file = Path.of("");

    @Override
    void run(Console console) {
        cut.write(world, file, console);
    }
}
