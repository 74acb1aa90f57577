package dev.hamlet.anvil.carry;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.ByteBinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.NumberBinaryTag;
import org.jspecify.annotations.Nullable;

/** Text as JSON in a string, which is how the game kept it before 1.21.5, and the same as tags. */
final class TextJson {
    private static final int DEEPEST = 64;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    private TextJson() {}

    /** What is no JSON is the words themselves, as it was before 1.8. */
    static BinaryTag parse(String json) {
        try (JsonParser parser = JSON.createParser(json)) {
            JsonToken first = parser.nextToken();
            if (first == null || first.isBoolean()) {
                return Tags.of(json);
            }
            BinaryTag tag = value(parser);
            return parser.nextToken() == null ? tag : Tags.of(json);
        } catch (IOException notJson) {
            return Tags.of(json);
        }
    }

    private static BinaryTag value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            CompoundBinaryTag.Builder object = CompoundBinaryTag.builder();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                object.put(name, value(parser));
            }
            return object.build();
        }
        if (token == JsonToken.START_ARRAY) {
            ListBinaryTag.Builder<BinaryTag> list = ListBinaryTag.heterogeneousListBinaryTag();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(parser));
            }
            return list.build();
        }
        if (token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE ? ByteBinaryTag.ONE : ByteBinaryTag.ZERO;
        }
        return Tags.of(token == JsonToken.VALUE_NULL ? "" : parser.getText());
    }

    static String print(CompoundBinaryTag text) {
        StringWriter json = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(json)) {
            print(text, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return json.toString();
    }

    private static void print(@Nullable BinaryTag tag, JsonGenerator out) throws IOException {
        if (tag instanceof CompoundBinaryTag object) {
            out.writeStartObject();
            for (String name : Tags.names(object)) {
                out.writeFieldName(name);
                print(object.get(name), out);
            }
            out.writeEndObject();
        } else if (tag instanceof ListBinaryTag list) {
            out.writeStartArray();
            for (BinaryTag item : list) {
                print(item, out);
            }
            out.writeEndArray();
        } else if (tag instanceof ByteBinaryTag flag) {
            out.writeBoolean(flag.value() != 0);
        } else if (tag instanceof NumberBinaryTag number) {
            out.writeNumber(number.intValue());
        } else {
            out.writeString(Tags.text(tag));
        }
    }
}
