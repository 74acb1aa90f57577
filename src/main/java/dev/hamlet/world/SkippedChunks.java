package dev.hamlet.world;

import static java.util.stream.Collectors.joining;

import dev.hamlet.anvil.RegionPos;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.text.Plural;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The chunks that a run goes round, told in one warning for each reason. */
final class SkippedChunks {
    private static final int MAX_REASONS = 20;
    private static final int MAX_NAMED = 8;

    private final Map<String, List<ChunkPos>> byReason = new LinkedHashMap<>();

    /** The reason is a clause about one chunk, with no full stop: "it is damaged". */
    void add(ChunkPos chunk, String reason) {
        byReason.computeIfAbsent(reason, first -> new ArrayList<>()).add(chunk);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        byReason.entrySet().stream()
                .limit(MAX_REASONS)
                .forEach(alike -> warnings.add(warning(alike.getValue(), alike.getKey())));
        int untold = byReason.values().stream()
                .skip(MAX_REASONS)
                .mapToInt(List::size)
                .sum();
        if (untold > 0) {
            warnings.add("Other faults keep Hamlet out of " + Plural.of(untold, "more chunk") + ".");
        }
        return warnings;
    }

    private static String warning(List<ChunkPos> chunks, String reason) {
        Area blocks = chunks.stream().map(ChunkPos::area).reduce(Area::union).orElseThrow();
        String files = some(
                chunks.stream()
                        .map(chunk -> RegionPos.of(chunk).fileName())
                        .distinct()
                        .toList(),
                ", ");
        if (chunks.size() == 1) {
            return "Chunk " + chunks.get(0) + " (blocks " + blocks + ", in " + files + ") is left as it is: " + reason
                    + ".";
        }
        return chunks.size() + " chunks are left as they are, each because " + reason + ". They are "
                + some(chunks, "; ") + " (within blocks " + blocks + ", in " + files + ").";
    }

    private static String some(List<?> all, String separator) {
        return all.stream().limit(MAX_NAMED).map(String::valueOf).collect(joining(separator))
                + (all.size() > MAX_NAMED ? " and " + (all.size() - MAX_NAMED) + " more" : "");
    }
}
