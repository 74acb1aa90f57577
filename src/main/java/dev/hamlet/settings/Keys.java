package dev.hamlet.settings;

import dev.hamlet.error.Spelling;
import dev.hamlet.error.UsageException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Looks things up in the table that {@link Setting} holds. */
public final class Keys {
    /** What ends a key that is given for one kind of building. */
    public static final String ANY_KIND = "PURPOSE";

    private static final Map<String, String> SYNONYMS =
            Map.of("centre", "center", "templates", "template", "kinds", "kind", "counts.", "count.", "pins.", "pin.");

    private static final List<Setting<?>> ALL = Setting.TABLE.stream()
            .sorted(Comparator.comparing(
                    setting -> isTuning(setting) ? " " + setting.key().replaceFirst("[^.]*$", "") : ""))
            .toList();

    private Keys() {}

    /** The choices, and then the tuning keys by topic. */
    public static List<Setting<?>> all() {
        return ALL;
    }

    /** Throws {@link UsageException}, with the nearest key, if there is none. */
    public static Setting<?> named(String typed) {
        return named(typed, ALL);
    }

    static Setting<?> named(String typed, List<Setting<?>> among) {
        String key = plain(typed);
        String general = key.replaceFirst("\\..*", "." + ANY_KIND);
        for (Setting<?> setting : among) {
            if (setting.key().equals(key) || setting.key().equals(general)) {
                return setting;
            }
        }
        String kind = key.contains(".") ? key.substring(key.indexOf('.') + 1) : "tavern";
        throw new UsageException("There is no setting '" + typed + "'."
                + Spelling.didYouMean(
                        key,
                        among.stream()
                                .map(setting -> setting.key().replace(ANY_KIND, kind))
                                .toList())
                + " 'hamlet settings' lists them all.");
    }

    /** The usual spelling of a key, with its kind if it has one. Throws as {@link #named} does. */
    public static String spelling(String typed) {
        Setting<?> unused = named(typed);
        return plain(typed);
    }

    private static String plain(String typed) {
        String plain = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        String start = plain.replaceFirst("\\..*", ".");
        return SYNONYMS.getOrDefault(start, start) + plain.substring(start.length());
    }

    public static boolean has(Setting<?> setting, Trait trait) {
        return setting.row.traits().contains(trait);
    }

    public static boolean isTuning(Setting<?> setting) {
        return setting.help.range().isPresent();
    }

    /** Of two counts of one kind, the later would only replace the earlier. */
    public static boolean isRepeatable(Setting<?> setting) {
        return setting.defaultValue() instanceof List && !isNumber(setting);
    }

    public static boolean isNumber(Setting<?> setting) {
        return TypedValue.number(setting.help.example()).isPresent();
    }

    /** What happens without the key, in words. */
    public static String byDefault(Setting<?> setting) {
        return setting.help.byDefault();
    }

    /** A value, as a config file would give it. */
    public static String example(Setting<?> setting) {
        return setting.help.example();
    }
}
