package dev.hamlet.cli;

import dev.hamlet.Request;
import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Config;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one key that matters to the commands that only look at land. */
final class NaturalOption {
    @Option(
            names = "--set",
            paramLabel = "natural=BLOCKS",
            description = "Blocks that are land and no build, as in mymod:*_grass; may be repeated.")
    List<String> pairs = new ArrayList<>();

    @Option(names = "--config", paramLabel = "FILE.toml", description = "A config, of which only natural counts here.")
    @Nullable
    Path config;

    Request request() {
        Request request = Request.withSeed(0);
        for (Config.Entry entry : config == null ? List.<Config.Entry>of() : Config.read(config)) {
            entry.use((key, value) -> {
                if (isNatural(key)) {
                    request.set(key, value);
                }
            });
        }
        for (Map.Entry<String, String> pair : SettingPairs.split(pairs)) {
            if (!isNatural(pair.getKey())) {
                throw new UsageException(
                        "Only natural can be set here, not " + pair.getKey() + ". Give that to 'hamlet generate'.");
            }
            request.set(pair.getKey(), pair.getValue());
        }
        return request;
    }

    private static boolean isNatural(String key) {
        return Keys.named(key).equals(Setting.NATURAL);
    }

    /** The same options, each after a space, for a command to paste. */
    String repeated() {
        List<String> words = new ArrayList<>();
        if (config != null) {
            words.addAll(List.of("--config", config.toString()));
        }
        pairs.forEach(pair -> words.addAll(List.of("--set", pair)));
        return words.isEmpty() ? "" : " " + ShellQuoting.line(words);
    }
}
