package dev.hamlet.anvil.carry;

import dev.hamlet.block.GameNames;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.IntBinaryTag;

/** Carries what beacons and spawners are set to. */
final class Workings {
    private static final int NAMED_EFFECTS = 3568;
    private static final String EGG = "_spawn_egg";

    /** By number, from 1. */
    private static final List<String> EFFECTS = List.of(
            "speed",
            "slowness",
            "haste",
            "mining_fatigue",
            "strength",
            "instant_health",
            "instant_damage",
            "jump_boost",
            "nausea",
            "regeneration",
            "resistance");

    private Workings() {}

    static Optional<BinaryTag> beaconPower(BinaryTag value, Passage way) {
        int number = Math.max(Tags.number(value), EFFECTS.indexOf(Tags.bare(Tags.text(value))) + 1);
        if (number < 1 || number > EFFECTS.size()) {
            return Optional.empty();
        }
        return Optional.of(
                way.to < NAMED_EFFECTS ? IntBinaryTag.intBinaryTag(number) : Tags.of(Tags.id(EFFECTS.get(number - 1))));
    }

    /** A version has the mobs that it has eggs for. Other entities, such as a cart with a command block, never pass. */
    static Optional<BinaryTag> spawnedMob(BinaryTag value, Passage way) {
        String mob = modernName(Tags.bare(Tags.text(value)));
        Optional<String> egg = GameNames.translate(Field.ITEM, mob + EGG, way.from, way.to);
        if (egg.isEmpty()) {
            way.lose("a spawner's " + mob);
        }
        return egg.map(name -> Tags.of(Tags.id(name.replace(EGG, ""))));
    }

    /** Old games wrote {@code CaveSpider} for {@code cave_spider}. */
    static String modernName(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
