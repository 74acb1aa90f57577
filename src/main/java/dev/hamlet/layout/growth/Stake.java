package dev.hamlet.layout.growth;

import dev.hamlet.catalogue.BuildingKind;
import dev.hamlet.layout.PlotPosition;

/** A plot that is marked out for a kind of building, and not yet built on. */
record Stake(BuildingKind kind, PlotPosition position, boolean inRow) {}
