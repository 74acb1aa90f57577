package dev.hamlet.style;

import java.util.Locale;

/** What a block is for. Builders draw in roles, and a style says which blocks play them. */
public enum Role {
    /** Foundations and the lowest course. */
    BASE,
    /** Walls of stone. */
    MASONRY,
    FRAME,
    BEAM,
    INFILL,
    /** The wall under a roof's slopes. */
    GABLE,
    FLOOR,
    ROOF,
    /** A roof's edges and ridge. */
    TRIM,
    /** Planks whose doors, fences and signs are used too. */
    JOINERY,
    /** Planks whose trapdoors make the shutters. */
    SHUTTER,
    GLASS,
    CHIMNEY,
    STREET,
    LANE,
    TRACK,
    /** The stairs and slabs of paved roads. */
    STEPS,
    HEDGE,
    /** The cut stone of a large building: its buttresses, arches and copings. */
    DRESSING,
    /** What covers a spire or a dome. */
    SPIRE;

    /** The role whose blocks it takes where a style gives it none; itself, if it must be given. */
    Role understudy() {
        return this == DRESSING ? MASONRY : this == SPIRE ? ROOF : this;
    }

    /** Whether it is also needed as stairs and slabs. */
    boolean isShaped() {
        return switch (this) {
            case BASE, MASONRY, FLOOR, ROOF, TRIM, JOINERY, SHUTTER, CHIMNEY, STEPS, DRESSING, SPIRE -> true;
            case FRAME, BEAM, INFILL, GABLE, GLASS, STREET, LANE, TRACK, HEDGE -> false;
        };
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
