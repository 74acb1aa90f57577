package dev.hamlet.catalogue;

import dev.hamlet.error.Choices;
import dev.hamlet.text.TomlSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length in a kind's file: whole numbers and names, added and taken away, as in {@code back-apse+1} or {@code right/2}. */
public record Measure(List<Term> terms) {
    private static final Pattern TERM = Pattern.compile("([+-]?)(?:(\\d{1,3})|([a-z_]+)(?:/([1-9]))?)");

    /** A factor times what a name stands for, divided and rounded down; with no name, the factor alone. */
    public record Term(int factor, String name, int divisor) {}

    static Measure read(TomlSection table, String key, String text, List<String> names) {
        String sum = text.replace(" ", "").toLowerCase(Locale.ROOT);
        List<Term> terms = new ArrayList<>();
        Matcher term = TERM.matcher(sum);
        for (int at = 0; at < sum.length() || terms.isEmpty(); at = term.end()) {
            if (!term.region(at, sum.length()).lookingAt()
                    || (at > 0 && term.group(1).isEmpty())) {
                throw table.wrong(
                        key, "'" + text + "' is no length. Write numbers and names with + and -, such as back-2.");
            }
            int sign = term.group(1).equals("-") ? -1 : 1;
            terms.add(
                    term.group(2) != null
                            ? new Term(sign * Integer.parseInt(term.group(2)), "", 1)
                            : new Term(
                                    sign,
                                    Choices.among(table.where(key), key, term.group(3), names),
                                    term.group(4) == null ? 1 : Integer.parseInt(term.group(4))));
        }
        return new Measure(List.copyOf(terms));
    }

    public static Measure of(int length) {
        return new Measure(List.of(new Term(length, "", 1)));
    }

    public int in(Map<String, Integer> names) {
        return terms.stream()
                .mapToInt(term -> term.factor() * (names.getOrDefault(term.name(), 1) / term.divisor()))
                .sum();
    }
}
