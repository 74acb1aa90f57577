package dev.hamlet.block;

import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A resource in which each line is a label, and then the {@link NamePatterns} of the blocks that carry it. */
public final class NameTable {
    private record Row(String label, NamePatterns names) {}

    private final List<Row> rows = new ArrayList<>();

    public NameTable(Class<?> beside, String resource) {
        for (String line : TextFiles.lines(beside, resource)) {
            List<String> words = TextFiles.words(line);
            rows.add(new Row(words.get(0), new NamePatterns(words.subList(1, words.size()))));
        }
    }

    /** From the top of the table down. */
    public Stream<String> labelsOf(String name) {
        return rows.stream().filter(row -> row.names().matches(name)).map(Row::label);
    }

    public List<String> labels() {
        return rows.stream().map(Row::label).distinct().toList();
    }
}
