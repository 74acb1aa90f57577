package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Rng;
import dev.hamlet.plan.Feature;
import dev.hamlet.plan.PlotNeeds;
import dev.hamlet.plan.Way;
import java.util.List;
import java.util.Optional;

/** One place on the land that answers a {@link Calling}. It holds no state, as several squares may be tried with it. */
interface Anchor {
    /** The merit from which the land calls for it unasked. */
    double CALLS = 0.5;

    Point at();

    /** How much further off than another it may lie, and still be taken up on the side. */
    default int reach() {
        return 0;
    }

    /** How strongly the land calls for it, from 0 to 1. */
    double merit();

    /** What is there, in words that can follow "because of": "a sheltered bay, 9 blocks deep". */
    String reason();

    /** What it adds to the score of a square there. Good land scores about 5, so -1 for each 10 blocks binds closely. */
    double pull(Area square);

    /** A square that is part of it, of the first of the sizes that fits. No other is then tried. */
    default Optional<Area> ownSquare(List<Point> sizes) {
        return Optional.empty();
    }

    /** Takes its ground and lays its roads, when the map has only its square. Nothing, and no change, if that fails. */
    Optional<Groundwork> markOut(GrowthMap map, PlotNeeds needs, Brief brief, Rng rng);

    /**
     * What a settlement asks of it.
     *
     * @param kinds of all the buildings that are wanted and have no plot yet, the crown first
     * @param isChief whether the settlement stands there for it, or only takes it up on the side
     */
    record Brief(List<BuildingKind> kinds, int buildings, boolean isChief) {}

    /** What has been marked out for it on one map. */
    interface Groundwork {
        /** Plots that it has taken and joined to the roads, for some of the brief's kinds. */
        List<Stake> stakes();

        /** Road cells at which its people work, and to which the roads must stay. */
        List<Point> workplaces();

        /** What it takes from the promise of the site, which is about 1 at best: a square that lies badly for it. */
        default double drawback() {
            return 0;
        }

        /** Its own streets. */
        default List<Way> ways() {
            return List.of();
        }

        /** When the houses stand, and before the fields are laid out. */
        List<Feature> finish();
    }
}
