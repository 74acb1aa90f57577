package dev.hamlet.block;

import java.util.List;
import java.util.Optional;

/** What a block holds beyond its state, apart from any version's way of storing it. All text is plain, unless it is carried. */
public sealed interface BlockData {
    /** Items in one slot; a written book comes with what is written in it. */
    record Stack(int slot, String item, int count, Optional<Book> book) {
        public Stack(int slot, String item, int count) {
            this(slot, item, count, Optional.empty());
        }

        public static Stack of(int slot, Book book) {
            return new Stack(slot, "written_book", 1, Optional.of(book));
        }
    }

    record Contents(List<Stack> stacks) implements BlockData {}

    /** Up to four lines. A standing sign shows them on both faces, where the version has two. */
    record SignText(List<String> lines) implements BlockData {}

    /** What lies on a lectern. */
    record Book(String title, String author, List<String> pages) implements BlockData {}

    /** What a builder put into a block or a piece of decor. Only the codecs look inside. */
    non-sealed interface Carried extends BlockData {
        /** That of the block entity or entity, with no namespace. */
        String id();

        int dataVersion();

        /** By the game's name for the flag, such as {@code Fixed}. */
        boolean isOn(String flag);

        /** Of an item frame. */
        Carried withItemTurned(int clockwiseQuarters, boolean mirrored);
    }

    /** A command block from a template, kept because the user asked for it. */
    record Command(String command, boolean alwaysActive) implements BlockData {}

    /** What a command block tells the player who sets it off. Whatever the text, it runs no other command. */
    record Message(String text) implements BlockData {}
}
