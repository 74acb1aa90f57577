package dev.hamlet.anvil;

import dev.hamlet.geom.Pos;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A chunk of the {@code poi} folder: the game's index of beds, bells and job sites. */
public final class PoiChunk {
    private PoiChunk() {}

    /**
     * Drops the records of replaced blocks and marks their sections for a rescan. The game builds absent sections by
     * itself, so nothing is added. Returns nothing if the chunk stays as it is.
     */
    public static Optional<Compound> invalidate(Compound root, Set<Integer> changedSections, Predicate<Pos> replaced) {
        Predicate<Compound> stale = entry -> {
            int[] pos = entry.get("pos").asInts();
            return pos.length == 3 && replaced.test(new Pos(pos[0], pos[1], pos[2]));
        };
        Compound sections = root.get("Sections").asCompound();
        for (int sectionY : changedSections) {
            String key = String.valueOf(sectionY);
            if (sections.has(key)) {
                Compound section = sections.get(key).asCompound().put("Valid", Tag.ofByte(0));
                ChunkDraft.editList(section, "Records", stale, List.of());
                sections.put(key, section.toTag());
            }
        }
        if (sections.names().isEmpty() || sections.toTag().equals(root.get("Sections"))) {
            return Optional.empty();
        }
        return Optional.of(root.copy().put("Sections", sections.toTag()));
    }
}
