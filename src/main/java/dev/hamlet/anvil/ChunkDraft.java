package dev.hamlet.anvil;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** A changed copy of a chunk in the chunk's own version. Tags that are not set here keep their bytes. */
public final class ChunkDraft {
    private static final byte[] DARK = new byte[Section.VOLUME / 2];

    private final Chunk chunk;
    private final Era era;
    private final Compound level;
    private final Map<Integer, Compound> sections = new TreeMap<>();
    private boolean sectionsChanged;

    public ChunkDraft(Chunk chunk) {
        this.chunk = chunk;
        this.era = chunk.era;
        this.level = chunk.level.copy();
        chunk.sectionTags.forEach((y, section) -> sections.put(y, section.copy()));
    }

    /** Replaces a section's blocks, creating the section if need be. */
    public void setBlocks(int sectionY, IntFunction<BlockState> blockAt) {
        Map<BlockState, Integer> palette = new LinkedHashMap<>();
        char[] indices = new char[Section.VOLUME];
        BlockState last = null;
        int index = 0;
        for (int i = 0; i < indices.length; i++) {
            BlockState state = blockAt.apply(i);
            if (!state.equals(last)) {
                Integer known = palette.putIfAbsent(state, palette.size());
                index = known != null ? known : palette.size() - 1;
                last = state;
            }
            indices[i] = (char) index;
        }
        Compound section = section(sectionY);
        Compound blocks = era.blocks(section);
        Tag biomes = Biomes.nearest(chunk.sectionTags, sectionY);
        if (biomes.isPresent()) {
            section.put("biomes", biomes);
        }
        // Entries that stay are copied, with whatever else a mod keeps in them.
        Map<BlockState, Tag> stored = new HashMap<>();
        for (Tag entry : blocks.get(era.palette).asList()) {
            if (!PaletteEntries.isBareName(entry)) {
                stored.put(PaletteEntries.decode(entry), entry);
            }
        }
        List<Tag> entries = new ArrayList<>();
        for (BlockState state : palette.keySet()) {
            Tag entry = stored.get(state);
            entries.add(entry != null ? entry : PaletteEntries.encode(state, chunk.dataVersion()));
        }
        blocks.put(era.palette, Tag.list(entries));
        if (era == Era.FLAT && palette.size() == 1) {
            blocks.remove(era.indices);
        } else {
            long[] packed = BitPacking.of(chunk.dataVersion()).pack(indices, Section.bitsFor(palette.size()));
            blocks.put(era.indices, Tag.of(packed));
        }
        sections.put(sectionY, era.withBlocks(section, blocks));
    }

    /** Drops the block entities and scheduled ticks of replaced blocks, and adds the new block entities. */
    public void replaceBlockData(Predicate<Pos> replaced, List<Tag> newBlockEntities) {
        // A moved chunk's chests may keep another chunk's position, which the game puts right.
        Predicate<Compound> stale =
                tag -> Chunk.positionOf(tag).chunk().equals(chunk.pos()) && replaced.test(Chunk.positionOf(tag));
        editList(level, era.blockTicks, stale, List.of());
        editList(level, era.fluidTicks, stale, List.of());
        editList(level, era.blockEntities, stale, newBlockEntities);
    }

    public void editEntities(Predicate<Compound> removed, List<Tag> added) {
        editList(level, era.entities, removed, added);
    }

    /** Whether the list changed. */
    static boolean editList(Compound holder, String name, Predicate<Compound> removed, List<Tag> added) {
        List<Tag> items = holder.get(name).asList();
        boolean changed =
                items.removeIf(item -> !item.isCompound() ? !added.isEmpty() : removed.test(item.asCompound()))
                        || !added.isEmpty();
        if (changed) {
            items.addAll(added);
            holder.put(name, Tag.list(items));
        }
        return changed;
    }

    /** Removes all light, and the flags by which vanilla and Paper would trust it. */
    public void clearLight() {
        sectionsChanged = true;
        level.names().removeIf(name -> name.equals("isLightOn") || name.startsWith("starlight."));
        for (Compound section : sections.values()) {
            section.remove("SkyLight");
            section.remove("BlockLight");
            section.names().removeIf(name -> name.startsWith("starlight."));
        }
    }

    /** Arrays hold two values to a byte. */
    public void setLight(int sectionY, byte[] sky, byte[] block) {
        boolean wholeSectionsOnly = chunk.dataVersion() < DataVersion.V1_14;
        boolean lamplit = !Arrays.equals(block, DARK);
        if (wholeSectionsOnly && !sections.containsKey(sectionY)) {
            if (!lamplit) {
                return;
            }
            setBlocks(sectionY, index -> BlockState.AIR);
        }
        Compound section = section(sectionY);
        section.put("SkyLight", Tag.of(sky));
        if (wholeSectionsOnly || lamplit) {
            section.put("BlockLight", Tag.of(block));
        }
    }

    /** From 1.14 the game rebuilds missing heightmaps, but trusts stale ones. */
    public void removeHeightmaps() {
        level.remove("Heightmaps");
    }

    /** Values are heights above the bottom of the world, by {@code x + 16 * z}. */
    public void setHeightmap(String name, char[] heights) {
        Compound maps = level.get("Heightmaps").asCompound();
        int bits = BitPacking.bitsFor(chunk.maxY() - chunk.minY() + 2);
        maps.put(name, Tag.of(BitPacking.of(chunk.dataVersion()).pack(heights, bits)));
        level.put("Heightmaps", maps.toTag());
    }

    public Compound toRoot() {
        if (sectionsChanged) {
            List<Tag> tags = sections.values().stream().map(Compound::toTag).toList();
            level.put(era.sections, Tag.list(tags));
        }
        return era.withLevel(chunk.root, level);
    }

    private Compound section(int sectionY) {
        sectionsChanged = true;
        return sections.computeIfAbsent(sectionY, y -> new Compound().put("Y", Tag.ofByte(y)));
    }
}
