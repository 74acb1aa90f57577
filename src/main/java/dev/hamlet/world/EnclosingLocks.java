package dev.hamlet.world;

import dev.hamlet.error.WorkFailedException;
import dev.hamlet.error.WorldRefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Keeps a game out of every other world that some folders belong to. One lock covers all that lies under a world's top
 * folder, in layouts that Hamlet does not know too, so it is sought in each folder above, on both sides of each link.
 */
public final class EnclosingLocks implements AutoCloseable {
    private final List<SessionLock> held = new ArrayList<>();

    private EnclosingLocks() {}

    /** For dimensions that were reached by the given path. The lock in their own root is left to the caller. */
    public static EnclosingLocks around(Path given, Path root, Collection<WorldFolder> dimensions) {
        List<Path> paths = new ArrayList<>(List.of(given, root));
        for (WorldFolder dimension : dimensions) {
            paths.add(dimension.region());
            dimension.entities().ifPresent(paths::add);
            dimension.poi().ifPresent(paths::add);
            Dimensions.bukkitOwner(dimension).ifPresent(paths::add);
        }
        return take(paths, List.of(root));
    }

    /** Refuses a folder, which need not exist yet, inside a world that is open. The caller has locked the source. */
    public static void requireClosedAround(Path copy, Path source) {
        take(List.of(copy), List.of(source)).close();
    }

    private static EnclosingLocks take(List<Path> paths, List<Path> exempt) {
        EnclosingLocks locks = new EnclosingLocks();
        try {
            Set<Path> folders = new TreeSet<>();
            Set<Path> seen = new HashSet<>();
            for (Path path : paths) {
                collect(path.toAbsolutePath().normalize(), seen, folders);
            }
            for (Path folder : exempt) {
                folders.remove(folder.toRealPath());
            }
            folders.forEach(folder -> locks.held.add(SessionLock.forReading(folder)));
            return locks;
        } catch (IOException e) {
            throw new WorldRefusedException("Cannot tell whether a game has " + paths.get(0) + " open: "
                    + WorkFailedException.describe(e) + ". Check the folder's permissions.");
        } catch (RuntimeException e) {
            locks.close();
            throw e;
        }
    }

    private static void collect(Path path, Set<Path> seen, Set<Path> folders) throws IOException {
        for (Path at = path; at != null && seen.add(at); at = at.getParent()) {
            if (!Files.exists(at)) {
                continue;
            }
            Path lock = at.resolve(SessionLock.FILE_NAME);
            if (Files.isRegularFile(lock) && (Files.isReadable(lock) || Files.exists(at.resolve(LevelDat.FILE_NAME)))) {
                folders.add(at.toRealPath());
            }
            Path parent = at.getParent();
            if (parent != null && Files.isSymbolicLink(at)) {
                collect(parent.toRealPath().resolve(Files.readSymbolicLink(at)).normalize(), seen, folders);
            }
            // A junction on Windows is no symbolic link to Java, but has a real path.
            collect(at.toRealPath(), seen, folders);
        }
    }

    @Override
    public void close() {
        held.forEach(SessionLock::close);
        held.clear();
    }
}
