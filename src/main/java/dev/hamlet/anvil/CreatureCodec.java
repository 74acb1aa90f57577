package dev.hamlet.anvil;

import static net.kyori.adventure.nbt.FloatBinaryTag.floatBinaryTag;

import dev.hamlet.block.Creature;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Writes entities in the form that a version expects. */
public final class CreatureCodec {

    private CreatureCodec() {}

    /** As it would be in the Overworld. */
    public static Tag encode(Creature creature, UUID uuid, int dataVersion) {
        return encode(creature, uuid, dataVersion, Optional.of("minecraft:overworld"));
    }

    /** With no dimension, a villager remembers nothing, and finds its sites for itself. */
    public static Tag encode(Creature creature, UUID uuid, int dataVersion, Optional<String> dimension) {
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
            VillagerCodec.put(tag, villager, dataVersion, dimension);
        } else if (creature instanceof Creature.Animal animal) {
            boolean beforeCats = animal.species().equals("cat") && dataVersion < DataVersion.V1_14;
            tag.putString("id", "minecraft:" + (beforeCats ? "ocelot" : animal.species()));
            AnimalTraits.put(tag, animal, dataVersion, new Rng(high));
        }
        return Tag.of(tag.build());
    }

    private static ListBinaryTag doubles(double... values) {
        return ListBinaryTag.from(
                Arrays.stream(values).mapToObj(DoubleBinaryTag::doubleBinaryTag).toList());
    }
}
