package dev.hamlet.building.tiles;

import dev.hamlet.geom.Side;
import dev.hamlet.wfc.Lattice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One bay of one storey, turned, with a face chosen for each side.
 *
 * @param faces clockwise from the north, once turned
 * @param wanted for each side, the socket that the neighbour there must show
 */
record Tile(Definition definition, int turns, List<Facade> faces, List<String> wanted) {
    /** Bays are this far apart, and share their walls. */
    static final int PITCH = 6;

    static final String GROUND = "ground";
    static final String SKY = "sky";

    /** A vertical socket that ends so fits only a tile that is turned the same way: a way up, or a flue. */
    private static final String TURNING = "^";

    /** A {@code tile} or {@code face} line: its name, and the values of its keys. */
    record Definition(String name, Map<String, String> keys) {
        static Definition parse(List<String> words) {
            Map<String, String> keys = new HashMap<>();
            for (String word : words.subList(1, words.size())) {
                String[] keyAndValue = word.split("=", 2);
                keys.put(keyAndValue[0], keyAndValue.length > 1 ? keyAndValue[1] : "");
            }
            return new Definition(words.get(0), keys);
        }

        String get(String key) {
            return keys.getOrDefault(key, "");
        }

        boolean is(String flag) {
            return keys.containsKey(flag);
        }

        List<String> parts() {
            return is("parts") ? List.of(get("parts").split(",", -1)) : List.of();
        }

        double weight() {
            return is("weight") ? Double.parseDouble(get("weight")) : 1;
        }
    }

    /** A {@code face} line. Each of its parts may be several, of which one is drawn. */
    record Facade(String name, String socket, boolean passage, double weight, List<String> parts) {}

    Facade face(Side side) {
        return faces.get(side.turns());
    }

    /** Whether the tile, one of its faces or one of its flags has this name. */
    boolean has(String tag) {
        return definition.name().equals(tag)
                || definition.is(tag)
                || faces.stream().anyMatch(face -> face.name().equals(tag));
    }

    /** Whether one can walk there, indoors or out. */
    boolean isWalked() {
        return definition.is("room") || definition.is("yard");
    }

    String below() {
        return vertical("below");
    }

    String above() {
        return vertical("above");
    }

    private String vertical(String key) {
        String socket = definition.get(key);
        return socket.endsWith(TURNING) ? socket + turns : socket;
    }

    /** Both neighbours name a joint alike: by the socket on its west or north, then the other. So every rule is symmetric. */
    String socket(int direction) {
        return switch (direction) {
            case Lattice.UP -> above();
            case Lattice.DOWN -> below();
            default -> {
                Side side = sideOf(direction);
                String own = face(side).socket();
                String other = wanted.get(side.turns());
                yield direction % 2 == 0 ? own + " " + other : other + " " + own;
            }
        };
    }

    boolean leadsTo(int direction) {
        return isWalked()
                && switch (direction) {
                    case Lattice.UP -> definition.is("climbs");
                    case Lattice.DOWN -> definition.is("descends");
                    default -> face(sideOf(direction)).passage();
                };
    }

    private static Side sideOf(int direction) {
        return switch (direction) {
            case Lattice.EAST -> Side.EAST;
            case Lattice.WEST -> Side.WEST;
            case Lattice.SOUTH -> Side.SOUTH;
            default -> Side.NORTH;
        };
    }
}
