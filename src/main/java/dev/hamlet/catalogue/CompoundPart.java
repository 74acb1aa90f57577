package dev.hamlet.catalogue;

import dev.hamlet.geom.Area;
import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One range, court or tower of a large building. Parts that share a line of wall are joined.
 *
 * @param eave the top course of its walls, where its storeys do not decide it; for a lantern, above the ridge that it rides
 * @param open how many storeys, from the ground, stand on piers
 * @param rooms the uses of its ground floor; with none, and above, a range takes those of its kind
 * @param paired whether it has a mirror image on the other side of the way in
 */
public record CompoundPart(
        Sort sort,
        Span x,
        Span z,
        Measure eave,
        int storeys,
        int open,
        Ridge ridge,
        List<Trait> traits,
        List<String> rooms,
        boolean paired,
        double chance) {
    static final String KEYS = "is x z eave storeys open ridge with rooms paired chance";
    private static final int MOST_STOREYS = 5;

    public enum Sort {
        RANGE(3, 0),
        HALL(5, 8),
        AISLE(3, 6),
        GALLERY(3, 0),
        TOWER(5, 17),
        LANTERN(3, 4),
        COURT(3, 0),
        CELLAR(5, 0);

        private final int narrowest;
        /** 0 for those that take none. */
        private final int usualEave;

        Sort(int narrowest, int usualEave) {
            this.narrowest = narrowest;
            this.usualEave = usualEave;
        }

        int narrowest() {
            return narrowest;
        }
    }

    public enum Ridge {
        LENGTHWISE,
        ACROSS,
        BACK
    }

    public enum Trait {
        ROUND,
        STONE,
        STEPPED,
        CHIMNEY,
        BATTLEMENTS,
        BELL,
        CLOCK,
        FRONT,
        PORCH,
        HOOD,
        PEWS,
        ALTAR,
        TABLES,
        BENCHES,
        THRONE,
        HEARTH,
        TOMBS,
        GARDEN;

        List<Sort> carriers() {
            return switch (this) {
                case ROUND -> List.of(Sort.HALL, Sort.TOWER, Sort.LANTERN);
                case STONE -> List.of(Sort.RANGE, Sort.HALL);
                case CHIMNEY -> List.of(Sort.RANGE);
                case STEPPED -> List.of(Sort.RANGE, Sort.HALL);
                case BATTLEMENTS -> List.of(Sort.TOWER, Sort.RANGE);
                case BELL, CLOCK -> List.of(Sort.TOWER, Sort.LANTERN);
                case PORCH, HOOD -> List.of(Sort.HALL, Sort.TOWER, Sort.RANGE);
                case FRONT, PEWS, ALTAR, TABLES, BENCHES, THRONE, HEARTH -> List.of(Sort.HALL);
                case TOMBS -> List.of(Sort.CELLAR);
                case GARDEN -> List.of(Sort.COURT);
            };
        }
    }

    /** From one line of wall to another. */
    public record Span(Measure from, Measure to) {
        static Span read(TomlSection table, String key, List<String> names) {
            String[] ends = table.text(key).split("\\.\\.", -1);
            if (ends.length != 2) {
                throw table.wrong(key, key + " must be two lines of wall with .. between them, such as \"2..back-1\".");
            }
            return new Span(Measure.read(table, key, ends[0], names), Measure.read(table, key, ends[1], names));
        }
    }

    static CompoundPart read(TomlSection table, List<String> names, PartName.Reader parts) {
        Sort sort = table.choice("is", Sort.RANGE);
        List<Trait> traits = table.anyOf("with", Trait.class);
        for (Trait trait : traits) {
            if (!trait.carriers().contains(sort)) {
                throw table.wrong(
                        "with", (trait + " is only for one of " + trait.carriers() + ".").toLowerCase(Locale.ROOT));
            }
        }
        for (String key : List.of("storeys", "open")) {
            if (table.has(key) && sort != Sort.RANGE) {
                throw table.wrong(key, key + " is only for a range. Take it out.");
            }
        }
        if (table.has("eave") && sort.usualEave == 0) {
            throw table.wrong("eave", "eave is only for a hall, an aisle, a tower or a lantern. Take it out.");
        }
        int storeys = table.findWhole("storeys", 1, MOST_STOREYS).orElse(sort == Sort.GALLERY ? 2 : 1);
        return new CompoundPart(
                sort,
                Span.read(table, "x", names),
                Span.read(table, "z", names),
                table.has("eave")
                        ? Measure.read(table, "eave", table.written("eave"), names)
                        : Measure.of(sort.usualEave),
                storeys,
                table.findWhole("open", 0, storeys).orElse(sort == Sort.GALLERY ? storeys : 0),
                table.choice("ridge", Ridge.LENGTHWISE),
                traits,
                parts.list(table, "rooms", PartName.Sort.ROOM),
                table.isOn("paired"),
                table.has("chance") ? table.number("chance", 0, 1) : 1);
    }

    /** With its walls; empty if its ends have crossed. */
    public Area walls(Map<String, Integer> lengths) {
        return new Area(x.from().in(lengths), z.from().in(lengths), x.to().in(lengths), z.to().in(lengths));
    }

    /** Its walls, and if it is paired, their mirror image. */
    List<Area> places(Map<String, Integer> lengths) {
        return paired ? List.of(walls(lengths), mirrored(walls(lengths))) : List.of(walls(lengths));
    }

    public static Area mirrored(Area walls) {
        return new Area(-walls.maxX(), walls.minZ(), -walls.minX(), walls.maxZ());
    }

    boolean standsOnGround() {
        return sort != Sort.LANTERN && sort != Sort.CELLAR;
    }

    /** Whether the front door could be in its front wall. */
    public boolean takesDoor(Area walls) {
        return walls.minX() < -1
                && walls.maxX() > 1
                && (sort == Sort.HALL || sort == Sort.TOWER || (sort == Sort.RANGE && open == 0));
    }
}
