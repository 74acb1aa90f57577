package dev.hamlet.anvil;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.PlainText;
import java.util.List;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;

/** Writes items in the form that a version expects. */
final class ItemCodec {
    /** The game takes a book with a longer title for a broken one. */
    private static final int LONGEST_TITLE = 32;

    private ItemCodec() {}

    static ListBinaryTag inSlots(List<BlockData.Stack> stacks, int dataVersion) {
        return ListBinaryTag.from(stacks.stream()
                .map(stack -> item(stack, dataVersion)
                        .putByte("Slot", (byte) stack.slot())
                        .build())
                .toList());
    }

    static CompoundBinaryTag onLectern(BlockData.Book book, int dataVersion) {
        return item(BlockData.Stack.of(0, book), dataVersion).build();
    }

    private static CompoundBinaryTag.Builder item(BlockData.Stack stack, int dataVersion) {
        CompoundBinaryTag.Builder item = CompoundBinaryTag.builder().putString("id", "minecraft:" + stack.item());
        if (dataVersion < DataVersion.ITEM_COMPONENTS) {
            item.putByte("Count", (byte) stack.count());
        } else {
            item.putInt("count", stack.count());
        }
        stack.book().ifPresent(book -> putBook(item, book, dataVersion));
        return item;
    }

    private static void putBook(CompoundBinaryTag.Builder item, BlockData.Book book, int dataVersion) {
        BinaryTag title = StringBinaryTag.stringBinaryTag(PlainText.line(book.title(), LONGEST_TITLE));
        List<BinaryTag> pages = TextCodec.components(book.pages(), dataVersion);
        CompoundBinaryTag.Builder content = CompoundBinaryTag.builder()
                .putString("author", PlainText.line(book.author(), 2 * LONGEST_TITLE))
                .putBoolean("resolved", true);
        if (dataVersion < DataVersion.ITEM_COMPONENTS) {
            content.put("title", title).put("pages", ListBinaryTag.from(pages));
            item.put("tag", content.build());
            return;
        }
        List<CompoundBinaryTag> rawPages = pages.stream().map(ItemCodec::raw).toList();
        content.put("title", raw(title)).put("pages", ListBinaryTag.from(rawPages));
        item.put("components", CompoundBinaryTag.empty().put("minecraft:written_book_content", content.build()));
    }

    private static CompoundBinaryTag raw(BinaryTag text) {
        return CompoundBinaryTag.empty().put("raw", text);
    }
}
