package dev.hamlet.layout.growth;

import dev.hamlet.geom.Area;
import dev.hamlet.layout.PlotPosition;

/**
 * What a building asks of the ground under it.
 *
 * @param rise of its floor above the street
 * @param mayBeWet whether it may stand over water
 */
record Footing(int rise, boolean mayBeWet, SearchEffort effort) {
    boolean carries(GrowthMap map, Area bounds, int streetY) {
        int floor = streetY + rise - 1;
        for (int z = bounds.minZ(); z <= bounds.maxZ(); z++) {
            for (int cell = map.area.index(bounds.minX(), z), end = cell + bounds.width(); cell < end; cell++) {
                int top = map.top(cell);
                boolean fits = map.wet[cell]
                        ? mayBeWet && top < floor && top < streetY
                        : top - floor <= effort.deepestCut && map.lowestFloor(cell) <= floor;
                if (!fits || streetY - 1 - top > effort.highestFill) {
                    return false;
                }
            }
        }
        return true;
    }

    /** With a way in that can be dug down to the street. */
    boolean carries(GrowthMap map, PlotPosition position) {
        return carries(map, position.bounds(), position.streetY())
                && map.survey.lowestCut(position.gate()) < position.streetY();
    }
}
