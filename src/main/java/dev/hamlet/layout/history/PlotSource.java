package dev.hamlet.layout.history;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.catalogue.Calling;
import dev.hamlet.plan.Plot;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The land as its settlers meet it: what it lets them build, and where. */
public interface PlotSource {
    /** How many buildings there are to be, which sets the pace. */
    int size();

    Surroundings surroundings();

    /** Whether all that is asked for stands, or the land is full. */
    boolean isComplete();

    /** What must be built now whoever wants it: the user asked for it, or the type cannot be without it. */
    Optional<BuildingKind> due(Census census);

    /** What is due or open. Nothing if it finds no room, and it is not offered again. */
    Optional<Plot> raise(BuildingKind kind, Optional<Plot> kin);

    /** What the land and the size of the place allow now, if somebody needs it and can pay for it. */
    default List<BuildingKind> openings() {
        return List.of();
    }

    /** Near the given house, if there is one. */
    default Optional<Plot> raiseHome(Optional<Plot> kin) {
        return Optional.empty();
    }

    /** The same plot with the next larger home on it, if one fits. */
    default Optional<Plot> enlarge(Plot home) {
        return Optional.empty();
    }

    /** What it stands there for, if that is more than its fields. */
    default Optional<Calling> calling() {
        return Optional.empty();
    }

    /** Whether it is a prize that raiders will come for, and that a wall then guards. */
    default boolean isThreatened() {
        return false;
    }

    /** Whether it would burn, and can be built again in stone. */
    default boolean burns(Plot plot) {
        return false;
    }

    /** Whether a flood would reach it. */
    default boolean liesLow(Plot plot) {
        return false;
    }

    /** Banks up the shore by some of these houses, and returns those that it shelters: none if there is no room. */
    default List<Plot> raiseDyke(List<Plot> flooded) {
        return List.of();
    }

    /** Lets a year's errands wear the ground. Returns, for each lane that they made, the house nearest its start. */
    default List<Plot> wear(Supplier<List<Errand>> errands) {
        return List.of();
    }

    /** A building whose way has become a street since the last call. */
    default Optional<Plot> newlyPaved() {
        return Optional.empty();
    }

    /** Whether the house may be left to fall when its people die out. */
    default boolean mayFall(Plot plot) {
        return false;
    }
}
