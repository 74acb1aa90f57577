package dev.hamlet.anvil.carry;

import dev.hamlet.text.TextFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.NumberBinaryTag;

/** The items and enchantments of 1.12 and before, which went by number. */
final class Numbers {
    /** By kind and number; an item also by its old name, and with its damage. */
    private static final Map<String, String> NAMES = new HashMap<>();

    static {
        for (String line : TextFiles.lines(Numbers.class, "numbers.tsv")) {
            List<String> row = TextFiles.words(line);
            NAMES.put(row.get(0) + " " + row.get(1), row.get(2));
            if (row.get(0).equals(Field.ITEM)) {
                NAMES.putIfAbsent("item " + row.get(1).replaceFirst("\\d+", row.get(3)), row.get(2));
            }
        }
    }

    private Numbers() {}

    static String enchantment(int number) {
        return NAMES.getOrDefault("enchantment " + number, "number " + number);
    }

    /** The item with its name of 1.13. Damage that told a colour or a kind of wood is used up. */
    static CompoundBinaryTag flattened(CompoundBinaryTag item, Passage way) {
        String id = item.get("id") instanceof NumberBinaryTag number
                ? String.valueOf(number.intValue())
                : Tags.bare(item.getString("id"));
        int damage = item.getInt("Damage");
        String variant = NAMES.get("item " + id + ":" + damage);
        String name = variant != null ? variant : NAMES.getOrDefault("item " + id + ":0", id);
        CompoundBinaryTag tag = item.getCompound("tag");
        String mob = Tags.bare(tag.getCompound("EntityTag").getString("id"));
        if (name.endsWith("_spawn_egg") && !mob.isEmpty()) {
            return item.remove("Damage").putString("id", Workings.modernName(mob) + "_spawn_egg");
        }
        CompoundBinaryTag named = item.putString("id", name);
        if (name.equals("filled_map")) {
            return named.remove("Damage").put("tag", tag.putInt("map", damage));
        }
        boolean numberedKind = variant == null && name.matches(".*(potion|_spawn_egg)");
        if (numberedKind) {
            way.lose("the kind of a " + name.replaceFirst(".*_spawn", "spawn") + " from before 1.9");
        }
        return variant != null || numberedKind ? named.remove("Damage") : named;
    }
}
