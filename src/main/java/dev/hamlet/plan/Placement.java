package dev.hamlet.plan;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Point;
import dev.hamlet.geom.Side;
import java.util.Optional;

/**
 * A building as the user edits it.
 *
 * @param at the middle of its plot
 * @param size nothing for the largest usual size that fits
 * @param facing the side of its door; nothing for any that fits
 */
public record Placement(
        int id,
        BuildingKind kind,
        Optional<String> name,
        Point at,
        Optional<PlotNeeds.Size> size,
        Optional<Side> facing,
        boolean ruined) {
    public Placement(
            int id,
            Purpose purpose,
            Optional<String> name,
            Point at,
            Optional<PlotNeeds.Size> size,
            Optional<Side> facing,
            boolean ruined) {
        this(id, purpose.kind(), name, at, size, facing, ruined);
    }

    public static Placement of(Plot plot) {
        Area bounds = plot.bounds();
        PlotNeeds.Size size = new PlotNeeds.Size(bounds.extent(plot.facing().right()), bounds.extent(plot.facing()));
        return new Placement(
                plot.id(),
                plot.kind(),
                plot.name(),
                bounds.centre(),
                Optional.of(size),
                Optional.of(plot.facing()),
                plot.ruined());
    }

    public Purpose purpose() {
        return Purpose.of(kind);
    }

    public Placement withPurpose(Purpose other) {
        return withKind(other.kind());
    }

    public Placement withKind(BuildingKind other) {
        return new Placement(id, other, name, at, size, facing, ruined);
    }

    /** Whether it takes just the land of a plot, and faces the same way. */
    public boolean isOn(Plot plot) {
        Placement other = of(plot);
        return at.equals(other.at) && size.equals(other.size) && facing.equals(other.facing);
    }

    /** For messages. */
    public String label() {
        return "building " + id + " (" + kind
                + name.map(text -> ", '" + text + "'").orElse("") + ")";
    }
}
