package dev.hamlet.anvil.carry;

import dev.hamlet.block.DataVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.ByteBinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.FloatBinaryTag;
import net.kyori.adventure.nbt.IntBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.NumberBinaryTag;

/** Carries what sets one item apart from others of its kind, other than words and ornament. */
final class ItemTraits {
    private static final int HIGHEST_LEVEL = 255;
    private static final int MODEL_LISTS = 4175;
    private static final int TRIAL_POTIONS = 3953;

    private ItemTraits() {}

    static Optional<BinaryTag> enchantments(BinaryTag value, Passage way) {
        SortedMap<String, Integer> stored = new TreeMap<>();
        CompoundBinaryTag byName = Tags.compound(value);
        Tags.names(byName).forEach(name -> stored.put(name, byName.getInt(name)));
        for (BinaryTag tag : Tags.list(value)) {
            BinaryTag id = Tags.compound(tag).get("id");
            stored.put(
                    id instanceof NumberBinaryTag number ? Numbers.enchantment(number.intValue()) : Tags.text(id),
                    Tags.compound(tag).getInt("lvl"));
        }
        SortedMap<String, Integer> levels = new TreeMap<>();
        stored.forEach((name, level) -> way.id("enchantment", name)
                .ifPresent(id -> levels.put(id, Math.max(1, Math.min(HIGHEST_LEVEL, level)))));
        if (way.hasComponents()) {
            CompoundBinaryTag.Builder all = CompoundBinaryTag.builder();
            levels.forEach(all::putInt);
            return levels.isEmpty() ? Optional.empty() : Optional.of(all.build());
        }
        List<CompoundBinaryTag> entries = new ArrayList<>();
        levels.forEach((id, level) ->
                entries.add(CompoundBinaryTag.empty().putString("id", id).putShort("lvl", level.shortValue())));
        return Items.listOf(entries);
    }

    /** A flag that became a component with nothing in it. */
    static Optional<BinaryTag> mark(BinaryTag value, Passage way) {
        return value instanceof CompoundBinaryTag || Tags.number(value) != 0
                ? Optional.of(way.hasComponents() ? CompoundBinaryTag.empty() : ByteBinaryTag.ONE)
                : Optional.empty();
    }

    /** The number by which a resource pack chooses a model became the first of several lists. */
    static Optional<BinaryTag> model(BinaryTag value, Passage way) {
        if (!(value instanceof CompoundBinaryTag lists)) {
            BinaryTag floats = ListBinaryTag.from(List.of(FloatBinaryTag.floatBinaryTag((float) Tags.number(value))));
            return Optional.of(
                    way.to < MODEL_LISTS ? value : CompoundBinaryTag.empty().put("floats", floats));
        }
        if (way.to >= MODEL_LISTS) {
            return Optional.of(value);
        }
        List<BinaryTag> floats = Tags.list(lists.get("floats"));
        if (floats.size() > 1 || !Tags.isBlank(lists.remove("floats"))) {
            way.lose("custom_model_data other than one number");
        }
        return floats.stream().findFirst().map(first -> IntBinaryTag.intBinaryTag(Tags.number(first)));
    }

    static Optional<BinaryTag> potion(BinaryTag value, Passage way) {
        String name = Tags.bare(Tags.text(value));
        if (way.to < TRIAL_POTIONS && name.matches("wind_charged|weaving|oozing|infested")) {
            way.lose("potion " + name);
            return Optional.empty();
        }
        return name.matches("empty|") ? Optional.empty() : Optional.of(value);
    }

    /** The picture lies in the world's own folder, and in no template. */
    static Optional<BinaryTag> map(BinaryTag value, Passage way) {
        way.lose("the picture of a map, which keeps its number");
        return Optional.of(IntBinaryTag.intBinaryTag(Tags.number(value)));
    }

    /** What plugins and data packs keep on an item. It may not pass for something that an older game would read. */
    static Optional<BinaryTag> custom(BinaryTag value, Passage way) {
        CompoundBinaryTag data = Tags.compound(value).remove("Charged");
        if (!way.hasComponents() && way.from >= DataVersion.ITEM_COMPONENTS) {
            Set<String> taken = Field.ALL.stream()
                    .flatMap(field -> field.placeIn(way.to).stream())
                    .map(Place::steps)
                    .filter(steps -> steps.size() > 1 && steps.get(0).equals("tag"))
                    .map(steps -> steps.get(1))
                    .collect(Collectors.toSet());
            for (String name : Tags.names(data)) {
                if (taken.contains(name)) {
                    way.lose("custom_data " + name);
                    data = data.remove(name);
                }
            }
        } else if (way.hasComponents() && way.from < DataVersion.ITEM_COMPONENTS) {
            Tags.names(data).stream()
                    .filter(name -> name.matches("Lodestone.*|.*Variant.*|DebugProperty"))
                    .forEach(way::lose);
        }
        return data.size() == 0 ? Optional.empty() : Optional.of(data);
    }
}
