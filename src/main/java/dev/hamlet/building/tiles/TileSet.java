package dev.hamlet.building.tiles;

import static java.util.Objects.requireNonNull;

import dev.hamlet.building.draw.StencilFile;
import dev.hamlet.geom.Side;
import dev.hamlet.wfc.Adjacency;
import dev.hamlet.wfc.Connected;
import dev.hamlet.wfc.Constraint;
import dev.hamlet.wfc.Lattice;
import dev.hamlet.wfc.PatternSet;
import dev.hamlet.wfc.Quota;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The tiles of one kind of building, in every turn and with every choice of faces (Leiden paper, 3.2.1). */
public final class TileSet {
    public static final List<String> NAMES =
            List.of("house", "farm", "bakery", "school", "church", "cottage", "watchtower", "windmill");

    private static final Map<String, TileSet> READ = new ConcurrentHashMap<>();

    final StencilFile file;
    final List<Tile> tiles = new ArrayList<>();
    final Adjacency rules;

    /** Blocks from one floor to the next. */
    final int storey;

    /** The most tiles that stand on each other, the roof included. */
    final int levels;

    /** One piece, and the tiles that are required. */
    final List<Constraint> constraints = new ArrayList<>();

    private final Map<String, Tile.Facade> faces = new HashMap<>();
    private final Map<String, List<String>> partners = new HashMap<>();
    private final List<Double> weights = new ArrayList<>();

    static TileSet named(String name) {
        return READ.computeIfAbsent(name, TileSet::new);
    }

    private TileSet(String name) {
        file = StencilFile.named("tiles/" + name);
        storey = number("storey");
        levels = number("levels");
        for (List<String> words : file.all("face")) {
            Tile.Definition line = Tile.Definition.parse(words);
            faces.put(
                    line.name(),
                    new Tile.Facade(line.name(), line.get("socket"), line.is("passage"), line.weight(), line.parts()));
        }
        for (List<String> pair : file.all("meet")) {
            partners.computeIfAbsent(pair.get(0), key -> new ArrayList<>()).add(pair.get(1));
            if (!pair.get(0).equals(pair.get(1))) {
                partners.computeIfAbsent(pair.get(1), key -> new ArrayList<>()).add(pair.get(0));
            }
        }
        for (List<String> words : file.all("tile")) {
            Tile.Definition definition = Tile.Definition.parse(words);
            int turns = definition.is("turns") ? Integer.parseInt(definition.get("turns")) : 1;
            for (int turn = 0; turn < turns; turn++) {
                expand(definition, turn, List.of(), List.of(), definition.weight() / turns);
            }
        }
        rules = new Adjacency(
                weights.stream().mapToDouble(Double::doubleValue).toArray(),
                Lattice.DIRECTIONS,
                (tile, direction) -> tiles.get(tile).socket(direction));
        constraints.add(new Connected(
                where(Tile::isWalked),
                IntStream.range(0, Lattice.DIRECTIONS)
                        .mapToObj(direction -> where(tile -> tile.leadsTo(direction)))
                        .toList()));
        for (List<String> need : file.all("need")) {
            constraints.add(new Quota(
                    where(tile -> tile.has(need.get(0))),
                    Integer.parseInt(need.get(1)),
                    Integer.parseInt(need.get(2))));
        }
    }

    PatternSet where(Predicate<Tile> test) {
        return rules.where(tile -> test.test(tiles.get(tile)));
    }

    /** Chooses a face, and what it meets, for one more side. */
    private void expand(
            Tile.Definition definition, int turns, List<Tile.Facade> chosen, List<String> wanted, double weight) {
        if (chosen.size() == Side.ALL.size()) {
            tiles.add(new Tile(definition, turns, chosen, wanted));
            weights.add(weight);
            return;
        }
        String side = Side.ALL
                .get(Math.floorMod(chosen.size() - turns, Side.ALL.size()))
                .id();
        for (String name : definition.get(definition.is(side) ? side : "sides").split("\\|", -1)) {
            Tile.Facade face = requireNonNull(faces.get(name), name);
            for (String partner : requireNonNull(partners.get(face.socket()), face.socket())) {
                expand(definition, turns, plus(chosen, face), plus(wanted, partner), weight * face.weight());
            }
        }
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }

    private int number(String keyword) {
        List<List<String>> lines = file.all(keyword);
        return Integer.parseInt(lines.get(lines.size() - 1).get(0));
    }
}
