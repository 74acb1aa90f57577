package dev.hamlet.text;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads places as users type them, and as the game shows and copies them. A decimal stands for the block it lies in. */
public final class Coordinates {
    public static final int WORLD_BORDER = 30_000_000;

    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

    /** What F3+C copies: a place, and then the way that the player looks. */
    private static final Pattern TELEPORT = Pattern.compile(
            "(?:/?execute .*run |/)?(?:tp|teleport) (?:@\\w |\\w*[a-z]\\w* )?(\\S+ \\S+ \\S+)(?: \\S+ \\S+)?");
    /** A line of the debug screen: a title, the place, and in some versions the place within its chunk. */
    private static final Pattern DEBUG_LINE =
            Pattern.compile("(?:xyz|(?:targeted )?block|position): *(.+?)(?: \\[\\d+ \\d+ \\d+])?");
    /** As online maps show a place, with commas between thousands. */
    private static final String ON_AXIS = " *[:=] *([+-]?\\d+(?:,\\d{3})*(?:\\.\\d+)?)";

    private static final Pattern LABELLED =
            Pattern.compile("x" + ON_AXIS + "[,; ]+(?:y" + ON_AXIS + "[,; ]+)?z" + ON_AXIS);
    /** What {@code /locate} gives for a height that it does not know. */
    private static final Pattern NO_HEIGHT = Pattern.compile("(?<=\\d)[, ]+~[, ]+(?=[+-]?\\d)");

    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;/]\\s*|\\s+");
    private static final Pattern MIXED_SEPARATORS = Pattern.compile("(?=.*\\d,\\d).*\\s.*");

    private Coordinates() {}

    /** X and Z, or X, Y and Z. The first argument names the value in an error. */
    public static Point point(String name, String text) {
        int[] n = numbers(name, text, 2, "X,Z such as 120,-35, or X Y Z as the game shows them");
        return new Point(n[0], n[n.length - 1]);
    }

    /** Two corners in any order, both with a height or both without. */
    public static Area area(String name, String text) {
        int[] n = numbers(name, text, 4, "X1,Z1,X2,Z2, such as -64,-64,191,191");
        int half = n.length / 2;
        return Area.between(new Point(n[0], n[half - 1]), new Point(n[half], n[n.length - 1]));
    }

    /** The heights that came with a point or with an area's corners, if any did. Call {@link #point} or {@link #area} first. */
    public static List<Integer> heights(String text, int places) {
        int[] n = numbers("", text, 2 * places, "");
        return n.length == 2 * places
                ? List.of()
                : IntStream.range(0, places).mapToObj(place -> n[3 * place + 1]).toList();
    }

    /** Only the numbers and what parts them. */
    private static String bare(String text, boolean onePlace) {
        String plain = TextFiles.plainNumbers(text).toLowerCase(Locale.ROOT).strip();
        for (Pattern frame : List.of(TELEPORT, DEBUG_LINE)) {
            Matcher framed = frame.matcher(plain);
            plain = framed.matches() ? framed.group(1) : plain;
        }
        plain = LABELLED.matcher(plain)
                .replaceAll(place -> Stream.of(place.group(1), place.group(2), place.group(3))
                        .filter(Objects::nonNull)
                        .map(number -> number.replace(",", ""))
                        .collect(Collectors.joining(" ")));
        plain = NO_HEIGHT
                .matcher(plain)
                .replaceAll(" ")
                .replaceAll("[()\\[\\]]", " ")
                .strip();
        // The debug screen sets its numbers apart with slashes, and in some languages has decimal commas.
        return onePlace && plain.contains("/") ? plain.replaceAll("(?<=\\d),(?=\\d)", ".") : plain;
    }

    /** Of places with three numbers each: in "1,200, -350" or "120 -35,5" a comma may be part of a number. */
    private static boolean isAmbiguous(String bare) {
        List<MatchResult> numbers = NUMBER.matcher(bare).results().toList();
        return IntStream.range(0, numbers.size() / 3)
                .mapToObj(place -> bare.substring(
                        numbers.get(3 * place).start(),
                        numbers.get(3 * place + 2).end()))
                .anyMatch(MIXED_SEPARATORS.asMatchPredicate());
    }

    private static int[] numbers(String name, String text, int count, String form) {
        String bare = bare(text, count == 2);
        List<String> parts = List.of(SEPARATOR.split(bare, -1));
        if ((parts.size() != count && parts.size() != count * 3 / 2)
                || !parts.stream().allMatch(NUMBER.asMatchPredicate())) {
            throw new UsageException(name + " takes " + form + ", not '" + text + "'.");
        }
        if (parts.size() > count && isAmbiguous(bare)) {
            throw new UsageException(
                    name + " '" + text
                            + "' can be read in two ways. Write numbers with no comma in them, as in 1200,-350 or 120.5,64,-35.");
        }
        if (parts.stream().anyMatch(part -> Math.abs(Double.parseDouble(part)) > WORLD_BORDER)) {
            throw new UsageException(name + " " + text + " lies beyond the world's border at " + WORLD_BORDER + ".");
        }
        return parts.stream()
                .mapToInt(part -> (int) Math.floor(Double.parseDouble(part)))
                .toArray();
    }
}
