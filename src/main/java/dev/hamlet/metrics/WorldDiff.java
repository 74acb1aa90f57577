package dev.hamlet.metrics;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Versions;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import dev.hamlet.text.Plural;
import dev.hamlet.world.Suitability;
import dev.hamlet.world.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what differs between two saved worlds. */
final class WorldDiff {
    private static final int MAX_SIDE = 2048;
    private static final int BYTES_PER_CHANGE = 200;
    /** An entity that was this near before has walked in, and is not new. */
    private static final int ROAMING = 48;

    private final World before;
    private final World after;
    private final Optional<Area> site;
    private final List<BlockChange> changes = new ArrayList<>();
    private final List<Compound> blockEntities = new ArrayList<>();
    private int unmatched;
    private boolean anyInCommon;

    WorldDiff(World before, World after, Optional<Area> site) {
        this.before = before;
        this.after = after;
        this.site = site;
    }

    Settlement settlement() {
        List<ChunkPos> chunks = candidates();
        chunks.forEach(this::compare);
        if (!anyInCommon) {
            Suitability.checkChunks(before, chunks.subList(0, Math.min(chunks.size(), 64)));
            throw new UsageException("The two worlds have no finished chunk in common"
                    + site.map(area -> " in " + area).orElse("")
                    + ". Give one world before and after the building, and an area that is generated in both.");
        }
        Area extent = Settlement.boundsOf(changes).area();
        if (Math.max(extent.width(), extent.depth()) > MAX_SIDE) {
            throw tooMuch("The changes are spread over " + extent + ", more than " + MAX_SIDE + " blocks across.");
        }
        List<String> warnings = new ArrayList<>();
        if (unmatched > 0) {
            warnings.add(Plural.of(unmatched, "chunk is", "chunks are")
                    + " finished and readable in only one of the worlds, and left out.");
        }
        if (changes.isEmpty()) {
            warnings.add("No block differs" + site.map(area -> " in " + area).orElse("") + ".");
        }
        return new Settlement(
                before, changes, blockEntities, changes.isEmpty() ? List.of() : newEntities(extent), warnings);
    }

    private List<ChunkPos> candidates() {
        return Stream.of(before.terrain(), after.terrain())
                .flatMap(files -> files.regions().stream().flatMap(region -> files.chunks(region).stream()))
                .filter(pos -> site.isEmpty() || site.get().overlaps(pos.area()))
                .distinct()
                .sorted()
                .toList();
    }

    private void compare(ChunkPos pos) {
        ChunkRead was = before.peek(pos);
        ChunkRead is = after.peek(pos);
        if (was instanceof Chunk old && is instanceof Chunk now) {
            anyInCommon = true;
            if (old.checksum() != now.checksum()) {
                compare(old, now);
            }
        } else if (was instanceof Chunk || is instanceof Chunk) {
            unmatched++;
        }
    }

    private void compare(Chunk old, Chunk now) {
        Area area = site.orElse(old.pos().area()).intersection(old.pos().area());
        boolean upgraded = old.dataVersion() != now.dataVersion();
        Set<Pos> changed = new HashSet<>();
        // The land that an upgrade to 1.18 adds below a chunk is no one's building.
        for (int y = Math.max(old.minY(), now.minY()); y <= Math.max(old.topY(), now.topY()); y++) {
            for (int z = area.minZ(); z <= area.maxZ(); z++) {
                for (int x = area.minX(); x <= area.maxX(); x++) {
                    BlockState was = old.block(x, y, z);
                    BlockState is = now.block(x, y, z);
                    boolean same = was.equals(is)
                            || (was.isAir() && is.isAir())
                            || (upgraded && Versions.fit(was, now.dataVersion()).equals(is));
                    if (!same) {
                        Pos pos = new Pos(x, y, z);
                        changes.add(new BlockChange(pos, was, is));
                        changed.add(pos);
                    }
                }
            }
        }
        now.blockEntities().stream()
                .filter(tag -> changed.contains(Chunk.positionOf(tag)))
                .forEach(blockEntities::add);
        if (changes.size() > Runtime.getRuntime().maxMemory() / BYTES_PER_CHANGE) {
            throw tooMuch("More than " + changes.size()
                    + " blocks differ, too many for Java's memory (-Xmx). Are both the same world?");
        }
    }

    private List<Compound> newEntities(Area extent) {
        Area near = extent.grown(Settlement.MARGIN);
        Area searched = site.orElse(near).intersection(near);
        Set<UUID> known = extent.grown(ROAMING).chunks().stream()
                .flatMap(pos -> before.entities(pos).stream())
                .map(EntityChunk::uuidOf)
                .collect(Collectors.toSet());
        return searched.chunks().stream()
                .flatMap(pos -> after.entities(pos).stream())
                .filter(entity -> !known.contains(EntityChunk.uuidOf(entity))
                        && EntityChunk.positionOf(entity)
                                .filter(pos -> searched.contains(pos.column()))
                                .isPresent())
                .toList();
    }

    private static UsageException tooMuch(String problem) {
        return new UsageException(problem + " Say where the settlement is with --area.");
    }
}
