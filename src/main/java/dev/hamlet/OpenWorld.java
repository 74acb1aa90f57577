package dev.hamlet;

import dev.hamlet.error.NoRoomException;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.metrics.Evaluation;
import dev.hamlet.metrics.Metrics;
import dev.hamlet.metrics.Settlement;
import dev.hamlet.pipeline.Changes;
import dev.hamlet.pipeline.LockedWorld;
import dev.hamlet.pipeline.Pipeline;
import dev.hamlet.pipeline.Populator;
import dev.hamlet.pipeline.Run;
import dev.hamlet.pipeline.SiteFinder;
import dev.hamlet.pipeline.VillageSpec;
import dev.hamlet.terrain.Site;
import dev.hamlet.terrain.SuitedSite;
import dev.hamlet.world.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A world that is held open, and locked against the game, until it is closed. Threads may share it. */
public final class OpenWorld implements AutoCloseable {
    final LockedWorld locked;

    OpenWorld(LockedWorld locked) {
        this.locked = locked;
    }

    /** The blocks as they are on disk. */
    public World world() {
        return locked.world();
    }

    /** What was found amiss on opening it. */
    public List<String> warnings() {
        return locked.warnings();
    }

    /**
     * Scans the allowed chunks in bounded memory, for up to {@code count} squares with a side of so many blocks.
     *
     * @return the best first, and at least one
     * @throws NoRoomException if there is none
     */
    public List<Site> sites(Predicate<ChunkPos> allowed, int side, int count) {
        return sites(allowed, side, count, Request.withSeed(0));
    }

    /** The same, with the blocks that a request calls {@code natural} taken for land. */
    public List<Site> sites(Predicate<ChunkPos> allowed, int side, int count, Request request) {
        return locked.sites(allowed, side, count, request.spec);
    }

    /**
     * As {@link #sites}, with the type that each suits. If the request names a type, only sites that hold one are given.
     *
     * @throws NoRoomException if there is none
     */
    public List<SuitedSite> suitedSites(Predicate<ChunkPos> allowed, int side, int count, Request request) {
        return new SiteFinder(locked, request.spec).find(allowed, side, count);
    }

    /** Surveys an area of at most {@link Request#MAX_SIDE} blocks a side. */
    public Land survey(Area area) {
        return survey(Request.withSeed(0).area(area));
    }

    /** Surveys the request's area, or else the best land near the spawn. */
    public Land survey(Request request) {
        return new Land(Pipeline.survey(locked, request.spec));
    }

    /**
     * Builds up to so many villages in memory, on the best sites of an area or of the whole world, and joins them with roads.
     *
     * @throws NoRoomException if there is room for none
     */
    public Province populate(Request request, int villages, Optional<Area> within) {
        return new Province(Populator.populate(locked, request.spec, villages, within));
    }

    /** Measures whatever differs in another world, as {@link Construction#evaluate} does a village in memory. */
    public Evaluation evaluate(OpenWorld after, Optional<Area> area, String... metrics) {
        VillageSpec plain = VillageSpec.of(0);
        return Evaluation.of(
                Settlement.between(locked.land(plain), after.locked.land(plain), area),
                Metrics.named(List.of(metrics)));
    }

    /** Returns the milliseconds that each stage of the run took. */
    static Map<String, Long> commit(Run<Changes> run, Target target) {
        try {
            if (target instanceof Target.InPlace && !run.value().world().isWritable()) {
                throw new UsageException(
                        "The world was opened for reading. Open it with openForWriting() to change it in place.");
            }
            Optional<Path> copy = target instanceof Target.Copy to ? Optional.of(to.folder()) : Optional.empty();
            return (target instanceof Target.DryRun ? run : Pipeline.commit(run, copy)).millis();
        } finally {
            run.finish();
        }
    }

    @Override
    public void close() {
        locked.close();
    }
}
