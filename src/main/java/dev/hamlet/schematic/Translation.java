package dev.hamlet.schematic;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Pos;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A file's blocks as one version of the game can hold them.
 *
 * @param warnings name every block that had to give way to another
 */
public record Translation(BlockGrid blocks, List<String> warnings) {
    private static final int SMOOTH_STONE_SLABS = 1802;
    private static final int WATER_CAULDRONS = 2679;
    private static final int MOST_NAMED = 40;
    private static final List<String> RENAMES = TextFiles.lines(Translation.class, "renames.txt");

    /**
     * What to keep of the blocks that are otherwise left out.
     *
     * @param modBlocks whether blocks that Hamlet does not know are placed as they are
     */
    public record Keep(boolean commandBlocks, boolean modBlocks) {
        public static Keep of(Settings settings) {
            return new Keep(settings.get(Setting.TEMPLATES_COMMAND_BLOCKS), settings.get(Setting.TEMPLATES_MOD_BLOCKS));
        }
    }

    /** The name is the file's, for the warnings. */
    public static Translation of(Schematic schematic, String name, int dataVersion, Keep keep) {
        SortedMap<String, String> exchanged = new TreeMap<>();
        BlockGrid blocks = schematic.blocks().mapped(stored -> {
            BlockState meant = meaning(stored, schematic.dataVersion());
            boolean known = Versions.names().contains(meant.name());
            // The block table ends before the newest games do.
            boolean newerThanTable = !meant.name().contains(":")
                    && schematic.dataVersion() > DataVersion.NEWEST_IN_TABLE
                    && dataVersion >= schematic.dataVersion();
            if (!known && (newerThanTable || (keep.modBlocks() && !meant.name().startsWith("legacy:")))) {
                return meant;
            }
            BlockState fitted = Versions.fit(known ? meant : likeness(meant), dataVersion);
            if (!known || !isSameBlock(meant, fitted)) {
                exchanged.put(stored.name(), fitted.name());
            }
            return fitted;
        });
        schematic
                .blockEntities()
                .forEach((pos, fields) -> StoredData.of(blocks.get(pos), fields, schematic.dataVersion(), dataVersion)
                        .ifPresent(held -> blocks.attach(pos, held)));
        List<String> warnings = new ArrayList<>();
        if (!exchanged.isEmpty()) {
            warnings.add(name + " has blocks that " + DataVersion.describe(dataVersion)
                    + " lacks, and others stand in: " + listed(exchanged) + ".");
        }
        List<Pos> commands = keep.commandBlocks()
                ? List.of()
                : blocks.where(state -> state.name().endsWith("command_block"));
        commands.forEach(pos -> blocks.set(pos, BlockState.AIR));
        if (!commands.isEmpty()) {
            warnings.add(name + ": command blocks were left out (" + commands.size() + "). --set "
                    + Setting.TEMPLATES_COMMAND_BLOCKS.key() + "=true keeps them.");
        }
        if (schematic.entities() > 0) {
            warnings.add(name + ": entities, such as animals, paintings and item frames, were left out ("
                    + schematic.entities() + ").");
        }
        return new Translation(blocks, warnings);
    }

    /** Two names went to other blocks, which the table of stand-ins cannot tell without the file's version. */
    private static BlockState meaning(BlockState stored, int fileVersion) {
        if (stored.name().equals("stone_slab") && fileVersion < SMOOTH_STONE_SLABS) {
            return BlockState.of("smooth_stone_slab", stored.properties());
        }
        if (stored.name().equals("cauldron") && fileVersion < WATER_CAULDRONS && stored.number("level") > 0) {
            return BlockState.of("water_cauldron", stored.properties());
        }
        return stored;
    }

    private static boolean isSameBlock(BlockState meant, BlockState fitted) {
        return meant.name().equals(fitted.name())
                || RENAMES.contains(meant.name() + " " + fitted.name())
                || RENAMES.contains(fitted.name() + " " + meant.name());
    }

    /** A mod's stairs, door or log is told by the end of its name. Anything else becomes stone, so that walls stay closed. */
    private static BlockState likeness(BlockState unknown) {
        String name = unknown.name().replace(':', '_');
        for (int gap = name.indexOf('_'); gap >= 0; gap = name.indexOf('_', gap + 1)) {
            for (String material : List.of("oak_", "cobblestone_", "white_", "")) {
                String like = material + name.substring(gap + 1);
                if (Versions.names().contains(like) && !like.endsWith("command_block")) {
                    return BlockState.of(like, unknown.properties());
                }
            }
        }
        return BlockState.of("stone");
    }

    private static String listed(SortedMap<String, String> exchanged) {
        return exchanged.entrySet().stream()
                        .limit(MOST_NAMED)
                        .map(entry -> entry.getKey().replaceAll("\\p{Cntrl}", "?") + " (" + entry.getValue() + ")")
                        .collect(Collectors.joining(", "))
                + (exchanged.size() > MOST_NAMED ? " and " + (exchanged.size() - MOST_NAMED) + " more" : "");
    }
}
