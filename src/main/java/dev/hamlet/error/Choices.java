package dev.hamlet.error;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Picks one of a few things by the name that a user typed. */
public final class Choices {
    private Choices() {}

    /** Letter case, and hyphens or spaces for underscores, make no difference. */
    public static <T> Optional<T> find(String word, List<T> choices, Function<T, String> nameOf) {
        return choices.stream()
                .filter(choice -> plain(nameOf.apply(choice)).equals(plain(word)))
                .findFirst();
    }

    public static <T> T named(String option, String word, List<T> choices, Function<T, String> nameOf) {
        return find(word, choices, nameOf).orElseThrow(() -> {
            List<String> names = choices.stream().map(nameOf).toList();
            return new UsageException(option + " has no choice '" + word + "'."
                    + Spelling.didYouMean(plain(word), names) + " The choices are: " + String.join(", ", names) + ".");
        });
    }

    /** For a word in a file: the complaint starts with where it stands. */
    public static String among(String where, String key, String word, List<String> choices) {
        return find(word, choices, choice -> choice)
                .orElseThrow(() -> new UsageException(where + ": '" + plain(word) + "' is no choice for " + key + "."
                        + Spelling.didYouMean(plain(word), choices) + " The choices are: " + String.join(", ", choices)
                        + "."));
    }

    public static <E extends Enum<E>> E named(String option, String word, Class<E> type) {
        return named(
                option,
                word,
                List.copyOf(EnumSet.allOf(type)),
                choice -> choice.name().toLowerCase(Locale.ROOT));
    }

    /** In lower case, with underscores for hyphens and spaces. */
    public static String plain(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    }
}
