package dev.hamlet.cli;

import static java.util.Objects.requireNonNull;

import dev.hamlet.Request;
import dev.hamlet.settings.Config;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Setting;
import dev.hamlet.settings.Trait;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What village is wanted. Its flags come from the table of keys. */
final class VillageOptions {
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same village (default: drawn, and printed).")
    @Nullable
    Long seed;

    @Option(names = "--config", paramLabel = "FILE.toml", description = "Any of 'hamlet settings'; flags win over it.")
    @Nullable
    Path config;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any of 'hamlet settings'; may be repeated.")
    List<String> settings = new ArrayList<>();

    private final Map<Setting<?>, OptionSpec> flags = new LinkedHashMap<>();

    @Spec
    void addFlags(CommandSpec mixin) {
        for (Setting<?> setting : Keys.all()) {
            if (Keys.has(setting, Trait.FLAG) && !flags.containsKey(setting)) {
                String label = !Keys.has(setting, Trait.INPUT_FILE)
                        ? "NAME"
                        : Keys.isRepeatable(setting) ? "FILE" : "NAME|FILE";
                OptionSpec flag = OptionSpec.builder("--" + setting.key())
                        .type(Keys.isRepeatable(setting) ? String[].class : String.class)
                        .paramLabel(Keys.isNumber(setting) ? "N" : label)
                        .description(setting.meaning() + " (default: " + Keys.byDefault(setting) + ").")
                        .build();
                flags.put(setting, flag);
                mixin.addOption(flag);
            }
        }
    }

    /** The config comes first, then {@code --set}, then the flags; but before all else, the keys that bring names. */
    Request request(SiteOptions site) {
        List<Config.Entry> entries = config == null ? List.of() : Config.read(config);
        Request request =
                Request.withSeed(seed != null ? seed : configuredSeed(entries).orElseGet(SeedOption::draw));
        for (boolean first : List.of(true, false)) {
            Predicate<String> isDue = key -> Keys.has(Keys.named(key), Trait.READ_FIRST) == first;
            entries.forEach(entry -> entry.use((key, value) -> {
                if (isDue.test(key) && !isReplaced(Keys.spelling(key), site)) {
                    request.with(key, value, entry.file().resolveSibling(""));
                }
            }));
            Stream.concat(
                            SettingPairs.split(settings).stream(),
                            flags.keySet().stream()
                                    .flatMap(setting ->
                                            given(setting).stream().map(value -> Map.entry(setting.key(), value))))
                    .filter(pair -> isDue.test(pair.getKey()))
                    .forEach(pair -> request.set(pair.getKey(), pair.getValue()));
        }
        site.applyTo(request);
        return request;
    }

    private List<String> given(Setting<?> flag) {
        return requireNonNull(flags.get(flag)).originalStringValues();
    }

    private static Optional<Long> configuredSeed(List<Config.Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.key().equalsIgnoreCase("seed"))
                .findFirst()
                .map(entry -> {
                    try {
                        return Long.valueOf(entry.value().strip());
                    } catch (NumberFormatException e) {
                        throw entry.error("seed must be a whole number, not '" + entry.value() + "'.");
                    }
                });
    }

    /** Whether a key of the config is passed over, as setting it and then the flag would leave a trace of it. */
    private boolean isReplaced(String key, SiteOptions site) {
        return switch (key) {
            case "seed" -> true;
            case "template" -> !given(Setting.TEMPLATE).isEmpty();
            case "layout", "paths", "buildings" -> !given(Setting.PRESET).isEmpty();
            default -> site.replaces(key);
        };
    }
}
