package dev.hamlet.pipeline;

import dev.hamlet.anvil.Chunk;
import dev.hamlet.anvil.RegionPatch;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.ChunkPos;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.TypedValue;
import dev.hamlet.terrain.Site;
import dev.hamlet.terrain.SitePicker;
import dev.hamlet.terrain.SiteScan;
import dev.hamlet.terrain.nature.Nature;
import dev.hamlet.world.EnclosingLocks;
import dev.hamlet.world.LargeChunks;
import dev.hamlet.world.Parallel;
import dev.hamlet.world.SessionLock;
import dev.hamlet.world.Suitability;
import dev.hamlet.world.World;
import dev.hamlet.world.WorldFolder;
import dev.hamlet.world.WorldLocator;
import dev.hamlet.world.commit.CopyCommit;
import dev.hamlet.world.commit.Disk;
import dev.hamlet.world.commit.Journal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A world that is held open, and locked against the game, until it is closed. Threads may share it. */
public final class LockedWorld implements AutoCloseable {
    private static final String INTERRUPTED =
            "An earlier run or undo was cut off, so this world may hold part of a village. 'hamlet undo --list' takes that back.";

    private final EnclosingLocks enclosing;
    private final SessionLock lock;
    private final World world;
    private final Disk disk;
    private final boolean writable;
    private final Parallel parallel;
    private final ProgressSink progress;
    private final List<String> warnings = new ArrayList<>();
    /** By the value of {@code natural}. */
    private final Map<List<String>, World> views = new ConcurrentHashMap<>();

    private volatile boolean closed;

    /** The given path is the one by which the user named the folder. */
    public LockedWorld(
            Path given, WorldFolder folder, boolean writable, Disk disk, Parallel parallel, ProgressSink progress) {
        this.disk = disk;
        this.writable = writable;
        this.parallel = parallel;
        this.progress = progress;
        this.world = new World(folder);
        this.enclosing = EnclosingLocks.around(given, folder.root(), List.of(folder));
        try {
            this.lock = writable ? SessionLock.forWriting(folder.root()) : SessionLock.forReading(folder.root());
        } catch (RuntimeException e) {
            enclosing.close();
            throw e;
        }
        try {
            check(new Journal(folder.root(), disk));
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    private void check(Journal journal) {
        if (writable) {
            journal.recover()
                    .ifPresent(
                            report -> warnings.add("An earlier run or undo was cut off, and has been taken back first: "
                                    + report.description() + "."));
        } else if (journal.isInterrupted()) {
            warnings.add(INTERRUPTED);
        }
        Suitability.checkWorld(world);
        warnings.addAll(world.warnings());
        if (writable) {
            Suitability.lockWarning(world).ifPresent(warnings::add);
        }
    }

    /** The blocks as they are on disk. */
    public World world() {
        if (closed) {
            throw new IllegalStateException("The world was closed, or changed in place. Open it again.");
        }
        return world;
    }

    /** The same blocks, with those read as land that the evidence or the key {@code natural} shows to be. */
    public World land(VillageSpec spec) {
        World stored = world();
        return views.computeIfAbsent(spec.get(Setting.NATURAL), natural -> Nature.seenIn(stored, natural));
    }

    /** What was found amiss on opening it. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The best first, and at least one. */
    public List<Site> sites(Predicate<ChunkPos> allowed, int side, int count, VillageSpec spec) {
        checkSites(side, count);
        SiteScan scan = scan(allowed, List.of(side), spec);
        List<Site> sites = scan.distinct(side, count);
        if (sites.isEmpty()) {
            throw Shortage.noSite(land(spec), "where Hamlet looked", SitePicker.example(world, scan.examples()));
        }
        return sites;
    }

    static void checkSites(int side, int count) {
        if (count < 1 || side < AreaChooser.SMALLEST_SIDE || side > TypedValue.MAX_SIDE) {
            throw new UsageException(
                    count < 1
                            ? "--count must be 1 or more, not " + count + "."
                            : "--size must be from " + AreaChooser.SMALLEST_SIDE + " to " + TypedValue.MAX_SIDE
                                    + ", not " + side + ".");
        }
    }

    SiteScan scan(Predicate<ChunkPos> allowed, List<Integer> sides, VillageSpec spec) {
        SiteScan scan = new SiteScan(
                land(spec), parallel, allowed, sides, (done, total) -> progress.advanced("Scanning", done, total));
        // Only refusals matter here: the survey of a site warns of the damage that lies in it.
        List<String> unused = Suitability.checkChunks(world, scan.notableChunks());
        return scan;
    }

    /** Decodes an area and its rim on all threads. */
    Area decode(Area area) {
        decode(world(), area);
        LargeChunks.requireRoom(world, area.grown(16).chunks());
        return area;
    }

    /** Then tells land from builds there, which takes each chunk's neighbours too. */
    Area decode(Area area, VillageSpec spec) {
        return decode(land(spec), decode(area));
    }

    private Area decode(World view, Area area) {
        parallel.map(area.grown(16).chunks(), pos -> view.read(pos) instanceof Chunk);
        return area;
    }

    /** Refuses an area if it must, and returns the warnings. */
    List<String> check(Area area) {
        return Suitability.checkChunks(world, area.grown(16).chunks());
    }

    /** Returns the folder that was written. After a change in place, the world cannot be read again. */
    Path write(List<RegionPatch.FileChange> files, Optional<Path> copy, String description) {
        WorldFolder folder = world().folder();
        if (copy.isPresent()) {
            CopyCommit commit = new CopyCommit(folder.root(), copy.get(), disk);
            EnclosingLocks.requireClosedAround(copy.get(), folder.root());
            commit.write(files, lock);
        } else {
            closed = true;
            world.close();
            new Journal(folder.root(), disk).commit(folder, files, description);
        }
        return copy.orElse(folder.root());
    }

    /** Works on a world's journal under its lock. A world that has no journal is not written to. */
    public static <T> T withJournal(Path given, Path root, Disk disk, Function<Journal, T> work) {
        boolean hasJournal = Files.exists(root.resolve(Journal.FOLDER));
        if (!hasJournal) {
            WorldLocator.requireWorld(root);
        }
        try (EnclosingLocks unusedOthers = EnclosingLocks.around(given, root, WorldLocator.dimensionsIn(root));
                SessionLock unusedOwn = hasJournal ? SessionLock.forWriting(root) : SessionLock.forReading(root)) {
            return work.apply(new Journal(root, disk));
        }
    }

    public boolean isWritable() {
        return writable;
    }

    ProgressSink progress() {
        return progress;
    }

    Parallel parallel() {
        return parallel;
    }

    @Override
    public void close() {
        progress.advanced("Closing", 1, 1);
        closed = true;
        try {
            world.close();
        } finally {
            lock.close();
            enclosing.close();
        }
    }
}
