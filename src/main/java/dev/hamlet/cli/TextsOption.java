package dev.hamlet.cli;

import dev.hamlet.block.PlainText;
import dev.hamlet.geom.Point;
import dev.hamlet.metrics.PlacedText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The texts of a run, for those who ask for them. */
final class TextsOption {
    @Option(names = "--texts", description = "List the text of every sign, book and plate that is placed.")
    boolean isWanted;

    private List<PlacedText> texts = List.of();

    /** Before the commit, which may change the world that they are read through. */
    void read(Supplier<List<PlacedText>> placed) {
        if (isWanted) {
            texts = placed.get();
        }
    }

    Map<String, Object> fields(Predicate<Point> where) {
        return isWanted
                ? Map.of(
                        "texts",
                        texts.stream()
                                .filter(text -> where.test(text.at().column()))
                                .map(PlacedText::fields)
                                .toList())
                : Map.of();
    }

    List<String> before(List<String> lines) {
        return Stream.concat(texts.stream().map(TextsOption::line), lines.stream())
                .toList();
    }

    private static String line(PlacedText placed) {
        return placed.on().name().toLowerCase(Locale.ROOT) + " at " + placed.at() + ": "
                + PlainText.of(placed.text()).replaceAll("\n+", " / ");
    }
}
