package dev.hamlet.catalogue;

import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The parts that the crafted builder makes a kind of.
 *
 * @param banner a dye colour, or {@code any} for the building's own
 * @param shop what it sells, which its sign and its counter show
 */
public record Exterior(
        Mass massing,
        int leastStoreys,
        int mostStoreys,
        ExtraStorey extraStorey,
        Walls walls,
        Windows windows,
        Veranda veranda,
        Cellar cellar,
        List<Detail> details,
        Optional<String> banner,
        Optional<String> shop,
        List<Emblem> emblems) {
    /** The ways of massing. All but a house are one room to a floor, with no porch or chimney. */
    public enum Mass {
        HOUSE,
        HALL,
        NAVE,
        MILL,
        TOWER,
        STALLS,
        BEACON
    }

    public enum ExtraStorey {
        NEVER,
        IN_CENTRE,
        WITHOUT_LOFT
    }

    public enum Walls {
        STYLE,
        STONE,
        FRAMED,
        BOARDED
    }

    public enum Windows {
        PLAIN,
        STAINED,
        LOW,
        LOW_IN_STONE
    }

    /** But for the first, the trade spills out on to it. */
    public enum Veranda {
        SOMETIMES,
        DECK,
        AWNING,
        PAVED
    }

    public enum Cellar {
        NEVER,
        SOMETIMES,
        ALWAYS
    }

    public enum Detail {
        STONE_STOREY,
        FLAGSTONES,
        STATELY,
        HUMBLE,
        SMALL_ROOMS,
        CURTAIN_WALL
    }

    /** What tells a kind from the street, each with the massings that can carry it. */
    public enum Emblem {
        BELFRY,
        SAILS,
        FLAG,
        CUPOLA,
        DOMES,
        RED_CROSS,
        BARN_DOORS,
        HAY_DOOR,
        WHEEL,
        SAW_SHED,
        HOIST,
        FURNACE,
        STAMPS,
        ORE_BINS,
        CLAMPS;

        public List<Mass> carriers() {
            return switch (this) {
                case BELFRY, DOMES -> List.of(Mass.NAVE);
                case SAILS -> List.of(Mass.MILL);
                case FURNACE, STAMPS, ORE_BINS, CLAMPS -> List.of(Mass.HOUSE, Mass.HALL);
                case FLAG -> List.of(Mass.HOUSE, Mass.HALL, Mass.TOWER);

                case CUPOLA, RED_CROSS, BARN_DOORS, HAY_DOOR, WHEEL, SAW_SHED, HOIST -> List.of(Mass.HOUSE, Mass.HALL);
            };
        }
    }

    static Exterior read(TomlSection file, PartName.Reader parts) {
        TomlSection form = file.table(
                "form", "massing storeys extra_storey walls windows veranda cellar details banner shop emblems");
        Mass massing = form.choice("massing", Mass.HOUSE);
        List<Emblem> emblems = form.anyOf("emblems", Emblem.class);
        for (Emblem emblem : emblems) {
            if (!emblem.carriers().contains(massing)) {
                throw form.wrong(
                        "emblems",
                        (emblem + " needs one of these as its massing: " + emblem.carriers() + ".")
                                .toLowerCase(Locale.ROOT));
            }
        }
        for (String key : List.of("storeys", "extra_storey", "veranda", "cellar")) {
            if (form.has(key) && massing != Mass.HOUSE) {
                throw form.wrong(key, key + " is only for massing = \"house\". Take it out.");
            }
        }
        TomlSection.Range storeys = form.has("storeys") ? form.range("storeys", 1, 3) : new TomlSection.Range(1, 1);
        if (storeys.low() % 1 + storeys.high() % 1 > 0) {
            throw form.wrong("storeys", "storeys must be a whole number.");
        }
        return new Exterior(
                massing,
                (int) storeys.low(),
                (int) storeys.high(),
                form.choice("extra_storey", ExtraStorey.NEVER),
                form.choice("walls", Walls.STYLE),
                form.choice("windows", Windows.PLAIN),
                form.choice("veranda", Veranda.SOMETIMES),
                form.choice("cellar", Cellar.NEVER),
                form.anyOf("details", Detail.class),
                parts.one(form, "banner", PartName.Sort.BANNER),
                parts.one(form, "shop", PartName.Sort.SHOP),
                emblems);
    }

    public boolean has(Detail detail) {
        return details.contains(detail);
    }

    public boolean has(Emblem emblem) {
        return emblems.contains(emblem);
    }

    /** Stalls and beacons stand on the street's level, and no other builder makes them. */
    public boolean isDrawnWhole() {
        return massing == Mass.STALLS || massing == Mass.BEACON;
    }

    public boolean isStalls() {
        return massing == Mass.STALLS;
    }

    public boolean tradesOutdoors() {
        return veranda != Veranda.SOMETIMES;
    }
}
