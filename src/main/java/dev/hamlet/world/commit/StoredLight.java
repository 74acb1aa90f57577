package dev.hamlet.world.commit;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Section;
import dev.hamlet.block.DataVersion;
import dev.hamlet.world.derive.LightVolume;
import java.util.Arrays;

/** Tells whether the light that a chunk already holds needs no rewriting. */
final class StoredLight {
    private static final byte[] DARK = new byte[Section.VOLUME / 2];
    private static final byte[] OPEN_SKY = new byte[Section.VOLUME / 2];

    static {
        Arrays.fill(OPEN_SKY, (byte) 0xFF);
    }

    private StoredLight() {}

    /** The game stores no array for the open sky or for darkness, and 1.13 none for a section without blocks. */
    static boolean matches(Chunk chunk, LightVolume light) {
        boolean open = true;
        for (int sectionY = chunk.maxSection(); sectionY >= chunk.minSection(); sectionY--) {
            byte[] sky = chunk.storedLight(sectionY, true);
            byte[] block = chunk.storedLight(sectionY, false);
            open &= sky.length == 0;
            byte[] implied = open ? OPEN_SKY : DARK;
            boolean skyMatches = (sky.length == 0 && chunk.dataVersion() < DataVersion.V1_14)
                    || Arrays.equals(sky.length > 0 ? sky : implied, light.section(chunk.pos(), sectionY, true));
            if (!skyMatches
                    || !Arrays.equals(block.length > 0 ? block : DARK, light.section(chunk.pos(), sectionY, false))) {
                return false;
            }
        }
        return true;
    }
}
