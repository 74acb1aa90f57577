package dev.hamlet.schematic;

import dev.hamlet.anvil.BitPacking;
import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.EntityChunk;
import dev.hamlet.anvil.PaletteEntries;
import dev.hamlet.anvil.Tag;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Litematica's files: any number of regions, each with its own palette. What lies between regions is void. */
final class LitematicFormat {
    private static final int FIRST_WITH_NEW_NAMES = 5;
    private static final int FEWEST_BITS = 2;
    private static final int MOST_BITS = 16;

    private LitematicFormat() {}

    static boolean matches(Compound root) {
        return root.has("Regions");
    }

    static Schematic read(Compound root) {
        if (root.get("Version").asInt() < FIRST_WITH_NEW_NAMES) {
            throw new DamagedDataException(
                    "it is a Litematica file from before 1.13, whose blocks have other names; open it in a newer Litematica and save it again");
        }
        Compound named = root.get("Regions").asCompound();
        List<Compound> regions =
                named.names().stream().map(name -> named.get(name).asCompound()).toList();
        Box all = regions.stream()
                .map(LitematicFormat::box)
                .reduce(Box::union)
                .orElseThrow(() -> new DamagedDataException("it has no region"));
        Area area = all.area();
        BlockGrid blocks = Schematic.grid(area.width(), all.maxY() - all.minY() + 1L, area.depth())
                .mapped(air -> BlockGrid.VOID);
        SortedMap<Pos, Compound> blockEntities = new TreeMap<>();
        List<Compound> entities = new ArrayList<>();
        for (Compound region : regions) {
            Box box = box(region);
            Pos corner = box.area().min().at(box.minY()).plus(-area.minX(), -all.minY(), -area.minZ());
            BlockGrid part = unpack(region, box);
            for (Pos pos : part.positions()) {
                blocks.set(corner.plus(pos.x(), pos.y(), pos.z()), part.get(pos));
            }
            for (Tag tag : region.get("TileEntities").asList()) {
                Pos at = Chunk.positionOf(tag.asCompound());
                blockEntities.put(corner.plus(at.x(), at.y(), at.z()), Schematic.unplaced(tag.asCompound()));
            }
            // Entities count from the region's position, which need not be its least corner.
            Pos origin =
                    Chunk.positionOf(region.get("Position").asCompound()).plus(-area.minX(), -all.minY(), -area.minZ());
            for (Tag tag : region.get("Entities").asList()) {
                entities.add(EntityChunk.moved(tag.asCompound(), origin.x(), origin.y(), origin.z()));
            }
        }
        int version = root.get("MinecraftDataVersion").asInt();
        return new Schematic(blocks, version > 0 ? version : DataVersion.V1_13, blockEntities, entities);
    }

    /** A negative size reaches back from the position; the blocks still run from the least corner. */
    private static Box box(Compound region) {
        Pos at = Chunk.positionOf(region.get("Position").asCompound());
        Pos size = Chunk.positionOf(region.get("Size").asCompound());
        return Box.of(at)
                .union(Box.of(at.plus(reach(at.x(), size.x()), reach(at.y(), size.y()), reach(at.z(), size.z()))));
    }

    private static int reach(int position, int size) {
        if (size == 0 || Math.max(Math.abs((long) position), Math.abs((long) size)) > Schematic.MAX_VOLUME) {
            throw new DamagedDataException(
                    "a region has a side of " + size + " at " + position + ", and the limit is " + Schematic.limits());
        }
        return size - Integer.signum(size);
    }

    private static BlockGrid unpack(Compound region, Box box) {
        List<BlockState> palette =
                PaletteEntries.decodeAll(region.get("BlockStatePalette").asList());
        int bits = Math.max(FEWEST_BITS, BitPacking.bitsFor(palette.size()));
        if (bits > MOST_BITS) {
            throw new DamagedDataException("a region has a palette of " + palette.size() + " blocks");
        }
        BlockGrid part = BlockGrid.sized(
                box.area().width(), box.maxY() - box.minY() + 1, box.area().depth());
        long[] stored = region.get("BlockStates").asLongs();
        int needed = BitPacking.SPANNING.longsFor(part.volume(), bits);
        char[] numbers =
                BitPacking.SPANNING.unpack(Arrays.copyOf(stored, Math.min(stored.length, needed)), part.volume(), bits);
        for (int cell = 0; cell < numbers.length; cell++) {
            part.fill(cell, Schematic.entry(palette, numbers[cell]));
        }
        return part;
    }
}
