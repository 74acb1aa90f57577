package dev.hamlet.metrics;

import dev.hamlet.anvil.Compound;
import dev.hamlet.geom.Pos;
import dev.hamlet.story.Typesetter;
import dev.hamlet.text.JsonText;
import dev.hamlet.world.Edit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A text that a player can read, as its block stores it.
 *
 * @param at of the sign, of what holds the book, or of the plate
 * @param title of a book; else empty
 */
public record PlacedText(Pos at, Medium on, String title, String text) {
    private static final String NARRATION = "tellraw ";

    /** What it is read from. */
    public enum Medium {
        SIGN,
        BOOK,
        PLATE
    }

    /** All that an edit places, from west to east. */
    public static List<PlacedText> in(Edit edit) {
        return edit.withData().stream()
                .flatMap(pos -> edit.blockEntity(pos).stream()
                        .flatMap(block -> read(pos, block.asCompound(), edit.dataVersion(pos))))
                .filter(placed -> !placed.text().isEmpty())
                .toList();
    }

    private static Stream<PlacedText> read(Pos pos, Compound block, int version) {
        Stream<PlacedText> faces = Stream.of(StoredText.front(block), StoredText.back(block))
                .map(lines -> lines.stream()
                        .map(line -> StoredText.of(line, version))
                        .collect(Collectors.joining("\n"))
                        .strip())
                .distinct()
                .map(text -> new PlacedText(pos, Medium.SIGN, "", text));
        Stream<PlacedText> books = StoredText.books(block)
                .map(book -> new PlacedText(
                        pos,
                        Medium.BOOK,
                        StoredText.title(book),
                        Typesetter.joined(StoredText.pages(book).stream()
                                .map(page -> StoredText.of(page, version))
                                .toList())));
        Stream<PlacedText> plate = Stream.of(block.get("Command").asText())
                .filter(command -> command.startsWith(NARRATION) && command.contains("{"))
                .map(command -> new PlacedText(
                        pos.above(), Medium.PLATE, "", StoredText.fromJson(command.substring(command.indexOf('{')))));
        return Stream.concat(faces, Stream.concat(books, plate));
    }

    /** As the JSON of a run and of its report has it. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = JsonText.object("at", at, "on", on, "text", text);
        return title.isEmpty() ? fields : JsonText.joined(fields, Map.of("title", title));
    }
}
