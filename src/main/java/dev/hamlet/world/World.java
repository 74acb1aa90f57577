package dev.hamlet.world;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One dimension of a saved world, read-only. A chunk is decoded when first asked for. Thread-safe. */
public final class World implements Blocks, AutoCloseable {
    private final WorldFolder folder;
    private final WorldFacts facts;
    /** From a chunk's position, and whether to remember what is read on the way. */
    private final BiFunction<ChunkPos, Boolean, ChunkRead> source;

    private final RegionFolder terrain;
    private final Optional<RegionFolder> entities;
    private final Optional<RegionFolder> poi;
    /** Soft, so that a large area costs rereading rather than running out of memory. */
    private final Map<ChunkPos, SoftReference<ChunkRead>> chunks = new ConcurrentHashMap<>();

    private final Map<ChunkPos, SoftReference<Optional<EntityChunk>>> entityChunks;
    private final Map<ChunkPos, Optional<String>> sideChunkProblems;
    /** The chunks last used, in an 8×8 pattern; races are harmless as chunks are immutable. */
    private final @Nullable Chunk[] recent = new Chunk[64];

    /** Checks nothing and takes no lock; see {@link Suitability} and {@link SessionLock}. */
    public World(WorldFolder folder) {
        this.folder = folder;
        this.facts = WorldFacts.read(folder);
        this.terrain = new RegionFolder(folder.region());
        this.entities = folder.entities().map(RegionFolder::new);
        this.poi = folder.poi().map(RegionFolder::new);
        this.entityChunks = new ConcurrentHashMap<>();
        this.sideChunkProblems = new ConcurrentHashMap<>();
        this.source = (pos, remember) -> terrain.terrain(pos, facts.height());
    }

    private World(World stored, UnaryOperator<Chunk> reading) {
        this.folder = stored.folder;
        this.facts = stored.facts;
        this.terrain = stored.terrain;
        this.entities = stored.entities;
        this.poi = stored.poi;
        this.entityChunks = stored.entityChunks;
        this.sideChunkProblems = stored.sideChunkProblems;
        this.source = (pos, remember) -> {
            ChunkRead read = remember ? stored.read(pos) : stored.peek(pos);
            return read instanceof Chunk chunk ? reading.apply(chunk) : read;
        };
    }

    /** A view of the same files, whose chunks have been {@link Chunk#readAs read} anew. It closes with this world. */
    public World readThrough(UnaryOperator<Chunk> reading) {
        return new World(this, reading);
    }

    public WorldFolder folder() {
        return folder;
    }

    public Optional<LevelDat> levelDat() {
        return facts.levelDat();
    }

    /** The columns within the world border, if one has been set. */
    public Optional<Area> border() {
        return facts.border();
    }

    /** The part of an area that lies within the world border. */
    public Area withinBorder(Area area) {
        return border().map(area::intersection).orElse(area);
    }

    /** Of the files beside the chunks that could not be read. */
    public List<String> warnings() {
        return facts.warnings();
    }

    public RegionFolder terrain() {
        return terrain;
    }

    public Optional<RegionFolder> entityFiles() {
        return entities;
    }

    public Optional<RegionFolder> poiFiles() {
        return poi;
    }

    public ChunkRead read(ChunkPos pos) {
        SoftReference<ChunkRead> known = chunks.get(pos);
        ChunkRead read = known == null ? null : known.get();
        if (read == null) {
            read = source.apply(pos, true);
            chunks.put(pos, new SoftReference<>(read));
        }
        return read;
    }

    /** Reads without remembering, for one pass over many chunks. */
    public ChunkRead peek(ChunkPos pos) {
        return chunks.containsKey(pos) ? read(pos) : source.apply(pos, false);
    }

    /** Null unless the chunk is finished and readable. */
    public @Nullable Chunk chunk(int chunkX, int chunkZ) {
        int slot = (chunkX & 7) << 3 | (chunkZ & 7);
        Chunk chunk = recent[slot];
        if (chunk != null && chunk.pos().x() == chunkX && chunk.pos().z() == chunkZ) {
            return chunk;
        }
        if (read(new ChunkPos(chunkX, chunkZ)) instanceof Chunk found) {
            recent[slot] = found.isLarge() ? null : found;
            return found;
        }
        return null;
    }

    public @Nullable Chunk chunk(ChunkPos pos) {
        return chunk(pos.x(), pos.z());
    }

    @Override
    public BlockState get(int x, int y, int z) {
        Chunk chunk = chunk(x >> 4, z >> 4);
        return chunk == null ? UNREAD : chunk.block(x, y, z);
    }

    /** The game still adds trees and ores to a chunk whose neighbours are unfinished, so those are not built in. */
    public boolean isEditable(ChunkPos pos) {
        for (Point offset : new Area(-1, -1, 1, 1)) {
            if (chunk(pos.plus(offset.x(), offset.z())) == null) {
                return false;
            }
        }
        return sideChunkProblem(pos).isEmpty();
    }

    /** Why a chunk's entities or points of interest cannot be updated, if they cannot. */
    public Optional<String> sideChunkProblem(ChunkPos pos) {
        return sideChunkProblems.computeIfAbsent(pos, this::findSideChunkProblem);
    }

    private Optional<String> findSideChunkProblem(ChunkPos pos) {
        String part = "entities";
        try {
            if (entityChunk(pos)
                    .filter(found -> found.dataVersion() > DataVersion.NEWEST)
                    .isPresent()) {
                return Optional.of("its entities are from a newer game");
            }
            part = "points of interest";
            poi.flatMap(files -> files.read(pos))
                    .ifPresent(root -> root.get("Sections").asCompound());
            return Optional.empty();
        } catch (DamagedDataException e) {
            return Optional.of("its " + part + " are damaged (" + e.getMessage() + ")");
        }
    }

    /** Throws {@link DamagedDataException} if the chunk is there but cannot be read. */
    public Optional<EntityChunk> entityChunk(ChunkPos pos) {
        SoftReference<Optional<EntityChunk>> known = entityChunks.get(pos);
        Optional<EntityChunk> read = known == null ? null : known.get();
        if (read == null) {
            read = entities.flatMap(files -> files.read(pos)).map(root -> entitiesAt(pos, root));
            entityChunks.put(pos, new SoftReference<>(read));
        }
        return read;
    }

    private static EntityChunk entitiesAt(ChunkPos pos, Compound root) {
        int[] stored = root.get("Position").asInts();
        if (stored.length == 2 && (stored[0] != pos.x() || stored[1] != pos.z())) {
            throw new DamagedDataException("they belong at another position");
        }
        return new EntityChunk(root);
    }

    /** The readable entities of a chunk, wherever its version keeps them. */
    public List<Compound> entities(ChunkPos pos) {
        Chunk chunk = chunk(pos);
        List<Compound> all = new ArrayList<>(chunk == null ? List.of() : chunk.entities());
        try {
            entityChunk(pos).ifPresent(found -> all.addAll(found.entities()));
        } catch (DamagedDataException ignored) {
            // Such a chunk is not editable, and is named in the warnings.
        }
        return all;
    }

    /** Lets go of the files, which Windows needs before they are replaced. */
    @Override
    public void close() {
        terrain.close();
        entities.ifPresent(RegionFolder::close);
        poi.ifPresent(RegionFolder::close);
    }
}
