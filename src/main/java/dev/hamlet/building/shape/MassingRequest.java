package dev.hamlet.building.shape;

import dev.hamlet.catalogue.Exterior;
import dev.hamlet.geom.Area;
import dev.hamlet.style.Form;

/**
 * What is asked of a building's shape.
 *
 * @param envelope within which all walls must stand; the way in runs south along x 0
 * @param setback the least z of the door
 * @param density from 1 in the heart of the village to 0 at its edge
 */
public record MassingRequest(Exterior exterior, Form form, Area envelope, int setback, double density) {
    /** The envelope without the strip that the steps and any porch take. */
    Area behindSetback() {
        return new Area(envelope.minX(), Math.max(envelope.minZ(), setback), envelope.maxX(), envelope.maxZ());
    }
}
