package dev.hamlet.world.commit;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.GameNames;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Pos;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a player's changes from what the game does by itself, such as growing crops or upgrading a format. */
final class NaturalChanges {
    private static final Set<String> CHANGE_BY_THEMSELVES =
            Set.copyOf(TextFiles.lines(NaturalChanges.class, "changing-properties.txt"));
    private static final Set<String> GRASS_SPREADS = Set.of("dirt", "grass_block");
    private static final List<String> SIGNS_OF_OWNERSHIP =
            List.of("Owner", "OwnerUUID", "Leash", "leash", "Saddle", "Trusted");
    private static final Pattern JSON_TEXT = Pattern.compile("\\{\"text\":\"(.*)\"}|\"(.*)\"");

    private NaturalChanges() {}

    static boolean block(Pos pos, Chunk asLeft, Chunk now) {
        BlockState ours = Versions.fit(asLeft.block(pos.x(), pos.y(), pos.z()), now.dataVersion());
        BlockState current = now.block(pos.x(), pos.y(), pos.z());
        // Snow and rain fall on cleared ground, and grass spreads.
        boolean same = ours.name().equals(current.name())
                || (ours.isAir() && (current.isAir() || current.kind() == Kind.SNOW))
                || (GRASS_SPREADS.contains(ours.name()) && GRASS_SPREADS.contains(current.name()));
        return same
                && ours.properties().keySet().stream()
                        .allMatch(property -> CHANGE_BY_THEMSELVES.contains(property)
                                || ours.get(property).equals(current.get(property)))
                && contents(pos, asLeft).equals(contents(pos, now));
    }

    /** The items and text of a block entity, in a form that is the same in every version. */
    private static List<String> contents(Pos pos, Chunk chunk) {
        List<String> contents = new ArrayList<>();
        if (!chunk.blockEntityPositions().contains(pos)) {
            return contents;
        }
        Compound tag = chunk.blockEntities().stream()
                .filter(found -> Chunk.positionOf(found).equals(pos))
                .findFirst()
                .orElseThrow();
        List<Tag> items = tag.get("Items").asList();
        Stream.of("Book", "item", "RecordItem")
                .map(tag::get)
                .filter(Tag::isPresent)
                .forEach(items::add);
        items.forEach(item -> contents.add(describe(item)));
        Collections.sort(contents);
        List<Tag> lines = tag.get("front_text").get("messages").asList();
        lines.addAll(tag.get("back_text").get("messages").asList());
        Stream.of("Text1", "Text2", "Text3", "Text4", "CustomName")
                .map(tag::get)
                .forEach(lines::add);
        lines.stream()
                .map(NaturalChanges::plainText)
                .filter(line -> !line.isEmpty())
                .forEach(contents::add);
        return contents;
    }

    private static String describe(Tag item) {
        int count = Math.max(
                1, Math.max(item.get("Count").asInt(), item.get("count").asInt()));
        boolean customised = item.get("components").isPresent()
                || item.get("tag").asCompound().names().stream().anyMatch(name -> !name.equals("Damage"));
        String name = item.get("id").asText().replace("minecraft:", "");
        String newest = GameNames.translate("item", name, DataVersion.V1_13, DataVersion.NEWEST)
                .orElse(name);
        return item.get("Slot").asInt() + " " + newest + " " + count + " " + customised;
    }

    /** What a frame shows, or an armour stand wears and holds. */
    private static List<String> onShow(Compound entity) {
        List<Tag> items = new ArrayList<>(List.of(entity.get("Item")));
        if (entity.get("id").asText().endsWith("armor_stand")) {
            items.addAll(entity.get("HandItems").asList());
            items.addAll(entity.get("ArmorItems").asList());
            Compound equipment = entity.get("equipment").asCompound();
            equipment.names().forEach(slot -> items.add(equipment.get(slot)));
        }
        return items.stream()
                .filter(item -> item.get("id").isPresent())
                .map(NaturalChanges::describe)
                .sorted()
                .toList();
    }

    private static String plainText(Tag text) {
        String stored =
                text.isCompound() ? text.get("text").asText() + text.get("").asText() : text.asText();
        Matcher json = JSON_TEXT.matcher(stored);
        return json.matches() ? Objects.requireNonNullElse(json.group(1), json.group(2)) : stored;
    }

    /** Creatures wander, so position does not count. */
    static boolean entity(Compound asLeft, Compound now) {
        return plainText(asLeft.get("CustomName")).equals(plainText(now.get("CustomName")))
                && onShow(asLeft).equals(onShow(now))
                && now.get("Xp").asInt() <= asLeft.get("Xp").asInt()
                && SIGNS_OF_OWNERSHIP.stream()
                        .map(now::get)
                        .noneMatch(tag -> tag.isCompound()
                                || tag.length() > 0
                                || tag.asInt() != 0
                                || !tag.asText().isEmpty()
                                || !tag.asList().isEmpty());
    }
}
