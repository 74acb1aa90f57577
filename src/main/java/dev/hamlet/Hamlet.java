package dev.hamlet;

import dev.hamlet.error.HamletException;
import dev.hamlet.geom.Area;
import dev.hamlet.pipeline.LockedWorld;
import dev.hamlet.terrain.Overview;
import dev.hamlet.text.Plural;
import dev.hamlet.world.EnclosingLocks;
import dev.hamlet.world.Parallel;
import dev.hamlet.world.Saves;
import dev.hamlet.world.Suitability;
import dev.hamlet.world.WorldFolder;
import dev.hamlet.world.WorldLocator;
import dev.hamlet.world.commit.CopyCommit;
import dev.hamlet.world.commit.Disk;
import dev.hamlet.world.commit.Journal;
import dev.hamlet.world.commit.UndoReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A saved world, to look at or to build in. Immutable, and holds nothing open. A failure is a {@link HamletException}
 * whose message is fit to show.
 */
public final class Hamlet {
    private final Path path;
    private final Optional<String> dimension;
    private final Disk disk;
    private final ProgressListener progress;
    private final BooleanSupplier stop;

    Hamlet(Path path, Optional<String> dimension, Disk disk) {
        this(path, dimension, disk, ProgressListener.NONE, () -> false);
    }

    private Hamlet(Path path, Optional<String> dimension, Disk disk, ProgressListener progress, BooleanSupplier stop) {
        this.path = path;
        this.dimension = dimension;
        this.disk = disk;
        this.progress = progress;
        this.stop = stop;
    }

    /** The world's folder, its {@code level.dat}, a folder of region files, or the name of a save. Nothing is read yet. */
    public static Hamlet of(Path world) {
        return new Hamlet(world, Optional.empty(), Disk.REAL);
    }

    /** The same world in another dimension, such as {@code the_end} or {@code mymod:skylands}. */
    public Hamlet inDimension(String id) {
        return new Hamlet(path, Optional.of(id), disk, progress, stop);
    }

    /** The same world, with a listener to all long work on it. */
    public Hamlet withProgress(ProgressListener listener) {
        return new Hamlet(path, dimension, disk, listener, stop);
    }

    /** The test is asked before each step of a commit. If it holds, the commit puts everything back and fails. */
    public Hamlet stoppingWhen(BooleanSupplier test) {
        return new Hamlet(path, dimension, disk, progress, test);
    }

    /** The world's top folder. */
    public Path folder() {
        return locate().root();
    }

    private WorldFolder locate() {
        return WorldLocator.locate(Saves.resolve(path), dimension);
    }

    /** Opens the world for dry runs and copies, to go through the stages one at a time. */
    public OpenWorld open() {
        return open(new Target.DryRun(), Runtime.getRuntime().availableProcessors());
    }

    /** Opens the world to be changed in place, once. */
    public OpenWorld openForWriting() {
        return open(new Target.InPlace(), Runtime.getRuntime().availableProcessors());
    }

    /** Opens the world as the target needs, and refuses a bad target before any work is done. */
    public OpenWorld open(Target target, int threads) {
        WorldFolder folder = locate();
        if (target instanceof Target.Copy copy) {
            CopyCommit unused = new CopyCommit(folder.root(), copy.folder(), disk);
            EnclosingLocks.requireClosedAround(copy.folder(), folder.root());
        }
        return new OpenWorld(new LockedWorld(
                Saves.resolve(path),
                folder,
                target instanceof Target.InPlace,
                disk.stoppingWhen(stop),
                new Parallel(threads),
                progress::advanced));
    }

    /** Reads every chunk of an area, or of the world, one at a time. */
    public Inspection inspect(Optional<Area> area) {
        return inspect(area, Request.withSeed(0));
    }

    /** The same, with the blocks that a request calls {@code natural} taken for land. */
    public Inspection inspect(Optional<Area> area, Request request) {
        try (OpenWorld open = open()) {
            List<String> warnings = new ArrayList<>(open.warnings());
            Overview overview = new Overview(
                    open.locked.land(request.spec), area, (done, total) -> progress.advanced("Reading", done, total));
            warnings.addAll(Suitability.checkChunks(open.world(), overview.notableChunks()));
            if (overview.halfUpgradedChunks() > 0) {
                warnings.add(
                        Plural.of(overview.halfUpgradedChunks(), "chunk") + " of older land cannot be built in yet:"
                                + " Optimize World leaves what lies below y=0 until a player comes near. Visit the land in the game once.");
            }
            return new Inspection(open.world().folder(), overview, warnings);
        }
    }

    /** The whole pipeline: open, survey, plan, build and commit. */
    public Village generate(Request request, Target target) {
        return generate(request, target, built -> {});
    }

    /** The preview sees the village before it is written; if it throws, nothing is. */
    public Village generate(Request request, Target target, Consumer<Construction> preview) {
        try (OpenWorld open = open(target, request.threads())) {
            Land land = open.survey(request);
            Construction built = land.build(land.plan(request));
            preview.accept(built);
            return built.commit(target);
        }
    }

    /** Takes back the newest in-place run; if a run or an undo was cut off, takes back just that. */
    public UndoReport undo() {
        return withJournal(journal -> journal.recover().orElseGet(journal::undo));
    }

    /** The runs that can be undone, oldest first, after taking back one that was cut off. */
    public History history() {
        return withJournal(journal -> {
            Optional<UndoReport> recovered = journal.recover();
            return new History(journal.runs(), recovered);
        });
    }

    /**
     * The journal of a world.
     *
     * @param runs oldest first
     * @param recovered a run that had been cut off, and was taken back just now
     */
    public record History(List<Journal.Run> runs, Optional<UndoReport> recovered) {}

    private <T> T withJournal(Function<Journal, T> work) {
        Path root = dimension.isPresent() ? folder() : WorldLocator.root(Saves.resolve(path));
        return LockedWorld.withJournal(Saves.resolve(path), root, disk, work);
    }
}
