package dev.hamlet.wfc;

import dev.hamlet.text.Plural;

/** How a search ended. */
public sealed interface Outcome {
    record Effort(int attempts, int backtracks, long steps) {}

    Effort effort();

    /** The pattern of each cell. */
    @SuppressWarnings("ArrayRecordComponent")
    record Solved(int[] patterns, Effort effort) implements Outcome {}

    /** {@code proven} tells a problem that has no solution from one that outlasted its budget. */
    record Unsolved(boolean proven, Effort effort) implements Outcome {
        public String message() {
            return proven
                    ? "There is no solution: the patterns cannot fill this size and meet what is pinned, banned and required."
                    : "No solution was found in " + Plural.of(effort.attempts(), "attempt") + " and "
                            + Plural.of(effort.steps(), "step") + ".";
        }
    }
}
