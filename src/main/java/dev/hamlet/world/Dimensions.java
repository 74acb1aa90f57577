package dev.hamlet.world;

import static dev.hamlet.world.WorldLocator.children;
import static dev.hamlet.world.WorldLocator.nameOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Where the game and its servers keep a world's dimensions. */
final class Dimensions {
    private static final String REGION = "region";

    private final Map<String, WorldFolder> found = new TreeMap<>();

    private Dimensions() {}

    /** By id. Empty for a bare folder of region files. */
    static Map<String, WorldFolder> of(Path root) throws IOException {
        Dimensions all = new Dimensions();
        // Later entries win: Bukkit's sibling folders, the layout before 26.1, then the one since.
        Path nether = root.resolveSibling(nameOf(root) + bukkitSuffix(WorldFolder.NETHER));
        Path end = root.resolveSibling(nameOf(root) + bukkitSuffix(WorldFolder.END));
        all.offer(nether, WorldFolder.NETHER, nether.resolve("DIM-1"));
        all.offer(end, WorldFolder.END, end.resolve("DIM1"));
        all.offer(root, WorldFolder.OVERWORLD, root);
        all.offer(root, WorldFolder.NETHER, root.resolve("DIM-1"));
        all.offer(root, WorldFolder.END, root.resolve("DIM1"));
        for (Path namespace : children(root.resolve("dimensions"))) {
            all.offerBelow(root, nameOf(namespace) + ":", namespace, new HashSet<>());
        }
        return all.found;
    }

    /** An id may have slashes, each of which is a folder. */
    private void offerBelow(Path root, String idSoFar, Path folder, Set<Path> above) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder) || !above.add(folder.toRealPath())) {
            return;
        }
        for (Path child : children(folder)) {
            // A large world has too many of these to ask each whether it is a folder.
            if (!nameOf(child).endsWith(".mca")) {
                offer(root, idSoFar + nameOf(child), child);
                offerBelow(root, idSoFar + nameOf(child) + "/", child, above);
            }
        }
        above.remove(folder.toRealPath());
    }

    private void offer(Path root, String id, Path folder) {
        if (Files.isDirectory(folder.resolve(REGION))) {
            found.put(id, new WorldFolder(root, id, folder.resolve(REGION)));
        }
    }

    /** The world that a Bukkit server keeps beside this folder, if the folder is only one of its dimensions. */
    static Optional<Path> bukkitOwner(WorldFolder folder) {
        String name = nameOf(folder.root());
        String suffix = bukkitSuffix(folder.dimension());
        return name.endsWith(suffix) && name.length() > suffix.length()
                ? Optional.of(folder.root().resolveSibling(name.substring(0, name.length() - suffix.length())))
                : Optional.empty();
    }

    private static String bukkitSuffix(String id) {
        return switch (id) {
            case WorldFolder.NETHER -> "_nether";
            case WorldFolder.END -> "_the_end";
            default -> "_" + id.replace(':', '_');
        };
    }

    static String canonical(String typed) {
        String id = typed.strip().toLowerCase(Locale.ROOT).replace('\\', '/');
        return switch (id) {
            case "0" -> WorldFolder.OVERWORLD;
            case "nether", "-1", "dim-1" -> WorldFolder.NETHER;
            case "end", "1", "dim1" -> WorldFolder.END;
            default -> id.contains(":") ? id : "minecraft:" + id;
        };
    }
}
