package dev.hamlet.cli;

import dev.hamlet.error.UsageException;
import dev.hamlet.text.TextFiles;
import java.math.BigInteger;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;

/** Reads and checks the numbers that options take. */
final class OptionNumbers {
    /** Not picocli's own exception, as it would put its own words in front. */
    static final class NotANumber extends RuntimeException {
        private static final long serialVersionUID = 1;

        NotANumber(String complaint) {
            super(complaint);
        }
    }

    private OptionNumbers() {}

    /** Makes every option that takes a number say in plain words what is wrong with it. */
    static void teach(CommandLine cli) {
        ITypeConverter<Long> seed = text -> whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
        ITypeConverter<Integer> count = text -> (int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
        cli.registerConverter(Long.class, seed)
                .registerConverter(long.class, seed)
                .registerConverter(Integer.class, count)
                .registerConverter(int.class, count);
    }

    /** The message of what it throws follows the option's name. */
    private static long whole(String text, long least, long most) {
        String plain = TextFiles.plainNumbers(text).strip();
        if (!plain.matches("[+-]?\\d+")) {
            throw new NotANumber("must be a whole number such as 12, in digits alone, not '" + text + "'");
        }
        BigInteger number = new BigInteger(plain);
        if (number.bitLength() >= Long.SIZE || number.longValue() < least || number.longValue() > most) {
            throw new NotANumber("cannot be " + text + ", which has too many digits. Choose a shorter number");
        }
        return number.longValue();
    }

    static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new UsageException(option + " must be from " + least + " to " + most + ", not " + value + ".");
        }
        return value;
    }

    /** A {@code --size} such as 48x48. One number stands for two alike. */
    static int[] size(String text, int mostSides, int longest, String form) {
        String[] parts = text.strip().split("\\s*[xX×*,]\\s*", -1);
        if (parts.length > mostSides || !Arrays.stream(parts).allMatch(part -> part.matches("\\d{1,9}"))) {
            throw new UsageException("--size takes " + form + ", not '" + text + "'.");
        }
        int[] sides = Arrays.stream(parts).mapToInt(Integer::parseInt).toArray();
        if (Arrays.stream(sides).anyMatch(side -> side < 1 || side > longest)) {
            throw new UsageException("Each side of --size must be from 1 to " + longest + ", so not " + text + ".");
        }
        return sides.length == 1 ? new int[] {sides[0], sides[0]} : sides;
    }
}
