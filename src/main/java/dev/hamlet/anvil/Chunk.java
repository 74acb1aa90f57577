package dev.hamlet.anvil;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** A finished chunk of any supported version. Immutable; {@link ChunkDraft} makes a changed copy. */
public final class Chunk implements ChunkRead {
    private static final int OLD_SECTIONS = 16;
    private static final int BIOME_CELLS_PER_SECTION = 64;

    private final ChunkPos pos;
    private final int dataVersion;
    private final long checksum;
    final Era era;
    final Compound root;
    final Compound level;
    final NavigableMap<Integer, Compound> sectionTags = new TreeMap<>();
    private final Structures structures;
    private final Set<Pos> blockEntityPositions = new LinkedHashSet<>();
    private final List<Compound> blockEntities = new ArrayList<>();
    private final List<Compound> entities;
    private final int minSection;
    private final Section[] sections;
    private final int topY;
    private final Biomes biomes;

    Chunk(ChunkPos pos, Compound root, Compound level, Structures structures, byte[] nbt) {
        CRC32 crc = new CRC32();
        crc.update(nbt);
        this.checksum = crc.getValue();
        this.pos = pos;
        this.dataVersion = root.get("DataVersion").asInt();
        this.era = Era.of(dataVersion);
        this.root = root;
        this.level = level;
        this.structures = structures;
        if (level.get("xPos").asInt() != pos.x() || level.get("zPos").asInt() != pos.z()) {
            throw new DamagedDataException("it belongs at another position");
        }
        NavigableMap<Integer, Section> stored = readSections();
        // Before 1.18 only the biome array tells a custom height, and only the lowest blocks where it starts.
        Tag oldBiomes = level.get("Biomes");
        int oldCount = oldBiomes.length() > 256 ? oldBiomes.length() / BIOME_CELLS_PER_SECTION : OLD_SECTIONS;
        int lowest = stored.isEmpty() ? 0 : stored.firstKey();
        minSection = era == Era.FLAT ? lowest : Math.min(0, lowest);
        int highest = Math.max(
                stored.isEmpty() ? 0 : stored.lastKey(),
                era == Era.FLAT ? lowest : Math.min(minSection + oldCount - 1, Byte.MAX_VALUE));
        sections = new Section[highest - minSection + 1];
        Arrays.setAll(sections, i -> stored.getOrDefault(minSection + i, Section.EMPTY));
        int top = sections.length - 1;
        while (top > 0 && sections[top].isEmpty()) {
            top--;
        }
        topY = (minSection + top) * 16 + 15;
        biomes = new Biomes(oldBiomes, sectionTags, minSection, sections.length);
        for (Tag tag : level.get(era.blockEntities).asList()) {
            Compound blockEntity = tag.asCompound();
            blockEntities.add(blockEntity);
            blockEntityPositions.add(positionOf(blockEntity));
        }
        entities =
                level.get(era.entities).asList().stream().map(Tag::asCompound).toList();
    }

    private NavigableMap<Integer, Section> readSections() {
        NavigableMap<Integer, Section> stored = new TreeMap<>();
        int entries = 0;
        for (Tag tag : level.get(era.sections).asList()) {
            Compound section = tag.asCompound();
            int y = section.get("Y").asInt();
            if (y != (byte) y || sectionTags.put(y, section) != null) {
                throw new DamagedDataException("section " + y + " is doubled or out of range");
            }
            Compound blocks = era.blocks(section);
            List<Tag> palette = blocks.get(era.palette).asList();
            entries += palette.size();
            if (entries > Limits.PALETTE_ENTRIES) {
                throw new DamagedDataException("its palettes hold more than " + Limits.PALETTE_ENTRIES + " entries");
            }
            if (!palette.isEmpty()) {
                List<BlockState> states = PaletteEntries.decodeAll(palette);
                stored.put(y, new Section(states, blocks.get(era.indices), BitPacking.of(dataVersion)));
            }
        }
        return stored;
    }

    /** The position of a block entity or a scheduled tick. */
    public static Pos positionOf(Compound tag) {
        return new Pos(tag.get("x").asInt(), tag.get("y").asInt(), tag.get("z").asInt());
    }

    public ChunkPos pos() {
        return pos;
    }

    public int dataVersion() {
        return dataVersion;
    }

    public int minSection() {
        return minSection;
    }

    public int maxSection() {
        return minSection + sections.length - 1;
    }

    public int minY() {
        return minSection * 16;
    }

    public int maxY() {
        return maxSection() * 16 + 15;
    }

    /** Nothing but air lies above this height. */
    public int topY() {
        return topY;
    }

    public Section section(int sectionY) {
        int i = sectionY - minSection;
        return i >= 0 && i < sections.length ? sections[i] : Section.EMPTY;
    }

    public BlockState block(int x, int y, int z) {
        return section(y >> 4).get(Section.index(x, y, z));
    }

    /** The biome's name, with no namespace for the game's own. */
    public String biome(int x, int y, int z) {
        return biomes.at(x & 15, Math.max(minY(), Math.min(y, maxY())), z & 15);
    }

    public List<Compound> blockEntities() {
        return Collections.unmodifiableList(blockEntities);
    }

    public Set<Pos> blockEntityPositions() {
        return Collections.unmodifiableSet(blockEntityPositions);
    }

    public boolean hasBlockEntity(Pos at) {
        return blockEntityPositions.contains(at);
    }

    /** The entities stored in the terrain chunk itself, as all were before 1.17. */
    public List<Compound> entities() {
        return entities;
    }

    public Structures structures() {
        return structures;
    }

    /** A section's stored light, two values to a byte; empty if it has none. */
    public byte[] storedLight(int sectionY, boolean sky) {
        Compound section = sectionTags.getOrDefault(sectionY, new Compound());
        byte[] light = section.get(sky ? "SkyLight" : "BlockLight").asBytes();
        return light.length == Section.VOLUME / 2 ? light : new byte[0];
    }

    /** Of the chunk's NBT as it was read. */
    public long checksum() {
        return checksum;
    }
}
