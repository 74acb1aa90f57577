package dev.hamlet.schematic;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Pos;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * A build as a file holds it, with its corner at 0,0,0 and its blocks named as its own version names them.
 *
 * @param blockEntities each with its {@code id}, and without its position
 * @param entities each with its {@code id}, and its {@code Pos} counted from that corner
 * @param heldVersion that of the block entities and entities, which in a legacy file are older than its blocks are read as
 */
public record Schematic(
        BlockGrid blocks,
        int dataVersion,
        SortedMap<Pos, Compound> blockEntities,
        List<Compound> entities,
        int heldVersion) {
    /** The longest side, in blocks. */
    public static final int MAX_SIDE = 1024;

    public static final int MAX_VOLUME = 1 << 24;

    /** A file's blocks, their translation and the copies that a command makes of them. */
    private static final int BYTES_PER_CELL = 20;

    public Schematic(
            BlockGrid blocks, int dataVersion, SortedMap<Pos, Compound> blockEntities, List<Compound> entities) {
        this(blocks, dataVersion, blockEntities, entities, dataVersion);
    }

    /** Throws if Java has too little memory to work on a build of this size. */
    public static void requireHeap(long width, long height, long depth) {
        Heap.require(
                width * height * depth * BYTES_PER_CELL,
                "A build of " + width + "x" + height + "x" + depth + " blocks");
    }

    /** Whether a build of this size may be read and written. */
    public static boolean fits(long width, long height, long depth) {
        return Math.max(width, Math.max(height, depth)) <= MAX_SIDE && width * height * depth <= MAX_VOLUME;
    }

    /** The limits, for messages. */
    public static String limits() {
        return MAX_SIDE + " blocks a side and " + MAX_VOLUME + " in all";
    }

    /** Air of the size that a file claims, which is checked before any memory is taken. */
    static BlockGrid grid(long width, long height, long depth) {
        String size = width + "x" + height + "x" + depth;
        if (width < 1 || height < 1 || depth < 1) {
            throw new DamagedDataException("it gives its size as " + size);
        }
        if (!fits(width, height, depth)) {
            throw new DamagedDataException("it is " + size + " blocks, and the limit is " + limits());
        }
        requireHeap(width, height, depth);
        return BlockGrid.sized((int) width, (int) height, (int) depth);
    }

    /** The same fields without a position. */
    public static Compound unplaced(Compound blockEntity) {
        Compound fields = blockEntity.copy();
        fields.names().removeAll(List.of("x", "y", "z"));
        return fields;
    }

    static BlockState entry(List<BlockState> palette, int number) {
        if (number < 0 || number >= palette.size()) {
            throw new DamagedDataException("it uses block number " + number + ", which its palette lacks");
        }
        return palette.get(number);
    }

    /** Each block's number, in the order in which they first occur. */
    Map<BlockState, Integer> palette() {
        Map<BlockState, Integer> palette = new LinkedHashMap<>();
        for (int i = 0; i < blocks.volume(); i++) {
            palette.putIfAbsent(blocks.at(i), palette.size());
        }
        return palette;
    }
}
