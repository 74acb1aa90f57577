package dev.hamlet.story.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hamlet.error.WorkFailedException;
import dev.hamlet.text.FileLimit;
import dev.hamlet.text.Json;
import dev.hamlet.text.TextFiles;
import dev.hamlet.world.commit.Disk;
import dev.hamlet.world.commit.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The model's answers in a JSON file, by the hash of their questions, so that a rerun is offline and the same. */
final class NarrationCache {
    private static final int FORMAT = 1;

    private final Path file;
    private final Map<String, String> answers;
    private boolean changed;

    private NarrationCache(Path file) {
        this.file = file;
        this.answers = read(file);
    }

    /** With no name, the file lies in the user's cache folder. */
    static NarrationCache open(String name) {
        Path caches = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), ".cache"));
        return new NarrationCache(
                (name.isEmpty() ? caches.resolve("hamlet/narrations.json") : Path.of(name)).toAbsolutePath());
    }

    private static Map<String, String> read(Path file) {
        Map<String, String> answers = new TreeMap<>();
        String text = Files.exists(file) ? TextFiles.read(file, FileLimit.NARRATIONS) : "";
        if (!text.isBlank()) {
            Json root = Json.parse(text, file.toString());
            if (root.get("format").asInt() != FORMAT) {
                throw root.error("this Hamlet reads narrations of format " + FORMAT
                        + ". Use a newer one, or another llm.cache.");
            }
            root.get("narrations").fields().forEach((hash, answer) -> answers.put(hash, answer.text()));
        }
        return answers;
    }

    Optional<String> find(String question) {
        return Optional.ofNullable(answers.get(hash(question)));
    }

    void put(String question, String answer) {
        answers.put(hash(question), answer);
        changed = true;
    }

    /** Keeps what other jobs have added since the file was read. */
    void save(Consumer<String> warn) {
        if (!changed) {
            return;
        }
        synchronized (NarrationCache.class) {
            try {
                read(file).forEach(answers::putIfAbsent);
                write();
            } catch (IOException e) {
                warn.accept("The narrations could not be kept in " + file + ": " + WorkFailedException.describe(e)
                        + ". A rerun will ask the model again.");
            }
        }
    }

    /** The draft has a name of its own, as other processes may share the cache. */
    private void write() throws IOException {
        ObjectMapper json = new ObjectMapper();
        Path draft = Files.createTempFile(Files.createDirectories(Disk.parentOf(file)), "narrations", ".tmp");
        try {
            Object root = json.createObjectNode().put("format", FORMAT).putPOJO("narrations", answers);
            json.writerWithDefaultPrettyPrinter().writeValue(draft.toFile(), root);
            if (Files.size(draft) > FileLimit.NARRATIONS.bytes()) {
                throw new IOException("it is full; remove it, or name another with llm.cache");
            }
            Disk.REAL.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String hash(String question) {
        return HexFormat.of().formatHex(Hashes.sha256().digest(question.getBytes(UTF_8)));
    }
}
