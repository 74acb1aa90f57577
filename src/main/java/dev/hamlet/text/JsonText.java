package dev.hamlet.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Writes maps, lists, text, numbers and truth values as JSON, for programs or laid out for people to edit. */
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

    /** The fields of each in turn. */
    @SafeVarargs
    public static Map<String, Object> joined(Map<String, ?>... parts) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (Map<String, ?> part : parts) {
            object.putAll(part);
        }
        return object;
    }

    /** On one line, with a space after each comma and colon. */
    public static String inline(Object value) {
        return oneLine(value, " ");
    }

    public static String compact(Object value) {
        return oneLine(value, "");
    }

    /** A place is a list of its numbers. Any other kind of value is written as its text. */
    private static String oneLine(Object value, String space) {
        if (value instanceof Optional<?> optional) {
            return optional.map(inner -> oneLine(inner, space)).orElse("null");
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? inline(optional.getAsInt()) : "null";
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(field -> inline(field.getKey()) + ":" + space + oneLine(field.getValue(), space))
                    .collect(Collectors.joining("," + space, "{", "}"));
        }
        if (asList(value) instanceof List<?> list) {
            return list.stream().map(item -> oneLine(item, space)).collect(Collectors.joining("," + space, "[", "]"));
        }
        if ((value instanceof Number number && Double.isFinite(number.doubleValue())) || value instanceof Boolean) {
            return value.toString();
        }
        String text = value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value.toString();
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static Object asList(Object value) {
        if (value instanceof Point p) {
            return List.of(p.x(), p.z());
        }
        if (value instanceof Pos pos) {
            return List.of(pos.x(), pos.y(), pos.z());
        }
        if (value instanceof Box box) {
            Area area = box.area();
            return List.of(area.minX(), box.minY(), area.minZ(), area.maxX(), box.maxY(), area.maxZ());
        }
        return value instanceof Area area ? List.of(area.minX(), area.minZ(), area.maxX(), area.maxZ()) : value;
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
