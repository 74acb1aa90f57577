package dev.hamlet.building.row;

import dev.hamlet.building.Lot;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import dev.hamlet.plan.RoadCell;

/** How the street lies along one side of a plot, measured against the street at its gate. */
record Kerb(Lot lot, Side out) {
    /** Whether the street before a column of the plot, and a step either way, is as high as at the gate. */
    boolean isLevel(Point p) {
        return before(p).all(near -> height(near) == 0);
    }

    /** Whether any of it is higher, which brings heads near to what hangs there. */
    boolean climbs(Point p) {
        return before(p).any(near -> height(near) > 0);
    }

    private Area before(Point p) {
        Point road = p.step(out, lot.area().stepsTo(out, p) + 1);
        return Area.between(road.step(out.left()), road.step(out.right()));
    }

    /** A tread counts as a whole block, and a bridge by its deck. */
    private int height(Point p) {
        return lot.neighbourhood()
                .road(lot.transform().apply(p))
                .map(cell -> cell.level()
                        + (cell.tread() == RoadCell.Tread.FLAT ? 0 : 1)
                        - lot.plot().streetY())
                .orElseGet(() -> lot.ground(p) + 1 + lot.rise());
    }
}
