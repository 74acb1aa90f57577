package dev.hamlet.anvil;

import dev.hamlet.block.DataVersion;

/** Where a chunk keeps its parts, which changed with 1.18. */
enum Era {
    LEVEL_TAG(false),
    FLAT(true);

    final String sections;
    final String palette;
    final String indices;
    final String blockEntities;
    final String entities;
    final String structures;
    final String starts;
    final String blockTicks;
    final String fluidTicks;

    Era(boolean flat) {
        sections = flat ? "sections" : "Sections";
        palette = flat ? "palette" : "Palette";
        indices = flat ? "data" : "BlockStates";
        blockEntities = flat ? "block_entities" : "TileEntities";
        entities = flat ? "entities" : "Entities";
        structures = flat ? "structures" : "Structures";
        starts = flat ? "starts" : "Starts";
        blockTicks = flat ? "block_ticks" : "TileTicks";
        fluidTicks = flat ? "fluid_ticks" : "LiquidTicks";
    }

    static Era of(int dataVersion) {
        return dataVersion < DataVersion.NO_LEVEL_TAG ? LEVEL_TAG : FLAT;
    }

    /** The compound that holds the sections, the status and the rest. */
    Compound level(Compound root) {
        return this == FLAT ? root.copy() : root.get("Level").asCompound();
    }

    Compound withLevel(Compound root, Compound level) {
        return this == FLAT ? level : root.copy().put("Level", level.toTag());
    }

    /** The compound that holds a section's palette and indices. */
    Compound blocks(Compound section) {
        return this == FLAT ? section.get("block_states").asCompound() : section.copy();
    }

    Compound withBlocks(Compound section, Compound blocks) {
        return this == FLAT ? section.copy().put("block_states", blocks.toTag()) : blocks;
    }
}
