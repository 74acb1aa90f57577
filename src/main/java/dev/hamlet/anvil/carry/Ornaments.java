package dev.hamlet.anvil.carry;

import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Dyes;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.IntBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import net.kyori.adventure.nbt.StringBinaryTag;
import org.jspecify.annotations.Nullable;

/** Carries the patterns of banners, the trims of armour, the sherds of pots and the subjects of paintings. */
final class Ornaments {
    private static final SortedMap<String, List<String>> CODES = TextFiles.lists(Ornaments.class, "banner-codes.txt");
    private static final List<String> POT_SIDES = List.of("back", "left", "right", "front");
    private static final String PLAIN_SIDE = "minecraft:brick";

    private Ornaments() {}

    static Optional<BinaryTag> patterns(BinaryTag value, Passage way) {
        List<CompoundBinaryTag> layers = new ArrayList<>();
        for (BinaryTag tag : Tags.list(value)) {
            CompoundBinaryTag layer = Tags.compound(tag);
            boolean coded = layer.get("Pattern") != null;
            String stored = layer.getString(coded ? "Pattern" : "pattern");
            String name = coded ? CODES.getOrDefault(stored, List.of(stored)).get(0) : stored;
            BinaryTag colour = dye(layer.get(coded ? "Color" : "color"), way);
            way.id("banner_pattern", name)
                    .map(id -> way.hasComponents()
                            ? CompoundBinaryTag.empty().putString("pattern", id).put("color", colour)
                            : CompoundBinaryTag.empty()
                                    .putString("Pattern", code(Tags.bare(id)))
                                    .put("Color", colour))
                    .ifPresent(layers::add);
        }
        return Items.listOf(layers);
    }

    private static String code(String pattern) {
        return CODES.entrySet().stream()
                .filter(entry -> entry.getValue().contains(pattern))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(pattern);
    }

    /** Banners counted their colours backwards before 1.13. */
    static BinaryTag dye(@Nullable BinaryTag value, Passage way) {
        int number = value instanceof StringBinaryTag name
                ? Math.max(0, Dyes.BY_NUMBER.indexOf(name.value()))
                : (way.from < Passage.FLATTENING ? ~Tags.number(value) : Tags.number(value)) & 15;
        return way.hasComponents() ? Tags.of(Dyes.BY_NUMBER.get(number)) : IntBinaryTag.intBinaryTag(number);
    }

    static Optional<BinaryTag> trim(BinaryTag value, Passage way) {
        CompoundBinaryTag trim = Tags.compound(value);
        return way.id("trim_pattern", trim.getString("pattern"))
                .flatMap(pattern -> way.id("trim_material", trim.getString("material"))
                        .map(material -> CompoundBinaryTag.empty()
                                .putString("pattern", pattern)
                                .putString("material", material)));
    }

    /** A list until 26.3, which names the sides. */
    static Optional<BinaryTag> sherds(BinaryTag value, Passage way) {
        List<BinaryTag> listed = Tags.list(value);
        List<BinaryTag> sides = new ArrayList<>();
        CompoundBinaryTag.Builder named = CompoundBinaryTag.builder();
        for (int i = 0; i < POT_SIDES.size(); i++) {
            BinaryTag side =
                    i < listed.size() ? listed.get(i) : Tags.compound(value).get(POT_SIDES.get(i));
            String stored = Tags.compound(side).getString("id", Tags.text(side));
            String id =
                    stored.isEmpty() ? PLAIN_SIDE : way.id(Field.ITEM, stored).orElse(PLAIN_SIDE);
            sides.add(Tags.of(id));
            named.put(POT_SIDES.get(i), CompoundBinaryTag.empty().putString("id", id));
        }
        return sides.stream().allMatch(Tags.of(PLAIN_SIDE)::equals)
                ? Optional.empty()
                : Optional.of(way.to < DataVersion.NEWEST ? ListBinaryTag.from(sides) : named.build());
    }

    static Optional<BinaryTag> painting(BinaryTag value, Passage way) {
        return way.id("painting", Workings.modernName(Tags.text(value))).map(Tags::of);
    }
}
