package dev.hamlet.building;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.IntGrid;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Pos;
import dev.hamlet.geom.Transform;
import dev.hamlet.plan.Plot;
import dev.hamlet.plan.Purpose;
import dev.hamlet.terrain.Column;
import dev.hamlet.terrain.Survey;

/** A plot as its builder sees it: the gate is at 0,0, the street to the north, and one stands at y 0 on the ground floor. */
public record Lot(
        Plot plot, int rise, Transform transform, Survey survey, IntGrid graded, Neighbourhood neighbourhood) {
    public Lot(Plot plot, int rise, Transform transform, Survey survey, IntGrid graded) {
        this(plot, rise, transform, survey, graded, Neighbourhood.NONE);
    }

    public static Lot of(Plot plot, int rise, Survey survey, IntGrid graded) {
        return new Lot(
                plot, rise, Transform.facing(plot.gate().at(plot.streetY() + rise), plot.facing()), survey, graded);
    }

    public Lot among(Neighbourhood others) {
        return new Lot(plot, rise, transform, survey, graded, others);
    }

    /** The lot of another plot of its neighbourhood. */
    public Lot of(Plot other) {
        return of(other, neighbourhood.rise(other), survey, graded).among(neighbourhood);
    }

    public Area area() {
        return transform.toLocal(plot.bounds());
    }

    public BuildingKind kind() {
        return plot.kind();
    }

    public Purpose purpose() {
        return plot.purpose();
    }

    /** The height of the top block of ground. */
    public int ground(Point p) {
        return graded.get(transform.apply(p)) - transform.origin().y();
    }

    public boolean isWet(Point p) {
        return survey.isWet(transform.apply(p));
    }

    /** Whether a block is clear of both ground and water. */
    public boolean isAboveLand(Pos pos) {
        Point placed = transform.apply(pos.column());
        return pos.y() > ground(pos.column())
                && (!survey.isWet(placed) || pos.y() + transform.origin().y() > survey.top(placed));
    }

    /** Whether there is dry, unbroken ground from just under the floor down to a height. */
    public boolean isFirmDownTo(Point p, int y) {
        Column column = survey.column(transform.apply(p));
        return !isWet(p)
                && ground(p) >= -1 - rise
                && column.ground() - column.firmDepth() < transform.origin().y() + y;
    }
}
