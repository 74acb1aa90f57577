package dev.hamlet.pipeline;

import dev.hamlet.anvil.BlockEntityCodec;
import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.DecorCodec;
import dev.hamlet.block.BlockState;
import dev.hamlet.block.DataVersion;
import dev.hamlet.block.Decor;
import dev.hamlet.block.Renames;
import dev.hamlet.block.Versions;
import dev.hamlet.error.NoRoomException;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Rng;
import dev.hamlet.schematic.BlockGrid;
import dev.hamlet.schematic.Heap;
import dev.hamlet.schematic.Schematic;
import dev.hamlet.schematic.Translation;
import dev.hamlet.terrain.nature.Nature;
import dev.hamlet.text.Plural;
import dev.hamlet.world.Blocks;
import dev.hamlet.world.Edit;
import dev.hamlet.world.World;
import dev.hamlet.world.commit.EntityChanges;
import dev.hamlet.world.derive.Joins;
import dev.hamlet.world.derive.Supports;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Takes a build out of a world, and puts one in: what templates and {@code export} need beside villages. */
public final class BuildTransfer {
    /** How far under the ground a cellar is still taken along. */
    private static final int CELLAR_DEPTH = 8;

    /** In memory while a build is placed: its copies, and for each block that changes, the lists of positions. */
    private static final int BYTES_PER_CELL = 20;

    private static final int BYTES_PER_CHANGE = 80;

    private BuildTransfer() {}

    /** A part of a world, and what was amiss with it. */
    public record Cut(Schematic schematic, Box from, List<String> warnings) {}

    /** With no heights given: from the lowest ground, or a cellar just under it, to the highest block. */
    public static Cut cut(LockedWorld open, Area area, Optional<Box> exactly) {
        requireSize(area, exactly.map(box -> box.maxY() - box.minY() + 1).orElse(1));
        World world = open.world();
        List<Chunk> chunks = area.chunks().stream()
                .map(world::chunk)
                .filter(Objects::nonNull)
                .toList();
        if (chunks.isEmpty()) {
            throw new NoRoomException("Nothing is generated in " + area
                    + ". Check the coordinates and the dimension; 'hamlet inspect' shows where the land is.");
        }
        Box box = exactly.orElseGet(() -> heights(world, area));
        requireSize(area, box.maxY() - box.minY() + 1);
        Schematic.requireHeap(area.width(), box.maxY() - box.minY() + 1L, area.depth());
        int version = chunks.stream().mapToInt(Chunk::dataVersion).max().orElseThrow();
        BlockGrid blocks = BlockGrid.sized(area.width(), box.maxY() - box.minY() + 1, area.depth());
        for (Pos pos : blocks.positions()) {
            BlockState state = world.get(pos.x() + area.minX(), pos.y() + box.minY(), pos.z() + area.minZ());
            Chunk chunk = world.chunk((pos.x() + area.minX()) >> 4, (pos.z() + area.minZ()) >> 4);
            if (chunk != null) {
                blocks.set(
                        pos,
                        chunk.dataVersion() == version
                                ? state
                                : Versions.fit(Renames.newest(state, chunk.dataVersion()), version));
            }
        }

        CutBelongings held = new CutBelongings(world, box, version);
        chunks.forEach(held::take);
        List<String> warnings = new ArrayList<>(open.warnings());
        if (chunks.size() < area.chunks().size()) {
            warnings.add(
                    Plural.of(area.chunks().size() - chunks.size(), "chunk of the area is", "chunks of the area are")
                            + " not generated or cannot be read, and taken for air.");
        }
        boolean mixed = chunks.stream().anyMatch(chunk -> chunk.dataVersion() != version);
        if (mixed) {
            warnings.add(
                    "The area's chunks are of several versions. The file is of " + DataVersion.describe(version) + ".");
        }
        warnings.addAll(held.warnings());
        return new Cut(new Schematic(blocks, version, held.blockEntities, held.entities), box, warnings);
    }

    private static void requireSize(Area area, int height) {
        if (!Schematic.fits(area.width(), height, area.depth())) {
            throw new UsageException("That is " + area.width() + "x" + (height > 1 ? height + "x" : "") + area.depth()
                    + " blocks, and the limit is " + Schematic.limits()
                    + ". Choose a smaller area, or fewer heights with --y.");
        }
    }

    private static Box heights(World world, Area area) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (Point p : area) {
            Chunk chunk = world.chunk(p.at(0).chunk());
            if (chunk == null) {
                continue;
            }
            int top = descend(chunk, p, chunk.topY(), state -> !state.isAir());
            if (top >= chunk.minY()) {
                int ground = descend(chunk, p, top, state -> state.kind().isGround() || state.isFluid());
                int bottom = ground >= chunk.minY() ? ground : top;
                int reach = ground >= chunk.minY() ? Math.max(chunk.minY(), ground - CELLAR_DEPTH) : chunk.minY();
                for (int y = bottom; y >= reach; y--) {
                    bottom = chunk.block(p.x(), y, p.z()).kind().isNatural() ? bottom : y;
                }
                lowest = Math.min(lowest, bottom);
                highest = Math.max(highest, top);
            }
        }
        if (lowest > highest) {
            throw new NoRoomException(
                    "There is nothing but air in " + area + ". Check the coordinates and the dimension.");
        }
        return new Box(area, lowest, highest);
    }

    private static int descend(Chunk chunk, Point p, int from, Predicate<BlockState> wanted) {
        int y = from;
        while (y >= chunk.minY() && !wanted.test(chunk.block(p.x(), y, p.z()))) {
            y--;
        }
        return y;
    }

    /** The first free height over the ground of a column. */
    public static int surface(LockedWorld open, Point at) {
        Chunk chunk = chunkAt(Nature.seenIn(open.world(), List.of()), at);
        return descend(chunk, at, chunk.topY(), state -> state.kind().isGround() || state.isFluid()) + 1;
    }

    public static int dataVersion(LockedWorld open, Point at) {
        return chunkAt(open.world(), at).dataVersion();
    }

    private static Chunk chunkAt(World world, Point at) {
        Chunk chunk = world.chunk(at.at(0).chunk());
        if (chunk == null) {
            throw new NoRoomException("No land is generated at " + at
                    + ". Check the coordinates; 'hamlet inspect' shows where the land is.");
        }
        return chunk;
    }

    /**
     * Places blocks that are in the world's coordinates. The build is refused whole if anything man-made is in its way.
     *
     * @param onGround whether hollows under it are filled
     */
    public static Run<Changes> place(LockedWorld open, BlockGrid blocks, boolean onGround, String description) {
        Heap.require(
                (long) blocks.volume() * BYTES_PER_CELL + (long) blocks.count(BlockGrid::isBlock) * BYTES_PER_CHANGE,
                "Placing " + blocks.size() + " blocks");
        Run<Area> read = Run.start(open.decode(blocks.area().grown(1)), open.warnings(), open.progress())
                .warn(open::check);
        Edit edit =
                new Edit(Nature.seenIn(open.world(), List.of()), blocks.area().grown(BuildSite.MARGIN));
        Iterable<Pos> cells = () -> blocks.positions().stream()
                .filter(pos -> !blocks.get(pos).equals(BlockGrid.VOID))
                .iterator();
        cells.forEach(pos -> requireFree(edit.world(), pos, blocks.get(pos)));
        BuildSite site = new BuildSite(edit, blocks);
        site.fellTrees();
        if (onGround) {
            site.fillHollows();
        }
        for (Pos pos : cells) {
            edit.set(pos, blocks.get(pos));
            blocks.data(pos).ifPresent(data -> edit.attach(pos, data));
        }
        Supports.apply(edit);
        Joins.apply(edit);
        List<String> warnings = decorate(edit, blocks);
        EntityChanges entities = EntityChanges.of(edit, new Rng(0));
        return read.warn(area -> warnings).with(Changes.of(open, edit, entities, 1, description));
    }

    /** Returns the warning for what could not be put up. */
    private static List<String> decorate(Edit edit, BlockGrid blocks) {
        SortedMap<String, Integer> fallen = new TreeMap<>();
        for (Decor piece : blocks.decor()) {
            int before = edit.decor().size();
            // A stand may drop to the ground, but what hangs would break.
            if (piece instanceof Decor.Standing || piece.staysAmong(edit::get)) {
                edit.decorate(piece);
            }
            if (edit.decor().size() == before) {
                fallen.merge(piece.held().id(), 1, Integer::sum);
            }
        }
        return fallen.isEmpty()
                ? List.of()
                : List.of(
                        "These have no wall or no room there, and were left out: " + Translation.listed(fallen) + ".");
    }

    private static void requireFree(World world, Pos pos, BlockState wanted) {
        Chunk chunk = chunkAt(world, pos.column());
        String obstacle = !world.isEditable(chunk.pos())
                ? "the edge of the generated land"
                : pos.y() < chunk.minY() || pos.y() > chunk.maxY()
                        ? "the world's height limit"
                        : !chunk.block(pos.x(), pos.y(), pos.z()).kind().isNatural()
                                ? "a block of "
                                        + chunk.block(pos.x(), pos.y(), pos.z()).name()
                                : "";
        if (!obstacle.isEmpty() && !wanted.isAir()) {
            throw new NoRoomException("The build would run into " + obstacle + " at " + pos
                    + ". Nothing was changed; choose another place with --at.");
        }
    }

    /** Blocks as a file holds them, with fences, panes and stairs joined up. */
    public static Schematic schematic(BlockGrid build, int dataVersion) {
        Pos corner = build.pos(0);
        BlockGrid blocks = build.moved(-corner.x(), -corner.y(), -corner.z());
        Blocks view = (x, y, z) -> blocks.get(new Pos(x, y, z));
        SortedMap<Pos, Compound> blockEntities = new TreeMap<>();
        for (int cell = blocks.volume() - 1; cell >= 0; cell--) {
            if (blocks.at(cell).isAir()) {
                continue;
            }
            Pos pos = blocks.pos(cell);
            BlockState state = Versions.fit(Joins.of(view, dataVersion, pos, blocks.get(pos)), dataVersion);
            blocks.set(pos, state);
            BlockEntityCodec.encode(pos, state, blocks.data(pos).orElse(null), dataVersion)
                    .ifPresent(tag -> blockEntities.put(pos, Schematic.unplaced(tag.asCompound())));
        }
        List<Compound> entities = blocks.decor().stream()
                .map(piece -> DecorCodec.encode(piece, dataVersion))
                .toList();
        return new Schematic(blocks, dataVersion, blockEntities, entities);
    }
}
