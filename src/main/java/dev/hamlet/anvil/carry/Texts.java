package dev.hamlet.anvil.carry;

import dev.hamlet.block.DataVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;

/** Carries names, lore, the lines of signs and the pages of books. */
final class Texts {
    private static final int JSON_NAMES = 1458;
    private static final int JSON_LORE = 1803;
    private static final int SIGN_LINES = 4;
    private static final int LONGEST_TITLE = 32;
    private static final int LONGEST_STRING = 65_535;
    private static final String BOOK = "minecraft:written_book_content";

    private Texts() {}

    private static CompoundBinaryTag read(BinaryTag stored, boolean plain, Passage way) {
        boolean json = !plain && way.from < DataVersion.NBT_TEXT && stored instanceof StringBinaryTag;
        return new Components(way).of(json ? TextJson.parse(Tags.text(stored)) : stored);
    }

    /** All of one tag type, as a list needs. */
    private static List<BinaryTag> write(List<CompoundBinaryTag> texts, Passage way) {
        if (way.to < DataVersion.NBT_TEXT) {
            return texts.stream().map(text -> string(TextJson.print(text), way)).toList();
        }
        // Other tools take a bare string that starts like JSON for the old form.
        boolean bare = texts.stream()
                .allMatch(text -> text.size() == 1
                        && text.get("text") != null
                        && !text.getString("text").matches("(?s)[{\\[\"].*"));
        return texts.stream()
                .map(text -> bare ? Tags.of(text.getString("text")) : text)
                .toList();
    }

    private static BinaryTag string(String text, Passage way) {
        if (text.chars().map(c -> c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum() <= LONGEST_STRING) {
            return Tags.of(text);
        }
        way.lose("a text that is too long");
        return Tags.of("{\"text\":\"\"}");
    }

    private static String words(BinaryTag text) {
        CompoundBinaryTag component = Tags.compound(text);
        StringBuilder words = new StringBuilder(component.getString("text", component.getString("translate")));
        Tags.list(component.get("extra")).forEach(part -> words.append(words(part)));
        return words.append(component.getString("keybind")).toString();
    }

    static BinaryTag one(BinaryTag value, Passage way) {
        return write(List.of(read(value, way.from < JSON_NAMES, way)), way).get(0);
    }

    static Optional<BinaryTag> name(BinaryTag value, Passage way) {
        return value.equals(Tags.of("")) ? Optional.empty() : Optional.of(one(value, way));
    }

    static Optional<BinaryTag> lore(BinaryTag value, Passage way) {
        List<CompoundBinaryTag> lines = Tags.list(value).stream()
                .map(line -> read(line, way.from < JSON_LORE, way))
                .toList();
        if (way.to < JSON_LORE && lines.stream().anyMatch(line -> line.size() > 1)) {
            way.lose("the colours of lore");
        }
        List<BinaryTag> written = way.to < JSON_LORE
                ? lines.stream().map(line -> string(words(line), way)).toList()
                : write(lines, way);
        return lines.isEmpty() ? Optional.empty() : Optional.of(ListBinaryTag.from(written));
    }

    /** Nothing for a blank face. */
    static Optional<BinaryTag> lines(BinaryTag value, Passage way) {
        List<CompoundBinaryTag> lines = Stream.concat(Tags.list(value).stream(), Stream.generate(() -> Tags.of("")))
                .limit(SIGN_LINES)
                .map(line -> read(line, false, way))
                .toList();
        return lines.stream().allMatch(line -> words(line).isEmpty())
                ? Optional.empty()
                : Optional.of(ListBinaryTag.from(write(lines, way)));
    }

    /** The game wants four lines on every face, if the sign has anything at all. */
    static CompoundBinaryTag wholeSign(CompoundBinaryTag fields, Passage way) {
        if (fields.size() == 0) {
            return fields;
        }
        List<CompoundBinaryTag> none = Stream.generate(() -> new Components(way).of(null))
                .limit(SIGN_LINES)
                .toList();
        CompoundBinaryTag sign = fields;
        for (Field field : Field.ALL) {
            Place face = field.placeIn(way.to).orElse(null);
            if (field.form() == Form.LINES && face != null && face.in(sign) == null) {
                sign = face.set(sign, ListBinaryTag.from(write(none, way)));
            }
        }
        return sign;
    }

    /** From 1.20.5 the game drops a book that has pages, but no title or author. */
    static CompoundBinaryTag wholeBook(CompoundBinaryTag item) {
        CompoundBinaryTag components = item.getCompound("components");
        CompoundBinaryTag blank =
                CompoundBinaryTag.empty().putString("author", "").put("title", raw(Tags.of("")));
        return components.get(BOOK) instanceof CompoundBinaryTag content
                ? item.put("components", components.put(BOOK, blank.put(content)))
                : item;
    }

    static BinaryTag title(BinaryTag value, Passage way) {
        String title = Tags.text(unwrapped(value));
        if (title.length() > LONGEST_TITLE) {
            way.lose("the end of a book's title");
            title = title.substring(0, LONGEST_TITLE - (Character.isLowSurrogate(title.charAt(LONGEST_TITLE)) ? 1 : 0));
        }
        return way.hasComponents() ? raw(Tags.of(title)) : Tags.of(title);
    }

    static BinaryTag pages(BinaryTag value, Passage way) {
        List<CompoundBinaryTag> pages = Tags.list(value).stream()
                .map(page -> read(unwrapped(page), false, way))
                .toList();
        return wrapped(write(pages, way), way);
    }

    /** Those of a book and quill, which are plain in every version. */
    static BinaryTag draftPages(BinaryTag value, Passage way) {
        return wrapped(
                Tags.list(value).stream()
                        .map(page -> Tags.of(Tags.text(unwrapped(page))))
                        .toList(),
                way);
    }

    private static BinaryTag wrapped(List<BinaryTag> pages, Passage way) {
        List<BinaryTag> written = new ArrayList<>(pages);
        if (way.hasComponents()) {
            written.replaceAll(Texts::raw);
        }
        return ListBinaryTag.from(written);
    }

    private static BinaryTag raw(BinaryTag text) {
        return CompoundBinaryTag.empty().put("raw", text);
    }

    private static BinaryTag unwrapped(BinaryTag text) {
        BinaryTag raw = Tags.compound(text).get("raw");
        return raw == null ? text : raw;
    }
}
