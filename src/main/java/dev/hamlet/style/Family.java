package dev.hamlet.style;

import dev.hamlet.block.Versions;
import java.util.List;
import java.util.Optional;

/** Finds a block's relatives by name: the stairs of a stone, the door of a wood. */
final class Family {
    private Family() {}

    static Optional<String> member(String block, String shape) {
        String singular = block.endsWith("s") ? block.substring(0, block.length() - 1) : block;
        for (String stem : List.of(block, singular, block.replace("_planks", ""), block.replace("_block", ""))) {
            String name = stem + "_" + shape;
            if (Versions.names().contains(name)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    static boolean hasStairsAndSlab(String block) {
        return member(block, "stairs").isPresent() && member(block, "slab").isPresent();
    }

    /** Fills in what the land supplies. */
    static String local(String block, String wood, String stone, boolean redSand) {
        return block.replace("{wood}", wood)
                .replace("{stone}", stone)
                .replace("{sandstone}", redSand ? "red_sandstone" : "sandstone");
    }
}
