package dev.hamlet.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.hamlet.error.Choices;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A value of a JSON document, with the line that it stands on, so that an error can point to it. */
public final class Json {
    private static final int HEAP_BYTES_PER_VALUE = 400;

    private final String source;
    private final String path;
    private final int line;
    private final JsonToken token;
    private final String text;
    private final List<Json> items;
    private final Map<String, Json> fields;

    private Json(JsonParser parser, String source, String path, AtomicLong valuesLeft) throws IOException {
        if (valuesLeft.decrementAndGet() < 0) {
            throw new UsageException(source + " holds more than " + mostValues()
                    + " values, the limit with Java's memory. Is it the right file? If so, give Java more with -Xmx.");
        }
        this.source = source;
        this.path = path;
        this.line = parser.currentTokenLocation().getLineNr();
        this.token = parser.currentToken();
        this.text = parser.getText();
        this.items = token == JsonToken.START_ARRAY ? new ArrayList<>() : List.of();
        this.fields = token == JsonToken.START_OBJECT ? new LinkedHashMap<>() : Map.of();
        while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(new Json(parser, source, path, valuesLeft));
        }
        while (token == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            Json value = new Json(parser, source, name, valuesLeft);
            if (fields.put(name, value) != null) {
                throw value.error("'" + name + "' is given twice. Keep one.");
            }
        }
    }

    private static long mostValues() {
        return Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_VALUE;
    }

    /** Takes comments and trailing commas, as hand edits leave them. The source names the document in errors. */
    public static Json parse(String document, String source) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        try (JsonParser parser = factory.createParser(document)) {
            if (parser.nextToken() == null) {
                throw new UsageException(source + " is empty. Is it the right file?");
            }
            Json root = new Json(parser, source, "the document", new AtomicLong(mostValues()));
            if (parser.nextToken() != null) {
                throw new UsageException(
                        source + ", line " + parser.currentTokenLocation().getLineNr()
                                + ": more follows the end of the document. Look for a bracket too many above it.");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw new UsageException(source
                    + (e.getLocation() == null
                            ? ""
                            : ", line " + e.getLocation().getLineNr())
                    + ": this is not valid JSON: "
                    + e.getOriginalMessage()
                            .replaceAll(": enable `.*", "")
                            .replaceAll("\\s*\\((for \\w+ starting|start marker) at \\[Source.*", "")
                    + (e.getOriginalMessage().contains("character escape")
                            ? ". In a Windows path, write / for each backslash."
                            : ". Look for a missing comma, quote or bracket."));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Letter case makes no difference, and null counts as absent. */
    public Optional<Json> find(String name) {
        return Optional.ofNullable(fields().get(name))
                .or(() -> fields.entrySet().stream()
                        .filter(field -> field.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .filter(value -> value.token != JsonToken.VALUE_NULL);
    }

    public Json get(String name) {
        return find(name).orElseThrow(() -> error("'" + name + "' is missing here. Add it."));
    }

    public Map<String, Json> fields() {
        require(token == JsonToken.START_OBJECT, "an object in { }");
        return Collections.unmodifiableMap(fields);
    }

    /** Refuses any field but those named, parted by spaces, as a mistyped one would be passed over in silence. */
    public void allowOnly(String known) {
        List<String> names = TextFiles.words(known);
        fields().forEach((name, value) -> {
            if (names.stream().noneMatch(name::equalsIgnoreCase)) {
                throw value.error("there is no field '" + name + "'." + Spelling.didYouMean(name, names)
                        + " The fields are: " + String.join(", ", names) + ".");
            }
        });
    }

    public boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    public List<Json> list() {
        require(isList(), "a list in [ ]");
        return Collections.unmodifiableList(items);
    }

    /** A number or a truth value is given as it was written. */
    public String text() {
        require(token.isScalarValue(), "text in quotes");
        return text;
    }

    public long asLong() {
        String digits = text().strip().replaceFirst("\\.0+$", "");
        require(digits.matches("[+-]?\\d{1,19}") && new BigInteger(digits).bitLength() < Long.SIZE, "a whole number");
        return Long.parseLong(digits);
    }

    public int asInt() {
        long value = asLong();
        require(value == (int) value, "a smaller number");
        return (int) value;
    }

    public double asDouble() {
        require(text().strip().matches("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?"), "a number");
        return Double.parseDouble(text);
    }

    public boolean asBoolean() {
        require(text().equalsIgnoreCase("true") || text.equalsIgnoreCase("false"), "true or false");
        return Boolean.parseBoolean(text);
    }

    public int asInt(int min, int max) {
        require(asLong() >= min && asLong() <= max, "from " + min + " to " + max);
        return asInt();
    }

    public boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    /** In any letter case. */
    public <E extends Enum<E>> E asChoice(Class<E> type) {
        return read(word -> Choices.named(path, word, type));
    }

    /** A list of numbers, or text as the game shows a place. */
    public Point asPoint() {
        return read(words -> Coordinates.point(path, words));
    }

    public Area asArea() {
        return read(words -> Coordinates.area(path, words));
    }

    /** Reads the value from its text, and adds the line to any complaint. */
    public <T> T read(Function<String, T> reader) {
        String words = isList() ? items.stream().map(Json::text).collect(Collectors.joining(",")) : text();
        try {
            return reader.apply(words);
        } catch (UsageException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** An error that names the file and this value's line. */
    public UsageException error(String message) {
        return new UsageException(source + ", line " + line + ": " + message);
    }

    private void require(boolean holds, String wanted) {
        if (!holds) {
            throw error(path + " must be " + wanted + ", not '" + text + "'.");
        }
    }
}
