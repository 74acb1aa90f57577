package dev.hamlet.batch;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.hamlet.error.UsageException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables as spreadsheets save them, and cells that no spreadsheet takes for a formula. */
final class Csv {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}']*[=+\\-@＝＋－＠]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

    /** Cells are stripped of white space, and those past the end of the line are empty. */
    record Line(int number, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        int columnOf(String name) {
            return IntStream.range(0, cells.size())
                    .filter(i -> cells.get(i).equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(-1);
        }
    }

    /** The rows leave out empty ones. */
    record Table(Line header, Iterable<Line> rows) {}

    private Csv() {}

    /** The header is the first line with a cell named {@code world}, and decides the separator. What is above it is a title. */
    static Table read(String text, String source) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1, start = 0; lines.hasNext(); number++) {
            String line = lines.next();
            for (char separator : SEPARATORS) {
                if (Pattern.compile(Pattern.quote("" + separator))
                        .splitAsStream(line)
                        .anyMatch(cell -> cell.replace("\"", "").strip().equalsIgnoreCase("world"))) {
                    return table(text.substring(start), separator, number - 1, source);
                }
            }
            start += line.length() + 1;
        }
        throw new UsageException(
                text.startsWith("PK")
                        ? source + " is a workbook. Save it as CSV first."
                        : source
                                + " has no header with a column 'world'. Start it with a line such as: world,seed,preset");
    }

    private static Table table(String text, char separator, int linesAbove, String source) {
        Supplier<Stream<Line>> lines = () -> CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)
                .stream()
                .map(record -> line(record, linesAbove))
                .filter(line -> !line.cells().stream().allMatch(String::isEmpty)
                        && !line.cell(0).startsWith("```"));
        try {
            // One pass beforehand, so that a broken table is refused before any of it is used.
            lines.get().forEach(line -> {});
            return new Table(
                    lines.get().findFirst().orElseThrow(),
                    () -> lines.get().skip(1).iterator());
        } catch (CsvParseException e) {
            throw new UsageException(source + " is not valid CSV: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage() + ". Look for a stray quote.");
        }
    }

    private static Line line(CsvRecord record, int linesAbove) {
        return new Line(
                (int) record.getStartingLineNumber() + linesAbove,
                record.getFields().stream().map(String::strip).toList());
    }

    /** One line of a file, with its end. */
    static String format(List<String> cells) {
        return cells.stream().map(Csv::inert).map(Csv::quoted).collect(Collectors.joining(",", "", "\n"));
    }

    /** An apostrophe in front is how spreadsheets mark text. */
    static String inert(String cell) {
        return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }

    private static String quoted(String cell) {
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
