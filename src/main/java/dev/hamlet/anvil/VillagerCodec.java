package dev.hamlet.anvil;

import dev.hamlet.block.Creature;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.PlainText;
import dev.hamlet.geom.Pos;
import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** A villager's own tags: its trade, and what it remembers. */
public final class VillagerCodec {
    private static final int LONGEST_NAME = 64;
    /** In ticks: the age of one just born. */
    private static final int CHILD_AGE = -24_000;

    private static final int WRAPPED_MEMORIES = 2505;
    private static final int USES_OF_AN_OFFER = 7;
    private static final Map<String, List<String>> CAREERS = TextFiles.lists(VillagerCodec.class, "careers.txt");
    private static final List<String> CLAIMS = List.of("home", "job_site", "meeting_point", "potential_job_site");

    private VillagerCodec() {}

    static void put(
            CompoundBinaryTag.Builder tag, Creature.Villager villager, int dataVersion, Optional<String> dimension) {
        // From 1.21.4 one that is loaded without this never picks up food, and so never breeds.
        tag.putString("id", "minecraft:villager").putBoolean("CanPickUpLoot", true);
        if (!villager.name().isEmpty()) {
            tag.put("CustomName", TextCodec.component(PlainText.line(villager.name(), LONGEST_NAME), dataVersion));
        }
        if (villager.child()) {
            tag.putInt("Age", CHILD_AGE);
        }
        if (dataVersion < DataVersion.V1_14) {
            putCareer(tag, CAREERS.getOrDefault(villager.profession(), List.of("0")));
            return;
        }
        CompoundBinaryTag.Builder data = CompoundBinaryTag.builder()
                .putString("type", "minecraft:" + villager.type())
                .putString("profession", "minecraft:" + villager.profession())
                .putInt("level", 1);
        tag.put("VillagerData", data.build());
        // With no experience a villager drops its trade when it loses its workstation.
        tag.putInt("Xp", Set.of("none", "nitwit").contains(villager.profession()) ? 0 : 1);
        if (dimension.isPresent() && !villager.memories().sites().isEmpty()) {
            tag.put(
                    "Brain",
                    CompoundBinaryTag.empty()
                            .put("memories", memories(villager.memories(), dimension.get(), dataVersion)));
        }
    }

    private static CompoundBinaryTag memories(Creature.Memories memories, String dimension, int dataVersion) {
        CompoundBinaryTag.Builder all = CompoundBinaryTag.builder();
        List<Optional<Pos>> sites = List.of(memories.home(), memories.work(), memories.bell());
        for (int i = 0; i < sites.size(); i++) {
            String name = "minecraft:" + CLAIMS.get(i);
            sites.get(i)
                    .map(pos -> CompoundBinaryTag.builder()
                            .putString("dimension", dimension)
                            .putIntArray("pos", new int[] {pos.x(), pos.y(), pos.z()})
                            .build())
                    .map(place -> dataVersion < WRAPPED_MEMORIES
                            ? place
                            : CompoundBinaryTag.empty().put("value", place))
                    .ifPresent(memory -> all.put(name, memory));
        }
        return all.build();
    }

    /** The sites of which a stored villager holds a ticket; none for any other entity. */
    public static List<Pos> claims(Compound entity) {
        Tag memories = entity.get("Brain").get("memories");
        return CLAIMS.stream()
                .map(name -> memories.get("minecraft:" + name))
                .map(memory -> memory.get("value").isCompound() ? memory.get("value") : memory)
                .map(place -> place.get("pos").asInts())
                .filter(xyz -> xyz.length == 3)
                .map(xyz -> new Pos(xyz[0], xyz[1], xyz[2]))
                .distinct()
                .toList();
    }

    private static void putCareer(CompoundBinaryTag.Builder tag, List<String> career) {
        tag.putInt("Profession", Integer.parseInt(career.get(0)));
        if (career.size() > 1) {
            List<CompoundBinaryTag> offers = career.subList(2, career.size()).stream()
                    .map(VillagerCodec::offer)
                    .toList();
            tag.putInt("Career", Integer.parseInt(career.get(1)))
                    .putInt("CareerLevel", 1)
                    .put("Offers", CompoundBinaryTag.empty().put("Recipes", ListBinaryTag.from(offers)));
        }
    }

    private static CompoundBinaryTag offer(String text) {
        String[] parts = text.split("[*>]", -1);
        return CompoundBinaryTag.builder()
                .put("buy", goods(parts[0], parts[1]))
                .put("sell", goods(parts[2], parts[3]))
                .putInt("uses", 0)
                .putInt("maxUses", USES_OF_AN_OFFER)
                .putBoolean("rewardExp", true)
                .build();
    }

    private static CompoundBinaryTag goods(String count, String item) {
        return CompoundBinaryTag.builder()
                .putString("id", "minecraft:" + item)
                .putByte("Count", Byte.parseByte(count))
                .build();
    }
}
