package dev.hamlet.terrain;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import dev.hamlet.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A world, or an area of it, in a few figures and a coarse grid for a map. One chunk is in memory at a time.
 */
public final class Overview {
    public record Heights(int lowest, int highest) {}

    /** Larger extents are drawn at one cell for several blocks. */
    private static final int MAX_MAP_SIDE = 2048;

    private final SortedMap<Integer, Integer> versions = new TreeMap<>();
    private final SortedMap<String, Long> biomes = new TreeMap<>();
    private final IntSummaryStatistics heights = new IntSummaryStatistics();
    private final List<ChunkPos> notable = new ArrayList<>();
    private final BlocksInTheWay inTheWay = new BlocksInTheWay();
    private final Optional<Area> border;
    private final int scale;
    private final @Nullable Column[] map;
    private final Area mapCells;
    private Optional<Area> extent = Optional.empty();
    private int unfinished;
    private int halfUpgraded;
    private long wet;
    private long built;

    public Overview(World world, Optional<Area> area, ScanProgress progress) {
        List<ChunkPos> stored = world.terrain().regions().stream()
                .filter(region -> area.map(Area.sized(region.x() * 512, region.z() * 512, 512, 512)::overlaps)
                        .orElse(true))
                .flatMap(region -> world.terrain().chunks(region).stream())
                .filter(pos -> area.map(pos.area()::overlaps).orElse(true))
                .toList();
        border = world.border();
        Area bounds = area.or(() -> stored.stream().map(ChunkPos::area).reduce(Area::union))
                .orElse(new ChunkPos(0, 0).area());
        scale = (Math.max(bounds.width(), bounds.depth()) + MAX_MAP_SIDE - 1) / MAX_MAP_SIDE;
        mapCells = cellsOf(bounds);
        map = new Column[mapCells.size()];
        Map<Column, Column> shared = new HashMap<>();
        int done = 0;
        for (ChunkPos pos : stored) {
            progress.counted(++done, stored.size());
            ChunkRead read = world.peek(pos);
            if (read instanceof Chunk chunk) {
                if (versions.isEmpty()) {
                    notable.add(pos);
                }
                add(chunk, pos.area().intersection(bounds), shared);
            } else if (read instanceof ChunkRead.Unfinished part) {
                unfinished++;
                halfUpgraded += part.awaitsDepths() ? 1 : 0;
            } else {
                notable.add(pos);
            }
        }
    }

    private void add(Chunk chunk, Area part, Map<Column, Column> shared) {
        versions.merge(chunk.dataVersion(), 1, Integer::sum);
        extent = Optional.of(extent.map(part::union).orElse(part));
        for (Point p : part) {
            Column.read(chunk, p.x(), p.z(), y -> {}).ifPresent(column -> {
                heights.accept(column.ground());
                biomes.merge(chunk.biome(p.x(), column.top(), p.z()), 1L, Long::sum);
                wet += column.liquid() == Liquid.WATER || column.liquid() == Liquid.ICE ? 1 : 0;
                built += column.built() ? 1 : 0;
                inTheWay.add(chunk, p, column);
                map[mapCells.index(Math.floorDiv(p.x(), scale), Math.floorDiv(p.z(), scale))] =
                        shared.computeIfAbsent(column, same -> same);
            });
        }
    }

    /** The cells of the map that cover an area. */
    public Area cellsOf(Area blocks) {
        return new Area(
                Math.floorDiv(blocks.minX(), scale),
                Math.floorDiv(blocks.minZ(), scale),
                Math.floorDiv(blocks.maxX(), scale),
                Math.floorDiv(blocks.maxZ(), scale));
    }

    /** The number of finished chunks of each DataVersion. */
    public SortedMap<Integer, Integer> versions() {
        return Collections.unmodifiableSortedMap(versions);
    }

    public int unfinishedChunks() {
        return unfinished;
    }

    /** Of the unfinished chunks, those of older land that the game has yet to deepen. */
    public int halfUpgradedChunks() {
        return halfUpgraded;
    }

    public BlocksInTheWay blocksInTheWay() {
        return inTheWay;
    }

    /** Those that are damaged or unsupported, and the first finished one: enough to judge the world's suitability. */
    public List<ChunkPos> notableChunks() {
        return Collections.unmodifiableList(notable);
    }

    /** The columns within the world border, if one has been set. */
    public Optional<Area> border() {
        return border;
    }

    /** The bounds of the finished chunks. */
    public Optional<Area> extent() {
        return extent;
    }

    /** Nothing if no column has ground. */
    public Optional<Heights> groundHeights() {
        return heights.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Heights(heights.getMin(), heights.getMax()));
    }

    public double waterShare() {
        return share(wet);
    }

    public double builtShare() {
        return share(built);
    }

    /** Largest first. */
    public Map<String, Double> biomeShares() {
        Map<String, Double> shares = new LinkedHashMap<>();
        biomes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(entry -> shares.put(entry.getKey(), share(entry.getValue())));
        return shares;
    }

    private double share(long count) {
        return count / (double) Math.max(1, heights.getCount());
    }

    /** The cells of the map that cover the extent. */
    public Area mapCells() {
        return extent.map(this::cellsOf).orElse(mapCells);
    }

    public Optional<Column> mapCell(Point cell) {
        return mapCells.contains(cell) ? Optional.ofNullable(map[mapCells.index(cell)]) : Optional.empty();
    }
}
