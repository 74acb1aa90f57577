package dev.hamlet.style;

import java.util.List;

/**
 * How a style builds for worship. A building draws one front and one nave, and puts the colours in an order of its own.
 *
 * @param glass the dyes of stained windows
 * @param cloths the dyes of carpets and patterned floors
 */
public record Temple(List<Front> fronts, List<Nave> naves, List<String> glass, List<String> cloths) {
    /** Of a style that does not say. */
    static final Temple USUAL =
            new Temple(List.of(Front.ROSE), List.of(Nave.PEWS), List.of("yellow", "blue", "red"), List.of("red"));

    /** The wall with the great door. */
    public enum Front {
        ROSE,
        WINDOW,
        LANCETS,
        NICHE,
        GABLES,
        VERANDA,
        BEAMS
    }

    /** What the people sit on. */
    public enum Nave {
        PEWS,
        STALLS,
        CARPETS,
        FIRE,
        MATS,
        BENCHES
    }
}
