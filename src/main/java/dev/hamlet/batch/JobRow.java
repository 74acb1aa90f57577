package dev.hamlet.batch;

import dev.hamlet.Choice;
import dev.hamlet.Hamlet;
import dev.hamlet.Preset;
import dev.hamlet.Request;
import dev.hamlet.error.Choices;
import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Config;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One row of a jobs file, but for its seeds. All is text, as it was typed.
 *
 * @param folder where relative paths start
 */
record JobRow(String folder, int line, String world, List<Entry> entries) implements Serializable {
    static final String DIMENSION = "dimension";
    static final String CONFIG = "config";
    private static final Set<String> FILE_KEYS = Set.of("style", "template", "selection");
    private static final Set<String> SITE_KEYS = Set.of("area", "center", "size", "selection", "keep-clear", DIMENSION);

    /** A cell that is not empty, under the usual spelling of its column. */
    record Entry(String key, String value) implements Serializable {}

    /** Orders of equal sites share one survey. */
    record Site(String folder, String world, List<Entry> entries) {}

    Site site() {
        return new Site(
                folder,
                world,
                entries.stream()
                        .filter(entry -> SITE_KEYS.contains(entry.key()))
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
                    String key = Choice.spelling(typed);
                    if (values(key).isEmpty()
                            && !key.equals("seed")
                            && !(placed && (key.equals("area") || key.equals("center")))) {
                        String beside = name.replaceFirst("[^/\\\\]*$", "") + value;
                        all.add(new Entry(
                                key, FILE_KEYS.contains(key) && Files.isRegularFile(path(beside)) ? beside : value));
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
                .filter(entry -> !entry.key().equals(DIMENSION) && !entry.key().equals(CONFIG))
                .forEach(entry -> request.with(entry.key(), entry.value(), Path.of(folder)));
        return request.threads(1);
    }

    /** The files besides the world that decide the village. */
    List<Path> files() {
        return entries.stream()
                .filter(entry -> FILE_KEYS.contains(entry.key()))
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
