package dev.hamlet.walk;

/** What it takes to get from one place to the next. */
public enum Effort {
    STEP,
    /** Or a drop, or a stroke through water. */
    JUMP,
    /** The pathfinder leads that way, and the body does not fit. */
    SNAG
}
