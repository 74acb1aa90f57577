package dev.hamlet.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The start of a row of the table. Saying what values it takes makes it a {@link Setting}. */
record Row(String key, String meaning, List<Trait> traits, Optional<String> unlessGiven) {
    /** The default in words, a value as a config gives it, and for a tuning key the values that it takes. */
    record Help(String byDefault, String example, Optional<String> range) {}

    Row means(String text) {
        return new Row(key, text, traits, unlessGiven);
    }

    /** For a tuning key whose default the planner may overrule. */
    Row unlessGiven(String words) {
        return new Row(key, meaning, traits, Optional.of(words));
    }

    <T> Setting<Optional<T>> optional(Function<TypedValue, T> reader, String byDefault, String example) {
        Help help = new Help(byDefault, example, Optional.empty());
        return new Setting<>(this, Optional.empty(), help, (old, given) -> Optional.of(reader.apply(given)));
    }

    <T> Setting<List<T>> repeated(Function<TypedValue, T> reader, String byDefault, String example) {
        Help help = new Help(byDefault, example, Optional.empty());
        return new Setting<>(this, List.of(), help, (old, given) -> Settings.plus(old, reader.apply(given)));
    }

    <T> Setting<T> tuning(T value, String range, Function<String, Optional<T>> parser) {
        Help help = new Help(unlessGiven.orElse(String.valueOf(value)), String.valueOf(value), Optional.of(range));
        return new Setting<>(this, value, help, (old, given) -> given.parsed(parser, range));
    }

    /** Empty by default. */
    Setting<String> text() {
        return new Setting<>(this, "", new Help("", "\"\"", Optional.of("text")), (old, given) -> text(given));
    }

    private String text(TypedValue given) {
        return traits.contains(Trait.PATH) && !given.text().isEmpty()
                ? given.file().toString()
                : given.text();
    }

    Setting<Integer> whole(int value, int min, int max) {
        String range = "a whole number from " + min + " to " + max;
        return tuning(value, range, text -> TypedValue.whole(text).filter(n -> n >= min && n <= max));
    }

    Setting<Double> number(double value, double min, double max) {
        String range = "a number from " + min + " to " + max;
        return tuning(value, range, text -> TypedValue.number(text).filter(n -> n >= min && n <= max));
    }

    Setting<Boolean> yesOrNo(boolean value) {
        return tuning(value, "true or false", TypedValue::yesOrNo);
    }
}
