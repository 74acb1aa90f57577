package dev.hamlet.schematic;

import static java.util.Objects.requireNonNull;

import dev.hamlet.block.BlockData;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.Decor;
import dev.hamlet.block.Rotation;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Transform;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A box of blocks with what they hold. Outside the box is air, and nothing can be set there. */
public final class BlockGrid {
    /** Marks a cell in which the world is to stay as it is. */
    public static final BlockState VOID = BlockState.of("structure_void");

    private static final int GAP = 3;

    private final Box box;
    private final Area area;
    private final BlockState[] blocks;
    private final Map<Pos, BlockData> data = new HashMap<>();
    private final SortedMap<Pos, List<Decor>> decor = new TreeMap<>();

    /** Full of air. */
    public BlockGrid(Box box) {
        this.box = box;
        this.area = box.area();
        this.blocks = new BlockState[area.size() * (box.maxY() - box.minY() + 1)];
        Arrays.fill(blocks, BlockState.AIR);
    }

    /** With its lowest north-west corner at 0,0,0. */
    public static BlockGrid sized(int width, int height, int depth) {
        return new BlockGrid(new Box(Area.sized(0, 0, width, depth), 0, height - 1));
    }

    public Box box() {
        return box;
    }

    public Area area() {
        return area;
    }

    public int width() {
        return area.width();
    }

    public int height() {
        return box.maxY() - box.minY() + 1;
    }

    public int depth() {
        return area.depth();
    }

    public int volume() {
        return blocks.length;
    }

    public boolean contains(Pos pos) {
        return area.contains(pos.x(), pos.z()) && pos.y() >= box.minY() && pos.y() <= box.maxY();
    }

    /** Cells are numbered by x, then z, then y, as in all four file formats. */
    public int index(Pos pos) {
        return (pos.y() - box.minY()) * area.size() + area.index(pos.x(), pos.z());
    }

    public Pos pos(int index) {
        int width = area.width();
        int layer = width * area.depth();
        return new Pos(area.minX() + index % width, box.minY() + index / layer, area.minZ() + index % layer / width);
    }

    /** Every cell, from the bottom up. */
    public List<Pos> positions() {
        return new AbstractList<>() {
            @Override
            public Pos get(int index) {
                return pos(index);
            }

            @Override
            public int size() {
                return blocks.length;
            }
        };
    }

    /** The cells whose block passes a test, from the bottom up. */
    public List<Pos> where(Predicate<BlockState> test) {
        List<Pos> found = new ArrayList<>();
        for (int i = 0; i < blocks.length; i++) {
            if (test.test(blocks[i])) {
                found.add(pos(i));
            }
        }
        return found;
    }

    public int count(Predicate<BlockState> test) {
        return (int) Arrays.stream(blocks).filter(test).count();
    }

    public BlockState at(int index) {
        return blocks[index];
    }

    public BlockState get(Pos pos) {
        return contains(pos) ? blocks[index(pos)] : BlockState.AIR;
    }

    void fill(int index, BlockState state) {
        blocks[index] = state;
    }

    /** Another kind of block does not take over what the cell held. */
    public void set(Pos pos, BlockState state) {
        if (contains(pos)) {
            if (!data.isEmpty() && !get(pos).name().equals(state.name())) {
                data.remove(pos);
            }
            blocks[index(pos)] = state;
        }
    }

    public Optional<BlockData> data(Pos pos) {
        return Optional.ofNullable(data.get(pos));
    }

    public void attach(Pos pos, BlockData held) {
        if (contains(pos)) {
            data.put(pos, held);
        }
    }

    /** The cells whose blocks hold something, from the bottom up. */
    public List<Pos> holders() {
        return data.keySet().stream().sorted().toList();
    }

    /** False if it lies outside the box, and so is not taken. */
    public boolean decorate(Decor piece) {
        if (contains(piece.pos())) {
            decor.computeIfAbsent(piece.pos(), pos -> new ArrayList<>()).add(piece);
        }
        return contains(piece.pos());
    }

    /** From the bottom up. */
    public List<Decor> decor() {
        return decor.values().stream().flatMap(List::stream).toList();
    }

    public void removeDecor(Predicate<Decor> unwanted) {
        decor.values().forEach(pieces -> pieces.removeIf(unwanted));
    }

    /** Takes over one cell of a grid, with what it holds. */
    public void copy(Pos to, BlockGrid source, Pos from) {
        set(to, source.get(from));
        BlockData held = source.data.isEmpty() ? null : source.data.get(from);
        if (held != null) {
            attach(to, held);
        }
        if (!source.decor.isEmpty()) {
            source.decor.getOrDefault(from, List.of()).forEach(piece -> decorate(piece.movedTo(to)));
        }
    }

    /** The same cells in another box, which cuts them off or adds air. */
    public BlockGrid within(Box other) {
        BlockGrid part = new BlockGrid(other);
        for (Pos pos : part.positions()) {
            part.copy(pos, this, pos);
        }
        return part;
    }

    /** A copy in which each block is exchanged, and keeps what it holds. */
    public BlockGrid mapped(UnaryOperator<BlockState> exchange) {
        BlockGrid mapped = new BlockGrid(box);
        Map<BlockState, BlockState> known = new HashMap<>();
        for (int i = 0; i < blocks.length; i++) {
            mapped.blocks[i] = known.computeIfAbsent(blocks[i], exchange);
        }
        mapped.data.putAll(data);
        decor().forEach(mapped::decorate);
        return mapped;
    }

    /** A copy that is mirrored, turned and moved, each block turning with it. */
    public BlockGrid transformed(Transform transform) {
        int lift = transform.origin().y();
        BlockGrid placed = new BlockGrid(new Box(transform.apply(area), box.minY() + lift, box.maxY() + lift));
        for (int i = 0; i < blocks.length; i++) {
            placed.blocks[placed.index(transform.apply(pos(i)))] = Rotation.apply(transform, blocks[i]);
        }
        holders().forEach(pos -> placed.attach(transform.apply(pos), requireNonNull(data.get(pos))));
        decor().forEach(piece -> placed.decorate(piece.transformed(transform)));
        return placed;
    }

    public BlockGrid turned(int clockwiseQuarters, boolean mirrored) {
        return transformed(new Transform(new Pos(0, 0, 0), clockwiseQuarters, mirrored));
    }

    public BlockGrid moved(int dx, int dy, int dz) {
        return transformed(new Transform(new Pos(dx, dy, dz), 0, false));
    }

    /** A copy with its lowest north-west corner there. */
    public BlockGrid movedTo(Pos corner) {
        return moved(corner.x() - area.minX(), corner.y() - box.minY(), corner.z() - area.minZ());
    }

    /** Neither air nor void. */
    public static boolean isBlock(BlockState state) {
        return !state.isAir() && !state.equals(VOID);
    }

    /** The least box that holds the decor, and every block but air; nothing if there is neither. */
    public Optional<Box> filled() {
        return Stream.concat(
                        IntStream.range(0, blocks.length)
                                .filter(i -> isBlock(blocks[i]))
                                .mapToObj(this::pos),
                        decor().stream().flatMap(piece -> piece.cells().stream()))
                .map(Box::of)
                .reduce(Box::union);
    }

    /** Without the air round it. */
    public BlockGrid trimmed() {
        return within(filled().orElse(box));
    }

    /** For placing: air stays only where the build has blocks both under and over it, and round its decor. */
    public BlockGrid withOpenAirVoid() {
        BlockGrid result = within(box);
        for (Point p : area) {
            for (int step : List.of(1, -1)) {
                Pos pos = p.at(step > 0 ? box.minY() : box.maxY());
                for (; contains(pos) && !isBlock(get(pos)); pos = pos.up(step)) {
                    result.set(pos, VOID);
                }
            }
        }
        decor().stream().flatMap(piece -> piece.cells().stream()).forEach(pos -> result.set(pos, get(pos)));
        return result;
    }

    /** Builds side by side in a square grid, their lowest layers level. */
    public static BlockGrid inRows(List<BlockGrid> builds) {
        int columns = (int) Math.ceil(Math.sqrt(builds.size()));
        int width = builds.stream().mapToInt(BlockGrid::width).max().orElseThrow() + GAP;
        int depth = builds.stream().mapToInt(BlockGrid::depth).max().orElseThrow() + GAP;
        int height = builds.stream().mapToInt(BlockGrid::height).max().orElseThrow();
        int rows = (builds.size() + columns - 1) / columns;
        if (!Schematic.fits((long) columns * width - GAP, height, (long) rows * depth - GAP)) {
            throw new UsageException(
                    "Together the builds pass the limit of " + Schematic.limits() + ". Ask for fewer.");
        }
        BlockGrid all = sized(columns * width - GAP, height, rows * depth - GAP);
        for (int i = 0; i < builds.size(); i++) {
            BlockGrid build = builds.get(i);
            Pos own = build.pos(0);
            for (Pos pos : build.positions()) {
                all.copy(pos.plus(i % columns * width - own.x(), -own.y(), i / columns * depth - own.z()), build, pos);
            }
        }
        return all;
    }

    /** Whether both hold the same blocks in the same order, wherever they lie. */
    public boolean hasSameBlocks(BlockGrid other) {
        return width() == other.width() && depth() == other.depth() && Arrays.equals(blocks, other.blocks);
    }

    /** Width by height by depth, for messages. */
    public String size() {
        return width() + "x" + height() + "x" + depth();
    }
}
