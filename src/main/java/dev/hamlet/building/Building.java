package dev.hamlet.building;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Box;
import dev.hamlet.geom.Pos;
import dev.hamlet.plan.Purpose;
import java.util.List;

/**
 * A building as it was built.
 *
 * @param generator the builder's name
 * @param door the lower half of the front door, or for a market the way in
 * @param workers one for each workstation that is meant to be worked, the chief trade first
 */
public record Building(int id, BuildingKind kind, String generator, Box bounds, Pos door, List<Worker> workers) {
    /** A trade, and a free place beside the bed of whoever follows it; the door, if they sleep elsewhere. */
    public record Worker(Pos at, String profession) {}

    public Building(int id, Purpose purpose, String generator, Box bounds, Pos door, List<Worker> workers) {
        this(id, purpose.kind(), generator, bounds, door, workers);
    }

    public Purpose purpose() {
        return Purpose.of(kind);
    }
}
