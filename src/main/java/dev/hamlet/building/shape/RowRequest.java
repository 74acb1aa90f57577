package dev.hamlet.building.shape;

import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.geom.Side;
import dev.hamlet.style.Form;
import java.util.List;

/**
 * What is asked of the shape of a house in a row.
 *
 * @param ground its plot, and the edge of its neighbour's where they share a wall
 * @param bridge how far west of that its upper floors may reach over an alley
 * @param corners the sides along which a road runs
 * @param place one more than that of the house to its west
 */
public record RowRequest(
        Exterior exterior,
        Form form,
        Area ground,
        int bridge,
        List<Side> corners,
        int rise,
        double density,
        int place) {}
