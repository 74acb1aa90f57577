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
 * @param workers one for each pair of a bed and a workstation
 */
public record Building(int id, BuildingKind kind, String generator, Box bounds, Pos door, List<Worker> workers) {
    /** Someone who lives there, and a free place beside their bed. */
    public record Worker(Pos at, String profession) {}

    public Building(int id, Purpose purpose, String generator, Box bounds, Pos door, List<Worker> workers) {
        this(id, purpose.kind(), generator, bounds, door, workers);
    }

    public Purpose purpose() {
        return Purpose.of(kind);
    }
}
