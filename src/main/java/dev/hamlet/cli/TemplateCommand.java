package dev.hamlet.cli;

import dev.hamlet.building.template.BuiltInTemplates;
import dev.hamlet.building.template.TemplateLibrary;
import dev.hamlet.error.UsageException;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.schematic.SchematicFiles;
import dev.hamlet.text.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "template",
        description = "Saves builds as templates, and makes new ones like them.",
        subcommands = {
            TemplateCommand.Save.class,
            TemplateCommand.ListSaved.class,
            TemplateMaker.Load.class,
            TemplateMaker.Generate.class,
            TemplateMaker.Replicate.class,
            TemplateMaker.ReplicateMany.class,
            TemplateMaker.House.class
        },
        footer = {
            "",
            "Examples:",
            "  hamlet template save saves/MyWorld inn --area 100,-40,114,-28",
            "  hamlet template house inn --count 6 --to inns.schem",
            "  hamlet generate saves/MyWorld --template inn --out saves/MyVillage"
        })
final class TemplateCommand extends Subcommand {
    @Override
    void run(Console console) {
        throw new UsageException(
                "Say what to do: hamlet template save, list, load, generate, replicate, replicate-many or house.");
    }

    /** Which folder holds the saved templates. */
    static final class LibraryOption {
        @Option(
                names = "--library",
                paramLabel = "DIR",
                description = "The folder of saved templates (default: HAMLET_TEMPLATES, or else ~/.hamlet/templates).")
        @Nullable
        Path folder;

        TemplateLibrary open() {
            return folder == null ? TemplateLibrary.usual() : new TemplateLibrary(folder);
        }
    }

    @Command(
            name = "save",
            description = "Saves an area of a world as a template.",
            footer = {"", "Example: hamlet template save saves/MyWorld inn --area 100,-40,114,-28"})
    static final class Save extends Subcommand {
        @Mixin
        WorldOptions world;

        @Parameters(
                index = "1",
                paramLabel = "NAME",
                description = "What --template and the other commands will call it.")
        String name;

        @Mixin
        CutOptions cut;

        @Mixin
        LibraryOption library;

        @Override
        void run(Console console) {
            cut.write(world, library.open().fileFor(name), console);
        }
    }

    @Command(
            name = "list",
            description = "Lists the saved templates, and Hamlet's own.",
            footer = {"", "Example: hamlet template list"})
    static final class ListSaved extends Subcommand {
        @Mixin
        LibraryOption library;

        /** A built-in template has no file. */
        private record Entry(String name, Optional<String> file, Schematic schematic) {
            Map<String, Object> fields() {
                List<Integer> size = BuildOutput.size(schematic.blocks());
                return JsonText.object(
                        "name", name, "file", file, "size", size, "dataVersion", schematic.dataVersion());
            }

            String line() {
                return String.format(
                        Locale.ROOT, "%-24s %-12s %s", name, schematic.blocks().size(), file.orElse("built in"));
            }
        }

        @Override
        void run(Console console) {
            TemplateLibrary saved = library.open();
            List<Entry> entries = new ArrayList<>();
            List<String> warnings = new ArrayList<>();
            for (Path file : saved.files()) {
                try {
                    entries.add(new Entry(
                            SchematicFiles.stem(file), Optional.of(file.toString()), SchematicFiles.read(file)));
                } catch (UsageException unreadable) {
                    warnings.add(String.valueOf(unreadable.getMessage()));
                }
            }
            BuiltInTemplates.NAMES.forEach(
                    name -> entries.add(new Entry(name, Optional.empty(), BuiltInTemplates.schematic(name))));
            console.warn(warnings);
            List<Map<String, Object>> templates =
                    entries.stream().map(Entry::fields).toList();
            console.result(
                    JsonText.object("library", saved.folder().toString(), "templates", templates, "warnings", warnings),
                    () -> entries.stream().map(Entry::line).toList());
        }
    }
}
