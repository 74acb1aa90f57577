package dev.hamlet.anvil;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** A finished chunk of any supported version. Immutable; {@link ChunkDraft} makes a changed copy. */
public final class Chunk implements ChunkRead {
    private static final int LARGE_BYTES = 1 << 20;

    private final ChunkPos pos;
    private final int dataVersion;
    private final long checksum;
    private final boolean large;
    final Era era;
    final Compound root;
    final Compound level;
    final NavigableMap<Integer, Compound> sectionTags;
    private final Structures structures;
    private final Set<Pos> blockEntityPositions;
    private final List<Compound> blockEntities;
    private final List<Compound> entities;
    private final int minSection;
    private final Section[] sections;
    private final int topY;
    private final Biomes biomes;

    Chunk(ChunkPos pos, Compound root, Compound level, Structures structures, byte[] nbt, WorldHeight height) {
        CRC32 crc = new CRC32();
        crc.update(nbt);
        this.checksum = crc.getValue();
        this.large = nbt.length > LARGE_BYTES;
        this.pos = pos;
        this.dataVersion = root.get("DataVersion").asInt();
        this.era = Era.of(dataVersion);
        this.root = root;
        this.level = level;
        this.structures = structures;
        this.sectionTags = new TreeMap<>();
        this.blockEntityPositions = new LinkedHashSet<>();
        this.blockEntities = new ArrayList<>();
        if (level.get("xPos").asInt() != pos.x() || level.get("zPos").asInt() != pos.z()) {
            throw new DamagedDataException("it belongs at another position");
        }
        NavigableMap<Integer, Section> stored = readSections();
        WorldHeight.Span span = height.of(dataVersion, level, stored);
        minSection = span.lowest();
        sections = new Section[span.count()];
        Arrays.setAll(sections, i -> stored.getOrDefault(minSection + i, Section.EMPTY));
        int top = sections.length - 1;
        while (top > 0 && sections[top].isEmpty()) {
            top--;
        }
        topY = (minSection + top) * 16 + 15;
        biomes = new Biomes(level.get("Biomes"), sectionTags, minSection, sections.length);
        for (Tag tag : level.get(era.blockEntities).asList()) {
            Compound blockEntity = tag.asCompound();
            blockEntities.add(blockEntity);
            blockEntityPositions.add(positionOf(blockEntity));
        }
        entities =
                level.get(era.entities).asList().stream().map(Tag::asCompound).toList();
    }

    private Chunk(Chunk original, Section[] sections) {
        this.pos = original.pos;
        this.dataVersion = original.dataVersion;
        this.checksum = original.checksum;
        this.large = original.large;
        this.era = original.era;
        this.root = original.root;
        this.level = original.level;
        this.sectionTags = original.sectionTags;
        this.structures = original.structures;
        this.blockEntityPositions = original.blockEntityPositions;
        this.blockEntities = original.blockEntities;
        this.entities = original.entities;
        this.minSection = original.minSection;
        this.sections = sections;
        this.topY = original.topY;
        this.biomes = original.biomes;
    }

    /** The same blocks, some of them {@link BlockState#readAs read as} another kind. It is saved as this one is. */
    public Chunk readAs(Map<Pos, Kind> kinds) {
        Map<Integer, Kind[]> bySection = new TreeMap<>();
        kinds.forEach(
                (at, kind) -> bySection
                        .computeIfAbsent(at.y() >> 4, y -> new Kind[Section.VOLUME])[
                        Section.index(at.x(), at.y(), at.z())] = kind);
        Section[] read = sections.clone();
        bySection.forEach((y, inSection) -> read[y - minSection] = section(y).readAs(inSection));
        return new Chunk(this, read);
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

    /** The biome's name, with no namespace for the game's own. A missing section has that of the nearest one. */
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

    /** By {@code x + 16 * z}, the highest block but leaves that stopped a player when the game saved; or empty. */
    public int[] storedSolidTops() {
        long[] packed = level.get("Heightmaps").get("MOTION_BLOCKING_NO_LEAVES").asLongs();
        try {
            char[] heights = BitPacking.of(dataVersion).unpack(packed, 256, BitPacking.bitsFor(maxY() - minY() + 2));
            return IntStream.range(0, 256).map(i -> minY() + heights[i] - 1).toArray();
        } catch (DamagedDataException missingOrOfAnotherHeight) {
            return new int[0];
        }
    }

    /** Whether it takes many times the memory of a usual chunk. */
    public boolean isLarge() {
        return large;
    }

    /** Of the chunk's NBT as it was read. */
    public long checksum() {
        return checksum;
    }
}
