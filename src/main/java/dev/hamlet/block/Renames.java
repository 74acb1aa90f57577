package dev.hamlet.block;

import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.List;

/** The names that blocks, items and enchantments have had. A kind is the game's word for one of its lists, such as {@code item}. */
public final class Renames {
    private static final String BLOCK = "block";

    /** @param when the block that had the old name, with the properties that it had to have */
    private record Rename(int dataVersion, List<String> kinds, BlockState when, String newName) {
        String oldName() {
            return when.name();
        }
    }

    private static final List<Rename> OLDEST_FIRST = TextFiles.lines(Renames.class, "renames.txt").stream()
            .map(TextFiles::words)
            .map(row -> new Rename(
                    Integer.parseInt(row.get(0)),
                    List.of(row.get(1).split(",", -1)),
                    BlockState.of(row.get(2)),
                    row.get(3)))
            .toList();

    private Renames() {}

    private static List<Rename> of(String kind) {
        return OLDEST_FIRST.stream()
                .filter(rename -> rename.kinds().contains(kind))
                .toList();
    }

    /** The block of that version, as the newest game names it. */
    public static BlockState newest(BlockState stored, int dataVersion) {
        BlockState state = stored;
        for (Rename rename : of(BLOCK)) {
            BlockState before = state;
            if (rename.dataVersion() > dataVersion
                    && rename.oldName().equals(before.name())
                    && rename.when().properties().entrySet().stream()
                            .allMatch(property -> before.is(property.getKey(), property.getValue()))) {
                state = BlockState.of(rename.newName(), before.properties());
            }
        }
        return state;
    }

    /** What one version's name is in another, whether or not that has the thing. */
    static String between(String kind, String stored, int from, int to) {
        List<Rename> renames = of(kind);
        String name = stored;
        for (Rename rename : renames) {
            if (rename.dataVersion() > from && rename.oldName().equals(name)) {
                name = rename.newName();
            }
        }
        for (int i = renames.size() - 1; i >= 0 && renames.get(i).dataVersion() > to; i--) {
            if (renames.get(i).newName().equals(name)) {
                name = renames.get(i).oldName();
            }
        }
        return name;
    }

    /** The name itself, and those that the same thing had before or was given later. */
    static List<String> aliases(String kind, String name) {
        List<String> aliases = new ArrayList<>(List.of(name));
        for (int i = 0; i < aliases.size(); i++) {
            for (Rename rename : of(kind)) {
                List<String> pair = List.of(rename.oldName(), rename.newName());
                if (pair.contains(aliases.get(i))) {
                    pair.stream().filter(other -> !aliases.contains(other)).forEach(aliases::add);
                }
            }
        }
        return aliases;
    }

    static List<String> blockAliases(String name) {
        return aliases(BLOCK, name);
    }

    /** Whether two names are those of one block in different versions. */
    public static boolean isSameBlock(String one, String other) {
        return one.equals(other) || blockAliases(one).contains(other);
    }
}
