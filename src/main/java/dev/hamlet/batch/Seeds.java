package dev.hamlet.batch;

import dev.hamlet.error.UsageException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The seeds of one cell: numbers, and ranges such as {@code 1..100}. */
record Seeds(List<Range> ranges) {
    static final int MOST = 10_000_000;
    private static final int LONGEST_CELL = 1_000_000;
    private static final Pattern RANGE = Pattern.compile("([+-]?\\d+)(?:\\.0)?(?:\\.\\.\\.?([+-]?\\d+))?");

    record Range(long first, long last) {}

    /** An empty cell means seed 1, so that the same file always gives the same villages. */
    static Seeds parse(String cell) {
        if (cell.length() > LONGEST_CELL) {
            throw new UsageException("A list of seeds may have " + LONGEST_CELL
                    + " characters. Use ranges such as 1..100, or more rows.");
        }
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replaceAll("\\s*(\\.{2,})\\s*", "$1");
        if (plain.matches("-?\\d{1,3}([, ]\\d{3})+")) {
            throw new UsageException("seed '" + cell
                    + "' may be one number or several. Write one without separators, or several as 1; 2; 3.");
        }
        return new Seeds(Arrays.stream((plain.isEmpty() ? "1" : plain).split("\\s*;\\s*|,\\s+|\\s+", -1))
                .map(part -> range(part, cell))
                .toList());
    }

    private static Range range(String part, String cell) {
        Matcher matcher = RANGE.matcher(part);
        if (!matcher.matches()) {
            throw new UsageException("seed must be a whole number or a range such as 1..100, not '" + cell + "'."
                    + (part.matches(".*\\d[eE]\\+?\\d+")
                            ? " A spreadsheet has rounded it: format the column as text."
                            : ""));
        }
        try {
            long first = Long.parseLong(matcher.group(1));
            long last = matcher.group(2) == null ? first : Long.parseLong(matcher.group(2));
            if (last < first || Math.subtractExact(last, first) >= MOST) {
                throw new UsageException(
                        "The seed range '" + part + "' must run upwards, and hold at most " + MOST + " seeds.");
            }
            return new Range(first, last);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new UsageException("seed '" + part + "' does not fit in 64 bits.");
        }
    }

    long count() {
        return ranges.stream()
                .mapToLong(range -> range.last() - range.first() + 1)
                .sum();
    }

    LongStream stream() {
        return ranges.stream().flatMapToLong(range -> LongStream.rangeClosed(range.first(), range.last()));
    }
}
