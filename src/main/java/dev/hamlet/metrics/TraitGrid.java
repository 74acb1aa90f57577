package dev.hamlet.metrics;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Section;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Pos;
import dev.hamlet.world.Blocks;
import dev.hamlet.world.World;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The blocks as they are now, with what each means to a walker and to light. A section is read when first asked for. */
final class TraitGrid implements Blocks {
    private static final int NOT_READ = 0;

    private final World world;
    /** Places in the table. */
    private final CellGrid cells;

    /** The first is what lies outside. */
    private BlockTraits[] table = {BlockTraits.of(UNREAD)};

    private final Map<BlockState, Integer> places = new HashMap<>();

    TraitGrid(Settlement settlement) {
        world = settlement.world();
        cells = new CellGrid(settlement);
        for (BlockChange change : settlement.changes()) {
            Pos pos = change.pos();
            cells.set(cells.cell(pos.x(), pos.y(), pos.z()), placeOf(change.after()));
        }
    }

    @Override
    public BlockState get(int x, int y, int z) {
        return at(x, y, z).state();
    }

    BlockTraits at(int x, int y, int z) {
        return at(cells.cell(x, y, z), x, y, z);
    }

    /** The same, for a caller who has the position's {@link CellGrid#cell} already. */
    BlockTraits at(long cell, int x, int y, int z) {
        int place = cells.get(cell);
        if (place == NOT_READ && cell != CellGrid.OUTSIDE) {
            read(cells.section(cell), world.chunk(x >> 4, z >> 4), y >> 4);
            place = cells.get(cell);
        }
        return table[place];
    }

    private void read(int[] cellsOfSection, @Nullable Chunk chunk, int sectionY) {
        Section section = chunk == null ? Section.EMPTY : chunk.section(sectionY);
        int[] palette = section.palette().stream()
                .mapToInt(state -> placeOf(chunk == null ? UNREAD : state))
                .toArray();
        char[] indices = section.paletteIndices();
        for (int i = 0; i < Section.VOLUME; i++) {
            if (cellsOfSection[i] == NOT_READ) {
                cellsOfSection[i] = palette[indices[i]];
            }
        }
    }

    private int placeOf(BlockState state) {
        Integer place = places.get(state);
        if (place == null) {
            place = places.size() + 1;
            if (place == table.length) {
                table = Arrays.copyOf(table, 2 * place);
            }
            table[place] = BlockTraits.of(state);
            places.put(state, place);
        }
        return place;
    }
}
