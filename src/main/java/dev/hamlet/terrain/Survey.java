package dev.hamlet.terrain;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import dev.hamlet.world.World;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/** What the land in an area is. The grids reach a little beyond the area, so that trees at its edge are seen whole. */
public final class Survey implements Surface {
    /** The ground height of a column that is empty or not generated. */
    public static final int NO_GROUND = -100_000;

    private static final int BORDER = 10;
    /** Lava sets fire to wood this far away. */
    private static final int DANGER_MARGIN = 3;
    /** Room for the tallest spire below the top of the world. */
    private static final int HEADROOM = 44;

    private static final int LARGEST_FALLEN_TRUNK = 12;
    private static final Column VOID =
            new Column(NO_GROUND, BlockState.AIR, Liquid.NONE, NO_GROUND, 0, false, false, false, false);

    private final Area area;
    private final Area scanned;
    private final Column[] columns;
    private final String[] biomes;
    private final IntGrid ground;
    private final IntGrid top;
    private final Mask wet;
    private final Mask byWater;
    private final Mask editable;
    private final Mask manMade;
    private final Mask open;
    private final Mask trunks;
    private final Mask taken;
    private final Mask nearEntities;
    private final Mask danger;
    private final Mask underKeptTrees;
    private final Forest forest;
    private final World world;
    private final List<Box> pieces;

    public Survey(World world, Area area) {
        this(world, area, List.of());
    }

    /** The areas to keep clear count as beyond the edge: nothing in them is open, and trees that reach into them stay. */
    public Survey(World world, Area area, List<Area> keepClear) {
        this.area = area;
        this.scanned = area.grown(BORDER);
        this.columns = new Column[scanned.size()];
        this.biomes = new String[scanned.size()];
        this.ground = new IntGrid(scanned, NO_GROUND);
        this.top = new IntGrid(scanned, NO_GROUND);
        this.wet = new Mask(scanned);
        this.editable = new Mask(scanned);
        Arrays.fill(columns, VOID);
        Arrays.fill(biomes, "");
        TreeBlocks treeBlocks = new TreeBlocks(scanned);
        scanned.chunks().forEach(pos -> scan(world, pos, treeBlocks));
        keepClear.forEach(clear -> editable.set(clear, false));

        this.byWater = wet.grown(1);
        this.manMade = Mask.where(scanned, p -> column(p).built());
        Claims claims = new Claims(
                world, ground, manMade, Mask.where(scanned, p -> column(p).buried()));
        // What hangs on a tree, or lies beside a cut, must be within reach of the edit too.
        Mask edge = Mask.where(scanned, p -> !editable.has(p)).grown(1);
        Mask byBuilds = manMade.grown(1);
        Predicate<Pos> untouchable =
                pos -> edge.has(pos.x(), pos.z()) || byBuilds.has(pos.x(), pos.z()) || claims.carriesEntity(pos);
        this.forest = new Forest(world, treeBlocks, untouchable);
        this.trunks = new Mask(scanned);
        this.underKeptTrees = markTrees();
        this.world = world;
        this.pieces = claims.pieces();
        this.taken = claims.taken();
        this.nearEntities = claims.nearEntities();
        this.danger = Mask.where(scanned, p -> column(p).dangerous()).grown(DANGER_MARGIN);
        Predicate<Point> barred = p -> edge.has(p)
                || taken.has(p)
                || nearEntities.has(p)
                || danger.has(p)
                || underKeptTrees.has(p)
                || column(p).afloat();
        this.open = Mask.where(area, p -> ground.get(p) != NO_GROUND && !barred.test(p));
    }

    private void scan(World world, ChunkPos pos, TreeBlocks treeBlocks) {
        Chunk chunk = world.chunk(pos);
        if (chunk == null) {
            return;
        }
        boolean mayEdit = pos.area().overlaps(area) && world.isEditable(pos);
        IntArrayList treeHeights = new IntArrayList();
        IntConsumer noteTree = treeHeights::add;
        for (Point p : pos.area().intersection(scanned)) {
            treeHeights.clear();
            Column column = Column.read(chunk, p.x(), p.z(), noteTree).orElse(VOID);
            treeBlocks.addColumn(chunk, p, treeHeights);
            columns[scanned.index(p)] = column;
            biomes[scanned.index(p)] = chunk.biome(p.x(), column.top(), p.z());
            ground.set(p, column.ground());
            top.set(p, column.top());
            wet.set(p, column.liquid() != Liquid.NONE);
            editable.set(p, mayEdit && area.contains(p) && column.top() + HEADROOM <= chunk.maxY());
        }
    }

    private Mask markTrees() {
        Mask kept = new Mask(scanned);
        for (Tree tree : forest.trees()) {
            tree.logs().forEach(log -> trunks.set(log.column(), true));
            if (tree.stays()) {
                tree.logs().forEach(log -> kept.set(Area.around(log.column(), 3), true));
                tree.crown().forEach(leaf -> kept.set(leaf.column(), true));
                if (tree.logs().size() > LARGEST_FALLEN_TRUNK && tree.crown().size() < LARGEST_FALLEN_TRUNK) {
                    tree.logs().forEach(log -> manMade.set(log.column(), true));
                }
            }
        }
        return kept;
    }

    @Override
    public Area area() {
        return area;
    }

    public Column column(Point p) {
        return scanned.contains(p) ? columns[scanned.index(p)] : VOID;
    }

    @Override
    public int ground(Point p) {
        return ground.get(p);
    }

    /** A copy, for planning earthworks. */
    public IntGrid groundHeights() {
        return ground.copy();
    }

    @Override
    public int top(Point p) {
        return top.get(p);
    }

    @Override
    public boolean isWet(Point p) {
        return wet.has(p);
    }

    public String biome(Point p) {
        return scanned.contains(p) ? biomes[scanned.index(p)] : "";
    }

    /** The greatest difference in height to a neighbour. */
    public int slope(Point p) {
        int slope = 0;
        int top = top(p);
        for (int turns = 0; turns < 4; turns++) {
            int other = top(p.step(Side.NORTH.turned(turns)));
            slope = Math.max(slope, other == NO_GROUND ? 0 : Math.abs(other - top));
        }
        return slope;
    }

    @Override
    public int lowestCut(Point p) {
        int lowest = ground(p) - Math.max(0, column(p).firmDepth() - 2);
        for (int turns = 0; turns < 4 && byWater.has(p); turns++) {
            Point next = p.step(Side.NORTH.turned(turns));
            if (isWet(next)) {
                lowest = Math.max(lowest, Math.min(top(next), ground(p)));
            }
        }
        return lowest;
    }

    public boolean isEditable(Point p) {
        return editable.has(p);
    }

    public boolean isManMade(Point p) {
        return manMade.has(p);
    }

    @Override
    public boolean hasTrunk(Point p) {
        return trunks.has(p);
    }

    @Override
    public boolean isOpen(Point p) {
        return open.has(p);
    }

    @Override
    public boolean isFirm(Point p) {
        return column(p).firmDepth() >= 2;
    }

    /** What keeps a house off an editable column, but for the lie of the land. */
    Optional<Obstruction> obstacle(Point p) {
        Obstruction found = null;
        if (ground(p) == NO_GROUND) {
            found = Obstruction.VOID;
        } else if (column(p).afloat()) {
            found = Obstruction.ICE_AFLOAT;
        } else if (isWet(p) && column(p).liquid() != Liquid.LAVA) {
            found = Obstruction.WATER;
        } else if (taken.has(p)) {
            found = Obstruction.BUILDS;
        } else if (danger.has(p)) {
            found = Obstruction.LAVA;
        } else if (nearEntities.has(p)) {
            found = Obstruction.ENTITIES;
        } else if (underKeptTrees.has(p)) {
            found = Obstruction.TREES;
        } else if (!isFirm(p)) {
            found = Obstruction.THIN;
        }
        return Optional.ofNullable(found);
    }

    /** What lies deeper than the columns tell. It reads the world as it is asked, and serves one thread. */
    public Underground underground() {
        return new Underground(world, this, pieces);
    }

    public Forest forest() {
        return forest;
    }
}
