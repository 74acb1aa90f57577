package dev.hamlet.landscape.mine;

import dev.hamlet.block.BlockState;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays rails along lines, each joined to the next. Where a line leaves another there are points, with a lever. */
final class Rails {
    private final Site site;

    /** By rail, the rails next to it, the one toward the open air first. */
    private final Map<Pos, List<Pos>> joins = new LinkedHashMap<>();

    private Rails(Site site) {
        this.site = site;
    }

    static void lay(Site site, List<List<Pos>> lines) {
        Rails rails = new Rails(site);
        for (List<Pos> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                rails.join(line.get(i), line.get(i - 1));
                rails.join(line.get(i - 1), line.get(i));
            }
        }
        rails.joins.forEach(rails::place);
    }

    private void join(Pos rail, Pos next) {
        joins.computeIfAbsent(rail, key -> new ArrayList<>()).add(next);
    }

    private void place(Pos rail, List<Pos> next) {
        Side one = rail.column().toward(next.get(0).column());
        Side other = next.size() == 1
                ? one.opposite()
                : rail.column().toward(next.get(next.size() - 1).column());
        String shape = next.stream()
                .filter(pos -> pos.y() > rail.y())
                .findFirst()
                .map(higher ->
                        "ascending_" + rail.column().toward(higher.column()).id())
                .orElseGet(() -> flat(one, other));
        site.edit.set(rail, BlockState.of("rail").with("shape", shape));
        if (next.size() > 2 && site.isClear(rail.step(other, -1))) {
            site.edit.set(
                    rail.step(other, -1), BlockState.of("lever[face=floor]").facing(one));
        }
    }

    private static String flat(Side one, Side other) {
        if (one.axis().equals(other.axis())) {
            return one.dx() == 0 ? "north_south" : "east_west";
        }
        return one.dx() == 0 ? one.id() + "_" + other.id() : other.id() + "_" + one.id();
    }

    /** The way that a line runs into one of its points but the first. */
    static Side heading(List<Pos> line, int i) {
        return line.get(i - 1).column().toward(line.get(i).column());
    }

    static boolean bends(List<Pos> line, int i) {
        return i > 0 && i < line.size() - 1 && heading(line, i) != heading(line, i + 1);
    }

    /** The way that the rail at a point slopes up, if it does. */
    static Optional<Side> uphill(List<Pos> line, int i) {
        return IntStream.of(i - 1, i + 1)
                .filter(near -> near >= 0
                        && near < line.size()
                        && line.get(near).y() > line.get(i).y())
                .mapToObj(near -> line.get(i).column().toward(line.get(near).column()))
                .findFirst();
    }
}
