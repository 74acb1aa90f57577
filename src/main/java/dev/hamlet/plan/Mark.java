package dev.hamlet.plan;

import java.util.List;

/**
 * A change that history made to the place after it was first built, and that can still be seen.
 *
 * @param people who made it, if anyone in particular did
 * @param plots the buildings that it concerns
 */
public record Mark(int year, Sort sort, List<Integer> people, List<Integer> plots) {
    /** What was changed, and why. */
    public enum Sort {
        /** A fire took these houses, and they were built again in stone. */
        REBUILT_IN_STONE,
        /** A grown child of the house made it larger, and stayed. */
        ENLARGED,
        /** After a flood, a dyke went up between the water and these houses. */
        DYKE,
        /** Errands wore a lane, which starts near this house. */
        LANE
    }
}
