package dev.hamlet.schematic;

import dev.hamlet.anvil.carry.Passage;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Renames;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Pos;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A file's blocks as one version of the game can hold them.
 *
 * @param warnings name every block that had to give way to another, and all else that was left out
 */
public record Translation(BlockGrid blocks, List<String> warnings) {
    private static final int MOST_NAMED = 40;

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
            BlockState meant = Renames.newest(stored, schematic.dataVersion());
            boolean known = Versions.names().contains(meant.name());
            // The block table ends before the newest games do.
            boolean newerThanTable = !meant.name().contains(":")
                    && schematic.dataVersion() > DataVersion.NEWEST_IN_TABLE
                    && dataVersion >= schematic.dataVersion();
            if (!known && (newerThanTable || (keep.modBlocks() && !meant.name().startsWith("legacy:")))) {
                return meant;
            }
            BlockState fitted = Versions.fit(known ? meant : Likeness.of(meant), dataVersion);
            if (!known || !Renames.isSameBlock(meant.name(), fitted.name())) {
                exchanged.put(stored.name(), fitted.name());
            }
            return fitted;
        });
        Passage way = new Passage(schematic.heldVersion(), dataVersion, keep.modBlocks());
        new Belongings(schematic, blocks, way).move();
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
        losses(name, way).ifPresent(warnings::add);
        return new Translation(blocks, warnings);
    }

    /** The warning that names what a passage lost. */
    public static Optional<String> losses(String name, Passage way) {
        return Optional.of(way.lost())
                .filter(lost -> !lost.isEmpty())
                .map(lost -> name + ": these could not be carried, and were left out: " + listed(lost) + ".");
    }

    /** Names, each with a word or a number in brackets. */
    public static String listed(SortedMap<String, ?> exchanged) {
        return exchanged.entrySet().stream()
                        .limit(MOST_NAMED)
                        .map(entry -> entry.getKey().replaceAll("\\p{Cntrl}", "?") + " (" + entry.getValue() + ")")
                        .collect(Collectors.joining(", "))
                + (exchanged.size() > MOST_NAMED ? " and " + (exchanged.size() - MOST_NAMED) + " more" : "");
    }
}
