package dev.hamlet.building.castle;

import dev.hamlet.building.compound.Manner;
import java.util.List;

/**
 * How a style fortifies.
 *
 * @param gate the two towers of the gatehouse; where they end at the wall walk, a third rises over the way between them
 * @param towers those of the wall, from its sunny side to its shady one
 * @param hoarded the share of the straight walls that have a roofed gallery of timber
 * @param forward how likely the keep is to stand before the hall, with the chapel beside that, and not the other way about
 */
record Fashion(Build gate, Build keep, List<Build> towers, double hoarded, double forward) {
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
                        square(Top.TURRETS, 30),
                        List.of(
                                bastion(),
                                round(Top.SPIRE, 4),
                                square(Top.HOARDING, 6),
                                round(Top.OPEN, 7),
                                round(Top.SPIRE, 8),
                                square(Top.OPEN, 9)),
                        0.5,
                        0.15);
            case ALPINE ->
                new Fashion(
                        bastion(),
                        round(Top.HOARDING, 30),
                        List.of(
                                bastion(),
                                round(Top.SPIRE, 4),
                                round(Top.OPEN, 6),
                                square(Top.SPIRE, 7),
                                round(Top.SPIRE, 10),
                                square(Top.HOARDING, 8)),
                        0.4,
                        0.3);
            case STAVE ->
                new Fashion(
                        square(Top.OPEN, 0),
                        square(Top.HOARDING, 20),
                        List.of(
                                bastion(),
                                round(Top.OPEN, 5),
                                square(Top.HOARDING, 5),
                                round(Top.OPEN, 8),
                                square(Top.SPIRE, 7),
                                round(Top.SPIRE, 6)),
                        0,
                        0.85);
            case PAGODA ->
                new Fashion(
                        square(Top.MIRADOR, 6),
                        square(Top.TIERS, 25),
                        List.of(
                                square(Top.OPEN, 0),
                                square(Top.MIRADOR, 5),
                                square(Top.OPEN, 0),
                                square(Top.TIERS, 6),
                                square(Top.MIRADOR, 12),
                                square(Top.TIERS, 9)),
                        0.25,
                        0.15);
            case MISSION ->
                new Fashion(
                        square(Top.OPEN, 7),
                        square(Top.TURRETS, 25),
                        List.of(
                                bastion(),
                                round(Top.OPEN, 5),
                                square(Top.MIRADOR, 5),
                                round(Top.SPIRE, 7),
                                square(Top.MIRADOR, 9),
                                square(Top.OPEN, 8)),
                        0.15,
                        0.85);
            case DOMED ->
                new Fashion(
                        round(Top.OPEN, 6),
                        round(Top.DOME, 25),
                        List.of(
                                bastion(),
                                round(Top.DOME, 4),
                                square(Top.OPEN, 7),
                                round(Top.OPEN, 8),
                                square(Top.DOME, 13),
                                round(Top.DOME, 7)),
                        0,
                        0.15);
        };
    }

    private static Build bastion() {
        return round(Top.OPEN, 0);
    }

    private static Build round(Top top, int height) {
        return new Build(true, top, height);
    }

    private static Build square(Top top, int height) {
        return new Build(false, top, height);
    }
}
