package dev.hamlet.batch;

import dev.hamlet.Hamlet;
import dev.hamlet.Preset;
import dev.hamlet.Request;
import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Config;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Trait;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One row of a jobs file, but for its seeds. All is text, as it was typed.
 *
 * @param folder where relative paths start
 */
public record JobRow(String folder, int line, String world, List<Entry> entries) implements Serializable {
    static final String DIMENSION = "dimension";
    static final String CONFIG = "config";

    /** A cell that is not empty, under the usual spelling of its column. */
    public record Entry(String key, String value) implements Serializable {
        boolean isSetting() {
            return !key.equals(DIMENSION) && !key.equals(CONFIG);
        }

        boolean has(Trait trait) {
            return isSetting() && Keys.has(Keys.named(key), trait);
        }
    }

    /** Rows of equal sites share one survey. */
    record Site(String folder, String world, List<Entry> entries) {}

    Site site() {
        return new Site(
                folder,
                world,
                entries.stream()
                        .filter(entry -> entry.has(Trait.SITE) || entry.key().equals(DIMENSION))
                        .toList());
    }

    List<String> values(String key) {
        return entries.stream()
                .filter(entry -> entry.key().equals(key))
                .map(Entry::value)
                .toList();
    }

    /** The preset's name, or what was typed if there is no such preset. */
    String preset() {
        String typed = values("preset").stream().findFirst().orElse(Preset.HAMLET.id());
        return Choices.find(typed, List.of(Preset.values()), Preset::id)
                .map(Preset::id)
                .orElse(typed);
    }

    Hamlet hamlet() {
        Hamlet hamlet = Hamlet.of(path(world));
        return values(DIMENSION).stream().findFirst().map(hamlet::inDimension).orElse(hamlet);
    }

    /** Puts the entries of its config file before its own, but for those that its own replace and the seed. */
    JobRow withConfig() {
        List<Entry> all = new ArrayList<>();
        boolean placed = !values("area").isEmpty() || !values("center").isEmpty();
        for (String name : values(CONFIG)) {
            for (Config.Entry line : Config.read(path(name))) {
                line.use((typed, value) -> {
                    String key = Keys.spelling(typed);
                    if (values(key).isEmpty()
                            && !key.equals("seed")
                            && !(placed && (key.equals("area") || key.equals("center")))) {
                        String beside = name.replaceFirst("[^/\\\\]*$", "") + value;
                        all.add(new Entry(
                                key,
                                Keys.has(Keys.named(key), Trait.INPUT_FILE) && Files.isRegularFile(path(beside))
                                        ? beside
                                        : value));
                    }
                });
            }
        }
        all.addAll(entries);
        return new JobRow(folder, line, world, List.copyOf(all));
    }

    /** Throws {@link UsageException} if a value does not suit its column. */
    Request request(long seed) {
        Request request = Request.withSeed(seed);
        entries.stream()
                .filter(Entry::isSetting)
                .sorted(Comparator.comparing(entry -> !entry.has(Trait.READ_FIRST)))
                .forEach(entry -> request.with(entry.key(), entry.value(), Path.of(folder)));
        return request.threads(1);
    }

    /** The files besides the world that decide the village. */
    List<Path> files() {
        return entries.stream()
                .filter(entry -> entry.has(Trait.INPUT_FILE))
                .map(entry -> path(entry.value()))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** A table that was written on Windows has backslashes. */
    Path path(String typed) {
        try {
            Path exact = Path.of(folder).resolve(typed);
            return Files.exists(exact) ? exact : Path.of(folder).resolve(typed.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new UsageException("'" + typed + "' cannot be the name of a file here: " + e.getReason() + ".");
        }
    }
}
