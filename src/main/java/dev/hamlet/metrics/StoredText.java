package dev.hamlet.metrics;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.DataVersion;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds and reads the text of signs and books, in every version's way of storing it. */
final class StoredText {
    /** Components within components deeper than this are not read. */
    private static final int MAX_DEPTH = 16;

    private static final Set<String> BOOKS =
            Set.of("minecraft:written_book", "minecraft:writable_book", "written_book", "writable_book");
    private static final JsonFactory JSON = new JsonFactory();

    private StoredText() {}

    static Stream<Tag> books(Compound holder) {
        return Stream.concat(holder.get("Items").asList().stream(), Stream.of(holder.get("Book"), holder.get("Item")))
                .filter(item -> BOOKS.contains(item.get("id").asText()));
    }

    static List<Tag> pages(Tag book) {
        return contents(book)
                .flatMap(content -> content.get("pages").asList().stream())
                .toList();
    }

    static String title(Tag book) {
        return contents(book)
                .map(content -> content.get("title"))
                .map(title -> title.isText() ? title.asText() : title.get("raw").asText())
                .collect(Collectors.joining());
    }

    private static Stream<Tag> contents(Tag book) {
        Tag components = book.get("components");
        return Stream.of(
                book.get("tag"),
                components.get("minecraft:written_book_content"),
                components.get("minecraft:writable_book_content"));
    }

    static List<Tag> front(Compound sign) {
        return Stream.concat(
                        Stream.of("Text1", "Text2", "Text3", "Text4")
                                .map(sign::get)
                                .filter(Tag::isText),
                        sign.get("front_text").get("messages").asList().stream())
                .toList();
    }

    static List<Tag> back(Compound sign) {
        return sign.get("back_text").get("messages").asList();
    }

    /** Of a text component, a list of them, or a book's page. */
    static String of(Tag component) {
        return read(component, StoredText::fromJson, 0);
    }

    /** The same where the version is known, so that plain text which looks like JSON stays as it is. */
    static String of(Tag component, int dataVersion) {
        return dataVersion < DataVersion.NBT_TEXT ? of(component) : read(component, UnaryOperator.identity(), 0);
    }

    private static String read(Tag tag, UnaryOperator<String> decode, int depth) {
        if (tag.isText()) {
            return decode.apply(tag.asText());
        }
        if (depth > MAX_DEPTH) {
            return "";
        }
        List<Tag> parts = tag.isCompound()
                ? Stream.of("", "raw", "text", "extra").map(tag::get).toList()
                : tag.asList();
        return parts.stream()
                .map(part -> read(part, decode, depth + 1))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Text that is no JSON is plain, as it is from 1.21.5 on. */
    static String fromJson(String stored) {
        if (stored.isEmpty() || "{[\"".indexOf(stored.charAt(0)) < 0) {
            return stored;
        }
        StringJoiner text = new StringJoiner(" ");
        try (JsonParser parser = JSON.createParser(stored)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING
                        && (!parser.getParsingContext().inObject() || "text".equals(parser.currentName()))) {
                    text.add(parser.getText());
                }
            }
            return text.toString();
        } catch (IOException notJson) {
            return stored;
        }
    }
}
