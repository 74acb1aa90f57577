package dev.hamlet.schematic;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Versions;
import dev.hamlet.text.TextFiles;
import java.util.List;
import java.util.Optional;

/** Finds the game's block that is most like a mod's, by its name. */
final class Likeness {
    /** What no mod's block is taken for, though its name may end so. */
    private static final String UNSEEN =
            ".*command_block|light|air|barrier|water|lava|fire|jigsaw|spawner|structure_.*";

    private static final List<List<String>> BY_WORD = TextFiles.lines(Likeness.class, "likenesses.txt").stream()
            .map(TextFiles::words)
            .toList();

    private Likeness() {}

    /** Stone if there is no other, so that walls stay closed. */
    static BlockState of(BlockState unknown) {
        String name = unknown.name().replace(':', '_');
        boolean onWall = unknown.has("facing") && (unknown.is("face", "wall") || name.contains("_wall_"));
        if (onWall && name.matches(".*_(lantern|lamp|torch|light)")) {
            return BlockState.of("wall_torch", unknown.properties());
        }
        return byEnding(name)
                .map(like -> BlockState.of(like, unknown.properties()))
                .or(() -> byWord(name).map(like -> unknown.has("facing") ? like.facing(unknown.facing()) : like))
                .orElse(BlockState.of("stone"));
    }

    /** As for stairs, doors and logs. */
    private static Optional<String> byEnding(String name) {
        for (int gap = name.indexOf('_'); gap >= 0; gap = name.indexOf('_', gap + 1)) {
            for (String material : List.of("oak_", "cobblestone_", "white_", "")) {
                String like = material + name.substring(gap + 1);
                if (Versions.names().contains(like) && !like.matches(UNSEEN)) {
                    return Optional.of(like);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<BlockState> byWord(String name) {
        return BY_WORD.stream()
                .filter(row -> row.stream().skip(1).anyMatch(word -> name.matches(".*_" + word + "\\d*(_.*)?")))
                .map(row -> BlockState.of(row.get(0)))
                .findFirst();
    }
}
