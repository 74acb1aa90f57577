package dev.hamlet.metrics;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.text.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a settlement's signs, books and name tags say, in every version's way of storing text. */
final class WrittenTexts {
    /** Boxes in boxes deeper than this are not opened. */
    private static final int MAX_DEPTH = 16;

    private static final Set<String> BOOKS =
            Set.of("minecraft:written_book", "minecraft:writable_book", "written_book", "writable_book");
    private static final JsonFactory JSON = new JsonFactory();

    private final Set<String> names = new HashSet<>();
    private int signWords;
    private int books;
    private int bookWords;
    private int stockedContainers;

    WrittenTexts(Settlement settlement) {
        for (Compound block : settlement.blockEntities()) {
            for (int line = 1; line <= 4; line++) {
                signWords += words(block.get("Text" + line));
            }
            signWords += words(block.get("front_text").get("messages"))
                    + words(block.get("back_text").get("messages"));
            stockedContainers +=
                    block.has("LootTable") || !block.get("Items").asList().isEmpty() ? 1 : 0;
            read(block);
        }
        settlement.entities().forEach(this::read);
    }

    int signWords() {
        return signWords;
    }

    int books() {
        return books;
    }

    int bookWords() {
        return bookWords;
    }

    int names() {
        return names.size();
    }

    int stockedContainers() {
        return stockedContainers;
    }

    private void read(Compound holder) {
        String name = text(holder.get("CustomName"), 0).strip();
        if (!name.isEmpty()) {
            names.add(name);
        }
        List<Tag> items = new ArrayList<>(holder.get("Items").asList());
        items.addAll(List.of(holder.get("Book"), holder.get("Item")));
        for (Tag item : items) {
            if (BOOKS.contains(item.get("id").asText())) {
                Tag components = item.get("components");
                books++;
                bookWords += words(item.get("tag").get("pages"))
                        + words(components.get("minecraft:written_book_content").get("pages"))
                        + words(components
                                .get("minecraft:writable_book_content")
                                .get("pages"));
            }
        }
    }

    private static int words(Tag text) {
        if (!text.isText() && !text.isCompound() && text.asList().isEmpty()) {
            return 0;
        }
        return (int) TextFiles.words(text(text, 0)).stream()
                .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
                .count();
    }

    /** Of a text component, a list of them, or a book's page. */
    private static String text(Tag tag, int depth) {
        if (tag.isText()) {
            return fromJson(tag.asText());
        }
        if (depth > MAX_DEPTH) {
            return "";
        }
        List<Tag> parts = tag.isCompound()
                ? Stream.of("", "raw", "text", "extra").map(tag::get).toList()
                : tag.asList();
        return parts.stream().map(part -> text(part, depth + 1)).collect(Collectors.joining(" "));
    }

    /** Text that is no JSON is plain, as it is from 1.21.5 on. */
    private static String fromJson(String stored) {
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
