package dev.hamlet.anvil.carry;

import dev.hamlet.block.DataVersion;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Carries whose face a head has: a player's name, their UUID and the skin. */
final class Profiles {
    private static final int SKINS_FROM_PACKS = 4554;
    private static final int UUID_INTS = 4;

    private Profiles() {}

    static Optional<BinaryTag> convert(BinaryTag value, Passage way) {
        CompoundBinaryTag stored = Tags.compound(value);
        boolean modern = way.hasComponents();
        CompoundBinaryTag profile = CompoundBinaryTag.empty();
        String name = stored.getString("name", stored.getString("Name", Tags.text(value)));
        // A newer game refuses the whole head for a name that no player could have.
        if (modern && !name.matches("[!-~]{0,16}")) {
            way.lose("a head's name " + name);
        } else if (!name.isEmpty()) {
            profile = profile.putString(modern ? "name" : "Name", name);
        }
        int[] id = uuid(stored);
        if (id.length == UUID_INTS) {
            profile = way.to < DataVersion.INT_ARRAY_UUIDS
                    ? profile.putString("Id", spelt(id))
                    : profile.putIntArray(modern ? "id" : "Id", id);
        }
        List<CompoundBinaryTag> skins = skins(stored, modern);
        if (!skins.isEmpty()) {
            profile = modern
                    ? profile.put("properties", ListBinaryTag.from(skins))
                    : profile.put("Properties", CompoundBinaryTag.empty().put("textures", ListBinaryTag.from(skins)));
        }
        for (String part : List.of("texture", "cape", "elytra", "model")) {
            if (!stored.getString(part).isEmpty() && way.to < SKINS_FROM_PACKS) {
                way.lose("a head's " + part + " from a resource pack");
            } else if (!stored.getString(part).isEmpty()) {
                profile = profile.putString(part, stored.getString(part));
            }
        }
        return profile.size() == 0 ? Optional.empty() : Optional.of(profile);
    }

    private static int[] uuid(CompoundBinaryTag stored) {
        String digits = stored.getString("Id").replace("-", "");
        if (!digits.matches("\\p{XDigit}{32}")) {
            return stored.getIntArray(stored.get("id") != null ? "id" : "Id");
        }
        int[] parts = new int[UUID_INTS];
        ByteBuffer.wrap(HexFormat.of().parseHex(digits)).asIntBuffer().get(parts);
        return parts;
    }

    private static String spelt(int[] parts) {
        ByteBuffer bytes = ByteBuffer.allocate(UUID_INTS * Integer.BYTES);
        bytes.asIntBuffer().put(parts);
        return new UUID(bytes.getLong(0), bytes.getLong(Long.BYTES)).toString();
    }

    private static List<CompoundBinaryTag> skins(CompoundBinaryTag stored, boolean modern) {
        List<BinaryTag> entries = new ArrayList<>(Tags.list(stored.get("properties")));
        entries.addAll(Tags.list(stored.getCompound("Properties").get("textures")));
        entries.addAll(Tags.list(stored.getCompound("properties").get("textures")));
        List<CompoundBinaryTag> skins = new ArrayList<>();
        for (BinaryTag tag : entries) {
            CompoundBinaryTag entry = Tags.compound(tag);
            String skin = entry.getString("value", entry.getString("Value", Tags.text(tag)));
            String signature = entry.getString("signature", entry.getString("Signature"));
            CompoundBinaryTag written = modern
                    ? CompoundBinaryTag.empty().putString("name", "textures").putString("value", skin)
                    : CompoundBinaryTag.empty().putString("Value", skin);
            if (entry.getString("name", "textures").equals("textures")) {
                skins.add(
                        signature.isEmpty()
                                ? written
                                : written.putString(modern ? "signature" : "Signature", signature));
            }
        }
        return skins;
    }
}
