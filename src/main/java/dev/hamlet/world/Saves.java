package dev.hamlet.world;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Compression;
import dev.hamlet.anvil.DamagedDataException;
import dev.hamlet.anvil.Limits;
import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorldRefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a world by the name of its save, in the folders where the game keeps them. */
public final class Saves {
    private final List<Path> folders;

    public Saves(Map<String, String> environment, String userHome) {
        Path home = Path.of(environment.getOrDefault("HOME", userHome));
        Path appData = Path.of(environment.getOrDefault(
                "APPDATA", home.resolve("AppData/Roaming").toString()));
        this.folders = Stream.of(
                        appData.resolve(".minecraft"),
                        home.resolve("Library/Application Support/minecraft"),
                        home.resolve(".minecraft"),
                        Path.of(userHome, ".minecraft"),
                        home.resolve(".var/app/com.mojang.Minecraft/.minecraft"))
                .map(game -> game.resolve("saves"))
                .distinct()
                .toList();
    }

    /** A path that exists, or is more than a name, is left as it is. */
    public static Path resolve(Path given) {
        return Files.exists(given) || given.isAbsolute() || given.getNameCount() != 1
                ? given
                : new Saves(System.getenv(), System.getProperty("user.home"))
                        .find(given.toString())
                        .orElse(given);
    }

    /** By folder, or else by the name in the game's list. Nothing if the game has no saves here. */
    public Optional<Path> find(String name) {
        List<Path> saves = folders.stream().flatMap(Saves::savesIn).toList();
        if (saves.isEmpty()) {
            return Optional.empty();
        }
        List<Predicate<Path>> tests = List.of(
                save -> folderName(save).equals(name),
                save -> folderName(save).equalsIgnoreCase(name),
                save -> listedName(save).equalsIgnoreCase(name));
        for (Predicate<Path> test : tests) {
            List<Path> found = saves.stream().filter(test).toList();
            if (found.size() > 1) {
                throw new UsageException(
                        "Several saves are called '" + name + "'. Give one of the folders " + found + ".");
            }
            if (found.size() == 1) {
                return Optional.of(found.get(0));
            }
        }
        List<String> names = saves.stream().map(Saves::folderName).toList();
        throw new WorldRefusedException(
                "The folder '%s' does not exist, and there is no such save in %s.%s Give the folder that holds level.dat."
                        .formatted(name, saves.get(0).getParent(), Spelling.didYouMean(name, names)));
    }

    private static Stream<Path> savesIn(Path folder) {
        try {
            return WorldLocator.children(folder).stream().filter(Files::isDirectory);
        } catch (IOException unreadable) {
            return Stream.empty();
        }
    }

    private static String folderName(Path save) {
        return String.valueOf(save.getFileName());
    }

    private static String listedName(Path save) {
        try (InputStream in = Files.newInputStream(save.resolve(LevelDat.FILE_NAME))) {
            Compound root = Compound.read(Compression.GZIP.unpack(in.readNBytes(Limits.CHUNK_BYTES)));
            return root.get("Data").get("LevelName").asText();
        } catch (IOException | DamagedDataException unreadable) {
            return "";
        }
    }
}
