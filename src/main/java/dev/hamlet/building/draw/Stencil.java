package dev.hamlet.building.draw;

import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.text.TextFiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A drawing in symbols, which a {@link Legend} turns into blocks. */
public record Stencil(Map<Pos, Character> symbols) {
    private static final char NOTHING = '.';

    /**
     * Reads a heading's numbers and the lines under it. Each line is a row from north to south, and holds that row's layers from
     * the bottom up; or it is {@code fill X,Y,Z X,Y,Z SYMBOL}.
     */
    static Stencil parse(Pos corner, List<String> lines) {
        Map<Pos, Character> symbols = new LinkedHashMap<>();
        int z = 0;
        for (String line : lines) {
            List<String> layers = TextFiles.words(line);
            if (layers.get(0).equals("fill")) {
                Pos from = position(layers.get(1));
                Pos to = position(layers.get(2));
                for (Point p : Area.between(from.column(), to.column())) {
                    for (int y = from.y(); y <= to.y(); y++) {
                        symbols.put(p.at(y), layers.get(3).charAt(0));
                    }
                }
                continue;
            }
            for (int y = 0; y < layers.size(); y++) {
                for (int x = 0; x < layers.get(y).length(); x++) {
                    if (layers.get(y).charAt(x) != NOTHING) {
                        symbols.put(corner.plus(x, y, z), layers.get(y).charAt(x));
                    }
                }
            }
            z++;
        }
        return new Stencil(symbols);
    }

    static Pos position(String text) {
        String[] numbers = text.split(",", -1);
        return new Pos(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), Integer.parseInt(numbers[2]));
    }
}
