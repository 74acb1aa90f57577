package dev.hamlet.world;

import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.BlockEntityCodec;
import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Section;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Creature;
import dev.hamlet.block.Decor;
import dev.hamlet.block.Kind;
import dev.hamlet.block.Versions;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Changes laid over a {@link World}. It is the last guard of what is there: whatever a builder asks, nothing changes
 * outside the area, in an area to keep clear, in a chunk that is not editable, or where something man-made stands.
 */
public final class Edit implements Blocks {
    /** The changes in one chunk. */
    private static final class Overlay {
        final int dataVersion;
        final boolean editable;
        final int minSection;
        final @Nullable BlockState[] @Nullable [] sections;

        Overlay(Chunk chunk, boolean editable) {
            this.dataVersion = chunk.dataVersion();
            this.editable = editable;
            this.minSection = chunk.minSection();
            this.sections = new BlockState[chunk.maxSection() - minSection + 1][];
        }
    }

    private record Encoded(BlockState state, Optional<Tag> tag) {}

    private final World world;
    private final Area area;
    private final Area[] keepClear;
    private final Area chunkArea;
    private final int chunksWide;
    private final @Nullable Overlay[] overlays;
    private final Map<Pos, BlockData> data = new HashMap<>();
    /** For states found to need no block entity, the DataVersion that was asked. */
    private final Map<BlockState, Integer> plainIn = new ConcurrentHashMap<>();

    /** The hash, the metrics and the files each need every block entity. */
    private final Map<Pos, Encoded> encoded = new ConcurrentHashMap<>();

    private final List<Creature> creatures = new ArrayList<>();
    private final List<Decor> decor = new ArrayList<>();

    public Edit(World world, Area area) {
        this(world, area, List.of());
    }

    public Edit(World world, Area area, List<Area> keepClear) {
        this.keepClear = keepClear.toArray(new Area[0]);
        this.world = world;
        this.area = area;
        this.chunkArea = new Area(area.minX() >> 4, area.minZ() >> 4, area.maxX() >> 4, area.maxZ() >> 4);
        this.chunksWide = chunkArea.width();
        this.overlays = new Overlay[chunkArea.size()];
    }

    public World world() {
        return world;
    }

    public Area area() {
        return area;
    }

    @Override
    public BlockState get(int x, int y, int z) {
        BlockState changed = changed(x, y, z);
        return changed != null ? changed : world.get(x, y, z);
    }

    public boolean isChanged(Pos pos) {
        return changed(pos.x(), pos.y(), pos.z()) != null;
    }

    private @Nullable BlockState changed(int x, int y, int z) {
        Overlay overlay = overlayAt(x >> 4, z >> 4);
        if (overlay == null) {
            return null;
        }
        int i = (y >> 4) - overlay.minSection;
        @Nullable BlockState[] section = i < 0 || i >= overlay.sections.length ? null : overlay.sections[i];
        return section == null ? null : section[Section.index(x, y, z)];
    }

    private @Nullable Overlay overlayAt(int chunkX, int chunkZ) {
        int column = chunkX - chunkArea.minX();
        int row = chunkZ - chunkArea.minZ();
        return (column | row) >= 0 && column < chunksWide && chunkZ <= chunkArea.maxZ()
                ? overlays[row * chunksWide + column]
                : null;
    }

    /** Places the block as the chunk's version has it, unless the guard forbids it. */
    public void set(Pos pos, BlockState state) {
        Chunk chunk = chunkHolding(pos);
        if (chunk != null
                && overlay(chunk).editable
                && chunk.block(pos.x(), pos.y(), pos.z()).kind().isNatural()
                && !chunk.hasBlockEntity(pos)) {
            put(chunk, pos, state);
        }
    }

    /** Puts back what stood there before a run, whatever is there now. Only undo may do this. */
    public void restore(Pos pos, BlockState state) {
        Chunk chunk = chunkHolding(pos);
        if (chunk != null) {
            put(chunk, pos, state);
        }
    }

    private @Nullable Chunk chunkHolding(Pos pos) {
        for (Area clear : keepClear) {
            if (clear.contains(pos.x(), pos.z())) {
                return null;
            }
        }
        Chunk chunk = area.contains(pos.x(), pos.z()) ? world.chunk(pos.x() >> 4, pos.z() >> 4) : null;
        return chunk != null && pos.y() >= chunk.minY() && pos.y() <= chunk.maxY() ? chunk : null;
    }

    private void put(Chunk chunk, Pos pos, BlockState state) {
        Overlay overlay = overlay(chunk);
        BlockState fitted = Versions.fit(state, overlay.dataVersion);
        BlockState old = chunk.block(pos.x(), pos.y(), pos.z());
        boolean same = fitted.equals(old) || (fitted.isAir() && old.isAir());
        if (!same || isChanged(pos)) {
            int i = (pos.y() >> 4) - overlay.minSection;
            @Nullable BlockState[] section = overlay.sections[i];
            if (section == null) {
                section = new BlockState[Section.VOLUME];
                overlay.sections[i] = section;
            }
            section[Section.index(pos.x(), pos.y(), pos.z())] = same ? null : fitted;
        }
    }

    private Overlay overlay(Chunk chunk) {
        int index = chunkArea.index(chunk.pos().x(), chunk.pos().z());
        Overlay overlay = overlays[index];
        if (overlay == null) {
            overlay = new Overlay(chunk, world.isEditable(chunk.pos()));
            overlays[index] = overlay;
        }
        return overlay;
    }

    /** Gives a placed block its items or text. What a template's block came with is never replaced. */
    public void attach(Pos pos, BlockData blockData) {
        if (data.get(pos) instanceof BlockData.Carried carried
                && BlockEntityCodec.idOf(get(pos), carried.dataVersion()).equals(Optional.of(carried.id()))) {
            return;
        }
        data.put(pos, blockData);
        encoded.remove(pos);
    }

    public Optional<BlockData> attached(Pos pos) {
        return Optional.ofNullable(data.get(pos));
    }

    /** The blocks that were given items or text, from west to east. */
    public List<Pos> withData() {
        return data.keySet().stream()
                .filter(this::isChanged)
                .sorted(Comparator.comparingInt(Pos::x).thenComparingInt(Pos::z).thenComparingInt(Pos::y))
                .toList();
    }

    public void spawn(Creature creature) {
        Chunk chunk = chunkHolding(creature.pos());
        if (chunk != null && overlay(chunk).editable) {
            Pos pos = creature.pos();
            creatures.add(
                    creature instanceof Creature.Animal animal
                            ? new Creature.Animal(pos, animal.species(), chunk.biome(pos.x(), pos.y(), pos.z()))
                            : creature);
        }
    }

    public List<Creature> creatures() {
        return Collections.unmodifiableList(creatures);
    }

    public void decorate(Decor piece) {
        if (piece.cells().stream()
                .map(this::chunkHolding)
                .allMatch(chunk -> chunk != null && overlay(chunk).editable)) {
            decor.add(piece);
        }
    }

    public List<Decor> decor() {
        return Collections.unmodifiableList(decor);
    }

    /** The block entity of a placed block, if it needs one. */
    public Optional<Tag> blockEntity(Pos pos) {
        BlockState state = get(pos);
        if (state.kind().isNatural() && state.kind() != Kind.BEE_NEST) {
            return Optional.empty();
        }
        int version = dataVersion(pos);
        BlockData held = data.get(pos);
        if (held == null && plainIn.getOrDefault(state, 0) == version) {
            return Optional.empty();
        }
        Encoded known = encoded.get(pos);
        if (known != null && known.state().equals(state)) {
            return known.tag();
        }
        Optional<Tag> tag = BlockEntityCodec.encode(pos, state, held, version);
        if (held == null && tag.isEmpty()) {
            plainIn.put(state, version);
        } else {
            encoded.put(pos, new Encoded(state, tag));
        }
        return tag;
    }

    /** Of the chunk at a position, which must be finished. */
    public int dataVersion(Pos pos) {
        return requireNonNull(world.chunk(pos.x() >> 4, pos.z() >> 4)).dataVersion();
    }

    /** Every changed position, chunk by chunk and from the bottom up. */
    public List<Pos> changes() {
        List<Pos> changes = new ArrayList<>();
        area.chunks().forEach(chunk -> changes.addAll(changes(chunk)));
        return changes;
    }

    public List<Pos> changes(ChunkPos chunk) {
        List<Pos> changes = new ArrayList<>();
        sections(chunk).forEach((sectionY, blocks) -> {
            for (int i = 0; i < Section.VOLUME; i++) {
                if (blocks[i] != null) {
                    changes.add(new Pos(
                            chunk.x() * 16 + (i & 15), sectionY * 16 + (i >> 8), chunk.z() * 16 + (i >> 4 & 15)));
                }
            }
        });
        return changes;
    }

    /** By section height: the new block at each {@link Section#index}, or null. Not to be changed. */
    public SortedMap<Integer, @Nullable BlockState[]> sections(ChunkPos chunk) {
        Overlay overlay = overlayAt(chunk.x(), chunk.z());
        SortedMap<Integer, @Nullable BlockState[]> sections = new TreeMap<>();
        for (int i = 0; overlay != null && i < overlay.sections.length; i++) {
            @Nullable BlockState[] section = overlay.sections[i];
            if (section != null) {
                sections.put(overlay.minSection + i, section);
            }
        }
        return sections;
    }
}
