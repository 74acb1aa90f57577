package dev.hamlet.style;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a style builds in rows. Lists are drawn from, so an entry that is repeated is likelier.
 *
 * @param leastStoreys of a house at the town's edge
 * @param mostStoreys of a house in its heart
 */
public record Town(
        Form.Walls walls,
        int leastStoreys,
        int mostStoreys,
        List<Front> fronts,
        List<Roofline> rooflines,
        List<Form.Pitch> pitches) {
    /** How a house meets the street. */
    public enum Front {
        FLUSH,
        /** The upper floors overhang. */
        JETTY,
        /** The upper floors stand on arches over a footway. */
        ARCADE,
        /** A deck with a low roof, or a balcony, of its own. */
        VERANDA,
        /** A deck at every floor, under the main roof. */
        GALLERY
    }

    /** What a roof shows to the street. */
    public enum Roofline {
        GABLE,
        HALF_HIP,
        HIP,
        STEPPED,
        EAVES,
        FLAT,
        /** Flat, with the top floor set back behind a terrace. */
        TERRACE
    }

    /** For a style that says nothing of towns: rows as like its other houses as can be. */
    static Town like(
            Form.Walls walls, int storeys, List<Form.RoofShape> roofs, List<Form.Pitch> pitches, boolean stilts) {
        List<Roofline> rooflines = roofs.stream()
                .flatMap(roof -> switch (roof) {
                    case GABLE -> Stream.of(Roofline.GABLE, Roofline.EAVES);
                    case HALF_HIP -> Stream.of(Roofline.HALF_HIP, Roofline.EAVES);
                    case HIP -> Stream.of(Roofline.HIP, Roofline.EAVES);
                    case FLAT -> Stream.of(Roofline.FLAT, Roofline.TERRACE);
                })
                .toList();
        List<Front> fronts = stilts
                ? List.of(Front.GALLERY)
                : List.of(Front.FLUSH, walls == Form.Walls.ADOBE ? Front.ARCADE : Front.JETTY);
        return new Town(walls, Math.min(2, storeys), storeys, fronts, rooflines, pitches);
    }
}
