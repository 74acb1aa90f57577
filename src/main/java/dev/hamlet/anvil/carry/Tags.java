package dev.hamlet.anvil.carry;

import java.util.List;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.IntArrayBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.NumberBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import org.jspecify.annotations.Nullable;

/** Opens tags of a stranger's file. Asking for the wrong type gives that type's empty value, as in the game. */
final class Tags {
    private static final String NAMESPACE = "minecraft:";

    private Tags() {}

    static CompoundBinaryTag compound(@Nullable BinaryTag tag) {
        return tag instanceof CompoundBinaryTag compound ? compound : CompoundBinaryTag.empty();
    }

    static List<BinaryTag> list(@Nullable BinaryTag tag) {
        return tag instanceof ListBinaryTag list
                ? list.unwrapHeterogeneity().stream().toList()
                : List.of();
    }

    static String text(@Nullable BinaryTag tag) {
        return tag instanceof StringBinaryTag text ? text.value() : "";
    }

    static int number(@Nullable BinaryTag tag) {
        return tag instanceof NumberBinaryTag number ? number.intValue() : 0;
    }

    static BinaryTag of(String text) {
        return StringBinaryTag.stringBinaryTag(text);
    }

    /** In a fixed order, which the tag library's is not. */
    static List<String> names(CompoundBinaryTag compound) {
        return compound.keySet().stream().sorted().toList();
    }

    /** Whether it holds nothing but zeros and empty texts. */
    static boolean isBlank(@Nullable BinaryTag tag) {
        if (tag instanceof CompoundBinaryTag compound) {
            return compound.stream().allMatch(entry -> isBlank(entry.getValue()));
        } else if (tag instanceof ListBinaryTag list) {
            return list.stream().allMatch(Tags::isBlank);
        } else if (tag instanceof IntArrayBinaryTag ints) {
            return ints.stream().allMatch(value -> value == 0);
        }
        return tag instanceof NumberBinaryTag number ? number.doubleValue() == 0 : tag == null || tag.equals(of(""));
    }

    static String bare(String id) {
        return id.startsWith(NAMESPACE) ? id.substring(NAMESPACE.length()) : id;
    }

    static String id(String name) {
        return name.contains(":") ? name : NAMESPACE + name;
    }
}
