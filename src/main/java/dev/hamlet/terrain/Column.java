package dev.hamlet.terrain;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Section;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Kind;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * One column, read from the sky down.
 *
 * @param ground the height of the top block of soil, sand or rock, under any trees, plants, snow and liquid
 * @param top the height of the liquid's surface, or of the ground where it is dry
 * @param firmDepth how many blocks of unbroken ground there are, counted up to {@link #PROBE_DEPTH}
 * @param built whether something man-made stands on or over the ground
 * @param buried whether something man-made lies within the probed depth
 * @param dangerous whether there is lava, fire, magma or powder snow on it or within the probed depth
 * @param afloat whether an iceberg or a floe lies over it, which counts as ice on the water and not as ground
 */
public record Column(
        int ground,
        BlockState surface,
        Liquid liquid,
        int top,
        int firmDepth,
        boolean built,
        boolean buried,
        boolean dangerous,
        boolean afloat) {
    /** Deeper than any cut or cellar goes. */
    public static final int PROBE_DEPTH = 12;

    /** Lava further down than this cannot set fire to anything on the surface. */
    private static final int LAVA_DEPTH = 5;

    /** Nothing if the column is empty all the way down. Reports the height of each block of a tree on the way. */
    public static Optional<Column> read(Chunk chunk, int x, int z, IntConsumer treeBlocks) {
        Liquid liquid = Liquid.NONE;
        int top = 0;
        boolean built = false;
        boolean dangerous = false;
        boolean afloat = false;
        Section section = Section.EMPTY;
        for (int y = chunk.topY(), bottom = chunk.minY(); y >= bottom; y--) {
            if ((y & 15) == 15) {
                section = chunk.section(y >> 4);
            }
            BlockState state = section.get(Section.index(x, y, z));
            Kind kind = state.kind();
            if (kind == Kind.AIR) {
                continue;
            }
            built |= !kind.isNatural();
            dangerous |= kind == Kind.LAVA || kind == Kind.HAZARD;
            if (kind == Kind.ROCK && isFrozen(state) && (afloat || floats(chunk, x, y, z))) {
                // Ice under the surface of a lake is no berg.
                afloat |= liquid != Liquid.WATER;
                kind = afloat ? Kind.ICE : kind;
            }
            if (kind.isGround() || (built && liquid == Liquid.NONE && y == chunk.minY())) {
                return Optional.of(new Column(
                                y, state, liquid, liquid == Liquid.NONE ? y : top, 0, built, false, dangerous, afloat)
                        .probed(chunk, x, z));
            }
            if (kind.isTree()) {
                treeBlocks.accept(y);
            }
            if (liquid == Liquid.NONE && (state.isFluid() || kind == Kind.ICE)) {
                liquid = kind == Kind.LAVA ? Liquid.LAVA : kind == Kind.ICE ? Liquid.ICE : Liquid.WATER;
                top = y;
            }
        }
        Column bottomless =
                new Column(chunk.minY(), BlockState.AIR, Liquid.NONE, chunk.minY(), 0, true, false, dangerous, false);
        return built ? Optional.of(bottomless) : Optional.empty();
    }

    private static boolean isFrozen(BlockState state) {
        return state.name().endsWith("_ice") || state.name().equals("snow_block");
    }

    /** Whether there is water under the ice, or it has run aground in the sea. */
    private static boolean floats(Chunk chunk, int x, int top, int z) {
        int y = top;
        boolean ice = false;
        BlockState state = chunk.block(x, y, z);
        while (y > chunk.minY()
                && (isFrozen(state) || state.isAir() || state.kind() == Kind.ICE || state.kind() == Kind.SNOW)) {
            ice |= state.name().endsWith("_ice");
            state = chunk.block(x, --y, z);
        }
        return state.holdsWater() || (ice && LocalMaterials.mentions(chunk.biome(x, top, z), "ocean"));
    }

    private Column probed(Chunk chunk, int x, int z) {
        int firm = 0;
        boolean found = false;
        boolean lava = false;
        for (int depth = 0; depth < PROBE_DEPTH && ground - depth >= chunk.minY(); depth++) {
            Kind kind = chunk.block(x, ground - depth, z).kind();
            firm += firm == depth && kind.isGround() ? 1 : 0;

            found |= !kind.isNatural();
            lava |= kind == Kind.LAVA && depth <= LAVA_DEPTH;
        }
        return new Column(ground, surface, liquid, top, firm, built, found, dangerous || lava, afloat);
    }

    public int liquidDepth() {
        return top - ground;
    }
}
