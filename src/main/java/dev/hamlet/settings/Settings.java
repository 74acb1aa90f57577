package dev.hamlet.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A value for every {@link Setting}. Immutable. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<Setting<?>, Object> chosen;

    private Settings(Map<Setting<?>, Object> chosen) {
        this.chosen = chosen;
    }

    @SuppressWarnings("unchecked") // Only put adds a value, and it takes a T.
    public <T> T get(Setting<T> setting) {
        return (T) chosen.getOrDefault(setting, setting.defaultValue());
    }

    public boolean isChosen(Setting<?> setting) {
        return chosen.containsKey(setting);
    }

    /** The values that were given to tuning keys, by key, as {@link #with(String, String)} takes them. */
    public SortedMap<String, String> chosen() {
        SortedMap<String, String> texts = new TreeMap<>();
        Setting.all().stream()
                .filter(this::isChosen)
                .forEach(setting -> texts.put(setting.key(), String.valueOf(chosen.get(setting))));
        return texts;
    }

    /** Throws {@link UsageException} if there is no such tuning key, or the value does not suit it. */
    public Settings with(String key, String value) {
        Setting<?> setting = Setting.named(key);
        return reading(setting, new TypedValue(setting.key(), value, Path.of("")));
    }

    /** The value of a tuning key is held to its range. */
    public <T> Settings with(Setting<T> setting, T value) {
        return Keys.isTuning(setting) ? with(setting.key(), String.valueOf(value)) : put(setting, value);
    }

    /** One more value of a key that may be repeated. */
    public <T> Settings adding(Setting<List<T>> setting, T value) {
        return put(setting, plus(get(setting), value));
    }

    /** A value from its text: in place of the earlier one or, where the key may be repeated, after it. */
    public <T> Settings reading(Setting<T> setting, TypedValue given) {
        return put(setting, setting.reader.apply(get(setting), given));
    }

    /** An area takes the place of a centre, and a centre that of an area. */
    private <T> Settings put(Setting<T> setting, T value) {
        Map<Setting<?>, Object> more = new HashMap<>(chosen);
        List<Setting<?>> places = List.of(Setting.AREA, Setting.CENTER);
        if (places.contains(setting)) {
            places.forEach(more::remove);
        }
        more.put(setting, value);
        return new Settings(more);
    }

    static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
