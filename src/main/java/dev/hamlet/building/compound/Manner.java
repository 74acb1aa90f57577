package dev.hamlet.building.compound;

import dev.hamlet.style.Form;

/** How a style builds at a large scale, which follows from the way that it builds houses. */
public enum Manner {
    /** Steep roofs, pinnacles, flying buttresses and spires. */
    GOTHIC(3, 2),
    /** Plain walls under onion domes. */
    ALPINE(2, 2),
    /** Posts and boards under stacked roofs, with dragons' heads on the gables. */
    STAVE(3, 3),
    /** Posts and panels under stacked roofs that turn up at the corners. */
    PAGODA(2, 2),
    /** Shallow roofs, stepped gables and cupolas. */
    MISSION(1, 1),
    /** Flat roofs, banded walls, domes and minarets. */
    DOMED(0, 0);

    /** In half blocks for each block of run. */
    final int hallPitch;

    final int rangePitch;

    Manner(int hallPitch, int rangePitch) {
        this.hallPitch = hallPitch;
        this.rangePitch = rangePitch;
    }

    public static Manner of(Form form) {
        if (form.isFlatRoofed()) {
            return DOMED;
        }
        return switch (form.steeple()) {
            case SPIRE -> form.walls() == Form.Walls.MASONRY ? ALPINE : GOTHIC;
            case TIERS -> form.roofs().contains(Form.RoofShape.HIP) ? PAGODA : STAVE;
            case CAP -> MISSION;
        };
    }

    public boolean isTimbered() {
        return this == STAVE || this == PAGODA;
    }

    boolean raisesCrosses() {
        return this != PAGODA && this != DOMED;
    }

    boolean hipsRanges() {
        return this == PAGODA || this == MISSION;
    }
}
