package dev.hamlet.cli;

import dev.hamlet.text.JsonText;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Where a command's words go: results to standard output, as text or as one JSON document, and the rest to standard error. */
record Console(PrintWriter out, PrintWriter err, boolean json, boolean quiet) {
    static final int FORMAT = 1;

    Console(PrintWriter out, PrintWriter err, boolean json) {
        this(out, err, json, false);
    }

    void result(Map<String, ?> fields, Supplier<List<String>> text) {
        if (json) {
            document(fields);
        } else {
            text.get().forEach(out::println);
        }
    }

    /** The result of a command whose work lies elsewhere, so that {@code --quiet} may drop the lines. */
    void closing(Map<String, ?> fields, List<String> lines) {
        result(fields, () -> quiet ? List.of() : lines);
    }

    /** Shows nothing unless standard error is a terminal. */
    Progress progress(String label) {
        boolean shown = !quiet && Terminal.of(Terminal.ERROR).attached();
        return new Progress(
                shown ? err : new PrintWriter(Writer.nullWriter()), label, () -> System.nanoTime() / 1_000_000);
    }

    String bold(String text) {
        return Terminal.of(Terminal.OUTPUT).paint(Terminal.Ink.BOLD, text);
    }

    void warn(List<String> warnings) {
        for (String warning : quiet ? List.<String>of() : warnings) {
            err.println(Terminal.of(Terminal.ERROR).paint(Terminal.Ink.YELLOW, "warning:") + " " + warning);
        }
        err.flush();
    }

    int fail(int exitCode, String message) {
        err.println(Terminal.of(Terminal.ERROR).paint(Terminal.Ink.RED, "hamlet:") + " " + message);
        if (json) {
            document(JsonText.object("error", message, "exitCode", exitCode));
        }
        return exitCode;
    }

    private void document(Map<String, ?> fields) {
        out.println(JsonText.compact(JsonText.joined(Map.of("format", FORMAT), fields)));
    }
}
