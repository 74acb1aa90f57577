package dev.hamlet.world;

import static java.util.Objects.requireNonNull;

import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.error.WorldRefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the world that a user's path means, and refuses what is not a Java world in the Anvil format. */
public final class WorldLocator {
    private static final String JOURNAL = "hamlet";

    private WorldLocator() {}

    /** With no dimension given: the one whose folder the path is, or else the overworld. */
    public static WorldFolder locate(Path given, Optional<String> dimension) {
        try {
            Path folder = folderOf(given);
            Path root = rootOf(folder);
            Map<String, WorldFolder> dimensions = dimensions(root);
            String wanted = dimension.map(Dimensions::canonical).orElseGet(() -> impliedBy(folder, root, dimensions));
            WorldFolder found = dimensions.get(wanted);
            if (found == null) {
                throw missing(root, wanted, dimensions.keySet(), dimension.isPresent());
            }
            refuseOtherFormats(found.region());
            return found;
        } catch (IOException e) {
            throw unreadable(given, e);
        }
    }

    /** The world's top folder, whichever of its parts the path names. */
    public static Path root(Path given) {
        try {
            return rootOf(folderOf(given));
        } catch (IOException e) {
            throw unreadable(given, e);
        }
    }

    /** The dimensions that lie in this very folder, and not beside it. */
    public static List<WorldFolder> dimensionsIn(Path root) {
        try {
            return Dimensions.of(root).values().stream()
                    .filter(found -> found.root().equals(root))
                    .toList();
        } catch (IOException e) {
            throw unreadable(root, e);
        }
    }

    /** Refuses a folder that holds no dimension at all. */
    public static void requireWorld(Path root) {
        try {
            if (dimensions(root).isEmpty()) {
                throw missing(root, WorldFolder.OVERWORLD, Set.of(), false);
            }
        } catch (IOException e) {
            throw unreadable(root, e);
        }
    }

    private static WorldRefusedException unreadable(Path given, IOException e) {
        return new WorldRefusedException("Cannot read " + given + ": " + WorkFailedException.describe(e, given)
                + ". Give the folder that holds level.dat.");
    }

    private static Path folderOf(Path given) throws IOException {
        Path path = given.toRealPath();
        if (Files.isDirectory(path)) {
            // A region folder that is a link to another disk still belongs to the world that links to it.
            Path parent = given.toAbsolutePath().normalize().getParent();
            boolean linkedRegion = parent != null
                    && nameOf(given).equals("region")
                    && Files.isSymbolicLink(given)
                    && Files.exists(parent.resolve(LevelDat.FILE_NAME));
            return linkedRegion ? requireNonNull(parent).toRealPath().resolve("region") : path;
        }
        String name = nameOf(path).toLowerCase(Locale.ROOT);
        if (name.equals(LevelDat.FILE_NAME)) {
            return requireNonNull(path.getParent());
        }
        if (name.endsWith(".mcworld")) {
            throw bedrock(given);
        }
        if (Stream.of(".zip", ".tar", ".gz", ".tgz", ".7z", ".rar").anyMatch(name::endsWith)) {
            throw new WorldRefusedException(
                    given + " is a zip or other archive. Unpack it, and give the folder that holds level.dat.");
        }
        throw new WorldRefusedException(
                given + " is a file, not a world. Give the folder that holds level.dat, or a folder of .mca files.");
    }

    private static Path rootOf(Path folder) throws IOException {
        if (Files.exists(folder.resolve(LevelDat.FILE_NAME))) {
            return folder;
        }
        Path above = folder.getParent();
        for (int depth = 0; above != null; depth++, above = above.getParent()) {
            boolean isWorld = Files.exists(above.resolve(LevelDat.FILE_NAME))
                    || (nameOf(folder).equals("region")
                            && depth == 0
                            && (Files.isDirectory(above.resolve("poi")) || Files.isDirectory(above.resolve("entities")))
                            && rootOf(above).equals(above));
            if (isWorld
                    && Dimensions.of(above).values().stream()
                            .anyMatch(found -> holds(folder, found) && !keepsOwnJournal(found))) {
                return above;
            }
        }
        return folder;
    }

    /** Release 0.1.0 took a nested dimension for a world by itself, and it stays one until those runs are undone. */
    private static boolean keepsOwnJournal(WorldFolder found) {
        return found.dimension().contains("/")
                && Stream.of(
                                found.region().resolveSibling(JOURNAL),
                                found.region().resolve(JOURNAL))
                        .anyMatch(journal -> Files.isDirectory(journal.resolve("runs"))
                                || Files.isDirectory(journal.resolve("pending")));
    }

    private static boolean holds(Path folder, WorldFolder found) {
        return folder.equals(found.region()) || folder.equals(found.region().getParent());
    }

    private static String impliedBy(Path folder, Path root, Map<String, WorldFolder> dimensions) {
        if (dimensions.keySet().equals(Set.of(WorldFolder.NETHER))) {
            return WorldFolder.NETHER;
        }
        return dimensions.values().stream()
                .filter(found -> !folder.equals(root) && holds(folder, found))
                .map(WorldFolder::dimension)
                .findFirst()
                .orElse(WorldFolder.OVERWORLD);
    }

    private static Map<String, WorldFolder> dimensions(Path root) throws IOException {
        Map<String, WorldFolder> found = Dimensions.of(root);
        if (found.isEmpty()
                && children(root).stream()
                        .anyMatch(file -> nameOf(file).matches("r\\..*\\.(mca|mcr|linear)|c\\..*\\.mcc"))) {
            if (nameOf(root).equals("entities") || nameOf(root).equals("poi")) {
                throw new WorldRefusedException(
                        root + " holds no terrain. Give the world's folder, or its region folder.");
            }
            found.put(WorldFolder.OVERWORLD, new WorldFolder(root, WorldFolder.OVERWORLD, root));
        }
        return found;
    }

    private static RuntimeException missing(Path root, String wanted, Set<String> present, boolean asked)
            throws IOException {
        if (Files.isDirectory(root.resolve("db"))) {
            return bedrock(root);
        }
        if (present.isEmpty()) {
            Optional<Path> inside = children(root).stream()
                    .filter(child -> Files.exists(child.resolve(LevelDat.FILE_NAME)))
                    .findFirst();
            if (Files.exists(root.resolve(LevelDat.FILE_NAME))) {
                return new WorldRefusedException(root + " has no region folder, so no terrain."
                        + " Open the world in the game once, or copy it again with its region folder.");
            }
            return new WorldRefusedException(
                    root + " is not a Minecraft Java world: it has no level.dat and no region files. "
                            + inside.map(child -> "Did you mean " + child + "?")
                                    .orElse("Give the folder that holds level.dat."));
        }
        String message = root + " has no dimension " + wanted + ". Choose with --dimension from: "
                + String.join(", ", present) + ".";
        return asked ? new UsageException(message) : new WorldRefusedException(message);
    }

    private static WorldRefusedException bedrock(Path path) {
        return new WorldRefusedException(
                path + " is a Bedrock Edition world. Convert it to Java Edition first, for example with Chunker.");
    }

    private static void refuseOtherFormats(Path region) throws IOException {
        List<String> names = children(region).stream().map(WorldLocator::nameOf).toList();
        // A server that uses .linear ignores .mca files left beside them, while the game leaves its old .mcr behind.
        if (names.stream().anyMatch(name -> name.endsWith(".linear"))) {
            throw new WorldRefusedException(region + " is in the .linear format."
                    + " Convert it to .mca first, for example with LinearRegionFileFormatTools.");
        }
        if (names.stream().noneMatch(name -> name.endsWith(".mca"))) {
            String problem = names.stream().anyMatch(name -> name.endsWith(".mcr"))
                    ? " is in the McRegion format (.mcr) of Minecraft 1.1 and older. Open it in 1.12.2 to convert it, then in a newer game, and use Optimize World."
                    : " holds no region files (.mca). Open the world in the game once, or copy it again with all its files.";
            throw new WorldRefusedException(region + problem);
        }
    }

    static String nameOf(Path path) {
        return Objects.toString(path.getFileName(), "");
    }

    /** Sorted, and empty if there is no such folder. */
    public static List<Path> children(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }
}
