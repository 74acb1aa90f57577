package dev.hamlet.building.tiles;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.wfc.Budget;
import dev.hamlet.wfc.Extent;
import dev.hamlet.wfc.Heuristic;
import dev.hamlet.wfc.Lattice;
import dev.hamlet.wfc.Outcome;
import dev.hamlet.wfc.PatternSet;
import dev.hamlet.wfc.Problem;
import dev.hamlet.wfc.Quota;
import dev.hamlet.wfc.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tiles of one building: {@code size} counts bays across, levels, and bays back from the street. */
record Assembly(TileSet set, Extent size, List<Tile> tiles) {
    private static final Budget BUDGET = new Budget(6, 60, 200_000);

    /** A building takes up about this much of its plot's bays at least. */
    private static final double FILL = 0.66;

    /** From this many bays on, one stays empty, so that the building is no plain box. */
    private static final int ROOMY = 5;

    /** Collapses the tiles on a plot of adjoining squares, with the entrance in one of the front row (3.2.2). */
    static Optional<Assembly> solve(TileSet set, int columns, int rows, int entrance, Rng rng) {
        int bays = columns * rows;
        for (int least = (int) Math.ceil(FILL * bays); least > 0; least--) {
            Extent bordered = new Extent(columns + 2, set.levels, rows + 2);
            Problem problem = enclosed(set, bordered);
            PatternSet built = set.where(tile -> tile.isWalked() && tile.below().equals(Tile.GROUND));
            PatternSet entrances = set.where(tile -> tile.has("entrance"));
            problem.restrict(bordered.index(entrance + 1, 0, 1), entrances);
            problem.require(new Quota(entrances, 1, 1));
            problem.require(new Quota(built, least, bays >= ROOMY ? bays - 1 : bays));
            if (least > 2) {
                // The paper collapses cells beforehand, or else the air of the border would creep inward.
                problem.restrict(bordered.index(rng.between(1, columns), 0, rng.between(1, rows)), built);
            }
            set.constraints.forEach(problem::require);
            if (new Solver(problem, Heuristic.LOWEST_ENTROPY, BUDGET).solve(rng) instanceof Outcome.Solved solved) {
                Extent size = new Extent(columns, set.levels, rows);
                return Optional.of(new Assembly(
                        set,
                        size,
                        IntStream.range(0, size.volume())
                                .mapToObj(i -> set.tiles.get(solved.patterns()[
                                        bordered.index(size.xOf(i) + 1, size.yOf(i), size.zOf(i) + 1)]))
                                .toList()));
            }
        }
        return Optional.empty();
    }

    /** Ground below, sky above, and a border of air, which closes the building. */
    private static Problem enclosed(TileSet set, Extent size) {
        Problem problem = new Problem(new Lattice(size, false), set.rules);
        PatternSet air = set.where(tile -> tile.has("air"));
        PatternSet grounded = set.where(tile -> tile.below().equals(Tile.GROUND));
        PatternSet topmost = set.where(tile -> tile.above().equals(Tile.SKY));
        Area bays = Area.sized(0, 0, size.x(), size.z());
        for (Point p : bays) {
            problem.restrict(size.index(p.x(), 0, p.z()), grounded);
            problem.restrict(size.index(p.x(), size.y() - 1, p.z()), topmost);
            for (int level = 0; bays.isEdge(p) && level < size.y(); level++) {
                problem.restrict(size.index(p.x(), level, p.z()), air);
            }
        }
        return problem;
    }

    /** The north-west corner of a tile's floor, from that of the building's. */
    Pos corner(int index) {
        return new Pos(size.xOf(index) * Tile.PITCH, size.yOf(index) * set.storey, size.zOf(index) * Tile.PITCH);
    }

    /** The tile that holds a block, counted from the same corner. */
    Optional<Tile> at(Pos pos) {
        int x = Math.floorDiv(pos.x(), Tile.PITCH);
        int level = Math.floorDiv(pos.y(), set.storey);
        int z = Math.floorDiv(pos.z(), Tile.PITCH);
        return x < 0 || level < 0 || z < 0 || x >= size.x() || level >= size.y() || z >= size.z()
                ? Optional.empty()
                : Optional.of(tiles.get(size.index(x, level, z)));
    }
}
