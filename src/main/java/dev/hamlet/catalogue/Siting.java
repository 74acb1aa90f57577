package dev.hamlet.catalogue;

import dev.hamlet.geom.Point;
import dev.hamlet.text.TomlSection;
import java.util.List;
import java.util.OptionalInt;

/**
 * The plots that a kind takes, and where it likes to stand.
 *
 * @param sizes as width along the street and depth, largest first
 * @param rowSizes the same for a house in a row; none if it always stands alone
 * @param gap to its neighbours, where the layout is not to choose
 */
public record Siting(
        List<Point> sizes, List<Point> rowSizes, Near near, Water water, OptionalInt gap, boolean drawsHomes) {
    public static final int SMALLEST_SIDE = 9;
    public static final int NARROWEST_IN_ROW = 6;
    public static final int WIDEST_IN_ROW = 13;
    public static final int SHALLOWEST_IN_ROW = 8;
    public static final int LARGEST_SIDE = 41;
    private static final int SHALLOWEST_STALLS = 7;
    private static final int LARGEST_CASTLE = 77;

    public enum Near {
        SQUARE,
        CENTRE,
        KIN,
        EDGE,
        FARM,
        HEIGHT,
        MINE,
        BEHIND_MINE,
        JETTY,
        BANK,
        QUAY,
        WOOD
    }

    /** How gladly it stands in water. */
    public enum Water {
        NEVER,
        RELUCTANTLY,
        ON_STILTS,
        GLADLY
    }

    static Siting read(TomlSection file, Exterior exterior) {
        TomlSection plot = file.table("plot", "sizes row near water gap draws_homes");
        return new Siting(
                plot.sizes("sizes", exterior.isStalls() ? SHALLOWEST_STALLS : SMALLEST_SIDE, largestSide(exterior)),
                plot.has("row") ? plot.sizes("row", NARROWEST_IN_ROW, LARGEST_SIDE) : List.of(),
                plot.choice("near", Near.CENTRE),
                exterior.isStalls() ? Water.NEVER : plot.choice("water", Water.RELUCTANTLY),
                plot.findWhole("gap", 1, 16),
                plot.isOn("draws_homes"));
    }

    /** Whether it belongs outside the close-built core, and its wall. */
    public boolean isRural() {
        return near != Near.SQUARE && near != Near.CENTRE && near != Near.KIN && near != Near.MINE && near != Near.QUAY;
    }

    public boolean needsWater() {
        return near == Near.JETTY || near == Near.BANK;
    }

    public static int largestSide(Exterior exterior) {
        return exterior.has(Exterior.Detail.CURTAIN_WALL) ? LARGEST_CASTLE : LARGEST_SIDE;
    }
}
