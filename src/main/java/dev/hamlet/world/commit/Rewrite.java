package dev.hamlet.world.commit;

import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkDraft;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.PackedChunk;
import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.anvil.RegionPos;
import dev.hamlet.anvil.Section;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Edit;
import dev.hamlet.world.Parallel;
import dev.hamlet.world.RegionFolder;
import dev.hamlet.world.World;
import dev.hamlet.world.derive.Heightmaps;
import dev.hamlet.world.derive.LightVolume;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns an edit into new files: terrain with its light, entities and points of interest. Writes nothing itself. */
public final class Rewrite {
    private static final int LIGHT_REACH = 15;
    private static final long BYTES_PER_THREAD = 60 << 20;

    private final Edit edit;
    private final World world;
    private final EntityChanges entities;
    private final Map<ChunkPos, List<Pos>> changes = new TreeMap<>();
    private final Set<ChunkPos> relit = new TreeSet<>();

    private Rewrite(Edit edit, EntityChanges entities) {
        this.edit = edit;
        this.world = edit.world();
        this.entities = entities;
        for (ChunkPos pos : edit.area().chunks()) {
            List<Pos> inChunk = edit.changes(pos);
            if (!inChunk.isEmpty()) {
                changes.put(pos, inChunk);
                Area.holding(inChunk, Pos::column).grown(LIGHT_REACH).chunks().stream()
                        .filter(near -> world.chunk(near) != null)
                        .forEach(relit::add);
            }
        }
    }

    public static List<RegionPatch.FileChange> of(Edit edit, EntityChanges entities, Parallel parallel)
            throws IOException {
        return of(edit, entities, Tickets.takenBy(edit), parallel);
    }

    static List<RegionPatch.FileChange> of(Edit edit, EntityChanges entities, Tickets tickets, Parallel parallel)
            throws IOException {
        Rewrite rewrite = new Rewrite(edit, entities);
        World world = edit.world();
        List<RegionPatch.FileChange> files = new ArrayList<>(patches(world.terrain(), rewrite.terrain(parallel)));
        if (world.entityFiles().isPresent()) {
            files.addAll(patches(world.entityFiles().get(), rewrite.entityChunks()));
        }
        if (world.poiFiles().isPresent()) {
            files.addAll(patches(
                    world.poiFiles().get(), tickets.chunks(world.poiFiles().get(), rewrite.changes)));
        }
        return files;
    }

    /** The time to stamp on what is written, which follows {@code SOURCE_DATE_EPOCH} when that is set. */
    static Instant now() {
        String fixed = Objects.requireNonNullElse(System.getenv("SOURCE_DATE_EPOCH"), "")
                .strip();
        long seconds = fixed.matches("\\d{1,10}")
                ? Long.parseLong(fixed)
                : Instant.now().getEpochSecond();
        return Instant.ofEpochSecond(seconds);
    }

    private static List<RegionPatch.FileChange> patches(RegionFolder folder, Map<ChunkPos, PackedChunk> chunks)
            throws IOException {
        Map<RegionPos, SortedMap<ChunkPos, PackedChunk>> regions = new TreeMap<>();
        chunks.forEach((pos, chunk) -> regions.computeIfAbsent(RegionPos.of(pos), region -> new TreeMap<>())
                .put(pos, chunk));
        List<RegionPatch.FileChange> files = new ArrayList<>();
        for (var region : regions.entrySet()) {
            files.addAll(
                    RegionPatch.plan(folder.path(), region.getKey(), region.getValue(), (int) now().getEpochSecond()));
        }
        return files;
    }

    private Map<ChunkPos, PackedChunk> terrain(Parallel parallel) {
        Map<ChunkPos, PackedChunk> packed = new TreeMap<>();
        parallel.atMost(Runtime.getRuntime().maxMemory() / BYTES_PER_THREAD)
                .map(tiles(), this::relight)
                .forEach(packed::putAll);
        for (ChunkPos pos : entities.chunks()) {
            Chunk chunk = world.chunk(pos);
            if (chunk != null
                    && !packed.containsKey(pos)
                    && (!inlineNewcomers(chunk).isEmpty()
                            || chunk.entities().stream().anyMatch(entities.removedFrom(pos)))) {
                packed.put(pos, PackedChunk.of(draft(chunk).toRoot()));
            }
        }
        return packed;
    }

    /** Squares of chunks small enough to be lit in bounded memory. */
    private List<List<ChunkPos>> tiles() {
        int height = relit.stream()
                .map(pos -> requireNonNull(world.chunk(pos)))
                .mapToInt(chunk -> chunk.maxY() - chunk.minY() + 1)
                .max()
                .orElse(0);
        if (relit.isEmpty()) {
            return List.of();
        }
        Area all = Area.holding(relit, pos -> new Point(pos.x(), pos.z()));
        int across = (all.width() - 1) / LightVolume.largestSide(height) + 1;
        int down = (all.depth() - 1) / LightVolume.largestSide(height) + 1;
        Map<ChunkPos, List<ChunkPos>> tiles = new TreeMap<>();
        for (ChunkPos pos : relit) {
            int column = (pos.x() - all.minX()) * across / all.width();
            int row = (pos.z() - all.minZ()) * down / all.depth();
            tiles.computeIfAbsent(new ChunkPos(column, row), tile -> new ArrayList<>())
                    .add(pos);
        }
        return List.copyOf(tiles.values());
    }

    private Map<ChunkPos, PackedChunk> relight(List<ChunkPos> tile) {
        LightVolume light = new LightVolume(edit, tile);
        Map<ChunkPos, PackedChunk> packed = new TreeMap<>();
        for (ChunkPos pos : tile) {
            Chunk chunk = requireNonNull(world.chunk(pos));
            if (!changes.containsKey(pos) && StoredLight.matches(chunk, light)) {
                continue;
            }
            ChunkDraft draft = draft(chunk);
            draft.clearLight();
            // Every section is given an array, as map renderers read a missing one as darkness.
            int top = chunk.dataVersion() < DataVersion.V1_14
                    ? chunk.maxSection()
                    : Math.min(chunk.maxSection(), light.topSection());
            for (int sectionY = chunk.minSection(); sectionY <= top; sectionY++) {
                draft.setLight(sectionY, light.section(pos, sectionY, true), light.section(pos, sectionY, false));
            }
            packed.put(pos, PackedChunk.of(draft.toRoot()));
        }
        return packed;
    }

    private ChunkDraft draft(Chunk chunk) {
        ChunkDraft draft = new ChunkDraft(chunk);
        List<Pos> changed = changes.get(chunk.pos());
        if (changed != null) {
            for (int sectionY : sectionsOf(changed)) {
                @Nullable
                BlockState[] placed = requireNonNull(edit.sections(chunk.pos()).get(sectionY));
                Section old = chunk.section(sectionY);
                draft.setBlocks(sectionY, i -> {
                    BlockState state = placed[i];
                    return state != null ? state : old.get(i);
                });
            }
            List<Tag> blockEntities = new ArrayList<>();
            changed.forEach(pos -> edit.blockEntity(pos).ifPresent(blockEntities::add));
            draft.replaceBlockData(edit::isChanged, blockEntities);
            Heightmaps.update(edit, chunk, draft);
        }
        draft.editEntities(entities.removedFrom(chunk.pos()), inlineNewcomers(chunk));
        return draft;
    }

    private static Set<Integer> sectionsOf(List<Pos> changes) {
        Set<Integer> sections = new TreeSet<>();
        changes.forEach(pos -> sections.add(pos.y() >> 4));
        return sections;
    }

    /** Entities go into the terrain chunk before 1.17, and where there is no folder for them (1.18 and later load those too). */
    private List<Tag> inlineNewcomers(Chunk chunk) {
        return usesEntityFiles(chunk) ? List.of() : entities.encode(chunk.pos(), chunk.dataVersion(), dimension());
    }

    /** A memory is of no use without its ticket, for which a bare folder of region files has no place. */
    private Optional<String> dimension() {
        return world.poiFiles().map(poi -> world.folder().dimension());
    }

    private boolean usesEntityFiles(Chunk chunk) {
        return chunk.dataVersion() >= DataVersion.ENTITY_FILES
                && world.entityFiles().isPresent();
    }

    private Map<ChunkPos, PackedChunk> entityChunks() {
        Map<ChunkPos, PackedChunk> packed = new TreeMap<>();
        for (ChunkPos pos : entities.chunks()) {
            Chunk chunk = world.chunk(pos);
            if (world.sideChunkProblem(pos).isEmpty()) {
                EntityChunk stored = world.entityChunk(pos)
                        .orElseGet(() -> EntityChunk.empty(pos, chunk == null ? 0 : chunk.dataVersion()));
                List<Tag> added = chunk != null && usesEntityFiles(chunk)
                        ? entities.encode(pos, stored.dataVersion(), dimension())
                        : List.of();
                stored.edited(entities.removedFrom(pos), added)
                        .ifPresent(root -> packed.put(pos, PackedChunk.of(root)));
            }
        }
        return packed;
    }
}
