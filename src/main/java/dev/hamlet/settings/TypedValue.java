package dev.hamlet.settings;

import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.text.Coordinates;
import dev.hamlet.text.TextFiles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value as it was typed, and the ways of reading one. Each throws a {@link UsageException} that names the key.
 *
 * @param folder where a relative path starts
 */
public record TypedValue(String key, String text, Path folder) {
    public static final int MAX_SIDE = 1024;
    public static final int DEFAULT_SIDE = 256;

    private static final int MOST_OF_A_KIND = 2000;

    public TypedValue {
        text = text.strip();
    }

    <T> T parsed(Function<String, Optional<T>> parser, String wanted) {
        return parser.apply(TextFiles.plainNumbers(text).strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new UsageException(key + " must be " + wanted + ", not '" + text + "'."));
    }

    static Optional<Integer> whole(String plain) {
        return Optional.of(plain)
                .filter(text -> text.matches("[+-]?\\d{1,18}"))
                .map(Long::valueOf)
                .filter(number -> number == number.intValue())
                .map(Long::intValue);
    }

    static Optional<Double> number(String plain) {
        return Optional.of(plain)
                .filter(text -> text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?"))
                .map(Double::valueOf);
    }

    static Optional<Boolean> yesOrNo(String plain) {
        return Optional.of(plain.matches("true|yes|on|1")).filter(yes -> yes || plain.matches("false|no|off|0"));
    }

    Point point() {
        return Coordinates.point(key, text);
    }

    Area area() {
        return Coordinates.area(key, text);
    }

    Area site() {
        return site(area());
    }

    /** The area, if it is small enough to build in. */
    public static Area site(Area area) {
        side(Math.max((long) area.maxX() - area.minX(), (long) area.maxZ() - area.minZ()) + 1);
        return area;
    }

    int side() {
        return side(parsed(TypedValue::whole, "a whole number"));
    }

    private static int side(long blocks) {
        if (blocks < 1 || blocks > MAX_SIDE) {
            throw new UsageException("The area is " + blocks + " blocks across, and must be from 1 to " + MAX_SIDE
                    + ". Choose a smaller one; " + DEFAULT_SIDE + " is plenty for a village.");
        }
        return (int) blocks;
    }

    int threads() {
        return new TypedValue("--threads", text, folder)
                .parsed(plain -> whole(plain).filter(count -> count >= 1), "1 or more");
    }

    /** The part of the key after its dot. */
    String kind() {
        return key.substring(key.indexOf('.') + 1);
    }

    int count() {
        return parsed(
                plain -> whole(plain).filter(count -> count >= 0 && count <= MOST_OF_A_KIND),
                "a whole number from 0 to " + MOST_OF_A_KIND);
    }

    public Path file() {
        try {
            return folder.resolve(text);
        } catch (InvalidPathException e) {
            throw new UsageException(key + " must be the name of a file, not '" + text + "'.");
        }
    }
}
