package dev.hamlet.cli;

import dev.hamlet.Hamlet;
import dev.hamlet.text.JsonText;
import dev.hamlet.text.Plural;
import dev.hamlet.world.commit.Journal;
import dev.hamlet.world.commit.UndoReport;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "undo",
        description = "Takes back the newest in-place run, keeping what players have changed since.",
        footer = {"", "Example: hamlet undo saves/MyWorld --list"})
final class UndoCommand extends Subcommand {
    @Mixin
    WorldOptions world;

    @Option(names = "--list", description = "Show the runs instead. One that was cut off is still taken back.")
    boolean list;

    @Override
    void run(Console console) {
        interruption.hold();
        if (!list) {
            UndoReport report = world.open().undo();
            console.closing(fields(report), summary(report));
            return;
        }
        Hamlet.History history = world.open().history();
        List<String> warnings = history.recovered().stream()
                .map(report -> "An earlier run or undo was cut off. " + String.join(" ", summary(report)))
                .toList();
        console.warn(warnings);
        List<Journal.Run> runs = history.runs();
        console.result(
                JsonText.object("runs", runs.stream().map(UndoCommand::entry).toList(), "warnings", warnings),
                () -> runs.isEmpty()
                        ? List.of("No runs to undo.")
                        : runs.stream().map(UndoCommand::line).toList());
    }

    private static String line(Journal.Run run) {
        return run.number() + "  " + run.manifest().time() + "  "
                + run.manifest().description();
    }

    private static Map<String, Object> entry(Journal.Run run) {
        return JsonText.object(
                "id", run.number(),
                "time", run.manifest().time(),
                "dimension", run.manifest().dimension(),
                "description", run.manifest().description());
    }

    private static List<String> summary(UndoReport report) {
        if (report.exact()) {
            return List.of("Took back " + report.description() + ".", "The files are as they were, byte for byte.");
        }
        return List.of(
                "Took back " + report.description() + ", from a world that has been played since.",
                "Reverted " + Plural.of(report.revertedBlocks(), "block") + " and removed "
                        + Plural.of(report.removedEntities(), "creature") + ".",
                "Kept " + Plural.of(report.keptBlocks(), "block") + " and "
                        + Plural.of(report.keptEntities(), "creature") + " that had been changed.");
    }

    private static Map<String, Object> fields(UndoReport report) {
        return JsonText.object(
                "description", report.description(),
                "exact", report.exact(),
                "revertedBlocks", report.revertedBlocks(),
                "keptBlocks", report.keptBlocks(),
                "removedEntities", report.removedEntities(),
                "keptEntities", report.keptEntities());
    }
}
