package dev.hamlet.anvil.carry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Carries stacks of items, alone and in lists. */
final class Items {
    private static final int SLOTS = 27;
    private static final int LARGEST_STACK = 99;

    private Items() {}

    static Optional<CompoundBinaryTag> one(BinaryTag value, Passage way) {
        // From 26.1, a single plain item inside another may be stored as its id.
        CompoundBinaryTag given = Tags.text(value).isEmpty()
                ? Tags.compound(value)
                : CompoundBinaryTag.empty().put("id", value);
        CompoundBinaryTag stored = way.from < Passage.FLATTENING ? Numbers.flattened(given, way) : given;
        String name = Tags.bare(stored.getString("id"));
        if (name.isEmpty() || name.equals("air")) {
            return Optional.empty();
        }
        int count = Math.min(LARGEST_STACK, Math.max(1, Math.max(stored.getInt("Count"), stored.getInt("count"))));
        return way.id(Field.ITEM, name).map(id -> {
            CompoundBinaryTag item =
                    way.move(name, field -> field.isOfItem(name), stored).putString("id", id);
            return way.hasComponents()
                    ? Texts.wholeBook(item.putInt("count", count))
                    : withCharge(item.putByte("Count", (byte) count));
        });
    }

    /** Before 1.20.5, a loaded crossbow had to say so. */
    private static CompoundBinaryTag withCharge(CompoundBinaryTag item) {
        CompoundBinaryTag tag = item.getCompound("tag");
        return tag.get("ChargedProjectiles") == null ? item : item.put("tag", tag.putBoolean("Charged", true));
    }

    static Optional<BinaryTag> loose(BinaryTag value, Passage way) {
        return listOf(Tags.list(value).stream()
                .flatMap(item -> one(item, way).stream())
                .toList());
    }

    /** @param wrapped whether each is written beside its slot, and not with it */
    static Optional<BinaryTag> inSlots(BinaryTag value, boolean wrapped, Passage way) {
        SortedMap<Integer, CompoundBinaryTag> slots = new TreeMap<>();
        for (BinaryTag tag : Tags.list(value)) {
            CompoundBinaryTag entry = Tags.compound(tag);
            BinaryTag inner = entry.get("item");
            int slot = entry.getInt(inner == null ? "Slot" : "slot");
            if (slot < 0 || slot >= SLOTS) {
                way.lose("an item in slot " + slot);
            } else {
                one(inner == null ? entry : inner, way).ifPresent(item -> slots.put(slot, item));
            }
        }
        List<CompoundBinaryTag> entries = new ArrayList<>();
        slots.forEach((slot, item) -> entries.add(
                wrapped
                        ? CompoundBinaryTag.empty().putInt("slot", slot).put("item", item)
                        : item.putByte("Slot", slot.byteValue())));
        return listOf(entries);
    }

    static Optional<BinaryTag> listOf(List<CompoundBinaryTag> entries) {
        return entries.isEmpty() ? Optional.empty() : Optional.of(ListBinaryTag.from(entries));
    }
}
