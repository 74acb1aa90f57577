package dev.hamlet.building.interior;

import dev.hamlet.building.organic.FloorPlan;
import dev.hamlet.geom.Point;

/**
 * One floor of a building, once its rooms are laid out.
 *
 * @param number 0 for the ground floor, -1 for a cellar
 * @param entry the cell at which one arrives on it
 */
public record Storey(int number, int y, Point entry, FloorPlan plan) {}
