package dev.hamlet.anvil;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks of a 16×16×16 cube. The packed indices are checked at once, and kept unpacked only once they are read. */
public final class Section {
    public static final int VOLUME = 4096;
    public static final Section EMPTY = new Section(List.of(BlockState.AIR), Tag.ABSENT, BitPacking.PADDED);
    private static final char[] ALL_FIRST = new char[VOLUME];

    private final List<BlockState> palette;
    private final BlockState[] states;
    private final Tag packed;
    private final BitPacking packing;
    private volatile char @Nullable [] indices;

    Section(List<BlockState> palette, Tag packed, BitPacking packing) {
        this.palette = Collections.unmodifiableList(palette);
        this.states = palette.toArray(new BlockState[0]);
        this.packed = packed;
        this.packing = packing;
        if (states.length > 1 && !packing.allBelow(packed.asLongs(), VOLUME, bitsFor(states.length), states.length)) {
            throw new DamagedDataException("a block is missing from its section's palette");
        }
    }

    private Section(List<BlockState> palette, char[] indices) {
        this.palette = Collections.unmodifiableList(palette);
        this.states = palette.toArray(new BlockState[0]);
        this.packed = Tag.ABSENT;
        this.packing = BitPacking.PADDED;
        this.indices = indices;
    }

    /** The kinds are by {@link #index}, and null where a block is read as it was. */
    Section readAs(@Nullable Kind[] kinds) {
        List<BlockState> longer = new ArrayList<>(palette);
        IdentityHashMap<BlockState, Integer> added = new IdentityHashMap<>();
        char[] changed = paletteIndices().clone();
        for (int i = 0; i < VOLUME; i++) {
            Kind kind = kinds[i];
            if (kind != null) {
                BlockState read = states[changed[i]].readAs(kind);
                if (added.putIfAbsent(read, longer.size()) == null) {
                    longer.add(read);
                }
                changed[i] = (char) (int) requireNonNull(added.get(read));
            }
        }
        return new Section(longer, changed);
    }

    public static int index(int x, int y, int z) {
        return (y & 15) << 8 | (z & 15) << 4 | (x & 15);
    }

    static int bitsFor(int paletteSize) {
        return Math.max(4, BitPacking.bitsFor(paletteSize));
    }

    /** May list states that no block uses. */
    public List<BlockState> palette() {
        return palette;
    }

    public boolean isEmpty() {
        return states.length == 1 && states[0].isAir();
    }

    public BlockState get(int index) {
        char[] known = indices;
        if (known == null) {
            known = unpack();
            indices = known;
        }
        return states[known[index]];
    }

    /** Each block's place in the palette, for one pass over all of them. Not to be changed. */
    public char[] paletteIndices() {
        char[] known = indices;
        return known != null ? known : unpack();
    }

    private char[] unpack() {
        return palette.size() == 1 ? ALL_FIRST : packing.unpack(packed.asLongs(), VOLUME, bitsFor(palette.size()));
    }
}
