package dev.hamlet.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a command's words go: results to standard output, as text or as one JSON document, and the rest to standard error. */
record Console(PrintWriter out, PrintWriter err, boolean json, boolean quiet) {
    static final int FORMAT = 1;

    Console(PrintWriter out, PrintWriter err, boolean json) {
        this(out, err, json, false);
    }

    /** Writes the fields of the document. */
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    void result(Fields fields, Supplier<List<String>> text) {
        if (json) {
            document(fields);
        } else {
            text.get().forEach(out::println);
        }
    }

    /** The result of a command whose work lies elsewhere, so that {@code --quiet} may drop the lines. */
    void closing(Fields fields, List<String> lines) {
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
            document(fields("error", message, "exitCode", exitCode));
        }
        return exitCode;
    }

    private void document(Fields fields) {
        try (JsonGenerator generator =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            generator.writeStartObject();
            generator.writeNumberField("format", FORMAT);
            fields.write(generator);
            generator.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    /** From names and values in turn. A map is an object, and an empty {@link Optional} is null. */
    static Fields fields(Object... namesAndValues) {
        return json -> {
            for (int i = 0; i < namesAndValues.length; i += 2) {
                json.writeFieldName((String) namesAndValues[i]);
                value(json, namesAndValues[i + 1]);
            }
        };
    }

    private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Optional<?> optional) {
            value(json, optional.orElse(null));
        } else if (value instanceof Area area) {
            value(json, List.of(area.minX(), area.minZ(), area.maxX(), area.maxZ()));
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                fields(field.getKey(), field.getValue()).write(json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    static void numbers(JsonGenerator json, String name, int... values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    static void area(JsonGenerator json, String name, Area area) throws IOException {
        numbers(json, name, area.minX(), area.minZ(), area.maxX(), area.maxZ());
    }

    static void box(JsonGenerator json, String name, Box box) throws IOException {
        numbers(
                json,
                name,
                box.area().minX(),
                box.minY(),
                box.area().minZ(),
                box.area().maxX(),
                box.maxY(),
                box.area().maxZ());
    }

    static void texts(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
