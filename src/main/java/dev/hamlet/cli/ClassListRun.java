package dev.hamlet.cli;

import dev.hamlet.world.commit.Disk;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Goes through the usual commands once, so that the launcher can archive the classes they load for a faster start. */
public final class ClassListRun {
    private ClassListRun() {}

    /** The argument is a small world, which is only read. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("hamlet");
        String copy = scratch.resolve("village").toString();
        try {
            run("--help");
            run("generate", args[0], "--seed", "1", "--houses", "24", "--set", "wall=true", "--out", copy, "--json");
            run("generate", copy, "--seed", "1", "--houses", "4", "--area", "0,0,127,255", "--in-place");
            run("undo", copy);
            run("inspect", copy);
            run("sites", copy);
            run("evaluate", args[0], copy);
        } finally {
            Disk.REAL.deleteTree(scratch);
        }
    }

    private static void run(String... args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, args);
    }
}
