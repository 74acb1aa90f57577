package dev.hamlet.anvil;

import dev.hamlet.block.DataVersion;
import dev.hamlet.block.PlainText;
import java.util.ArrayList;
import java.util.List;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;

/** Writes plain text as text components, which hold that text and nothing else. */
final class TextCodec {
    private TextCodec() {}

    static BinaryTag component(String text, int dataVersion) {
        return components(List.of(text), dataVersion).get(0);
    }

    /** All of one tag type, as a list needs. */
    static List<BinaryTag> components(List<String> texts, int dataVersion) {
        // Other tools take a bare string that starts like JSON for the old form.
        boolean wrapped = texts.stream().anyMatch(text -> !text.isEmpty() && "{[\"".indexOf(text.charAt(0)) >= 0);
        List<BinaryTag> tags = new ArrayList<>();
        for (String text : texts) {
            if (dataVersion < DataVersion.NBT_TEXT) {
                tags.add(StringBinaryTag.stringBinaryTag(literal(text)));
            } else if (wrapped) {
                tags.add(CompoundBinaryTag.empty().putString("text", PlainText.of(text)));
            } else {
                tags.add(StringBinaryTag.stringBinaryTag(PlainText.of(text)));
            }
        }
        return tags;
    }

    /** A component as text. Its three escapes mean the same in JSON and, from 1.21.5, in a command's SNBT. */
    static String literal(String text) {
        return "{\"text\":\""
                + PlainText.of(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"}";
    }
}
