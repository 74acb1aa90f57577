package dev.hamlet.layout.history;

import dev.hamlet.plan.Plot;
import java.util.Optional;

/**
 * A walk that a household makes day after day.
 *
 * @param to the building that it leads to; nothing for the well on the square, or for work in the open
 * @param isForCalling whether it is the way to work at the harbour, the castle or the mine
 */
public record Errand(Plot from, Optional<Plot> to, boolean isForCalling) {}
