package dev.hamlet.landscape;

import dev.hamlet.block.NameTable;
import dev.hamlet.terrain.LocalMaterials;

/** Where open water freezes. */
final class Frost {
    private static final NameTable FROM_HEIGHT = new NameTable(Frost.class, "frost.txt");

    private Frost() {}

    static boolean freezes(String biome, int y) {
        return LocalMaterials.isSnowy(biome)
                || FROM_HEIGHT.labelsOf(biome).anyMatch(height -> y >= Integer.parseInt(height));
    }
}
