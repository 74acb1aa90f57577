package dev.hamlet.world;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.anvil.WorldHeight;
import dev.hamlet.error.UsageException;
import dev.hamlet.text.Json;
import java.nio.file.Path;
import java.util.Optional;

/** Follows a dimension to its type, which gives its height: in a data pack, in the world's settings, or built in. */
final class DimensionTypes {
    private static final String SETTINGS_FILE = "world_gen_settings.dat";
    private static final String HEIGHT = "the world's height";

    private final String dimension;
    private final DataPacks packs;
    private final Tag savedType;

    /** From 26.1 the settings have a file: the game keeps it with the world, and Paper with the dimension. */
    DimensionTypes(WorldFolder folder, Path dimensionFolder, Compound level, SavedTags files) {
        this.dimension = folder.dimension();
        this.packs = new DataPacks(folder.root(), level, files);
        this.savedType = files.savedData(dimensionFolder, SETTINGS_FILE, HEIGHT)
                .or(() -> files.savedData(folder.root(), SETTINGS_FILE, HEIGHT))
                .orElseGet(() -> level.get("WorldGenSettings").asCompound())
                .get("dimensions")
                .get(dimension)
                .get("type");
    }

    WorldHeight height() {
        return packs.find("dimension", dimension, json -> ofType(json.get("type")))
                .orElseGet(() -> savedType.get("height").isPresent()
                        ? WorldHeight.declared(
                                savedType.get("min_y").asInt(),
                                savedType.get("height").asInt())
                        : named(savedType.isText() ? savedType.asText() : dimension));
    }

    /** A pack spells a type out, or names it. */
    private WorldHeight ofType(Json type) {
        try {
            return named(type.text());
        } catch (UsageException notText) {
            return declared(type);
        }
    }

    private WorldHeight named(String name) {
        String type = name.contains(":") ? name : "minecraft:" + name;
        return packs.find("dimension_type", type, DimensionTypes::declared).orElseGet(() -> switch (type) {
            case WorldFolder.OVERWORLD, "minecraft:overworld_caves" -> WorldHeight.OVERWORLD;
            case WorldFolder.NETHER, WorldFolder.END -> WorldHeight.OTHER_BUILT_IN;
            default -> WorldHeight.UNKNOWN;
        });
    }

    /** Before 1.17 a type has no height. */
    private static WorldHeight declared(Json type) {
        Optional<Json> height = type.find("height");
        return height.isEmpty()
                ? WorldHeight.UNKNOWN
                : WorldHeight.declared(type.get("min_y").asInt(), height.get().asInt());
    }
}
