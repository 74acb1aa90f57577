package dev.hamlet.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Writes maps, lists, text, numbers and truth values as JSON that is laid out for people to edit. */
public final class JsonText {
    private static final int LINE = 116;

    private JsonText() {}

    /** From names and values in turn, in that order. An empty {@link Optional} is written as null. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    /** On one line. Any other kind of value is written as its text. */
    public static String inline(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(JsonText::inline).orElse("null");
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? inline(optional.getAsInt()) : "null";
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(field -> inline(field.getKey()) + ": " + inline(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(JsonText::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Point p) {
            return inline(List.of(p.x(), p.z()));
        }
        if (value instanceof Area area) {
            return inline(List.of(area.minX(), area.minZ(), area.maxX(), area.maxZ()));
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        String text = value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value.toString();
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** A field to a line; in a list, an object to a line, and other items as many as fit. */
    public static String laidOut(Object value) {
        return laidOut(value, "");
    }

    private static String laidOut(Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            return map.entrySet().stream()
                    .map(field -> inner + inline(field.getKey()) + ": " + laidOut(field.getValue(), inner))
                    .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
        }
        String flat = inline(value);
        if (!(value instanceof List<?> list)
                || list.isEmpty()
                || (flat.length() < LINE / 2 && !(list.get(0) instanceof Map))) {
            return flat;
        }
        List<String> lines = new ArrayList<>();
        for (Object item : list) {
            String text = inline(item);
            int last = lines.size() - 1;
            if (last < 0 || item instanceof Map || lines.get(last).length() + text.length() > LINE) {
                lines.add(inner + text);
            } else {
                lines.set(last, lines.get(last) + ", " + text);
            }
        }
        return "[\n" + String.join(",\n", lines) + "\n" + indent + "]";
    }
}
