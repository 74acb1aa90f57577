package dev.hamlet.anvil;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Opens every level of a compound, for the few that are rewritten whole. */
public final class TagTrees {
    private TagTrees() {}

    public static CompoundBinaryTag of(Compound compound) {
        try {
            // The bytes were checked when they were read, so their lengths can be trusted.
            return BinaryTagIO.unlimitedReader().read(new ByteArrayInputStream(compound.toFile()));
        } catch (IOException e) {
            throw new DamagedDataException("the tags of a block or an entity cannot be read", e);
        }
    }
}
