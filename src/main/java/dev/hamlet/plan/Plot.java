package dev.hamlet.plan;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.Optional;

/**
 * The land of one building, which draws nothing outside it but, in a row, a shared wall and what overhangs.
 *
 * @param gate the column on the plot's front edge through which its way in runs
 * @param streetY the height at which one stands on the road just outside the gate
 * @param cycle the growth cycle in which it was built, from 0
 * @param density from 1 in the heart of the village to 0 at its edge
 * @param ruined whether its household died out and left it to fall
 * @param name the user's name for it, in place of the story's
 * @param inRow whether its house fills it from side to side, and so joins any neighbour that does too
 */
public record Plot(
        int id,
        BuildingKind kind,
        Area bounds,
        Side facing,
        Point gate,
        int streetY,
        int cycle,
        double density,
        boolean ruined,
        Optional<String> name,
        boolean inRow) {
    public Plot(
            int id,
            BuildingKind kind,
            Area bounds,
            Side facing,
            Point gate,
            int streetY,
            int cycle,
            double density,
            boolean ruined,
            Optional<String> name) {
        this(id, kind, bounds, facing, gate, streetY, cycle, density, ruined, name, false);
    }

    public Plot(
            int id, BuildingKind kind, Area bounds, Side facing, Point gate, int streetY, int cycle, double density) {
        this(id, kind, bounds, facing, gate, streetY, cycle, density, false, Optional.empty());
    }

    public Plot(
            int id,
            Purpose purpose,
            Area bounds,
            Side facing,
            Point gate,
            int streetY,
            int cycle,
            double density,
            boolean ruined,
            Optional<String> name) {
        this(id, purpose.kind(), bounds, facing, gate, streetY, cycle, density, ruined, name);
    }

    public Plot(int id, Purpose purpose, Area bounds, Side facing, Point gate, int streetY, int cycle, double density) {
        this(id, purpose.kind(), bounds, facing, gate, streetY, cycle, density);
    }

    public Purpose purpose() {
        return Purpose.of(kind);
    }

    public Point doorstep() {
        return gate.step(facing);
    }

    public Plot withEntrance(Side side, Point at, int level) {
        return new Plot(id, kind, bounds, side, at, level, cycle, density, ruined, name, inRow);
    }

    public Plot withPurpose(Purpose other) {
        return withKind(other.kind());
    }

    public Plot withKind(BuildingKind other) {
        return new Plot(id, other, bounds, facing, gate, streetY, cycle, density, ruined, name, inRow);
    }

    public Plot inRuins() {
        return new Plot(id, kind, bounds, facing, gate, streetY, cycle, density, true, name, inRow);
    }

    public Plot withRow(boolean row) {
        return new Plot(id, kind, bounds, facing, gate, streetY, cycle, density, ruined, name, row);
    }
}
