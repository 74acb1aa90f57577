package dev.hamlet.building.draw;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Pos;
import dev.hamlet.style.Form;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

/**
 * A resource file of stencils with their legend, and whatever else it states. What it says takes the place of what the files
 * that it includes say.
 *
 * @param statements the words of every other line
 */
public record StencilFile(Map<Character, String> legend, Map<String, Stencil> stencils, List<List<String>> statements) {
    private static final Map<String, StencilFile> READ = new ConcurrentSkipListMap<>();

    /** The name is a path under {@code dev/hamlet/building}, without its ending. */
    public static StencilFile named(String name) {
        return READ.computeIfAbsent(name, StencilFile::read);
    }

    private static StencilFile read(String name) {
        StencilFile file = new StencilFile(new HashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
        List<String> lines = TextFiles.lines(StencilFile.class, "/dev/hamlet/building/" + name + ".txt");
        for (int at = 0; at < lines.size(); ) {
            List<String> words = TextFiles.words(lines.get(at++));
            int first = at;
            while (at < lines.size() && lines.get(at).startsWith(" ")) {
                at++;
            }
            List<String> below = lines.subList(first, at);
            if (words.get(0).equals("part")) {
                Pos corner = Stencil.position(words.size() > 2 ? words.get(2) : "0,0,0");
                file.stencils.put(words.get(1), Stencil.parse(corner, below));
            } else {
                file.state(Stream.concat(words.stream(), below.stream().flatMap(line -> TextFiles.words(line).stream()))
                        .toList());
            }
        }
        return file;
    }

    private void state(List<String> words) {
        switch (words.get(0)) {
            case "include" -> {
                StencilFile other = named(words.get(1));
                legend.putAll(other.legend);
                stencils.putAll(other.stencils);
                statements.addAll(other.statements);
            }
            case "legend" ->
                words.subList(1, words.size()).forEach(entry -> legend.put(entry.charAt(0), entry.substring(2)));
            default -> statements.add(words);
        }
    }

    /** The words that follow a keyword, for each line that starts with it. */
    public List<List<String>> all(String keyword) {
        return statements.stream()
                .filter(words -> words.get(0).equals(keyword))
                .map(words -> words.subList(1, words.size()))
                .toList();
    }

    /** A style whose roofs are all flat takes {@code NAME.flat} where there is one. */
    public Stencil stencil(String name, Form form) {
        Stencil flat = form.isFlatRoofed() ? stencils.get(name + ".flat") : null;
        return flat != null ? flat : requireNonNull(stencils.get(name), name);
    }
}
