package dev.hamlet.cli;

import dev.hamlet.Target;
import dev.hamlet.error.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the village goes. */
final class TargetOptions {
    static final String SYNOPSIS = "(--out DIR | --in-place | --dry-run)";

    /** The id is kept, as plugins and players' records find by it a copy that replaces the original. */
    private static final String SAME_ID =
            " To load the copy beside the original on a server, delete its uid.dat first.";

    @Option(names = "--out", paramLabel = "DIR", description = "Write a whole, playable copy to a new or empty folder.")
    @Nullable
    Path out;

    @Option(names = "--in-place", description = "Change the world itself; 'hamlet undo' takes it back.")
    boolean inPlace;

    @Option(names = "--dry-run", description = "Write nothing.")
    boolean dryRun;

    /** How many of the three were given. */
    int given() {
        return (out != null ? 1 : 0) + (inPlace ? 1 : 0) + (dryRun ? 1 : 0);
    }

    Target target() {
        if (given() != 1) {
            throw new UsageException(
                    "Say where the village goes, with exactly one of --out DIR (a copy), --in-place (the world itself) and --dry-run (nowhere).");
        }
        return out != null ? new Target.Copy(out) : inPlace ? new Target.InPlace() : new Target.DryRun();
    }

    String closingLine(WorldOptions world) {
        if (out != null) {
            return "Written to " + out + ". The original is untouched."
                    + (Files.exists(out.resolve("uid.dat")) ? SAME_ID : "");
        }
        return inPlace ? "Written in place. To take it back: " + world.command("undo") : "Dry run: nothing was written";
    }
}
