package dev.hamlet.cli;

import dev.hamlet.error.UsageException;
import java.util.Arrays;

/** Reads and checks the numbers that options take. */
final class OptionNumbers {
    private OptionNumbers() {}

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
