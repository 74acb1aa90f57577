package dev.hamlet.building.draw;

import static java.util.Objects.requireNonNull;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.text.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every piece, read from {@code furniture.txt} and {@code props.txt}. */
public final class Pieces {
    public static final List<Piece> FURNITURE = read("furniture.txt");
    public static final List<Piece> PROPS = read("props.txt");

    private static final Map<String, Piece> ALL = all().stream().collect(Collectors.toMap(Piece::name, piece -> piece));

    private Pieces() {}

    private static List<Piece> read(String file) {
        return String.join("\n", TextFiles.lines(Pieces.class, file))
                .replace("\n ", " ")
                .lines()
                .map(Pieces::parse)
                .toList();
    }

    public static Piece named(String name) {
        return requireNonNull(ALL.get(name), name);
    }

    public static List<Piece> all() {
        return Stream.concat(FURNITURE.stream(), PROPS.stream()).toList();
    }

    private static Piece parse(String line) {
        String[] sections = line.split(";", -1);
        List<String> head = TextFiles.words(sections[0]);
        Map<Character, String> legend = new HashMap<>();
        TextFiles.words(sections[2]).forEach(entry -> legend.put(entry.charAt(0), entry.substring(2)));
        List<Piece.Part> parts = new ArrayList<>();
        List<Point> access = new ArrayList<>();
        int y = head.contains("sunk") ? -1 : 0;
        for (String layer : sections[1].split("/", -1)) {
            List<String> rows = TextFiles.words(layer);
            for (Point p : Area.sized(0, 0, rows.get(0).length(), rows.size())) {
                char symbol = rows.get(p.z()).charAt(p.x());
                if (symbol == '_') {
                    access.add(p);
                } else if (symbol != '.') {
                    String[] blockAndLoot =
                            requireNonNull(legend.get(symbol), line).split("@", -1);
                    String loot = blockAndLoot.length > 1 ? blockAndLoot[1] : "";
                    parts.add(new Piece.Part(p.at(y), List.of(blockAndLoot[0].split("\\|", -1)), loot));
                }
            }
            y++;
        }
        String profession = head.stream()
                .filter(word -> word.startsWith("job="))
                .map(word -> word.substring("job=".length()))
                .findFirst()
                .orElse("");
        return new Piece(head.get(0), head.contains("wall"), parts, access, profession);
    }
}
