package dev.hamlet.terrain;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.RegionPos;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.SumTable;
import dev.hamlet.world.LevelDat;
import dev.hamlet.world.World;
import dev.hamlet.world.WorldFolder;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks the best generated land near the spawn, from a few columns of each chunk. */
public final class SitePicker {
    private static final int SEARCH_CHUNKS = 41;
    private static final int SAMPLES_PER_SIDE = 3;
    private static final int STEP = 5;
    /** The distance from the spawn, in chunks, at which land counts half. */
    private static final double HALF_WORTH = 40;

    private SitePicker() {}

    /** The chunks to look at: round the spawn, or round the stored chunk nearest to it, within the border. */
    public static List<ChunkPos> candidates(World world) {
        Point spawn = spawnChunk(world);
        Comparator<ChunkPos> nearest = Comparator.comparingDouble(pos -> new Point(pos.x(), pos.z()).distance(spawn));
        List<RegionPos> regions = world.terrain().regions().stream()
                .sorted(Comparator.comparing(
                        region -> new ChunkPos(region.x() * 32 + 16, region.z() * 32 + 16), nearest))
                .toList();
        Optional<ChunkPos> anyFinished = regions.stream()
                .flatMap(region -> storedIn(world, region).sorted(nearest))
                .filter(pos -> world.peek(pos) instanceof Chunk)
                .findFirst();
        if (anyFinished.isEmpty()) {
            return regions.stream()
                    .flatMap(region -> storedIn(world, region).sorted(nearest))
                    .limit(SEARCH_CHUNKS)
                    .toList();
        }
        Point middle = world.chunk(spawn.x(), spawn.z()) != null
                ? spawn
                : new Point(anyFinished.get().x(), anyFinished.get().z());
        return Area.around(middle, SEARCH_CHUNKS)
                .points()
                .map(p -> new ChunkPos(p.x(), p.z()))
                .filter(pos -> !world.withinBorder(pos.area()).isEmpty()
                        && world.terrain().has(pos))
                .toList();
    }

    private static Stream<ChunkPos> storedIn(World world, RegionPos region) {
        return world.terrain().chunks(region).stream()
                .filter(pos -> !world.withinBorder(pos.area()).isEmpty());
    }

    /** One of the candidates to show what they are like: the middle one of those that are finished, or of all. */
    public static Optional<ChunkPos> example(World world, List<ChunkPos> candidates) {
        List<ChunkPos> finished =
                candidates.stream().filter(pos -> world.chunk(pos) != null).toList();
        List<ChunkPos> among = finished.isEmpty() ? candidates : finished;
        Point middle = Area.holding(among, pos -> new Point(pos.x(), pos.z())).centre();
        return among.stream().min(Comparator.comparingDouble(pos -> middle.distance(new Point(pos.x(), pos.z()))));
    }

    /** An area of at most {@code size} blocks a side, or nothing if no land is generated there. */
    public static Optional<Area> pick(World world, List<ChunkPos> candidates, int size) {
        Area searched = Area.holding(candidates, pos -> new Point(pos.x(), pos.z()));
        if (candidates.isEmpty() || Math.max(searched.width(), searched.depth()) > SEARCH_CHUNKS) {
            return Optional.empty();
        }
        IntGrid worth = new IntGrid(searched, 0);
        for (ChunkPos pos : candidates) {
            Chunk chunk = world.chunk(pos);
            if (chunk != null && world.isEditable(pos)) {
                worth.set(new Point(pos.x(), pos.z()), worth(chunk));
            }
        }
        SumTable sums = new SumTable(searched, worth::get);
        Point spawn = spawnChunk(world);
        int chunks = Math.max(1, size / 16);
        return searched.points()
                .filter(p -> worth.get(p) > 0)
                .max(Comparator.comparingDouble(p ->
                        (sums.over(Area.around(p, chunks)) + 3.0 * sums.over(Area.around(p, Math.min(chunks, 6))))
                                / (1 + p.distance(spawn) / HALF_WORTH)))
                .map(p -> insideBorder(world, Area.around(new Point(p.x() * 16, p.z() * 16), size)));
    }

    /** Moved in from the border, and cut down only if the border is too narrow for it. */
    private static Area insideBorder(World world, Area site) {
        return world.border()
                .map(border -> border.intersection(Area.sized(
                        Math.max(border.minX(), Math.min(site.minX(), border.maxX() - site.width() + 1)),
                        Math.max(border.minZ(), Math.min(site.minZ(), border.maxZ() - site.depth() + 1)),
                        site.width(),
                        site.depth())))
                .orElse(site);
    }

    private static Point spawnChunk(World world) {
        Point spawn = world.levelDat()
                .flatMap(LevelDat::spawn)
                .filter(p -> world.folder().dimension().equals(WorldFolder.OVERWORLD))
                .orElse(new Point(0, 0));
        Point start = world.border()
                .filter(border -> !border.contains(spawn))
                .map(Area::centre)
                .orElse(spawn);
        return new Point(start.x() >> 4, start.z() >> 4);
    }

    private static int worth(Chunk chunk) {
        IntSummaryStatistics heights = new IntSummaryStatistics();
        for (Point sample : Area.sized(0, 0, SAMPLES_PER_SIDE, SAMPLES_PER_SIDE)) {
            Optional<Column> column = Column.read(chunk, 2 + sample.x() * STEP, 2 + sample.z() * STEP, y -> {});
            if (column.filter(Column::built).isPresent()) {
                return 0;
            }
            column.filter(found -> found.liquid() == Liquid.NONE).ifPresent(found -> heights.accept(found.ground()));
        }
        return heights.getCount() == 0
                ? 0
                : (int) (ChunkSample.clearShare(chunk)
                        * heights.getCount()
                        * Math.max(1, 12 - (heights.getMax() - heights.getMin())));
    }
}
