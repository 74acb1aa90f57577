package dev.hamlet.anvil;

import static net.kyori.adventure.nbt.FloatBinaryTag.floatBinaryTag;

import dev.hamlet.block.Creature;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.PlainText;
import dev.hamlet.geom.Pos;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Writes entities in the form that a version expects. */
public final class CreatureCodec {
    private static final int LONGEST_NAME = 64;
    /** In ticks: the age of one just born. */
    private static final int CHILD_AGE = -24_000;

    private CreatureCodec() {}

    public static Tag encode(Creature creature, UUID uuid, int dataVersion) {
        Pos pos = creature.pos();
        long high = uuid.getMostSignificantBits();
        long low = uuid.getLeastSignificantBits();
        float yaw = Math.floorMod(low, 360);
        CompoundBinaryTag.Builder tag = CompoundBinaryTag.builder()
                .put("Pos", doubles(pos.x() + 0.5, pos.y(), pos.z() + 0.5))
                .put("Motion", doubles(0, 0, 0))
                .put("Rotation", ListBinaryTag.from(List.of(floatBinaryTag(yaw), floatBinaryTag(0))))
                .putBoolean("PersistenceRequired", true);
        if (dataVersion < DataVersion.INT_ARRAY_UUIDS) {
            tag.putLong("UUIDMost", high).putLong("UUIDLeast", low);
        } else {
            tag.putIntArray("UUID", new int[] {(int) (high >> 32), (int) high, (int) (low >> 32), (int) low});
        }
        if (creature instanceof Creature.Villager villager) {
            putVillager(tag, villager, dataVersion);
        } else if (creature instanceof Creature.Animal animal) {
            boolean beforeCats = animal.species().equals("cat") && dataVersion < DataVersion.V1_14;
            tag.putString("id", "minecraft:" + (beforeCats ? "ocelot" : animal.species()));
        }
        return Tag.of(tag.build());
    }

    private static void putVillager(CompoundBinaryTag.Builder tag, Creature.Villager villager, int dataVersion) {
        tag.putString("id", "minecraft:villager");
        if (!villager.name().isEmpty()) {
            tag.put("CustomName", TextCodec.component(PlainText.line(villager.name(), LONGEST_NAME), dataVersion));
        }
        if (villager.child()) {
            tag.putInt("Age", CHILD_AGE);
        }
        if (dataVersion < DataVersion.V1_14) {
            tag.putInt("Profession", numberedProfession(villager.profession()));
            return;
        }
        CompoundBinaryTag.Builder data = CompoundBinaryTag.builder()
                .putString("type", "minecraft:" + villager.type())
                .putString("profession", "minecraft:" + villager.profession())
                .putInt("level", 1);
        tag.put("VillagerData", data.build());
        // With no experience a villager drops its trade before it has found its workstation.
        tag.putInt("Xp", villager.profession().equals("none") ? 0 : 1);
    }

    private static int numberedProfession(String profession) {
        return switch (profession) {
            case "librarian", "cartographer" -> 1;
            case "cleric" -> 2;
            case "armorer", "weaponsmith", "toolsmith", "mason" -> 3;
            case "butcher", "leatherworker" -> 4;
            default -> 0;
        };
    }

    private static ListBinaryTag doubles(double... values) {
        return ListBinaryTag.from(
                Arrays.stream(values).mapToObj(DoubleBinaryTag::doubleBinaryTag).toList());
    }
}
