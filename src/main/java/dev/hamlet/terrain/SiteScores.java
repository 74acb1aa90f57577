package dev.hamlet.terrain;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.geom.Mask;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.SumTable;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Scores every square of chunks whose middle lies in one region, from the samples of the regions round it. */
final class SiteScores {
    /** Builds further from a site's edge than this many chunks do not count. */
    private static final int LOOKOUT = 8;

    private static final double ENOUGH_WATER = 0.04;
    private static final double ENOUGH_WOOD = 0.05;

    private final SumTable generated;
    private final SumTable flat;
    private final SumTable water;
    private final SumTable wood;
    private final SumTable built;

    /** The area is in chunks. One that may not be built in has no flat land. */
    SiteScores(Area chunks, Function<Point, Optional<ChunkSample>> samples, Predicate<ChunkPos> allowed) {
        // A chunk is built in only when its neighbours are finished too.
        Mask rim = Mask.where(chunks, p -> samples.apply(p).isEmpty()).grown(1);
        this.generated = sums(chunks, samples, sample -> 1);
        this.flat = sums(
                chunks,
                p -> rim.has(p) || !allowed.test(new ChunkPos(p.x(), p.z())) ? Optional.empty() : samples.apply(p),
                ChunkSample::flat);
        this.water = sums(chunks, samples, ChunkSample::water);
        this.wood = sums(chunks, samples, ChunkSample::wood);
        this.built = sums(chunks, samples, sample -> sample.built() ? 1 : 0);
    }

    private static SumTable sums(
            Area chunks, Function<Point, Optional<ChunkSample>> samples, ToIntFunction<ChunkSample> count) {
        return new SumTable(
                chunks,
                (x, z) -> samples.apply(new Point(x, z)).map(count::applyAsInt).orElse(0));
    }

    /** Nothing if its heart has too little flat land for the first few houses. */
    Optional<Site> at(Point middle, int side, UnaryOperator<Area> trimmed) {
        int chunks = (side + 15) / 16;
        Area square = Area.around(middle, chunks);
        Area site = trimmed.apply(Area.sized(square.minX() * 16, square.minZ() * 16, side, side));
        Area whole = new Area(site.minX() >> 4, site.minZ() >> 4, site.maxX() >> 4, site.maxZ() >> 4);
        Area heart = Area.around(middle, Math.min(chunks, Math.max(2, Math.min(8, chunks / 2))));
        if (site.isEmpty() || flat.over(heart) < Math.min(2, heart.size() / 4.0) * ChunkSample.COLUMNS) {
            return Optional.empty();
        }
        OptionalInt toBuilds = IntStream.rangeClosed(0, Math.min(31, chunks / 2 + LOOKOUT))
                .filter(radius -> built.over(Area.around(middle, 2 * radius + 1)) > 0)
                .findFirst();
        double land = 0.6 * share(flat, heart) + 0.4 * share(flat, whole) * (whole.size() / (double) square.size());
        double supplies = 0.7
                + 0.2 * Math.min(1, share(water, whole) / ENOUGH_WATER)
                + 0.1 * Math.min(1, share(wood, whole) / ENOUGH_WOOD);
        double solitude = toBuilds.isEmpty() ? 1 : 0.5 + 0.5 * toBuilds.getAsInt() / (chunks / 2.0 + LOOKOUT);
        return Optional.of(new Site(
                site,
                100 * land * supplies * solitude,
                share(flat, whole),
                share(water, whole),
                share(wood, whole),
                generated.over(whole) / (double) whole.size(),
                toBuilds.stream().map(radius -> 16 * radius).findFirst()));
    }

    private static double share(SumTable counts, Area chunks) {
        return counts.over(chunks) / (double) (chunks.size() * ChunkSample.COLUMNS);
    }
}
