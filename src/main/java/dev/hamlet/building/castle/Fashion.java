package dev.hamlet.building.castle;

import dev.hamlet.building.compound.Manner;
import java.util.List;

/**
 * How a style fortifies.
 *
 * @param gate the two towers of the gatehouse
 * @param towers those of the wall, taken in turn
 * @param hoarded the share of the wall that has a roofed gallery of timber
 */
record Fashion(Build gate, Build keep, List<Build> towers, double hoarded) {
    /** What ends a tower. */
    enum Top {
        /** Battlements round a platform. */
        OPEN,
        /** A steep roof on the walls themselves. */
        SPIRE,
        /** A storey of timber that overhangs, under a roof. */
        HOARDING,
        /** An open gallery under roofs one above another. */
        TIERS,
        /** A belvedere under a shallow roof. */
        MIRADOR,
        /** Battlements round a domed pavilion. */
        DOME,
        /** A steep roof with a turret at each corner. */
        TURRETS
    }

    /** The height is that of its top floor over the wall walk, or for a keep over the ward. */
    record Build(boolean round, Top top, int height) {}

    static Fashion of(Manner manner) {
        return switch (manner) {
            case GOTHIC ->
                new Fashion(
                        round(Top.OPEN, 6),
                        square(Top.TURRETS, 25),
                        List.of(
                                round(Top.SPIRE, 6),
                                square(Top.HOARDING, 7),
                                round(Top.SPIRE, 12),
                                round(Top.OPEN, 7),
                                square(Top.OPEN, 10),
                                round(Top.HOARDING, 5)),
                        0.35);
            case ALPINE ->
                new Fashion(
                        square(Top.HOARDING, 6),
                        square(Top.TURRETS, 30),
                        List.of(
                                round(Top.SPIRE, 5),
                                round(Top.OPEN, 6),
                                square(Top.SPIRE, 12),
                                round(Top.HOARDING, 7),
                                round(Top.SPIRE, 9)),
                        0.6);
            case STAVE ->
                new Fashion(
                        square(Top.HOARDING, 5),
                        square(Top.TIERS, 20),
                        List.of(
                                square(Top.TIERS, 7),
                                round(Top.OPEN, 5),
                                square(Top.HOARDING, 10),
                                round(Top.HOARDING, 5)),
                        0.3);
            case PAGODA ->
                new Fashion(
                        square(Top.MIRADOR, 5),
                        square(Top.TIERS, 25),
                        List.of(
                                square(Top.TIERS, 6),
                                square(Top.MIRADOR, 10),
                                square(Top.TIERS, 10),
                                square(Top.MIRADOR, 5)),
                        0.3);
            case MISSION ->
                new Fashion(
                        square(Top.OPEN, 7),
                        square(Top.TURRETS, 25),
                        List.of(
                                square(Top.MIRADOR, 9),
                                round(Top.OPEN, 5),
                                round(Top.SPIRE, 8),
                                square(Top.OPEN, 11),
                                square(Top.MIRADOR, 6)),
                        0.15);
            case DOMED ->
                new Fashion(
                        round(Top.DOME, 7),
                        square(Top.DOME, 25),
                        List.of(
                                round(Top.OPEN, 5),
                                square(Top.DOME, 13),
                                round(Top.OPEN, 8),
                                square(Top.OPEN, 7),
                                round(Top.DOME, 6)),
                        0);
        };
    }

    private static Build round(Top top, int height) {
        return new Build(true, top, height);
    }

    private static Build square(Top top, int height) {
        return new Build(false, top, height);
    }
}
