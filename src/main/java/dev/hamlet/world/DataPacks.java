package dev.hamlet.world;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hamlet.anvil.Compound;
import dev.hamlet.anvil.Tag;
import dev.hamlet.error.UsageException;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The enabled data packs that a world holds, as folders or zips. */
final class DataPacks {
    private static final String IN_THE_WORLD = "file/";
    /** A dimension lists its biomes, which takes some megabytes. */
    private static final int MAX_BYTES = 8 << 20;

    private final Path folder;
    private final SavedTags files;
    /** The one that wins comes first. */
    private final List<String> names = new ArrayList<>();

    DataPacks(Path root, Compound level, SavedTags files) {
        this.folder = root.resolve("datapacks");
        this.files = files;
        for (Tag enabled : level.get("DataPacks").get("Enabled").asList()) {
            if (enabled.asText().matches(IN_THE_WORLD + "[^/\\\\]+")) {
                names.add(0, enabled.asText().substring(IN_THE_WORLD.length()));
            }
        }
    }

    /** Reads the entry of a registry, such as {@code dimension_type}, from the last pack that has it. */
    <T> Optional<T> find(String registry, String id, Function<Json, T> reader) {
        if (!id.matches("[a-z0-9_.-]+:[a-z0-9_./-]+") || id.contains("..")) {
            return Optional.empty();
        }
        String entry = "data/" + id.replace(":", "/" + registry + "/") + ".json";
        for (String name : names) {
            try {
                Optional<String> text = text(folder.resolve(name), entry);
                if (text.isPresent()) {
                    return Optional.of(reader.apply(Json.parse(text.get(), entry)));
                }
            } catch (IOException e) {
                warn(name, WorkFailedException.describe(e));
            } catch (UsageException e) {
                warn(name, String.valueOf(e.getMessage()));
            } catch (InvalidPathException ignored) {
                // No file on this system has that name.
            }
        }
        return Optional.empty();
    }

    private void warn(String pack, String reason) {
        files.warn(folder.resolve(pack), reason, "whether it changes the world's height");
    }

    private static Optional<String> text(Path pack, String entry) throws IOException {
        if (Files.isRegularFile(pack)) {
            try (ZipFile zip = new ZipFile(pack.toFile())) {
                ZipEntry found = zip.getEntry(entry);
                return found == null ? Optional.empty() : Optional.of(text(zip.getInputStream(found), entry));
            }
        }
        Path file = pack.resolve(entry);
        return Files.isRegularFile(file) ? Optional.of(text(Files.newInputStream(file), entry)) : Optional.empty();
    }

    private static String text(InputStream opened, String entry) throws IOException {
        try (opened) {
            byte[] bytes = opened.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException(entry + " is larger than " + (MAX_BYTES >> 20) + " MiB");
            }
            return new String(bytes, UTF_8).replace("\uFEFF", "");
        }
    }
}
