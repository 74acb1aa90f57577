package dev.hamlet.schematic;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Dyes;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Map;

/** Before 1.13, the colour of a bed or banner, the kind of a skull and the plant in a pot were kept in a block entity. */
final class LegacyLooks {
    /** The fields that are used up here. */
    static final List<String> FIELDS = List.of("color", "Base", "SkullType", "Rot", "Item", "Data");

    private static final List<String> SKULLS =
            TextFiles.words("skeleton_skull wither_skeleton_skull zombie_head player_head creeper_head dragon_head");
    private static final Map<String, String> PLANT_NUMBERS = LegacyFormat.table("legacy-plants.txt");

    private LegacyLooks() {}

    static BlockState of(BlockState state, Compound fields, Compound mapping) {
        if (state.kind() == Kind.BED && fields.has("color")) {
            return BlockState.of(Dyes.BY_NUMBER.get(fields.get("color").asInt() & 15) + "_bed", state.properties());
        }
        if (state.name().endsWith("_banner") && fields.has("Base")) {
            // Banners counted their colours backwards.
            String dye = Dyes.BY_NUMBER.get(~fields.get("Base").asInt() & 15);
            return BlockState.of(state.name().replace("white", dye), state.properties());
        }
        if (state.name().endsWith("_skull") && fields.has("SkullType")) {
            return skull(state, fields);
        }
        boolean pot = state.name().equals("flower_pot") || state.name().startsWith("potted_");
        return pot && fields.has("Item") ? pot(fields, mapping) : state;
    }

    private static BlockState skull(BlockState state, Compound fields) {
        int type = fields.get("SkullType").asInt();
        String name = SKULLS.get(type >= 0 && type < SKULLS.size() ? type : 0);
        return state.has("facing")
                ? BlockState.of(name.replaceFirst("_(skull|head)$", "_wall_$1"), state.properties())
                : BlockState.of(name).with("rotation", fields.get("Rot").asInt() & 15);
    }

    /** The plant has a number in 1.7, and a name from 1.8. */
    private static BlockState pot(Compound fields, Compound mapping) {
        Tag item = fields.get("Item");
        String number = PLANT_NUMBERS.get(item.asText().replace("minecraft:", ""));
        int id = number == null ? item.asInt() : Integer.parseInt(number);
        String potted = "potted_"
                + LegacyFormat.block(id, fields.get("Data").asInt(), mapping).name();
        return BlockState.of(Versions.names().contains(potted) ? potted : "flower_pot");
    }
}
