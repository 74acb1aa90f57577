package dev.hamlet.anvil.carry;

import dev.hamlet.block.BlockData;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** What a block or a piece of decor carries, as one version stores it. */
public record HeldTags(String id, CompoundBinaryTag fields, int dataVersion) implements BlockData.Carried {
    private static final String SPIN = "ItemRotation";

    @Override
    public boolean isOn(String flag) {
        return fields.getBoolean(flag);
    }

    @Override
    public BlockData.Carried withItemTurned(int clockwiseQuarters, boolean mirrored) {
        // An item turns in eighths, and a map in quarters.
        int perQuarter = fields.getCompound("Item").getString("id").endsWith("filled_map") ? 1 : 2;
        int before = fields.getByte(SPIN);
        int spin = ((mirrored ? -before : before) + clockwiseQuarters * perQuarter) & 7;
        return spin == before ? this : new HeldTags(id, fields.putByte(SPIN, (byte) spin), dataVersion);
    }
}
