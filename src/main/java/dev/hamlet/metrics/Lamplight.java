package dev.hamlet.metrics;

import dev.hamlet.block.BlockState;
import dev.hamlet.block.Optics;
import dev.hamlet.block.Shapes;
import dev.hamlet.geom.Pos;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Spreads the light of a settlement's own lamps. Stored light is of no use: a dry run has none, and editors leave it stale. */
final class Lamplight {
    private static final int BRIGHTEST = 15;
    // Down, up, north, east, south and west, as in Optics.shade.
    private static final int[] DX = {0, 0, 0, 1, 0, -1};
    private static final int[] DY = {-1, 1, 0, 0, 0, 0};
    private static final int[] DZ = {0, 0, -1, 0, 1, 0};
    private static final int[] OPPOSITE = {1, 0, 4, 5, 2, 3};

    private final TraitGrid grid;
    private final CellGrid levels;
    /** By level, the x, y and z of each block that has yet to pass its light on. */
    private final List<IntArrayList> waiting =
            Stream.generate(IntArrayList::new).limit(BRIGHTEST + 1).toList();

    private final List<Pos> floors;

    Lamplight(Settlement settlement) {
        grid = settlement.traitGrid();
        levels = new CellGrid(settlement);
        floors = settlement.platforms().tops().stream()
                .filter(top -> isFloor(grid.get(top), top, settlement))
                .map(Pos::above)
                .toList();
        for (Pos lamp : settlement.census().lights()) {
            long cell = levels.cell(lamp.x(), lamp.y(), lamp.z());
            raise(cell, lamp.x(), lamp.y(), lamp.z(), Optics.of(grid.get(lamp)).emission());
        }
        DarkReach dark = new DarkReach(settlement.extent().grown(Settlement.MARGIN));
        for (int level = BRIGHTEST; level > 1; level--) {
            // Most floors are lit after a few steps, and light that can reach no other need not go on.
            if (level == 12 || level == 10 || level == 7) {
                dark.measure(
                        floors.stream().filter(floor -> levels.get(floor) == 0).toList());
            }
            IntArrayList cells = waiting.get(level);
            for (int i = 0; i < cells.size(); i += 3) {
                if (dark.isWithin(cells.getInt(i), cells.getInt(i + 1), cells.getInt(i + 2), level - 1)) {
                    spread(cells.getInt(i), cells.getInt(i + 1), cells.getInt(i + 2), level);
                }
            }
        }
    }

    /** Of the places on new floors and paving that pass the test. */
    double litShare(Predicate<Pos> counted) {
        return floors.stream()
                .filter(counted)
                .mapToInt(pos -> Math.min(1, levels.get(pos)))
                .average()
                .orElse(Double.NaN);
    }

    /** Roofs and the tops of walls are out of a walker's reach, and so are no floors. */
    private static boolean isFloor(BlockState block, Pos top, Settlement settlement) {
        return !block.kind().isGround()
                && !block.name().equals("farmland")
                && settlement.walks().reaches(top.above());
    }

    private void spread(int x, int y, int z, int level) {
        int shade = grid.at(x, y, z).optics().shade();
        for (int face = 0; face < DX.length; face++) {
            int nx = x + DX[face];
            int ny = y + DY[face];
            int nz = z + DZ[face];
            long cell = levels.cell(nx, ny, nz);
            if (levels.get(cell) < level - 1) {
                Optics next = grid.at(cell, nx, ny, nz).optics();
                int covered = (shade >> (4 * face) | next.shade() >> (4 * OPPOSITE[face])) & Shapes.WHOLE_FACE;
                if (covered != Shapes.WHOLE_FACE) {
                    raise(cell, nx, ny, nz, level - Math.max(1, next.opacity()));
                }
            }
        }
    }

    private void raise(long cell, int x, int y, int z, int level) {
        if (level > levels.get(cell) && cell != CellGrid.OUTSIDE) {
            levels.set(cell, level);
            IntArrayList cells = waiting.get(level);
            cells.add(x);
            cells.add(y);
            cells.add(z);
        }
    }
}
