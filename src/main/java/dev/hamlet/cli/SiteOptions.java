package dev.hamlet.cli;

import dev.hamlet.Request;
import dev.hamlet.error.UsageException;
import dev.hamlet.geom.Area;
import dev.hamlet.settings.Selection;
import dev.hamlet.text.Coordinates;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Which part of the world. */
final class SiteOptions {
    @Option(
            names = "--area",
            paramLabel = "X1,Z1,X2,Z2",
            parameterConsumer = Numbers.class,
            description = "Two corners in blocks, both included, in any order.")
    @Nullable
    String corners;

    @Option(
            names = {"--center", "--centre"},
            paramLabel = "X,Z",
            parameterConsumer = Numbers.class,
            description = "The middle of a square area; X Y Z as the game shows it works too.")
    @Nullable
    String center;

    @Option(names = "--size", paramLabel = "N", description = "The side of that square (default: 256).")
    @Nullable
    Integer size;

    @Option(names = "--selection", paramLabel = "FILE.csv", description = "Chunks exported from MCA Selector.")
    @Nullable
    Path selection;

    /** Takes coordinates that were pasted without quotes, and so arrive as several words. */
    static final class Numbers implements CommandLine.IParameterConsumer {
        private static final Pattern MORE = Pattern.compile("[-+\u2212]?\\d[-+\u2212\\d.,;/]*[)\\]]?|[,;/]|~,?");

        @Override
        public void consumeParameters(Stack<String> words, CommandLine.Model.ArgSpec option, CommandSpec command) {
            if (words.isEmpty() || words.peek().startsWith("--") || option.getValue() != null) {
                throw new CommandLine.ParameterException(
                        command.commandLine(),
                        ((CommandLine.Model.OptionSpec) option).longestName() + " takes one " + option.paramLabel());
            }
            StringBuilder text = new StringBuilder(words.pop());
            while (!words.isEmpty() && MORE.matcher(words.peek()).matches()) {
                text.append(' ').append(words.pop());
            }
            option.setValue(text.toString());
        }
    }

    /** For a command that takes a rectangle. Of a selection, that is the one round it. */
    Optional<Area> area() {
        return rectangle()
                .or(() -> chunks().map(chosen -> chosen.bounds()
                        .orElseThrow(() ->
                                new UsageException(selection + " is inverted, so it has no end. Give --area too."))));
    }

    Optional<Selection> chunks() {
        return Optional.ofNullable(selection).map(Selection::read);
    }

    Optional<Area> rectangle() {
        if (corners == null) {
            return Optional.ofNullable(center).map(text -> Area.around(Coordinates.point("--center", text), side()));
        }
        if (center != null || size != null) {
            throw new UsageException("Give either --area, or --center with --size, not both.");
        }
        return Optional.of(Coordinates.area("--area", corners));
    }

    int side() {
        if (size != null && (size < 1 || size > Coordinates.WORLD_BORDER)) {
            throw new UsageException("--size must be a number of blocks from 1 up, such as 256, not " + size + ".");
        }
        return size == null ? Request.DEFAULT_SIDE : size;
    }

    /** Whether these flags take the place of a config's key. */
    boolean replaces(String key) {
        return (corners != null || center != null || selection != null)
                && List.of("area", "center", "selection").contains(key);
    }

    void applyTo(Request request) {
        if (corners != null) {
            rectangle().ifPresent(request::area);
        }
        if (center != null) {
            request.center(Coordinates.point("--center", center));
        }
        if (size != null) {
            request.side(side());
        }
        chunks().ifPresent(request::selection);
    }
}
