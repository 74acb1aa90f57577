package dev.hamlet.terrain;

/** Why no house can stand on a column. */
public enum Obstruction {
    NOT_GENERATED("is not fully generated (a chunk is built in only when its eight neighbours are finished too)"),
    HALF_UPGRADED("is older land that the game has upgraded, but has yet to deepen below y=0"),
    UNREADABLE("lies in chunks that Hamlet cannot read"),
    KEPT_CLEAR("is to be kept clear, or not selected"),
    TOO_HIGH("is too close to the top of the world"),
    VOID("is void, with no ground to build on"),
    ICE_AFLOAT("is ice afloat"),
    WATER("is water"),
    LAVA("is on or beside lava, fire, magma or powder snow"),
    BUILDS("is on, over or beside builds"),
    ENTITIES("has animals or other entities on it"),
    TREES("is under trees that must stay"),
    THIN("is a thin crust over a hollow"),
    STEEP("is too steep"),
    NARROW("lies in strips too narrow for a house"),
    CUT_OFF("is cut off from the largest piece of land");

    private final String phrase;

    Obstruction(String phrase) {
        this.phrase = phrase;
    }

    /** Goes on from a share of an area: "40% is water". */
    public String phrase() {
        return phrase;
    }
}
