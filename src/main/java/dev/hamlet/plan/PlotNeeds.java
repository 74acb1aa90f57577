package dev.hamlet.plan;

import dev.hamlet.catalogue.BuildingKind;
import java.util.List;

/** What a builder asks of a planner. */
public interface PlotNeeds {
    /** In blocks, eaves included; the width runs along the street. */
    record Size(int width, int depth) {}

    /** The sizes that suit a purpose, largest first. */
    List<Size> sizes(Purpose purpose);

    /** How many blocks the ground floor lies above the street. */
    int rise(Purpose purpose);

    /** A builder that knows only purposes takes each kind for its nearest. */
    default List<Size> sizesFor(BuildingKind kind) {
        return sizes(Purpose.of(kind));
    }

    /** The plots on which it builds a kind wall to wall with its neighbours, largest first; none if it cannot. */
    default List<Size> rowSizesFor(BuildingKind kind) {
        return List.of();
    }

    /** As {@link #sizesFor}. */
    default int riseFor(BuildingKind kind) {
        return rise(Purpose.of(kind));
    }

    /** A plot that was sized for another builder may be too shallow for all the steps. */
    default int rise(Plot plot) {
        return Math.min(riseFor(plot.kind()), Math.max(1, plot.bounds().extent(plot.facing()) - 8));
    }

    /** Whether its houses are of wood, and it can build them again in stone. */
    default boolean burns() {
        return false;
    }

    /** Whether houses stand on stilts, and so as gladly in shallow water as on land. */
    boolean wades();
}
