package dev.hamlet;

import dev.hamlet.error.UsageException;
import dev.hamlet.settings.Keys;
import dev.hamlet.settings.Setting;
import java.util.List;

/** A view of a {@link Setting} that says what village is wanted, and where. {@link Setting#all()} has the other keys. */
public final class Choice {
    private static final List<Choice> ALL = Keys.all().stream()
            .filter(setting -> !Keys.isTuning(setting))
            .map(Choice::new)
            .toList();

    private final Setting<?> setting;

    private Choice(Setting<?> setting) {
        this.setting = setting;
    }

    /** Every choice, in the order in which {@code hamlet settings} lists them. */
    public static List<Choice> all() {
        return ALL;
    }

    /**
     * The usual spelling of any key of {@link Request#with}.
     *
     * @throws UsageException with the nearest key, if there is no such key
     */
    public static String spelling(String typed) {
        return Keys.spelling(typed);
    }

    /** In lower case, but for {@code PURPOSE}, which stands for any kind of building. */
    public String key() {
        return setting.key();
    }

    /** What happens without it, in words. */
    public String byDefault() {
        return Keys.byDefault(setting);
    }

    /** A value, as a config file would give it. */
    public String example() {
        return Keys.example(setting);
    }

    /** One line of help. */
    public String meaning() {
        return setting.meaning();
    }
}
