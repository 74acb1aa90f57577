package dev.hamlet.metrics;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.text.TextFiles;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a settlement's signs, books and name tags say, in every version's way of storing text. */
record WrittenTexts(int signWords, int books, int bookWords, int names, int stockedContainers) {
    /** Boxes in boxes deeper than this are not opened. */
    private static final int MAX_DEPTH = 16;

    private static final Set<String> BOOKS =
            Set.of("minecraft:written_book", "minecraft:writable_book", "written_book", "writable_book");
    private static final JsonFactory JSON = new JsonFactory();

    static WrittenTexts of(Settlement settlement) {
        List<Compound> blocks = settlement.blockEntities();
        List<Compound> holders =
                Stream.concat(blocks.stream(), settlement.entities().stream()).toList();
        List<Tag> books = holders.stream().flatMap(WrittenTexts::books).toList();
        Set<String> names = holders.stream()
                .map(holder -> text(holder.get("CustomName"), 0).strip())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        return new WrittenTexts(
                blocks.stream().mapToInt(WrittenTexts::wordsOnSign).sum(),
                books.size(),
                books.stream().mapToInt(WrittenTexts::wordsInBook).sum(),
                names.size(),
                (int) blocks.stream().filter(WrittenTexts::isStocked).count());
    }

    private static boolean isStocked(Compound block) {
        return block.has("LootTable") || !block.get("Items").asList().isEmpty();
    }

    private static Stream<Tag> books(Compound holder) {
        return Stream.concat(holder.get("Items").asList().stream(), Stream.of(holder.get("Book"), holder.get("Item")))
                .filter(item -> BOOKS.contains(item.get("id").asText()));
    }

    private static int wordsOnSign(Compound block) {
        return IntStream.rangeClosed(1, 4)
                        .map(line -> words(block.get("Text" + line)))
                        .sum()
                + words(block.get("front_text").get("messages"))
                + words(block.get("back_text").get("messages"));
    }

    private static int wordsInBook(Tag book) {
        Tag components = book.get("components");
        return words(book.get("tag").get("pages"))
                + words(components.get("minecraft:written_book_content").get("pages"))
                + words(components.get("minecraft:writable_book_content").get("pages"));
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
