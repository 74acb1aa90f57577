package dev.hamlet.terrain;

import static java.util.Objects.requireNonNull;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.ChunkRead;
import dev.hamlet.anvil.RegionPos;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Point;
import dev.hamlet.world.Parallel;
import dev.hamlet.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Ranks the places of a whole world. It sweeps the regions from north to south, and holds three rows of samples and a
 * fixed number of candidates, however large the world is.
 */
public final class SiteScan {
    private static final int MOST_CANDIDATES = 100_000;
    private static final Comparator<Site> BEST_FIRST = Comparator.comparingDouble(Site::score)
            .reversed()
            .thenComparingInt(site -> site.area().minZ())
            .thenComparingInt(site -> site.area().minX());

    private final World world;
    private final Parallel parallel;
    private final Predicate<ChunkPos> allowed;
    private final Map<RegionPos, Map<ChunkPos, ChunkSample>> samples = new HashMap<>();
    private final Map<Integer, PriorityQueue<Site>> candidates = new TreeMap<>();
    private final Map<Class<?>, ChunkPos> notable = new LinkedHashMap<>();
    private List<ChunkPos> examples = List.of();
    private long mostFinished;

    /** Looks for squares of each of the sides, whose middles are in allowed chunks. They end at the world border. */
    public SiteScan(
            World world, Parallel parallel, Predicate<ChunkPos> allowed, List<Integer> sides, ScanProgress progress) {
        this.world = world;
        this.parallel = parallel;
        this.allowed = allowed.and(
                chunk -> world.withinBorder(chunk.area()).contains(chunk.area().centre()));
        sides.forEach(side -> candidates.put(side, new PriorityQueue<>(BEST_FIRST.reversed())));
        List<RegionPos> regions = world.terrain().regions().stream()
                .filter(region -> chunksOf(region).any(this::isAllowed))
                .sorted(Comparator.comparingInt(RegionPos::z).thenComparingInt(RegionPos::x))
                .toList();
        for (int i = 0; i < regions.size(); i++) {
            progress.counted(i, regions.size());
            RegionPos region = regions.get(i);
            samples.keySet().removeIf(old -> old.z() < region.z() - 1);
            score(region, MOST_CANDIDATES / sides.size());
        }
        progress.counted(regions.size(), regions.size());
    }

    private static Area chunksOf(RegionPos region) {
        return Area.sized(region.x() * 32, region.z() * 32, 32, 32);
    }

    private boolean isAllowed(Point chunk) {
        return allowed.test(new ChunkPos(chunk.x(), chunk.z()));
    }

    private void score(RegionPos region, int kept) {
        SiteScores scores = new SiteScores(chunksOf(region).grown(32), this::sample, allowed);
        for (Point middle : chunksOf(region)) {
            if (isAllowed(middle) && sample(middle).isPresent()) {
                candidates.forEach((side, best) -> {
                    scores.at(middle, side, world::withinBorder).ifPresent(best::add);
                    if (best.size() > kept) {
                        best.remove();
                    }
                });
            }
        }
    }

    private Optional<ChunkSample> sample(Point chunk) {
        ChunkPos pos = new ChunkPos(chunk.x(), chunk.z());
        return Optional.ofNullable(
                samples.computeIfAbsent(RegionPos.of(pos), this::read).get(pos));
    }

    private Map<ChunkPos, ChunkSample> read(RegionPos region) {
        record Reading(ChunkPos pos, Class<?> kind, Optional<ChunkSample> sample) {}
        List<ChunkPos> wanted = world.terrain().chunks(region).stream()
                .filter(pos -> Area.around(new Point(pos.x(), pos.z()), 3).any(this::isAllowed))
                .toList();
        Map<ChunkPos, ChunkSample> found = new HashMap<>();
        for (Reading reading : parallel.map(wanted, pos -> {
            ChunkRead read = world.peek(pos);
            ChunkSample sample = read instanceof Chunk chunk ? ChunkSample.of(chunk) : null;
            return new Reading(pos, read.getClass(), Optional.ofNullable(sample));
        })) {
            notable.putIfAbsent(reading.kind(), reading.pos());
            reading.sample().ifPresent(sample -> found.put(reading.pos(), sample));
        }
        List<ChunkPos> allowedHere = wanted.stream().filter(allowed).toList();
        long finished = allowedHere.stream().filter(found::containsKey).count();
        if (finished > mostFinished || examples.isEmpty()) {
            mostFinished = finished;
            examples = allowedHere;
        }
        return found;
    }

    /** The first chunk of each kind, such as finished, damaged or too old: enough to judge the world's suitability. */
    public List<ChunkPos> notableChunks() {
        return List.copyOf(notable.values());
    }

    /** Some of the allowed chunks, from the region that has most finished ones, to show what the land is like. */
    public List<ChunkPos> examples() {
        return examples;
    }

    /** Squares of one of the sides that were looked for, best first. They overlap. */
    public List<Site> ranked(int side) {
        return requireNonNull(candidates.get(side)).stream().sorted(BEST_FIRST).toList();
    }

    /** The best sites, of which none overlaps another. */
    public List<Site> distinct(int side, int count) {
        List<Site> chosen = new ArrayList<>();
        for (Site site : ranked(side)) {
            if (chosen.size() < count
                    && chosen.stream().noneMatch(better -> better.area().overlaps(site.area()))) {
                chosen.add(site);
            }
        }
        return chosen;
    }
}
